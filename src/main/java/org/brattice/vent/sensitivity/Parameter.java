package org.brattice.vent.sensitivity;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.vent.design.Design;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Unit;
import org.brattice.vent.network.Unit.Measure;
import org.brattice.vent.network.Wording;

/** A figure of a network that a study varies. Values are given in SI. Immutable. */
public final class Parameter {
  private final String name;

  // Fields are set only on a fresh parameter, by its factory.
  private Measure measure;
  private String unit = "";
  private ToDoubleFunction<Network> present = network -> 1;
  private BiFunction<Design, Double, Design> change;
  private boolean price;
  private Object[] leaks;

  private Parameter(String name) {
    this.name = name;
  }

  /**
   * A parameter of your own.
   *
   * @param name what it is, with its unit
   * @param present its value in the network as it stands
   * @param change gives the network at another value
   */
  public static Parameter of(
      String name, double present, BiFunction<Network, Double, Network> change) {
    return named(name, network -> present, change);
  }

  /** The resistance of a branch, N·s²/m⁸. */
  public static Parameter resistance(Object id) {
    return ofBranch(
        "resistance of", Measure.RESISTANCE, id, Branch::resistance, Branch::withResistance);
  }

  /** The natural ventilation pressure along a branch, Pa. */
  public static Parameter nvp(Object id) {
    return ofBranch("nvp in", Measure.PRESSURE, id, Branch::nvp, Branch::withNvp);
  }

  /** An existing fan's fixed pressure, or its curve's pressure at zero flow, Pa. */
  public static Parameter fanPressure(Object id) {
    return ofBranch(
        "pressure of fan",
        Measure.PRESSURE,
        id,
        branch -> fanOf(branch).a(),
        (branch, value) ->
            branch.withFan(new FanCurve(value, fanOf(branch).b(), fanOf(branch).c())));
  }

  /** An existing fan's speed, as a multiple of its present one; 0 stops it. */
  public static Parameter fanSpeed(Object id) {
    return of(
            "speed of fan " + id,
            1,
            (network, ratio) -> network.vary(id, b -> b.withFan(fanOf(b).atSpeed(ratio))))
        .in("× present");
  }

  /** The fixed flow of a branch that has one, and otherwise its least flow, m³/s. */
  public static Parameter requiredFlow(Object id) {
    return ofBranch(
        "flow required in",
        Measure.FLOW,
        id,
        Branch::minFlow,
        (branch, flow) ->
            branch.fixedFlow().isPresent() ? branch.withFixedFlow(flow) : branch.withMinFlow(flow));
  }

  /** The greatest flow of a branch, m³/s. */
  public static Parameter maxFlow(Object id) {
    return ofBranch("greatest flow in", Measure.FLOW, id, Branch::maxFlow, Branch::withMaxFlow);
  }

  /** The price of air power, money per kW per year. */
  public static Parameter powerCost() {
    Parameter parameter =
        named(
            "power cost",
            network -> network.powerCost().orElse(Double.NaN),
            Network::withPowerCost);
    parameter.price = true;
    return parameter.in("per kW a year");
  }

  /** The cost of each fan at these sites, money per year; with no ids, as {@link #boosterCost}. */
  public static Parameter fanCost(Object... ids) {
    List<String> sites = texts(ids);
    if (sites.isEmpty()) {
      return boosterCost();
    }
    return siteCost(
        (sites.size() == 1 ? "cost of fan " : "cost of each of fans ") + Wording.list(sites), ids);
  }

  /** The cost of each fan that is allowed but not required, money per year. */
  public static Parameter boosterCost() {
    return siteCost("cost of each booster");
  }

  /**
   * The size of the leaks in these branches, as a multiple of the present: at 2 they pass twice the
   * air under the same pressure. With no ids, the branches whose id or name holds "leak".
   */
  public static Parameter leakage(Object... ids) {
    Object[] leaks = ids.clone();
    Parameter parameter =
        of(
            "size of the leaks",
            1,
            (network, size) -> {
              if (!(size > 0)) {
                throw new BadInputException(
                    "The size of the leaks must be above 0, but is " + Numbers.brief(size) + ".");
              }
              List<String> chosen = leaksOf(network, leaks);
              return network.varyAll(
                  b ->
                      chosen.contains(b.id())
                          ? b.withResistance(b.resistance() / (size * size))
                          : b);
            });
    parameter.leaks = leaks;
    return parameter.in("× present");
  }

  /** The most fans that a design may install. */
  static Parameter maxFans() {
    Parameter parameter = new Parameter("most fans allowed");
    parameter.change = (design, count) -> design.maxFans((int) Math.round(count));
    parameter.present = network -> Double.NaN;
    return parameter;
  }

  /** What the parameter is, as in "resistance of 11". */
  public String name() {
    return name;
  }

  /** Its value in a network, in SI; not finite where the network sets none. */
  public double valueIn(Network network) {
    return present.applyAsDouble(network);
  }

