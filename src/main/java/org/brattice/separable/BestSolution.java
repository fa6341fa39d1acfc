package org.brattice.separable;

import org.brattice.separable.SeparableProgram.Settings;

/** The incumbent of a search, and the bound at which it lets a node be fathomed. */
final class BestSolution {
  /** Below this gap, rounding decides. */
  private static final double LEAST_GAP = 1e-8;

  final double gap;

  private final Layout layout;
  private final double rival;
  private double[] values;
  private double objective = Double.POSITIVE_INFINITY;

  /** The size of the terms that make up the objective. */
  private double size;

  BestSolution(Layout layout, Settings settings) {
    this.layout = layout;
    gap = Math.max(LEAST_GAP, settings.gap());
    rival = settings.cutoff();
  }

  boolean exists() {
    return values != null;
  }

  /** Null while there is no solution. */
  double[] values() {
    return values;
  }

  double objective() {
    return objective;
  }

  double objectiveAt(double[] point) {
    return layout.constant + layout.activities(point)[Layout.OBJECTIVE];
  }

  void replaceWith(double[] point) {
    values = point;
    objective = objectiveAt(point);
    size = layout.sizes(point)[Layout.OBJECTIVE] + Math.abs(layout.constant);
  }

  /** The objective that a solution must beat to be of use. */
  double ceiling() {
    return Math.min(objective, rival);
  }

  /** The bound at which a node is fathomed. An objective near zero is met to its rounding. */
  double cutoff() {
    double ceiling = ceiling();
    return Double.isInfinite(ceiling)
        ? ceiling
        : ceiling - Math.max(0.999 * gap * Math.abs(ceiling), 1e-9 + 1e-11 * size);
  }
}
