package org.brattice.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Checks;
import org.brattice.hydro.HydroReservoir.Season;

/**
 * A utility that meets its load from reservoirs, in series or in parallel, and one tie line.
 * Immutable: each {@code with} method gives a changed copy.
 */
public final class HydroSystem {
  private static final double DAYS_PER_YEAR = 365;

  private final String flowUnit;
  private final List<HydroPeriod> periods;
  private final List<HydroReservoir> reservoirs;
  private final Map<HydroSetting, Double> settings;
  private final List<String> warnings;
  private final int[] below;
  private final int[] downstreamOrder;
  private final double[] discounts;

  /**
   * A system.
   *
   * @param flowUnit the label of the unit of flow, such as "kcfs"
   * @param periods the periods, in order
   * @param reservoirs the reservoirs, in any order
   * @param settings the settings that differ from the usual
   */
  public HydroSystem(
      String flowUnit,
      List<HydroPeriod> periods,
      List<HydroReservoir> reservoirs,
      Map<HydroSetting, Double> settings) {
    this(flowUnit, periods, reservoirs, settings, List.of());
  }

  /** A system, with what was doubtful in the tables that it was read from. */
  public HydroSystem(
      String flowUnit,
      List<HydroPeriod> periods,
      List<HydroReservoir> reservoirs,
      Map<HydroSetting, Double> settings,
      List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    Checks.require(!periods.isEmpty(), "A hydro system needs at least one period.");
    Checks.require(!reservoirs.isEmpty(), "A hydro system needs at least one reservoir.");
    settings.forEach(HydroSetting::checked);
    this.flowUnit = flowUnit;
    this.periods = List.copyOf(periods);
    this.reservoirs = List.copyOf(reservoirs);
    this.settings = Map.copyOf(settings);
    for (int r = 0; r < reservoirs.size(); r++) {
      String name = reservoirs.get(r).name();
      Checks.require(indexOf(name) == r, "Two reservoirs are named " + name + ".");
      Checks.require(
          reservoirs.get(r).seasons().size() == periods.size(),
          "Reservoir " + name + " needs figures for each of the " + periods.size() + " periods.");
    }
    below =
        reservoirs.stream().mapToInt(r -> r.flowsInto().map(this::indexOf).orElse(-1)).toArray();
    int[] depths = IntStream.range(0, below.length).map(this::reservoirsBelow).toArray();
    downstreamOrder =
        IntStream.range(0, below.length)
            .boxed()
            .sorted(Comparator.comparingInt(r -> -depths[r]))
            .mapToInt(r -> r)
            .toArray();
    discounts = new double[periods.size()];
    double days = 0;
    for (int t = 0; t < discounts.length; t++) {
      days += periods.get(t).days();
      discounts[t] = Math.pow(1 + setting(HydroSetting.DISCOUNT_RATE), -days / DAYS_PER_YEAR);
    }
  }

  /** The label of the unit of flow. */
  public String flowUnit() {
    return flowUnit;
  }

  /** The label of the unit of volume, such as "kcfs-days". */
  public String volumeUnit() {
    return flowUnit + "-days";
  }

  /** The periods, in order. */
  public List<HydroPeriod> periods() {
    return periods;
  }

  /** The reservoirs, in the order given. */
  public List<HydroReservoir> reservoirs() {
    return reservoirs;
  }

  /** What was doubtful in the tables that it was read from. */
  public List<String> warnings() {
    return warnings;
  }

  /** The value of a setting, in the unit that it names. */
  public double setting(HydroSetting setting) {
    double fallback =
        switch (setting) {
          case TRUST_RADIUS -> widestRange();
          case STORAGE_TOLERANCE -> widestRange() / 10;
          default -> setting.fallback();
        };
    return settings.getOrDefault(setting, fallback);
  }

  /** This system with a setting changed. */
  public HydroSystem with(HydroSetting setting, double value) {
    Map<HydroSetting, Double> changed = new HashMap<>(settings);
    changed.put(setting, value);
    return new HydroSystem(flowUnit, periods, reservoirs, changed, warnings);
  }

