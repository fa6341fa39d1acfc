package org.brattice.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.brattice.separable.SeparableProgram.SignRule;

/**
 * The part of every row that depends on one variable x, or on a linked pair x and y. In the LP it
 * is a special ordered set of weights on grid points or, if it is linear, a single column.
 */
final class Block {
  /** The function curve(x), times y if {@code linked}. */
  record Shape(Curve curve, boolean linked) {
    static final Shape X = new Shape(PiecewisePolynomial.IDENTITY, false);
    static final Shape Y = new Shape(PiecewisePolynomial.ONE, true);

    double value(double x, double y) {
      return linked ? y * curve.value(x) : curve.value(x);
    }
  }

  /** A rectangle of values. Without a link, y is the point 0. */
  record Patch(Interval x, Interval y) {
    boolean covers(Patch other) {
      return x.hull(other.x).equals(x) && y.hull(other.y).equals(y);
    }

    boolean contains(double atX, double atY) {
      return x.contains(atX) && y.contains(atY);
    }
  }

  /** A place of the block, with a weighted sum of its rows there and a floor under that sum. */
  record Lowest(double x, double y, double value, double floor) {}

  final SeparableVariable x;

  /** Null without a link. */
  final SeparableVariable y;

  /** Null without a rule. */
  final SignRule signRule;

  /** The rows in which the block appears, rising. */
  final int[] rows;

  private final Shape[] shapes;
  private final double[][] coefficients;
  private final CurveSum curves;
  private final boolean isSet;
  private final String name;

  Block(
      SeparableVariable x,
      SeparableVariable y,
      SignRule signRule,
      SortedMap<Integer, Map<Shape, Double>> byRow) {
    this.x = x;
    this.y = y;
    this.signRule = signRule;
    rows = byRow.keySet().stream().mapToInt(Integer::intValue).toArray();
    shapes =
        byRow.values().stream().flatMap(m -> m.keySet().stream()).distinct().toArray(Shape[]::new);
    coefficients = new double[rows.length][shapes.length];
    for (int r = 0; r < rows.length; r++) {
      Map<Shape, Double> terms = byRow.get(rows[r]);
      Arrays.setAll(coefficients[r], s -> terms.getOrDefault(shapes[s], 0.0));
    }
    curves = new CurveSum(Arrays.stream(shapes).map(Shape::curve).toList());
    isSet = y != null || !Arrays.stream(shapes).allMatch(Shape.X::equals);
    name = y == null ? x.name() : x.name() + " × " + y.name();
  }

  boolean isSet() {
    return isSet;
  }

  String name() {
    return name;
  }

  List<Shape> shapes() {
    return List.of(shapes);
  }

  /** Whether the block's part of the row at this place in {@link #rows} is not linear. */
  boolean isCurvedIn(int r) {
    return IntStream.range(0, shapes.length)
        .anyMatch(s -> coefficients[r][s] != 0 && !List.of(Shape.X, Shape.Y).contains(shapes[s]));
  }

  /** The value of y among all variables' values; 0 without a link. */
  double partner(double[] values) {
    return y == null ? 0 : values[y.index()];
  }

  /** The block's part of each of its rows at a place. */
  double[] entries(double atX, double atY) {
    double[] values = new double[shapes.length];
    Arrays.setAll(values, s -> shapes[s].value(atX, atY));
    return byRow(values);
  }

  /** The derivatives of the entries by x. */
  double[] slopesByX(double atX, double atY) {
    double[] values = new double[shapes.length];
    Arrays.setAll(values, s -> (shapes[s].linked ? atY : 1) * shapes[s].curve.slope(atX));
    return byRow(values);
  }

  /** The derivatives of the entries by y. */
  double[] slopesByY(double atX) {
    double[] values = new double[shapes.length];
    Arrays.setAll(values, s -> shapes[s].linked ? shapes[s].curve.value(atX) : 0);
    return byRow(values);
  }

