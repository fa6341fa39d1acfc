package org.brattice.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.brattice.core.BranchAndBound;
import org.brattice.core.Checks;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchTree;
import org.brattice.core.Status;
import org.brattice.lp.LinearProgram;
import org.brattice.separable.Curve;
import org.brattice.separable.SeparableProgram;
import org.brattice.separable.SeparableResult;
import org.brattice.separable.SeparableSearch;
import org.brattice.separable.SeparableSum;

/**
 * The global optimum of the exact model, by the separable solver's branch and bound. Production is
 * a release times a function of a storage, which is one of that solver's own terms.
 *
 * <p>A local ascent first finds a good policy, so that a search that runs out of time has one to
 * report. The steps speak of the net cost, which is the benefit with its sign turned.
 */
public final class ExactOperation extends BranchAndBound<HydroOptimum> {
  static final double GAP = 1e-8;

  /** The most of the time limit that goes into finding a first policy. */
  private static final double CLIMB_SHARE = 0.25;

  private final HydroSystem system;
  private final OperationProgram linear;
  private final List<SeparableSum> columns = new ArrayList<>();
  private final SeparableSearch search;
  private final double climbSeconds;
  private Optional<HydroPolicy> climbed = Optional.empty();

  private ExactOperation(HydroSystem system, double gap, double seconds) {
    this.system = system;
    linear = new OperationProgram(system);
    SeparableProgram program = copy(linear.program());
    for (int r = 0; r < system.reservoirCount(); r++) {
      addProduction(program, r);
 if (Boolean.getBoolean("implied")) addEnergyBalance(program, r);
 }
    Checks.that(seconds > 0, "The time limit", "above 0 seconds", seconds);
    climbSeconds = CLIMB_SHARE * seconds;
    search = program.gap(gap).timeLimit((1 - CLIMB_SHARE) * seconds).search();
  }

  /** A search to a relative gap of 1e-8, without a time limit, that has not yet taken a step. */
  public static ExactOperation of(HydroSystem system) {
    return of(system, GAP, Double.POSITIVE_INFINITY);
  }

  /** A search that ends at a relative gap, or after so many seconds. */
  public static ExactOperation of(HydroSystem system, double gap, double seconds) {
    return new ExactOperation(system, gap, seconds);
  }

  @Override
  protected SearchStep advance(int number) {
    if (number == 1) {
      climbed =
          TrueValueAscent.climb(
              system, () -> seconds() > climbSeconds || Thread.currentThread().isInterrupted());
    }
    SearchStep step = search.step();
    double incumbent = Math.min(step.incumbent(), -value(climbed));
    return new SearchStep(
        number,
        step.kind(),
        step.node(),
        step.sentence(),
        step.facts(),
        step.bound(),
        incumbent,
        seconds(),
        step.ranges());
  }

  @Override
  public boolean isDone() {
    return search.isDone();
  }

  @Override
  public SearchTree tree() {
    return search.tree();
  }

  @Override
  public HydroOptimum result() {
    SeparableResult found = search.result();
    Optional<HydroPolicy> best = climbed;
    boolean confirmed = true;
    if (found.hasSolution()) {
      HydroPolicy policy = new HydroPolicy(system, linear.read(j -> found.value(columns.get(j))));
      confirmed = !exceeds(found.objective(), policy.trueValue());
      best = policy.trueValue() > value(climbed) ? Optional.of(policy) : climbed;
    }
    List<String> warnings = new ArrayList<>(found.warnings());
    if (!confirmed || exceeds(value(best), found.bound())) {
      warnings.add("The true value of a policy contradicts the search, so nothing is proved.");
      return new HydroOptimum(Status.NOT_CONVERGED, best, Double.POSITIVE_INFINITY, warnings);
    }
    return new HydroOptimum(found.status(), best, Math.max(found.bound(), value(best)), warnings);
  }

  private static double value(Optional<HydroPolicy> policy) {
    return policy.map(HydroPolicy::trueValue).orElse(Double.NEGATIVE_INFINITY);
  }

  /** Whether one sum of dollars is above another by more than rounding. */
  private static boolean exceeds(double value, double other) {
    return value - 0.01 - 1e-6 * Math.abs(value) > other;
  }

