package org.brattice.separable;

import java.util.List;

/** One set in a solution of the LP: its grid, the weights on it, and how far it is from exact. */
final class WeightedGrid {
  /** Fewer places than this would miss the peak of a lopsided curve by too much. */
  private static final int TRIAL_PLACES = 16;

  private static final double NO_WEIGHT = 1e-10;

  /** An error below this share of its terms is rounding, and the set is exact. */
  private static final double ROUNDING = 1e-13;

  final Block block;
  final List<GridPoint> points;
  final double[] weights;

  /** The weighted means x̄ and ȳ. */
  final double x;

  final double y;

  /** What the LP counts in each of the block's rows: Σ λ·g. */
  final double[] counted;

  /**
   * By row: g(x̄) − Σ λ·g. Where ȳ has a forbidden sign, the true value is taken at y = 0, so that
   * all it contributes counts as error.
   */
  final double[] errors;

  WeightedGrid(Block block, List<GridPoint> points, double[] weights) {
    this.block = block;
    this.points = List.copyOf(points);
    this.weights = weights;
    double total = 0;
    for (int k = 0; k < weights.length; k++) {
      weights[k] = weights[k] > NO_WEIGHT ? weights[k] : 0;
      total += weights[k];
    }
    double sumX = 0;
    double sumY = 0;
    counted = new double[block.rows.length];
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= total;
      GridPoint point = points.get(k);
      sumX += weights[k] * point.x;
      sumY += weights[k] * point.y;
      for (int r = 0; weights[k] > 0 && r < counted.length; r++) {
        counted[r] += weights[k] * point.entries[r];
      }
    }
    x = new Interval(outermost(-1).x, outermost(1).x).clamp(sumX);
    y = sumY;
    errors = block.entries(x, block.breaksSignRule(x, y) ? 0 : y);
    double[] sizes = block.sizes(x, y);
    for (int r = 0; r < errors.length; r++) {
      errors[r] -= counted[r];
      errors[r] = Math.abs(errors[r]) > ROUNDING * (1 + sizes[r]) ? errors[r] : 0;
    }
  }

  /** The weighted point with the least x, for a side of −1, or the greatest, for 1. */
  GridPoint outermost(int side) {
    GridPoint found = null;
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 0 && (found == null || side * (points.get(k).x - found.x) > 0)) {
        found = points.get(k);
      }
    }
    return found;
  }

  /** Whether the means break the sign rule by more than rounding. */
  boolean hasWrongSign(Interval[] ranges) {
    return block.breaksSignRule(x, y)
        && Math.abs(x - block.signRule.pivot()) > 1e-9 * ranges[block.x.index()].width()
        && Math.abs(y) > 1e-9 * ranges[block.y.index()].width();
  }

  /** Whether the weighted points differ in y. */
  boolean isMixedInY() {
    double first = outermost(-1).y;
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] > 0 && points.get(k).y != first) {
        return true;
      }
    }
    return false;
  }

  /**
   * The place between the outermost weighted points where the functions are furthest from their
   * chords, by the measure of degradation. The middle wins a tie.
   */
  double furthestFromChord(Relaxation solution) {
    GridPoint left = outermost(-1);
    GridPoint right = outermost(1);
    double best = (left.x + right.x) / 2;
    double largest = 0;
    for (int k = 0; k < TRIAL_PLACES - 1; k++) {
      int offset = k % 2 == 0 ? k / 2 : -(k + 1) / 2;
      double share = 0.5 + (double) offset / TRIAL_PLACES;
      double place = left.x + share * (right.x - left.x);
      double[] gaps = block.entries(place, left.y + share * (right.y - left.y));
      for (int r = 0; r < gaps.length; r++) {
        gaps[r] -= left.entries[r] + share * (right.entries[r] - left.entries[r]);
      }
      double measure = solution.degradation(block, gaps);
      if (measure > largest * (1 + 1e-9)) {
        largest = measure;
        best = place;
      }
    }
    return best;
  }
}
