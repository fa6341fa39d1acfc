package org.brattice.lp;

/**
 * Checks the simplex's claims against the matrix itself, so that no error in the factors or the
 * updated quantities can pass for an answer, and writes the results in the caller's units.
 */
final class Verifier {
  /** A solution may miss the working tolerances by this factor. */
  static final double LENIENCE = 10;

  /** The share of the terms of a sum that counts as rounding. */
  private static final double RELATIVE = 1e-12;

  private final Tableau tableau;
  private final ScaledMatrix matrix;
  private final Variables variables;
  private final DualBound bound;
  private final IndexedVector prices;

  Verifier(Tableau tableau) {
    this.tableau = tableau;
    matrix = tableau.matrix;
    variables = tableau.variables;
    bound = new DualBound(matrix, variables);
    prices = new IndexedVector(matrix.rows);
  }

  /** Records the values and the activities; true if they meet every bound and fit the basis. */
  boolean recordPrimal(Solution solution) {
    tableau.publishValues();
    double[] value = variables.value;
    double allowed = LENIENCE * tableau.primalTolerance;
    boolean holds = true;
    double objective = 0;
    for (int j = 0; j < matrix.columns; j++) {
      double x = value[j];
      if (!(x >= variables.lower[j] && x <= variables.upper[j])) {
        double nearest = x < variables.lower[j] ? variables.lower[j] : variables.upper[j];
        if (Math.abs(x - nearest) <= allowed) {
          x = nearest;
        } else {
          holds = false;
        }
      }
      solution.values[j] = x * matrix.columnScale[j];
      objective += variables.trueCost[j] * x;
    }
    solution.objective = objective / variables.costScale;
    for (int i = 0; i < matrix.rows; i++) {
      double activity = matrix.activity(i, value);
      solution.activities[i] = activity / matrix.rowScale[i];
      int logical = matrix.columns + i;
      double residual = Math.abs(activity + value[logical]);
      holds &= residual <= allowed || residual <= RELATIVE * matrix.magnitude(i, value);
      holds &= value[logical] >= variables.lower[logical] - allowed;
      holds &= value[logical] <= variables.upper[logical] + allowed;
    }
    return holds;
  }

  /** Records the duals of the true costs; true if their signs show that the basis is optimal. */
  boolean recordDual(Solution solution) {
    tableau.computePrices(variables.trueCost, prices);
    bound.reduce(variables.trueCost, prices);
    double allowed = LENIENCE * tableau.dualTolerance;
    double unscale = 1 / variables.costScale;
    boolean holds = true;
    for (int j = 0; j < matrix.columns; j++) {
      double d = bound.reduced[j];
      boolean basic = variables.state[j] == Variables.BASIC;
      solution.reducedCosts[j] = basic ? 0 : d * unscale / matrix.columnScale[j] + 0.0;
      holds &= wrongSign(j, d) <= allowed + RELATIVE * bound.magnitude[j];
    }
    solution.duals.clear();
    for (int k = 0; k < prices.count; k++) {
      int i = prices.indices[k];
      holds &= wrongSign(matrix.columns + i, -prices.values[i]) <= allowed;
      if (variables.state[matrix.columns + i] != Variables.BASIC) {
        solution.duals.add(i, prices.values[i] * matrix.rowScale[i] * unscale);
      }
    }
    return holds;
  }

  private double wrongSign(int variable, double reducedCost) {
    return variables.state[variable] == Variables.BASIC
        ? Math.abs(reducedCost)
        : variables.gain(variable, reducedCost);
  }

  /** The safe bound on c·x, in the caller's units, that the last recorded duals give. */
  double provenBound() {
    return bound.of(variables.trueCost, prices, LENIENCE * tableau.dualTolerance)
        / variables.costScale;
  }

  /** Row multipliers that prove infeasibility, from the tableau's row of B⁻¹; null if they fail. */
  double[] infeasibilityProof(double sign) {
    IndexedVector multipliers = tableau.work;
    multipliers.clear();
    double largest = 0;
    for (int k = 0; k < tableau.inverseRow.count; k++) {
      int i = tableau.inverseRow.indices[k];
      multipliers.add(i, sign * tableau.inverseRow.values[i]);
      largest = Math.max(largest, Math.abs(multipliers.values[i]));
    }
    tableau.publishValues();
    if (!(bound.of(null, multipliers, RELATIVE * largest) > 0)) {
      return null;
    }
    double[] proof = new double[matrix.rows];
    for (int i = 0; i < proof.length; i++) {
      proof[i] = bound.usedMultipliers().values[i] * matrix.rowScale[i];
    }
    return proof;
  }

  /** A direction of endless improvement, from the tableau's column; null if it is none. */
  double[] unboundedRay(int entering, double direction) {
    double[] ray = new double[variables.count];
    ray[entering] = direction;
    double largest = 1;
    for (int k = 0; k < tableau.column.count; k++) {
      int p = tableau.column.indices[k];
      int v = tableau.basic[p];
      double rate = -direction * tableau.column.values[p];
      ray[v] = Double.isFinite(rate > 0 ? variables.upper[v] : variables.lower[v]) ? 0 : rate;
      largest = Math.max(largest, Math.abs(ray[v]));
    }
    for (int i = 0; i < matrix.rows; i++) {
      double residual = ray[matrix.columns + i] + matrix.activity(i, ray);
      if (!(Math.abs(residual) <= 1e-10 * largest)) {
        return null;
      }
    }
    double slope = 0;
    double sizes = 0;
    double[] unscaled = new double[matrix.columns];
    for (int j = 0; j < unscaled.length; j++) {
      slope += variables.trueCost[j] * ray[j];
      sizes += Math.abs(variables.trueCost[j] * ray[j]);
      unscaled[j] = ray[j] * matrix.columnScale[j];
    }
    return slope < -RELATIVE * sizes - 0.5 * tableau.dualTolerance ? unscaled : null;
  }
}
