package org.brattice.hydro;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.brattice.core.Numbers;
import org.brattice.core.Status;
import org.brattice.core.Uninterrupted;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.Simplex;

/**
 * A schedule of releases and spills, judged by the exact model: its production is computed from the
 * true heads and then sold, or topped up by imports, in the best way.
 *
 * <p>Reservoirs, periods and strips are numbered from 0, in the system's order.
 */
public final class HydroPolicy {
  /** The error in a period's energy that is put down to rounding, relative to its load. */
  private static final double ROUNDING = 1e-8;

  /**
   * The energy of one strip.
   *
   * @param hydro GWh produced
   * @param exported GWh sent out, before losses
   * @param imported GWh received, after losses
   */
  public record Dispatch(double hydro, double exported, double imported) {}

  private final HydroSystem system;
  private final Trajectory water;
  private final List<List<Dispatch>> dispatch = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final double trueValue;

  HydroPolicy(HydroSystem system, Trajectory planned) {
    this.system = system;
    water = withoutSurplus(planned);
    double total = 0;
    for (int t = 0; t < system.periodCount(); t++) {
      total += system.discount(t) * (trade(t) + waterValue(t));
    }
    trueValue = total;
  }

  /** The system that the policy is for. */
  public HydroSystem system() {
    return system;
  }

  /** The net benefit in dollars; −∞ if the policy cannot meet the load. */
  public double trueValue() {
    return trueValue;
  }

  /** The water through the turbines, in flow-days. */
  public double release(int reservoir, int period) {
    return water.release(reservoir, period);
  }

  /** The water past the turbines, in flow-days. */
  public double spill(int reservoir, int period) {
    return water.spill(reservoir, period);
  }

  /** The storage at the period's end, in flow-days; of period −1, the initial storage. */
  public double storage(int reservoir, int period) {
    return water.storage(reservoir, period);
  }

  /** The exact production, in GWh. */
  public double energy(int reservoir, int period) {
    return water.energy(reservoir, period);
  }

  /** The best use of the production in one strip; NaN where the period's load cannot be met. */
  public Dispatch dispatch(int period, int strip) {
    return dispatch.get(period).get(strip);
  }

  /** The periods in which the exact production falls short, or is more than can be used. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Spills the water whose energy neither the load nor the tie line can take. */
  private Trajectory withoutSurplus(Trajectory planned) {
    double[] kept = new double[system.periodCount()];
    for (int t = 0; t < kept.length; t++) {
      HydroPeriod period = system.periods().get(t);
      double energy = production(planned, t);
      kept[t] = energy > period.mostEnergy() ? period.mostEnergy() / energy : 1;
      if (kept[t] < 1 - 1e-6) {
        warnings.add(
            "In period "
                + period.name()
                + " the planned releases would give "
                + Numbers.brief(energy - period.mostEnergy(), 3)
                + " GWh more than can be used or exported, so that water is spilled.");
      }
    }
    return planned.keeping(kept);
  }

  private double production(Trajectory trajectory, int t) {
    double energy = 0;
    for (int r = 0; r < system.reservoirCount(); r++) {
      energy += trajectory.energy(r, t);
    }
    return energy;
  }

  /** Dispatches a period, and gives its export earnings less its import bill. */
  private double trade(int t) {
    HydroPeriod period = system.periods().get(t);
    double energy = production(water, t);
    double shortfall = period.leastEnergy() - energy;
    if (shortfall > ROUNDING * period.leastEnergy()) {
      warnings.add(
          "In period "
              + period.name()
              + " production and imports fall "
              + Numbers.brief(shortfall, 3)
              + " GWh short of the load.");
      Dispatch none = new Dispatch(Double.NaN, Double.NaN, Double.NaN);
      dispatch.add(Collections.nCopies(period.strips().size(), none));
      return Double.NEGATIVE_INFINITY;
    }
    LinearProgram program = new LinearProgram();
    program.maximize();
    Market market = new Market(program, period, 1);
    market.supply(program, Math.min(period.mostEnergy(), Math.max(period.leastEnergy(), energy)));
    Simplex simplex = new Simplex(program);
    Status status = Uninterrupted.solve(simplex::solve);
    if (status != Status.OPTIMAL) {
      throw new IllegalStateException("The dispatch of " + period.name() + " is " + status.key());
    }
    double[] values = new double[program.columnCount()];
    simplex.values(values);
    dispatch.add(
        IntStream.range(0, period.strips().size()).mapToObj(s -> market.read(values, s)).toList());
    return simplex.objective();
  }

  private double waterValue(int t) {
    double total = 0;
    for (int r = 0; r < system.reservoirCount(); r++) {
      Season season = system.season(r, t);
      total +=
          season.storageValue() * (water.storage(r, t) - season.minStorage())
              - season.spillCost() * water.spill(r, t)
              - season.hydroCost() * water.energy(r, t);
    }
    return total;
  }
}
