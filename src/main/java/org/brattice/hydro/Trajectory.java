package org.brattice.hydro;

import org.brattice.hydro.HydroReservoir.Season;

/** Releases, spills and end storages by reservoir and period, in flow-days. Never changed. */
final class Trajectory {
  private final HydroSystem system;
  private final double[][] release;
  private final double[][] spill;
  private final double[][] storage;

  Trajectory(HydroSystem system, double[][] release, double[][] spill, double[][] storage) {
    this.system = system;
    this.release = release;
    this.spill = spill;
    this.storage = storage;
  }

  /** The starting releases, routed. */
  static Trajectory start(HydroSystem system) {
    double[][] trial = system.grid();
    for (int r = 0; r < trial.length; r++) {
      double mean = Math.max(0, system.meanFlow(r));
      for (int t = 0; t < trial[r].length; t++) {
        double flow = system.season(r, t).startingRelease();
        trial[r][t] = (Double.isNaN(flow) ? mean : flow) * system.periods().get(t).days();
      }
    }
    return route(system, trial);
  }

  /**
   * Follows trial releases forward in time and downstream. A reservoir that would overflow releases
   * more, and spills what its turbines cannot take; one that would run low releases less.
   */
  static Trajectory route(HydroSystem system, double[][] trial) {
    Trajectory routed = new Trajectory(system, system.grid(), system.grid(), system.grid());
    for (int r : system.downstreamOrder()) {
      for (int t = 0; t < system.periodCount(); t++) {
        Season season = system.season(r, t);
        double water = routed.storage(r, t - 1) + system.inflow(r, t);
        for (int upper : system.above(r)) {
          water += routed.release(upper, t) + routed.spill(upper, t);
        }
        double left = water - Math.min(trial[r][t], system.maxRelease(r, t));
        double kept = Math.max(season.minStorage(), Math.min(season.maxStorage(), left));
        double outflow = Math.max(0, water - kept);
        routed.storage[r][t] = kept;
        routed.release[r][t] = Math.min(outflow, system.maxRelease(r, t));
        routed.spill[r][t] = outflow - routed.release[r][t];
      }
    }
    return routed;
  }

  double release(int r, int t) {
    return release[r][t];
  }

  double spill(int r, int t) {
    return spill[r][t];
  }

  /** The storage at the end of a period; of period −1, the initial storage. */
  double storage(int r, int t) {
    return t < 0 ? system.reservoirs().get(r).initialStorage() : storage[r][t];
  }

  /** The energy of one flow-day released, in GWh, at the mean of the period's two rates. */
  double productivity(int r, int t) {
    EnergyRate rate = system.rate(r);
    return HydroPeriod.GWH_PER_MW_DAY * (rate.at(storage(r, t - 1)) + rate.at(storage(r, t))) / 2;
  }

  /** The exact production in GWh. */
  double energy(int r, int t) {
    return productivity(r, t) * release(r, t);
  }

  /** The same storages, with a fraction of each period's releases kept and the rest spilled. */
  Trajectory keeping(double[] fractions) {
    Trajectory cut = new Trajectory(system, system.grid(), system.grid(), storage);
    for (int r = 0; r < release.length; r++) {
      for (int t = 0; t < fractions.length; t++) {
        cut.release[r][t] = fractions[t] * release[r][t];
        cut.spill[r][t] = spill[r][t] + (1 - fractions[t]) * release[r][t];
      }
    }
    return cut;
  }

  /** The largest difference in storage, scaled to the reservoir with the widest range. */
  double distance(Trajectory other) {
    double largest = 0;
    for (int r = 0; r < storage.length; r++) {
      for (int t = 0; t < storage[r].length; t++) {
        double difference = Math.abs(storage[r][t] - other.storage[r][t]);
        largest = Math.max(largest, difference / system.relativeRange(r));
      }
    }
    return largest;
  }
}
