package org.brattice.separable;

import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The global minimum of a function of one variable from bounds on its curvature (Beale and Forrest,
 * 1976).
 *
 * <p>Where M₁ ≤ d″ ≤ M₂, the parabolas of curvature M₁ that match d's value and slope at the ends
 * of a piece, joined by one of curvature M₂ tangent to both, lie under d. A piece whose
 * underestimate cannot beat the best value is dropped; any other is split where the underestimate
 * is least. At a kink or a vertical tangent, bounds on the slope or the value serve instead.
 */
final class ParabolaSearch {
  private static final double TOLERANCE = 1e-12;
  private static final int SPLIT_LIMIT = 4000;

  private record Sample(double x, double value, double slope) {}

  private record Piece(Sample left, Sample right, double floor, double splitAt) {}

  private final CurveSum curves;
  private final double[] weights;
  private final PriorityQueue<Piece> open =
      new PriorityQueue<>(Comparator.comparingDouble(Piece::floor));
  private Sample best;
  private double size;

  ParabolaSearch(CurveSum curves, double[] weights) {
    this.curves = curves;
    this.weights = weights;
  }

  /** The floor is valid even where the search gives up; it is NaN if the function ever is. */
  Minimum minimum(double low, double high) {
    examine(sample(low), sample(high));
    for (int splits = 0; splits < SPLIT_LIMIT && !open.isEmpty(); splits++) {
      Piece piece = open.peek();
      boolean divisible = piece.left.x < piece.splitAt && piece.splitAt < piece.right.x;
      if (!divisible || !(piece.floor < best.value - TOLERANCE * size)) {
        break;
      }
      open.remove();
      Sample middle = sample(piece.splitAt);
      examine(piece.left, middle);
      examine(middle, piece.right);
    }
    double floor = open.isEmpty() ? best.value : Math.min(best.value, open.peek().floor);
    return new Minimum(best.x, best.value, floor);
  }

  private Sample sample(double x) {
    Sample sample = new Sample(x, curves.value(weights, x), curves.slope(weights, x));
    size = Math.max(size, Math.abs(sample.value));
    if (best == null || sample.value < best.value || Double.isNaN(sample.value)) {
      best = sample;
    }
    return sample;
  }

  private void examine(Sample left, Sample right) {
    Interval range = new Interval(left.x, right.x);
    Enclosure bounds = curves.over(weights, range);
    boolean leastAtAnEnd = bounds.curvature().high() <= 0 || !bounds.slope().contains(0);
    if (range.width() == 0 || (leastAtAnEnd && bounds.value().isFinite())) {
      return;
    }
    Minimum under = new Minimum(range.middle(), 0, Double.NEGATIVE_INFINITY);
    if (bounds.curvature().isFinite() && Double.isFinite(left.slope + right.slope)) {
      under = underParabolas(left, right, bounds.curvature());
    } else if (bounds.slope().isFinite()) {
      under = underLines(left, right, bounds.slope());
    }
    double inset = range.width() / 16;
    double splitAt = new Interval(left.x + inset, right.x - inset).clamp(under.x());
    open.add(new Piece(left, right, Math.max(under.floor(), bounds.value().low()), splitAt));
  }

  /** In terms of t = x − left.x, the joining parabola runs from {@code start} to {@code end}. */
  private static Minimum underParabolas(Sample left, Sample right, Interval curvature) {
    double m1 = curvature.low();
    double width = right.x - left.x;
    double turn = right.slope - left.slope - m1 * width;
    double rise = right.value - left.value - left.slope * width - m1 * width * width / 2;
    double crossing = turn > 0 ? width - rise / turn : width;
    double joined = turn > 0 && curvature.width() > 0 ? turn / curvature.width() : 0;
    Interval whole = new Interval(0, width);
    double start = whole.clamp(crossing - joined / 2);
    double end = whole.clamp(crossing + joined / 2);
    Sample tangent =
        new Sample(
            left.x + start,
            left.value + start * (left.slope + m1 * start / 2),
            left.slope + m1 * start);
    Minimum least = onParabola(left, m1, 0, start);
    least = lower(least, onParabola(tangent, curvature.high(), 0, end - start));
    return lower(least, onParabola(right, m1, end - width, 0));
  }

  /** The least value of the parabola through a sample, between two offsets from it. */
  private static Minimum onParabola(Sample at, double curvature, double from, double to) {
    double t;
    if (curvature > 0) {
      t = new Interval(from, to).clamp(-at.slope / curvature);
    } else {
      t = at.slope + curvature * (from + to) / 2 > 0 ? from : to;
    }
    double value = at.value + t * (at.slope + curvature * t / 2);
    return new Minimum(at.x + t, value, value);
  }

  /** Where the steepest fall from the left meets the steepest rise to the right. */
  private static Minimum underLines(Sample left, Sample right, Interval slope) {
    double width = right.x - left.x;
    double t = (left.value - right.value + slope.high() * width) / slope.width();
    t = slope.width() > 0 ? new Interval(0, width).clamp(t) : 0;
    double value = left.value + slope.low() * t;
    return new Minimum(left.x + t, value, value);
  }

  private static Minimum lower(Minimum a, Minimum b) {
    return b.floor() < a.floor() ? b : a;
  }
}