  /** A copy of the network with this parameter at a value in SI. */
  public Network set(Network network, double value) {
    return set(Design.of(network), value).network();
  }

  /** The name with the unit in which this network shows it, for a header or an axis. */
  public String label(Network network) {
    return unit(network).isEmpty() ? name : name + " (" + unit(network) + ")";
  }

  /** A value in SI, in the unit of {@link #label}. */
  public double shown(Network network, double value) {
    return measure == null ? value : Unit.of(measure, network.units()).fromSi(value);
  }

  /** Whether the cost of any one design is a straight line in this parameter. */
  public boolean isPrice() {
    return price;
  }

  Design set(Design design, double value) {
    return change.apply(design, value);
  }

  /** A value with its unit, for a sentence. */
  String text(Network network, double value) {
    return (number(network, value) + " " + unit(network)).strip();
  }

  String number(Network network, double value) {
    return price && value != Math.rint(value)
        ? Numbers.fixed(value, 2)
        : Numbers.brief(shown(network, value), price ? 12 : 5);
  }

  /** The leaks that this parameter sizes; none for other parameters. */
  List<String> leaksIn(Network network) {
    return leaks == null ? List.of() : leaksOf(network, leaks);
  }

  /** The branches with these ids, among which a list stands for the ids in it. */
  static List<String> idsIn(Network network, Object... ids) {
    return members(ids).map(id -> network.branch(id).id()).distinct().toList();
  }

  private String unit(Network network) {
    return measure == null ? unit : Unit.of(measure, network.units()).symbol();
  }

  private Parameter in(String ownUnit) {
    unit = ownUnit;
    return this;
  }

  private static Parameter named(
      String name, ToDoubleFunction<Network> present, BiFunction<Network, Double, Network> change) {
    Parameter parameter = new Parameter(name);
    parameter.present = present;
    parameter.change = (design, value) -> design.on(change.apply(design.network(), value));
    return parameter;
  }

  private static Parameter ofBranch(
      String what,
      Measure measure,
      Object id,
      ToDoubleFunction<Branch> get,
      BiFunction<Branch, Double, Branch> set) {
    Parameter parameter =
        named(
            what + " " + id,
            network -> get.applyAsDouble(network.branch(id)),
            (network, value) -> network.vary(id, branch -> set.apply(branch, value)));
    parameter.measure = measure;
    return parameter;
  }

  /** Its present value is the sites' common cost, and NaN where their costs differ. */
  private static Parameter siteCost(String name, Object... ids) {
    Object[] sites = ids.clone();
    Parameter parameter =
        named(
            name,
            network -> {
              double[] costs =
                  sitesOf(network, sites).stream()
                      .mapToDouble(id -> network.branch(id).site().orElseThrow().cost())
                      .distinct()
                      .toArray();
              return costs.length == 1 ? costs[0] : Double.NaN;
            },
            (network, cost) -> {
              List<String> chosen = sitesOf(network, sites);
              return network.varyAll(
                  b ->
                      chosen.contains(b.id())
                          ? b.withSite(b.site().orElseThrow().withCost(cost))
                          : b);
            });
    parameter.price = true;
    return parameter.in("a year");
  }

  private static List<String> sitesOf(Network network, Object[] ids) {
    List<String> sites =
        chosen(
            network,
            ids,
            b -> b.site().map(site -> !site.isRequired()).orElse(false),
            "The network has no site for a booster: no branch's fan column says 'allowed'.");
    for (String id : sites) {
      if (network.branch(id).site().isEmpty()) {
        throw new BadInputException("Branch " + id + " is not a fan site, so it has no fan cost.");
      }
    }
    return sites;
  }

  private static List<String> leaksOf(Network network, Object[] ids) {
    return chosen(
        network,
        ids,
        b -> (b.id() + " " + b.name()).toLowerCase(Locale.ROOT).contains("leak"),
        "No branch has 'leak' in its id or name. Give the ids of the leakage paths.");
  }

  private static List<String> chosen(
      Network network, Object[] ids, Predicate<Branch> byDefault, String ifNone) {
    List<String> found =
        ids.length > 0
            ? idsIn(network, ids)
            : network.branches().stream().filter(byDefault).map(Branch::id).toList();
    if (found.isEmpty()) {
      throw new BadInputException(ifNone);
    }
    return found;
  }

  private static FanCurve fanOf(Branch branch) {
    String hint =
        branch.site().isPresent()
            ? " It is a site: vary the design's asBuilt() network instead."
            : "";
    return branch
        .fan()
        .orElseThrow(() -> new BadInputException("Branch " + branch.id() + " has no fan." + hint));
  }

  private static List<String> texts(Object... ids) {
    return members(ids).map(String::valueOf).toList();
  }

  private static Stream<?> members(Object... ids) {
    return Arrays.stream(ids)
        .flatMap(id -> id instanceof Collection<?> many ? many.stream() : Stream.of(id));
  }

  @Override
  public String toString() {
    return name;
  }
}
