package org.brattice.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.brattice.core.Status;

/** Checks a solver's claim by the textbook conditions, on the unscaled program. */
final class Certificates {
  private static final double TOLERANCE = 1e-6;

  private Certificates() {}

  static void check(Simplex simplex) {
    LinearProgram program = simplex.program();
    assertThat(simplex.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    if (simplex.status() == Status.INFEASIBLE) {
      checkProof(program, simplex.infeasibilityProof());
      return;
    }
    double[] x = new double[program.columnCount()];
    simplex.values(x);
    checkFeasible(program, x);
    if (simplex.status() == Status.UNBOUNDED) {
      checkRay(program, simplex.unboundedRay());
    } else {
      checkNoDualityGap(program, simplex, x);
    }
  }

  static void checkFeasible(LinearProgram program, double[] x) {
    for (int j = 0; j < x.length; j++) {
      assertThat(x[j]).isBetween(program.lower(j), program.upper(j));
    }
    for (int i = 0; i < program.rowCount(); i++) {
      double activity = activity(program, i, x);
      double slack = TOLERANCE * (1 + Math.abs(activity));
      assertThat(activity).isBetween(program.rowLower(i) - slack, program.rowUpper(i) + slack);
    }
  }

  private static void checkNoDualityGap(LinearProgram program, Simplex simplex, double[] x) {
    double sense = program.isMaximizing() ? -1 : 1;
    double[] y = new double[program.rowCount()];
    double dualValue = 0;
    for (int i = 0; i < y.length; i++) {
      y[i] = simplex.dual(i);
      dualValue += least(sense * y[i], program.rowLower(i), program.rowUpper(i));
    }
    double[] priced = transposed(program, y);
    double objective = 0;
    for (int j = 0; j < x.length; j++) {
      double reduced = program.cost(j) - priced[j];
      assertThat(simplex.reducedCost(j)).isCloseTo(reduced, within(TOLERANCE));
      dualValue += least(sense * reduced, program.lower(j), program.upper(j));
      objective += program.cost(j) * x[j];
    }
    double slack = TOLERANCE * (1 + Math.abs(objective));
    assertThat(sense * dualValue).isCloseTo(objective, within(slack));
    assertThat(simplex.objective() - program.objectiveConstant())
        .isCloseTo(objective, within(slack));
    assertThat(simplex.provenBound()).isCloseTo(simplex.objective(), within(slack));
  }

  private static void checkProof(LinearProgram program, double[] y) {
    double gap = 0;
    for (int i = 0; i < y.length; i++) {
      gap += least(y[i], program.rowLower(i), program.rowUpper(i));
    }
    double[] combined = transposed(program, y);
    for (int j = 0; j < combined.length; j++) {
      gap += least(-combined[j], program.lower(j), program.upper(j));
    }
    assertThat(gap).isPositive();
  }

  private static void checkRay(LinearProgram program, double[] ray) {
    double slope = 0;
    for (int j = 0; j < ray.length; j++) {
      slope += program.cost(j) * ray[j];
      checkOpen(ray[j], program.lower(j), program.upper(j));
    }
    for (int i = 0; i < program.rowCount(); i++) {
      checkOpen(activity(program, i, ray), program.rowLower(i), program.rowUpper(i));
    }
    assertThat(program.isMaximizing() ? slope : -slope).isPositive();
  }

  private static void checkOpen(double rate, double lower, double upper) {
    if (Math.abs(rate) > TOLERANCE) {
      assertThat(rate > 0 ? upper : lower).isInfinite();
    }
  }

  /** The least of rate·v over a range, ignoring a negligible rate toward an open end. */
  private static double least(double rate, double lower, double upper) {
    double end = rate > 0 ? lower : upper;
    return Double.isInfinite(end) && Math.abs(rate) < TOLERANCE ? 0 : rate * end;
  }

  private static double activity(LinearProgram program, int row, double[] x) {
    SparseRow entries = program.row(row);
    double sum = 0;
    for (int k = 0; k < entries.columns.length; k++) {
      sum += entries.values[k] * x[entries.columns[k]];
    }
    return sum;
  }

  private static double[] transposed(LinearProgram program, double[] y) {
    double[] sums = new double[program.columnCount()];
    for (int i = 0; i < y.length; i++) {
      SparseRow entries = program.row(i);
      for (int k = 0; k < entries.columns.length; k++) {
        sums[entries.columns[k]] += entries.values[k] * y[i];
      }
    }
    return sums;
  }
}
