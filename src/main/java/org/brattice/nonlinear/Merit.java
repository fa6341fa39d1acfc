package org.brattice.nonlinear;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A problem with inequalities alone that has the solutions of the original, after Mayne and Polak
 * (1976). Each equality becomes the inequality that the start satisfies, and its slack is charged
 * to the objective at a price that rises until no slack is left.
 */
final class Merit {
  private static final double HIGHEST_PRICE = 1e10;

  private final ProblemFunctions functions;
  private final double[] signs;
  private final double[] prices;
  private final boolean hasEqualities;

  Merit(ProblemFunctions functions, double[] start) {
    this.functions = functions;
    double[] values = functions.constraints(start);
    signs = new double[values.length];
    prices = new double[values.length];
    Arrays.setAll(signs, i -> functions.isEquality(i) && values[i] > 0 ? -1 : 1);
    Arrays.setAll(prices, i -> functions.isEquality(i) ? 1 : 0);
    hasEqualities = Arrays.stream(prices).anyMatch(price -> price > 0);
  }

  /** The rows, each at most 0 at a feasible point. */
  double[] rows(double[] y) {
    double[] rows = functions.constraints(y);
    Arrays.setAll(rows, i -> signs[i] * rows[i]);
    return rows;
  }

  /** The objective with the charge for slack; +∞ where it is not defined. */
  double value(double[] y) {
    double value =
        functions.objective(y) - (hasEqualities ? Linearization.dot(prices, rows(y)) : 0);
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  Linearization linearize(double[] y) {
    double[] gradient = functions.gradient(y).clone();
    double[][] jacobian = functions.jacobian(y);
    for (int i = 0; i < jacobian.length; i++) {
      if (functions.isEquality(i)) {
        double sign = signs[i];
        jacobian[i] = Arrays.stream(jacobian[i]).map(slope -> sign * slope).toArray();
        for (int j = 0; j < y.length; j++) {
          gradient[j] -= prices[i] * jacobian[i][j];
        }
      }
    }
    return new Linearization(y, value(y), gradient, rows(y), jacobian);
  }

  /** Multiplies the price of the chosen equalities; tells whether any price rose. */
  boolean raisePrices(IntPredicate chosen, double factor) {
    boolean raised = false;
    for (int i = 0; i < prices.length; i++) {
      if (prices[i] > 0 && prices[i] < HIGHEST_PRICE && chosen.test(i)) {
        prices[i] *= factor;
        raised = true;
      }
    }
    return raised;
  }

  /** The Lagrange multiplier of the original constraint, given that of its row. */
  double multiplier(int row, double ofRow) {
    return signs[row] * (ofRow - prices[row]);
  }
}