  /** The size of the numbers that make up each entry. */
  double[] sizes(double atX, double atY) {
    double[] sizes = new double[rows.length];
    for (int s = 0; s < shapes.length; s++) {
      double size = shapes[s].curve.size(atX) * (shapes[s].linked ? atY : 1);
      for (int r = 0; r < rows.length; r++) {
        sizes[r] += Math.abs(coefficients[r][s] * size);
      }
    }
    return sizes;
  }

  private double[] byRow(double[] byShape) {
    double[] sums = new double[rows.length];
    for (int r = 0; r < rows.length; r++) {
      for (int s = 0; s < shapes.length; s++) {
        sums[r] += coefficients[r][s] * byShape[s];
      }
    }
    return sums;
  }

  /** The weight of each shape in a sum of all the program's rows with these multipliers. */
  double[] weights(double[] multipliers) {
    double[] weights = new double[shapes.length];
    for (int r = 0; r < rows.length; r++) {
      double multiplier = multipliers[rows[r]];
      for (int s = 0; multiplier != 0 && s < shapes.length; s++) {
        weights[s] += multiplier * coefficients[r][s];
      }
    }
    return weights;
  }

  double value(double[] weights, double atX, double atY) {
    return curves.value(atPartner(weights, atY), atX);
  }

  /** The least weighted sum over a range of x at one value of y. */
  Minimum minimum(double[] weights, double low, double high, double atY) {
    return curves.minimum(atPartner(weights, atY), low, high);
  }

  /** The least weighted sum within the ranges, which lies at an end of y's; null for no room. */
  Lowest lowest(double[] weights, Interval[] ranges) {
    Lowest lowest = null;
    double floor = Double.POSITIVE_INFINITY;
    for (Patch patch : patches(ranges)) {
      for (double atY : ends(patch.y)) {
        Minimum least = minimum(weights, patch.x.low(), patch.x.high(), atY);
        floor = Math.min(floor, least.floor());
        if (lowest == null || least.value() < lowest.value) {
          lowest = new Lowest(least.x(), atY, least.value(), 0);
        }
      }
    }
    return lowest == null ? null : new Lowest(lowest.x, lowest.y, lowest.value, floor);
  }

  static double[] ends(Interval range) {
    return range.width() == 0
        ? new double[] {range.low()}
        : new double[] {range.low(), range.high()};
  }

  private double[] atPartner(double[] weights, double atY) {
    if (y == null) {
      return weights;
    }
    double[] scaled = weights.clone();
    for (int s = 0; s < shapes.length; s++) {
      scaled[s] *= shapes[s].linked ? atY : 1;
    }
    return scaled;
  }

  /** The places open within the ranges: one rectangle or, under a sign rule, up to two. */
  List<Patch> patches(Interval[] ranges) {
    Patch whole = new Patch(ranges[x.index()], y == null ? Interval.ZERO : ranges[y.index()]);
    if (signRule == null) {
      return List.of(whole);
    }
    List<Patch> sides = new ArrayList<>(2);
    for (int side = -1; side <= 1; side += 2) {
      Interval sideX = beyond(whole.x, signRule.pivot(), side);
      Interval sideY = beyond(whole.y, 0, side * signRule.direction());
      if (sideX.width() >= 0 && sideY.width() >= 0) {
        sides.add(new Patch(sideX, sideY));
      }
    }
    if (sides.size() == 2 && sides.get(0).covers(sides.get(1))) {
      sides.remove(1);
    } else if (sides.size() == 2 && sides.get(1).covers(sides.get(0))) {
      sides.remove(0);
    }
    return sides;
  }

  private static Interval beyond(Interval range, double pivot, double side) {
    return side > 0
        ? new Interval(Math.max(range.low(), pivot), range.high())
        : new Interval(range.low(), Math.min(range.high(), pivot));
  }

  boolean breaksSignRule(double atX, double atY) {
    return signRule != null && signRule.direction() * (atX - signRule.pivot()) * atY < 0;
  }
}
