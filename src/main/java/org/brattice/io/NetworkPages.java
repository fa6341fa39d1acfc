package org.brattice.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.brattice.io.table.SheetPage;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Position;
import org.brattice.vent.network.Unit;

/** A network as the branch table and node table that describe it. */
final class NetworkPages {
  /** The name of the worksheet with the branches. */
  static final String NETWORK = "Network";

  private static final double NONE = Double.NaN;

  private final Network network;
  private final Listing listing;

  private NetworkPages(Network network) {
    this.network = network;
    listing = new Listing(network.branches().size());
  }

  /** The ids, ends and names of the branches. */
  static Listing labels(Network network) {
    NetworkPages pages = new NetworkPages(network);
    pages.addLabels();
    return pages.listing;
  }

  /** The branch table, with the positions of each branch's ends if asked. */
  static Listing branches(Network network, boolean withPositions) {
    NetworkPages pages = new NetworkPages(network);
    pages.addLabels();
    pages.addAirways();
    pages.addFans();
    pages.addSites();
    if (withPositions) {
      pages.addPositions(Branch::from, Field.FROM_X, Field.FROM_Y, Field.FROM_Z);
      pages.addPositions(Branch::to, Field.TO_X, Field.TO_Y, Field.TO_Z);
    }
    return pages.listing;
  }

  /** The lines above a saved branch table. */
  static List<String> settings(Network network) {
    List<String> settings = new ArrayList<>();
    settings.add("brattice_format: " + NetworkSettings.FORMAT);
    settings.add("units: " + network.units().name().toLowerCase(Locale.ROOT));
    settings.add("density: " + NetworkSettings.unambiguous(network.density()) + " kg/m3");
    network
        .powerCost()
        .ifPresent(
            price ->
                settings.add(
                    "power_cost: " + NetworkSettings.unambiguous(price) + " per kW per year"));
    return settings;
  }

  /** The node table, where any node has a position. */
  static Optional<SheetPage> nodes(Network network) {
    List<String> nodes = network.nodes().stream().filter(network.positions()::containsKey).toList();
    List<Position> at = nodes.stream().map(network.positions()::get).toList();
    Unit length = Unit.length(network.units());
    Listing listing =
        new Listing(nodes.size())
            .text("node", nodes::get)
            .numbers("x", length, i -> at.get(i).x())
            .numbers("y", length, i -> at.get(i).y())
            .numbers("z", length, i -> at.get(i).z());
    return nodes.isEmpty() ? Optional.empty() : Optional.of(listing.page("Nodes", List.of()));
  }

  private void addLabels() {
    text(Field.BRANCH, Branch::id);
    text(Field.FROM, Branch::from);
    text(Field.TO, Branch::to);
    text(Field.NAME, Branch::name);
  }

  private void addAirways() {
    numbers(Field.RESISTANCE, Branch::resistance);
    numbers(Field.AREA, b -> b.area().orElse(NONE));
    numbers(Field.FIXED_FLOW, b -> b.fixedFlow().orElse(NONE));
    numbers(Field.MIN_FLOW, b -> b.fixedFlow().isPresent() ? NONE : finite(b.minFlow()));
    numbers(Field.MAX_FLOW, b -> b.fixedFlow().isPresent() ? NONE : finite(b.maxFlow()));
    numbers(Field.NVP, b -> nonZero(b.nvp()));
  }

  private void addFans() {
    // A fan_pressure of 0 reads as no fan, so a stopped fan is saved as a curve.
    numbers(Field.FAN_PRESSURE, b -> ofFan(b, fan -> isFixed(fan) ? fan.a() : NONE));
    numbers(Field.FAN_A, b -> ofFan(b, fan -> isFixed(fan) ? NONE : fan.a()));
    numbers(Field.FAN_B, b -> ofFan(b, fan -> fan.isConstant() ? NONE : fan.b()));
    numbers(Field.FAN_C, b -> ofFan(b, fan -> fan.isConstant() ? NONE : fan.c()));
  }

  private void addSites() {
    text(Field.FAN, b -> b.site().map(s -> s.isRequired() ? "required" : "allowed").orElse(""));
    numbers(Field.FAN_MIN_PRESSURE, b -> ofSite(b, site -> nonZero(site.minPressure())));
    numbers(Field.FAN_MAX_PRESSURE, b -> ofSite(b, site -> finite(site.maxPressure())));
    numbers(Field.FAN_MIN_POWER, b -> ofSite(b, site -> nonZero(site.minPower())));
    numbers(Field.FAN_COST, b -> ofSite(b, site -> nonZero(site.cost())));
    text(Field.REGULATOR, b -> b.regulatorAllowed() ? "allowed" : "");
  }

  private void addPositions(Function<Branch, String> end, Field x, Field y, Field z) {
    Position nowhere = new Position(NONE, NONE, NONE);
    Function<Branch, Position> at = b -> network.positions().getOrDefault(end.apply(b), nowhere);
    numbers(x, b -> at.apply(b).x());
    numbers(y, b -> at.apply(b).y());
    numbers(z, b -> at.apply(b).z());
  }

  private void text(Field field, Function<Branch, String> cell) {
    listing.text(field.header(), j -> cell.apply(network.branches().get(j)));
  }

  private void numbers(Field field, ToDoubleFunction<Branch> cell) {
    Unit unit = field.measure() == null ? null : field.usualUnit(network.units());
    listing.numbers(field.header(), unit, j -> cell.applyAsDouble(network.branches().get(j)));
  }

  private static boolean isFixed(FanCurve fan) {
    return fan.isConstant() && fan.a() != 0;
  }

  private static double ofFan(Branch branch, ToDoubleFunction<FanCurve> figure) {
    return branch.fan().map(figure::applyAsDouble).orElse(NONE);
  }

  private static double ofSite(Branch branch, ToDoubleFunction<FanSite> figure) {
    return branch.site().map(figure::applyAsDouble).orElse(NONE);
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : NONE;
  }

  private static double nonZero(double value) {
    return value == 0 ? NONE : value;
  }
}
