package org.brattice.lp;

import java.util.Arrays;

/**
 * The lower bound on c·x that any row multipliers y give: the least of y·r over the row bounds plus
 * the least of (c − Aᵀy)·x over the column bounds. A margin covers every rounding error, after
 * Neumaier and Shcherbina (2004). With c = 0, a positive bound proves that there is no solution.
 */
final class DualBound {
  private static final double ROUNDING = 0x1p-52;

  /** c − Aᵀy after {@link #reduce}. */
  final double[] reduced;

  /** The sum of the magnitudes of the terms in each reduced cost. */
  final double[] magnitude;

  private final ScaledMatrix matrix;
  private final Variables variables;
  private final IndexedVector usable;

  DualBound(ScaledMatrix matrix, Variables variables) {
    this.matrix = matrix;
    this.variables = variables;
    reduced = new double[matrix.columns];
    magnitude = new double[matrix.columns];
    usable = new IndexedVector(matrix.rows);
  }

  /** Computes the reduced costs straight from the matrix; null costs are zero. */
  void reduce(double[] cost, IndexedVector multipliers) {
    if (cost == null) {
      Arrays.fill(reduced, 0);
    } else {
      System.arraycopy(cost, 0, reduced, 0, reduced.length);
    }
    for (int j = 0; j < reduced.length; j++) {
      magnitude[j] = Math.abs(reduced[j]);
    }
    for (int e = 0; e < multipliers.count; e++) {
      int i = multipliers.indices[e];
      double y = multipliers.values[i];
      for (int k = matrix.rowStart[i], end = matrix.rowStart[i + 1]; k < end; k++) {
        double term = y * matrix.rowValue[k];
        reduced[matrix.rowColumn[k]] -= term;
        magnitude[matrix.rowColumn[k]] += Math.abs(term);
      }
    }
  }

  /** The multipliers that the last {@link #of} used: none points at a missing row bound. */
  IndexedVector usedMultipliers() {
    return usable;
  }

  /**
   * The bound, or −∞.
   *
   * @param noise how large a reduced cost that points at a missing column bound may be, beyond its
   *     own rounding error, and still be taken for zero
   */
  double of(double[] cost, IndexedVector multipliers, double noise) {
    double sum = 0;
    double sizes = 0;
    int terms = 2;
    usable.clear();
    for (int e = 0; e < multipliers.count; e++) {
      int i = multipliers.indices[e];
      double y = multipliers.values[i];
      int logical = matrix.columns + i;
      double term = -y * (y > 0 ? variables.upper[logical] : variables.lower[logical]);
      if (Double.isFinite(term)) {
        usable.add(i, y);
        sum += term;
        sizes += Math.abs(term);
        terms++;
      }
    }
    reduce(cost, usable);
    for (int j = 0; j < reduced.length; j++) {
      if (magnitude[j] != 0) {
        double term = leastTerm(j, noise);
        sum += term;
        sizes += Math.abs(term);
        terms++;
      }
    }
    double bound = sum - terms * ROUNDING * sizes;
    return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
  }

  /** The least that column j can add, whatever the rounding error in its reduced cost. */
  private double leastTerm(int j, double noise) {
    double d = reduced[j];
    double error =
        (matrix.columnStart[j + 1] - matrix.columnStart[j] + 2) * ROUNDING * magnitude[j];
    double lower = variables.lower[j];
    double upper = variables.upper[j];
    double atLower = lower == 0 ? 0 : (lower > 0 ? d - error : d + error) * lower;
    double atUpper = upper == 0 ? 0 : (upper > 0 ? d - error : d + error) * upper;
    double least = atLower < atUpper ? atLower : atUpper;
    if (Double.isFinite(least) || Math.abs(d) > noise + 1e3 * error) {
      return least;
    }
    return -(Math.abs(d) + error) * Math.abs(variables.value[j]);
  }
}
