package org.brattice.lp;

/** What the last solve found, in the caller's units. The next solve overwrites it. */
final class Solution {
  final double[] values;
  final double[] reducedCosts;
  final double[] activities;
  final IndexedVector duals;

  /** Without the objective's constant. */
  double objective = Double.NaN;

  /** The proof of infeasibility or the unbounded ray, if the solve ended with one. */
  double[] certificate;

  Solution(int columns, int rows) {
    values = new double[columns];
    reducedCosts = new double[columns];
    activities = new double[rows];
    duals = new IndexedVector(rows);
  }

  Solution copy() {
    Solution copy = new Solution(values.length, activities.length);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    System.arraycopy(reducedCosts, 0, copy.reducedCosts, 0, values.length);
    System.arraycopy(activities, 0, copy.activities, 0, activities.length);
    copy.duals.copyFrom(duals);
    copy.objective = objective;
    copy.certificate = certificate;
    return copy;
  }
}
