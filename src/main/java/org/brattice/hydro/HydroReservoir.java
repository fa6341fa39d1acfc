package org.brattice.hydro;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.brattice.core.Checks;
import org.brattice.core.Numbers;

/**
 * A reservoir with its power plant.
 *
 * @param name its label
 * @param flowsInto the reservoir that receives its release and spill in the same period, if any
 * @param initialStorage the storage before the first period, in flow-days
 * @param energyRate the plant's power per unit of flow
 * @param seasons its figures in each period
 */
public record HydroReservoir(
    String name,
    Optional<String> flowsInto,
    double initialStorage,
    EnergyRate energyRate,
    List<Season> seasons) {

  /**
   * A reservoir in one period.
   *
   * @param inflow the flow that arrives other than from reservoirs upstream; below 0 for a net loss
   * @param startingRelease the turbine flow from which the iterations start; NaN for the mean flow
   *     that reaches the reservoir
   * @param maxRelease the greatest turbine flow
   * @param minStorage the least storage at the period's end, in flow-days
   * @param maxStorage the greatest storage at the period's end, in flow-days
   * @param storageValue dollars per flow-day held above the least storage at the period's end
   * @param spillCost dollars per flow-day spilled
   * @param hydroCost dollars per GWh produced
   */
  public record Season(
      double inflow,
      double startingRelease,
      double maxRelease,
      double minStorage,
      double maxStorage,
      double storageValue,
      double spillCost,
      double hydroCost) {

    /** Checks the figures. */
    public Season {
      Checks.finite("The inflow", inflow);
      if (!Double.isNaN(startingRelease)) {
        Checks.nonNegative("The starting release", startingRelease);
      }
      Checks.nonNegative("The release limit", maxRelease);
      Checks.nonNegative("The least storage", minStorage);
      Checks.that(
          Double.isFinite(maxStorage) && maxStorage >= minStorage,
          "The greatest storage",
          "at least the least storage, " + Numbers.brief(minStorage),
          maxStorage);
      Checks.finite("The storage value", storageValue);
      Checks.finite("The spill cost", spillCost);
      Checks.finite("The hydro cost", hydroCost);
    }

    Season with(double start, double limit, double value) {
      return new Season(inflow, start, limit, minStorage, maxStorage, value, spillCost, hydroCost);
    }
  }

  /** Checks the figures and copies the list. */
  public HydroReservoir {
    seasons = List.copyOf(seasons);
    Checks.nonNegative("The initial storage", initialStorage);
    energyRate.check(name, lowest(initialStorage, seasons), highest(initialStorage, seasons));
  }

  /** The least storage that the reservoir can ever hold, in flow-days. */
  double lowest() {
    return lowest(initialStorage, seasons);
  }

  private static double lowest(double initial, List<Season> seasons) {
    return seasons.stream().mapToDouble(Season::minStorage).reduce(initial, Math::min);
  }

  /** The greatest storage that the reservoir can ever hold, in flow-days. */
  double highest() {
    return highest(initialStorage, seasons);
  }

  private static double highest(double initial, List<Season> seasons) {
    return seasons.stream().mapToDouble(Season::maxStorage).reduce(initial, Math::max);
  }

  HydroReservoir withSeasons(List<Season> changed) {
    return new HydroReservoir(name, flowsInto, initialStorage, energyRate, changed);
  }

  HydroReservoir withEverySeason(UnaryOperator<Season> change) {
    return withSeasons(seasons.stream().map(change).toList());
  }
}
