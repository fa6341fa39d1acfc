package org.brattice.hydro;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.brattice.lp.LinearProgram;
import org.brattice.separable.Curve;
import org.brattice.separable.SeparableProgram;
import org.brattice.separable.SeparableResult;
import org.brattice.separable.SeparableSum;

/**
 * The operation problem as a separable program. Production is a release times a function of a
 * storage, which is one of that solver's own terms.
 */
final class ExactModel {
  private final HydroSystem system;
  private final OperationProgram linear;
  private final SeparableProgram program = new SeparableProgram();
  private final List<SeparableSum> columns = new ArrayList<>();

  ExactModel(HydroSystem system) {
    this.system = system;
    linear = new OperationProgram(system);
    copyColumns(linear.program());
    copyRows(linear.program());
    for (int r = 0; r < system.reservoirCount(); r++) {
      addProduction(r);
    }
  }

  SeparableProgram program() {
    return program;
  }

  HydroPolicy policy(SeparableResult solution) {
    return new HydroPolicy(system, linear.read(j -> solution.value(columns.get(j))));
  }

  /** Each storage variable counts from the lowest that its reservoir can hold. */
  private void copyColumns(LinearProgram lp) {
    double[] origins = new double[lp.columnCount()];
    for (int r = 0; r < system.reservoirCount(); r++) {
      for (int t = 0; t < system.periodCount(); t++) {
        origins[linear.storageColumn(r, t)] = system.reservoirs().get(r).lowest();
      }
    }
    List<SeparableSum> benefits = new ArrayList<>();
    benefits.add(SeparableSum.constant(lp.objectiveConstant()));
    for (int j = 0; j < lp.columnCount(); j++) {
      double origin = origins[j];
      columns.add(
          program
              .variable(lp.columnName(j), lp.lower(j) - origin, lp.upper(j) - origin)
              .plus(origin));
      if (lp.cost(j) != 0) {
        benefits.add(columns.get(j).times(lp.cost(j)));
      }
    }
    program.maximize(SeparableSum.total(benefits));
  }

  private void copyRows(LinearProgram lp) {
    for (int i = 0; i < lp.rowCount(); i++) {
      int[] used = lp.rowColumns(i);
      double[] values = lp.rowValues(i);
      SeparableSum sum = SeparableSum.constant(0);
      for (int k = 0; k < used.length; k++) {
        sum = sum.plus(columns.get(used[k]).times(values[k]));
      }
      program.row(lp.rowName(i), sum).between(lp.rowLower(i), lp.rowUpper(i));
    }
  }

  private void addProduction(int r) {
    HydroReservoir reservoir = system.reservoirs().get(r);
    EnergyRate rate = reservoir.energyRate();
    boolean varies = reservoir.lowest() < reservoir.highest();
    Curve curve =
        varies
            ? rate.curve(reservoir.lowest(), reservoir.highest())
            : Curve.polynomial(rate.at(reservoir.lowest()));
    for (int t = 0; t < system.periodCount(); t++) {
      SeparableSum produced = timesMeanRate(columns.get(linear.releaseColumn(r, t)), curve, r, t);
      program.row(name("production", r, t), energyLess(produced, r, t)).equalTo(0);
    }
    if (varies) {
      rate.pieces()
          .filter(RatePieces::isCubic)
          .ifPresent(pieces -> addEnergyBalances(r, pieces, curve));
    }
  }

  /**
   * Each water balance times its mean rate. The drawdown's part of that is, within the error of the
   * trapezoidal rule, a difference of the rate's integral. Those terms largely cancel from period
   * to period, and so bound the benefit far more tightly than the products do.
   */
  private void addEnergyBalances(int r, RatePieces pieces, Curve rate) {
    HydroReservoir reservoir = system.reservoirs().get(r);
    Curve integral = pieces.integral(reservoir.lowest());
    DoubleSummaryStatistics bend = pieces.curvature(reservoir.lowest(), reservoir.highest());
    Curve greatestError =
        Curve.piecewise(
            new double[] {0},
            new double[] {0, 0, 0, bend.getMin() / 12},
            new double[] {0, 0, 0, bend.getMax() / 12});
    double range = reservoir.highest() - reservoir.lowest();
    double leastRate = pieces.floor(reservoir.lowest(), reservoir.highest());
    for (int t = 0; t < system.periodCount(); t++) {
      SeparableSum most = live(r, t - 1).apply(integral).minus(live(r, t).apply(integral));
      if (bend.getMin() != 0 || bend.getMax() != 0) {
        double refill =
            system.above(r).length > 0 ? range : Math.min(range, Math.max(0, system.inflow(r, t)));
        SeparableSum drawdown = program.variable(name("drawdown", r, t), -refill, range);
        program
            .row(name("drawdown", r, t), drawdown.plus(live(r, t)).minus(live(r, t - 1)))
            .equalTo(0);
        most = most.plus(drawdown.apply(greatestError));
      }
      most = most.plus(timesMeanRate(SeparableSum.constant(system.inflow(r, t)), rate, r, t));
      most = most.minus(columns.get(linear.spillColumn(r, t)).times(leastRate));
      for (int upper : system.above(r)) {
        most = most.plus(timesMeanRate(columns.get(linear.releaseColumn(upper, t)), rate, r, t));
        most = most.plus(timesMeanRate(columns.get(linear.spillColumn(upper, t)), rate, r, t));
      }
      program.impliedRow(name("energy balance", r, t), energyLess(most, r, t)).atMost(0);
    }
  }

  /** The storage above the lowest at a period's end. */
  private SeparableSum live(int r, int t) {
    HydroReservoir reservoir = system.reservoirs().get(r);
    SeparableSum storage =
        t < 0
            ? SeparableSum.constant(reservoir.initialStorage())
            : columns.get(linear.storageColumn(r, t));
    return storage.minus(reservoir.lowest());
  }

  /** MW-days from a volume. */
  private SeparableSum timesMeanRate(SeparableSum volume, Curve rate, int r, int t) {
    return volume
        .times(live(r, t - 1).apply(rate))
        .plus(volume.times(live(r, t).apply(rate)))
        .times(0.5);
  }

  private SeparableSum energyLess(SeparableSum megawattDays, int r, int t) {
    return columns
        .get(linear.energyColumn(r, t))
        .minus(megawattDays.times(HydroPeriod.GWH_PER_MW_DAY));
  }

  private String name(String kind, int r, int t) {
    return kind + " " + system.reservoirs().get(r).name() + " " + (t + 1);
  }
}