  /** The linear part, with each storage counted from the lowest that its reservoir can hold. */
  private SeparableProgram copy(LinearProgram lp) {
    SeparableProgram program = new SeparableProgram();
    SeparableSum benefit = SeparableSum.constant(lp.objectiveConstant());
    double[] origins = new double[lp.columnCount()];
    for (int r = 0; r < system.reservoirCount(); r++) {
      for (int t = 0; t < system.periodCount(); t++) {
        origins[linear.storageColumn(r, t)] = system.reservoirs().get(r).lowest();
      }
    }
    for (int j = 0; j < lp.columnCount(); j++) {
      double origin = origins[j];
      columns.add(
          program
              .variable(lp.columnName(j), lp.lower(j) - origin, lp.upper(j) - origin)
              .plus(origin));
      if (lp.cost(j) != 0) {
        benefit = benefit.plus(columns.get(j).times(lp.cost(j)));
      }
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      int[] used = lp.rowColumns(i);
      double[] values = lp.rowValues(i);
      SeparableSum sum = SeparableSum.constant(0);
      for (int k = 0; k < used.length; k++) {
        sum = sum.plus(columns.get(used[k]).times(values[k]));
      }
      program.row(lp.rowName(i), sum).between(lp.rowLower(i), lp.rowUpper(i));
    }
    return program.maximize(benefit);
  }

  /**
   * For a rate that rises linearly, the water balance times the mean rate. It limits production by
   * squares of single storages, which largely cancel from one period to the next, and so bounds the
   * benefit far more tightly than the products do.
   */
  private void addEnergyBalance(SeparableProgram program, int r) {
    HydroReservoir reservoir = system.reservoirs().get(r);
    double slope = reservoir.energyRate().slope(reservoir.lowest());
    if (!reservoir.energyRate().isLinear() || slope <= 0) {
      return;
    }
    double lowestRate = reservoir.energyRate().at(reservoir.lowest());
    SeparableSum before = SeparableSum.constant(reservoir.initialStorage() - reservoir.lowest());
    for (int t = 0; t < system.periodCount(); t++) {
      SeparableSum after = columns.get(linear.storageColumn(r, t)).minus(reservoir.lowest());
      SeparableSum doubled = before.pow(2).minus(after.pow(2));
      doubled = doubled.plus(before.plus(after).times(system.inflow(r, t)));
      for (int upper : system.above(r)) {
        for (int outflow : new int[] {linear.releaseColumn(upper, t), linear.spillColumn(upper, t)}) {
          doubled = doubled.plus(columns.get(outflow).times(before)).plus(columns.get(outflow).times(after));
        }
      }
      SeparableSum most = columns.get(linear.releaseColumn(r, t)).times(lowestRate).plus(doubled.times(slope / 2));
      program
          .impliedRow(
              "energy balance " + reservoir.name() + " " + (t + 1),
              columns.get(linear.energyColumn(r, t)).minus(most.times(HydroPeriod.GWH_PER_MW_DAY)))
          .atMost(0);
      before = after;
    }
  }

  private void addProduction(SeparableProgram program, int r) {
    HydroReservoir reservoir = system.reservoirs().get(r);
    EnergyRate rate = reservoir.energyRate();
    SeparableSum before = SeparableSum.constant(rate.at(reservoir.initialStorage()));
    Curve curve =
        reservoir.lowest() < reservoir.highest()
            ? rate.curve(reservoir.lowest(), reservoir.highest())
            : Curve.polynomial(rate.at(reservoir.lowest()));
    for (int t = 0; t < system.periodCount(); t++) {
      SeparableSum after =
          columns.get(linear.storageColumn(r, t)).minus(reservoir.lowest()).apply(curve);
      SeparableSum release = columns.get(linear.releaseColumn(r, t));
      SeparableSum energy =
          release.times(before).plus(release.times(after)).times(HydroPeriod.GWH_PER_MW_DAY / 2);
      program
          .row(
              "production " + reservoir.name() + " " + (t + 1),
              columns.get(linear.energyColumn(r, t)).minus(energy))
          .equalTo(0);
      before = after;
    }
  }
}
