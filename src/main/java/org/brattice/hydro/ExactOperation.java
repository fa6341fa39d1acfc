package org.brattice.hydro;

import org.brattice.separable.Curve;
import org.brattice.separable.SeparableProgram;
import org.brattice.separable.SeparableResult;
import org.brattice.separable.SeparableSearch;
import org.brattice.separable.SeparableSum;
import org.brattice.separable.SeparableVariable;

import java.util.ArrayList;
import org.brattice.core.BranchAndBound;
import org.brattice.lp.LinearProgram;
import java.util.List;
import java.util.Optional;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchTree;
import org.brattice.core.Status;

/**
 * The global optimum of the exact model, by the separable solver's branch and bound. Production is
 * a release times a function of a storage, which is one of that solver's own terms.
 *
 * <p>The steps speak of the net cost, which is the benefit with its sign turned.
 */
public final class ExactOperation extends BranchAndBound<HydroOptimum> {
  static final double GAP = 1e-8;

  private final HydroSystem system;
  private final OperationProgram linear;
  private final List<SeparableSum> columns = new ArrayList<>();
  private final SeparableSearch search;

  private ExactOperation(HydroSystem system, double gap, double seconds) {
    this.system = system;
    linear = new OperationProgram(system);
    SeparableProgram program = copy(linear.program());
    for (int r = 0; r < system.reservoirCount(); r++) {
      addProduction(program, r);
    }
    search = program.gap(gap).timeLimit(seconds).search();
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
    return search.step();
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
    if (!Double.isFinite(found.objective())) {
      return new HydroOptimum(found.status(), Optional.empty(), found.bound(), found.warnings());
    }
    HydroPolicy policy = new HydroPolicy(system, linear.read(j -> found.value(columns.get(j))));
    List<String> warnings = new ArrayList<>(found.warnings());
    Status status = found.status();
    if (!(policy.trueValue() >= found.objective() - 1e-6 * (1 + Math.abs(found.objective())))) {
      status = Status.NOT_CONVERGED;
      warnings.add("The policy's true value does not confirm the objective of the search.");
    }
    double bound = Math.max(found.bound(), policy.trueValue());
    return new HydroOptimum(status, Optional.of(policy), bound, warnings);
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
      columns.add(program.variable(lp.columnName(j), lp.lower(j) - origin, lp.upper(j) - origin).plus(origin));
      benefit = benefit.plus(columns.get(j).times(lp.cost(j)));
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

  private void addProduction(SeparableProgram program, int r) {
    HydroReservoir reservoir = system.reservoirs().get(r);
    EnergyRate rate = reservoir.energyRate();
    SeparableSum before = SeparableSum.constant(rate.at(reservoir.initialStorage()));
    Curve curve =
        reservoir.lowest() < reservoir.highest()
            ? rate.curve(reservoir.lowest(), reservoir.highest())
            : Curve.polynomial(rate.at(reservoir.lowest()));
    for (int t = 0; t < system.periodCount(); t++) {
      SeparableSum after = columns.get(linear.storageColumn(r, t)).minus(reservoir.lowest()).apply(curve);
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
