package org.brattice.lp;

import java.util.Arrays;

/**
 * Chooses the entering variable by projected steepest edge (Forrest and Goldfarb, 1992). The
 * weights do not depend on the objective, so they carry over from one objective to the next.
 */
final class PrimalPricing {
  private static final double SMALLEST_WEIGHT = 1e-6;

  private final Tableau tableau;
  private final double[] weight;

  /** 1 for the variables in which edge lengths are measured, 0 for the rest. */
  private final byte[] reference;

  private boolean valid;

  /** The squared length of the last edge projected. */
  private double length;

  PrimalPricing(Tableau tableau) {
    this.tableau = tableau;
    weight = new double[tableau.variables.count];
    reference = new byte[weight.length];
  }

  /** Notes that the basis has changed without the weights. */
  void invalidate() {
    valid = false;
  }

  /** The variable with the steepest descent, or −1 if none descends. */
  int choose() {
    Variables variables = tableau.variables;
    if (!valid) {
      Arrays.fill(weight, 1);
      for (int v = 0; v < reference.length; v++) {
        reference[v] = (byte) (variables.state[v] == Variables.BASIC ? 0 : 1);
      }
      valid = true;
    }
    int best = -1;
    double bestScore = 0;
    double tolerance = tableau.dualTolerance;
    for (int s = 0; s < tableau.movableCount; s++) {
      int v = tableau.movable[s];
      double d = tableau.reducedCost[v];
      if (d * d > bestScore * weight[v] && variables.gain(v, d) > tolerance) {
        best = v;
        bestScore = d * d / weight[v];
      }
    }
    return best;
  }

  /** The most that the objective can still fall; the sum stops once it passes {@code enough}. */
  double possibleGain(double enough) {
    double sum = 0;
    for (int s = 0; s < tableau.movableCount && sum <= enough; s++) {
      int v = tableau.movable[s];
      double gain = tableau.variables.gain(v, tableau.reducedCost[v]);
      if (gain > tableau.dualTolerance) {
        sum += gain * tableau.variables.reach(v);
      }
    }
    return sum;
  }

  /** Makes a variable less attractive, because its pivot would be small. */
  void discourage(int variable) {
    weight[variable] *= 1e4;
  }

  /** The part of the tableau's column that lies in the reference variables. */
  IndexedVector project(int entering) {
    IndexedVector column = tableau.column;
    IndexedVector projected = tableau.work;
    projected.clear();
    int count = 0;
    for (int k = 0; k < column.count; k++) {
      int p = column.indices[k];
      projected.indices[count] = p;
      count += reference[tableau.basic[p]];
    }
    projected.count = count;
    double sum = reference[entering];
    for (int k = 0; k < count; k++) {
      int p = projected.indices[k];
      projected.values[p] = column.values[p];
      sum += column.values[p] * column.values[p];
    }
    length = sum;
    return projected;
  }

  /** Updates the weights for the tableau's pivot, given B⁻ᵀ times the projected column. */
  void update(int position, int entering, IndexedVector projected) {
    IndexedVector column = tableau.column;
    double inversePivot = 1 / column.values[position];
    for (int k = 0; k < tableau.rowCount; k++) {
      int v = tableau.rowVariable[k];
      double ratio = tableau.rowEntry[k] * inversePivot;
      double updated = weight[v] + ratio * (ratio * length - 2 * tableau.matrix.dot(v, projected));
      double least = reference[v] + reference[entering] * ratio * ratio + SMALLEST_WEIGHT;
      weight[v] = updated > least ? updated : least;
    }
    weight[tableau.basic[position]] = length * inversePivot * inversePivot + SMALLEST_WEIGHT;
  }
}
