package org.brattice.planning;

import java.util.Arrays;

/**
 * Powers of two that bring each row's largest term, and each z-variable's largest coefficient, near
 * 1. The simplex works in these units, so that its tolerances do not depend on the user's.
 */
final class Scales {
  final double[] row;
  final double[] z;

  private final PlanModel model;

  Scales(PlanModel model) {
    this.model = model;
    row = Arrays.stream(model.rows).mapToDouble(r -> inverse(r.largest)).toArray();
    z = new double[model.zNames.size()];
    spread();
    for (int t = 0; t < row.length; t++) {
      if (row[t] == 0 && t != model.objective) {
        row[t] = 1;
        spread();
      }
    }
    double objective = row[model.objective] == 0 ? 1 : row[model.objective];
    row[model.objective] = objective;
    for (int k = 0; k < z.length; k++) {
      double cost = Math.abs(model.rows[model.objective].z[k] * objective);
      z[k] = z[k] != 0 ? z[k] : cost > 0 ? inverse(cost) : 1;
    }
  }

  /** Passes scales from constraints that have one, through z-variables, to rows without yields. */
  private void spread() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int k = 0; k < z.length; k++) {
        double largest = 0;
        for (int t = 0; z[k] == 0 && t < row.length; t++) {
          double size = t == model.objective ? 0 : Math.abs(model.rows[t].z[k] * row[t]);
          largest = Math.max(largest, size);
        }
        z[k] = largest > 0 ? inverse(largest) : z[k];
      }
      for (int t = 0; t < row.length; t++) {
        double largest = 0;
        for (int k = 0; row[t] == 0 && k < z.length; k++) {
          largest = Math.max(largest, Math.abs(model.rows[t].z[k] * z[k]));
        }
        row[t] = largest > 0 ? inverse(largest) : row[t];
        changed |= largest > 0;
      }
    }
  }

  /** A power of two near 1 / size; 0, which stands for "not known yet", where the size is 0. */
  private static double inverse(double size) {
    return size == 0 ? 0 : Math.scalb(1.0, -Math.max(-500, Math.getExponent(size)));
  }
}
