package org.brattice.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/** A continuous curve that is a polynomial between its break points. */
final class PiecewisePolynomial extends Curve {
  static final PiecewisePolynomial IDENTITY = whole(0, 1);
  static final PiecewisePolynomial ONE = whole(1);
  static final PiecewisePolynomial SIGNED_SQUARE =
      new PiecewisePolynomial(new double[] {0}, new double[][] {{0, 0, -1}, {0, 0, 1}});
  static final PiecewisePolynomial ABSOLUTE =
      new PiecewisePolynomial(new double[] {0}, new double[][] {{0, -1}, {0, 1}});

  private final double[] breaks;
  private final double[][] pieces;

  /** How to write the curve, where it was built from others; else null. */
  private final Curve spelling;

  private PiecewisePolynomial(double[] breaks, double[][] pieces) {
    this(breaks, pieces, null);
  }

  private PiecewisePolynomial(double[] breaks, double[][] pieces, Curve spelling) {
    this.spelling = spelling;
    this.breaks = breaks;
    this.pieces = new double[pieces.length][];
    Arrays.setAll(this.pieces, k -> Arrays.copyOf(pieces[k], Polynomials.degree(pieces[k]) + 1));
  }

  static PiecewisePolynomial whole(double... coefficients) {
    return new PiecewisePolynomial(new double[0], new double[][] {coefficients});
  }

  static PiecewisePolynomial checked(double[] breaks, double[][] pieces) {
    if (pieces.length != breaks.length + 1) {
      throw new BadInputException(
          "A curve with %s needs %d pieces, but has %d."
              .formatted(
                  Numbers.count(breaks.length, "break", "breaks"),
                  breaks.length + 1,
                  pieces.length));
    }
    requireRising(breaks);
    for (double[] piece : pieces) {
      if (piece.length == 0 || !Arrays.stream(piece).allMatch(Double::isFinite)) {
        throw new BadInputException("A polynomial needs one or more coefficients, all finite.");
      }
    }
    for (int k = 0; k < breaks.length; k++) {
      double left = Polynomials.value(pieces[k], breaks[k]);
      double right = Polynomials.value(pieces[k + 1], breaks[k]);
      double size = size(pieces[k], breaks[k]) + size(pieces[k + 1], breaks[k]);
      if (Math.abs(left - right) > 1e-9 * (size + 1e-3)) {
        throw new BadInputException(
            "A curve must be continuous, but this one jumps from %s to %s at x = %s."
                .formatted(Numbers.brief(left), Numbers.brief(right), Numbers.brief(breaks[k])));
      }
    }
    return new PiecewisePolynomial(breaks.clone(), pieces);
  }

  static void requireRising(double[] xs) {
    for (int k = 0; k < xs.length; k++) {
      if (!Double.isFinite(xs[k]) || (k > 0 && xs[k] <= xs[k - 1])) {
        throw new BadInputException(
            "A curve's x values must be finite and rising, but number %d is %s."
                .formatted(k + 1, xs[k]));
      }
    }
  }

  DoubleStream breaks() {
    return Arrays.stream(breaks);
  }

  /** The coefficients in force from x upwards. The array is not to be changed. */
  double[] pieceFrom(double x) {
    return pieces[placeAfter(breaks, x)];
  }

  /** The number of break points at or below x. */
  static int placeAfter(double[] breaks, double x) {
    int low = 0;
    int high = breaks.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (breaks[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** This curve, written as another that has the same values. */
  PiecewisePolynomial spelledAs(Curve same) {
    return new PiecewisePolynomial(breaks, pieces, same);
  }

  private boolean isWhole() {
    return breaks.length == 0;
  }

  boolean isLinear() {
    return isWhole() && pieces[0].length <= 2;
  }

  PiecewisePolynomial plus(PiecewisePolynomial other) {
    return merged(other, Polynomials::sum);
  }

  PiecewisePolynomial times(PiecewisePolynomial other) {
    return merged(other, Polynomials::product);
  }

  /** This curve at slope·x + offset, where the slope is not 0. */
  PiecewisePolynomial after(double slope, double offset) {
    double[] moved = breaks().map(b -> (b - offset) / slope + 0.0).sorted().toArray();
    double[][] composed = new double[pieces.length][];
    for (int k = 0; k < pieces.length; k++) {
      double[] piece = pieces[slope > 0 ? k : pieces.length - 1 - k];
      composed[k] = Polynomials.composition(piece, new double[] {offset, slope});
    }
    return new PiecewisePolynomial(moved, composed);
  }

  private PiecewisePolynomial merged(PiecewisePolynomial other, BinaryOperator<double[]> rule) {
    double[] all = DoubleStream.concat(breaks(), other.breaks()).sorted().distinct().toArray();
    double[][] merged = new double[all.length + 1][];
    for (int k = 0; k < merged.length; k++) {
      double start = k == 0 ? Double.NEGATIVE_INFINITY : all[k - 1];
      merged[k] = rule.apply(pieceFrom(start), other.pieceFrom(start));
    }
    return new PiecewisePolynomial(all, merged);
  }

  @Override
  public double value(double x) {
    return Polynomials.value(pieceFrom(x), x);
  }

  @Override
  double slope(double x) {
    return Polynomials.value(Polynomials.derivative(pieceFrom(x)), x);
  }

  @Override
  double size(double x) {
    return size(pieceFrom(x), x);
  }

  private static double size(double[] piece, double x) {
    double sum = 0;
    for (int k = piece.length - 1; k >= 0; k--) {
      sum = sum * Math.abs(x) + Math.abs(piece[k]);
    }
    return sum;
  }

  /** A range that touches a break may hold a kink, where the curvature has no bound. */
  @Override
  Enclosure over(Interval range) {
    if (!range.isFinite()) {
      return new Enclosure(Interval.ALL, Interval.ALL, Interval.ALL);
    }
    Enclosure all = null;
    int last = placeAfter(breaks, range.high());
    for (int k = placeAfter(breaks, Math.nextDown(range.low())); k <= last; k++) {
      Interval part =
          new Interval(
              k == 0 ? range.low() : range.clamp(breaks[k - 1]),
              k == breaks.length ? range.high() : range.clamp(breaks[k]));
      double[] derivative = Polynomials.derivative(pieces[k]);
      Interval value = Polynomials.image(pieces[k], part);
      Interval slope = Polynomials.image(derivative, part);
      all =
          all == null
              ? new Enclosure(
                  value, slope, Polynomials.image(Polynomials.derivative(derivative), part))
              : new Enclosure(all.value().hull(value), all.slope().hull(slope), Interval.ALL);
    }
    return all;
  }

  @Override
  String text(String argument) {
    if (spelling != null) {
      return spelling.text(argument);
    }
    if (equals(SIGNED_SQUARE)) {
      return Notation.factor(argument) + "·" + ABSOLUTE.text(argument);
    }
    if (equals(ABSOLUTE)) {
      return argument.contains("|") ? "|(" + argument + ")|" : "|" + argument + "|";
    }
    if (isWhole()) {
      return Notation.polynomial(pieces[0], argument);
    }
    List<String> cases = new ArrayList<>();
    for (int k = 0; k < pieces.length; k++) {
      String until = k < breaks.length ? " up to " + Numbers.brief(breaks[k]) : "";
      cases.add(Notation.polynomial(pieces[k], argument) + until);
    }
    return "{" + String.join(", then ", cases) + "}";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PiecewisePolynomial curve
        && Arrays.equals(breaks, curve.breaks)
        && Arrays.deepEquals(pieces, curve.pieces);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(breaks) + Arrays.deepHashCode(pieces);
  }
}