  /** This system with every load multiplied by a factor. */
  public HydroSystem withLoadFactor(double factor) {
    List<HydroPeriod> scaled = new ArrayList<>();
    for (HydroPeriod p : periods) {
      var strips = p.strips().stream().map(s -> s.withLoad(factor * s.load())).toList();
      scaled.add(new HydroPeriod(p.name(), p.days(), p.exportLoss(), p.importLoss(), strips));
    }
    return new HydroSystem(flowUnit, scaled, reservoirs, settings, warnings);
  }

  /** This system with the water left at the end worth so many dollars per flow-day everywhere. */
  public HydroSystem withFinalStorageValue(double value) {
    return withEveryReservoir(
        reservoir -> {
          List<Season> seasons = new ArrayList<>(reservoir.seasons());
          Season last = seasons.remove(seasons.size() - 1);
          seasons.add(last.with(last.startingRelease(), last.maxRelease(), value));
          return reservoir.withSeasons(seasons);
        });
  }

  /** This system with every turbine flow limited to this flow. */
  public HydroSystem withReleaseLimit(double flow) {
    return withEveryReservoir(
        r -> r.withEverySeason(s -> s.with(s.startingRelease(), flow, s.storageValue())));
  }

  /** This system with the iterations starting from this turbine flow everywhere. */
  public HydroSystem withStartingRelease(double flow) {
    return withEveryReservoir(
        r -> r.withEverySeason(s -> s.with(flow, s.maxRelease(), s.storageValue())));
  }

  /** This system with another energy rate at one reservoir. */
  public HydroSystem withEnergyRate(String reservoir, EnergyRate rate) {
    HydroReservoir old = reservoirs.get(indexOf(reservoir));
    HydroReservoir changed =
        new HydroReservoir(old.name(), old.flowsInto(), old.initialStorage(), rate, old.seasons());
    return withEveryReservoir(r -> r.name().equals(reservoir) ? changed : r);
  }

  int periodCount() {
    return periods.size();
  }

  int reservoirCount() {
    return reservoirs.size();
  }

  Season season(int r, int t) {
    return reservoirs.get(r).seasons().get(t);
  }

  EnergyRate rate(int r) {
    return reservoirs.get(r).energyRate();
  }

  /** The local inflow in flow-days. */
  double inflow(int r, int t) {
    return season(r, t).inflow() * periods.get(t).days();
  }

  /** The release limit in flow-days. */
  double maxRelease(int r, int t) {
    return season(r, t).maxRelease() * periods.get(t).days();
  }

  /** The reservoirs that flow straight into this one. */
  int[] above(int r) {
    return IntStream.range(0, below.length).filter(other -> below[other] == r).toArray();
  }

  /** The reservoirs, each after all that flow into it. */
  int[] downstreamOrder() {
    return downstreamOrder.clone();
  }

  double discount(int t) {
    return discounts[t];
  }

  /** The mean flow that reaches a reservoir from its whole catchment. */
  double meanFlow(int r) {
    double volume = IntStream.range(0, periodCount()).mapToDouble(t -> inflow(r, t)).sum();
    double days = periods.stream().mapToDouble(HydroPeriod::days).sum();
    return volume / days + Arrays.stream(above(r)).mapToDouble(this::meanFlow).sum();
  }

  /** A reservoir's storage range as a fraction of the widest. */
  double relativeRange(int r) {
    double range = reservoirs.get(r).highest() - reservoirs.get(r).lowest();
    return range > 0 ? range / widestRange() : 1;
  }

  /** A table of zeros by reservoir and period. */
  double[][] grid() {
    return new double[reservoirCount()][periodCount()];
  }

  private double widestRange() {
    return reservoirs.stream().mapToDouble(r -> r.highest() - r.lowest()).max().orElseThrow();
  }

  private HydroSystem withEveryReservoir(UnaryOperator<HydroReservoir> change) {
    return new HydroSystem(
        flowUnit, periods, reservoirs.stream().map(change).toList(), settings, warnings);
  }

  private int indexOf(String name) {
    List<String> names = reservoirs.stream().map(HydroReservoir::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "There is no reservoir "
              + name
              + ". The reservoirs are "
              + String.join(", ", names)
              + ".");
    }
    return names.indexOf(name);
  }

  private int reservoirsBelow(int r) {
    int count = 0;
    for (int next = below[r]; next >= 0; next = below[next]) {
      Checks.require(
          ++count < below.length,
          "The water of reservoir " + reservoirs.get(r).name() + " flows in a circle.");
    }
    return count;
  }
}
