package org.brattice.separable;

import java.util.Arrays;
import java.util.List;

/** A fixed list of curves, whose sum is minimised again and again with different weights. */
final class CurveSum {
  private final List<Curve> curves;
  private final double[] breaks;

  /** By stretch between breaks, then by curve; null for a curve that is not a polynomial. */
  private final double[][][] pieces;

  private final int length;

  CurveSum(List<Curve> curves) {
    this.curves = List.copyOf(curves);
    breaks =
        curves.stream()
            .filter(PiecewisePolynomial.class::isInstance)
            .flatMapToDouble(curve -> ((PiecewisePolynomial) curve).breaks())
            .sorted()
            .distinct()
            .toArray();
    pieces = new double[breaks.length + 1][curves.size()][];
    int longest = 1;
    for (int k = 0; k < pieces.length; k++) {
      for (int c = 0; c < curves.size(); c++) {
        if (curves.get(c) instanceof PiecewisePolynomial polynomial) {
          pieces[k][c] = polynomial.pieceFrom(k == 0 ? Double.NEGATIVE_INFINITY : breaks[k - 1]);
          longest = Math.max(longest, pieces[k][c].length);
        }
      }
    }
    length = longest;
  }

  double value(double[] weights, double x) {
    double sum = 0;
    for (int c = 0; c < weights.length; c++) {
      sum += weights[c] == 0 ? 0 : weights[c] * curves.get(c).value(x);
    }
    return sum;
  }

  double slope(double[] weights, double x) {
    double sum = 0;
    for (int c = 0; c < weights.length; c++) {
      sum += weights[c] == 0 ? 0 : weights[c] * curves.get(c).slope(x);
    }
    return sum;
  }

  Enclosure over(double[] weights, Interval range) {
    Enclosure sum = Enclosure.ZERO;
    for (int c = 0; c < weights.length; c++) {
      sum = weights[c] == 0 ? sum : sum.plus(curves.get(c).over(range).times(weights[c]));
    }
    return sum;
  }

  /** The global minimum of the weighted sum over a finite range. */
  Minimum minimum(double[] weights, double low, double high) {
    for (int c = 0; c < weights.length; c++) {
      if (weights[c] != 0 && pieces[0][c] == null) {
        return new ParabolaSearch(this, weights).minimum(low, high);
      }
    }
    return closedForm(weights, low, high);
  }

  /** The least of the values at the ends, the breaks and the turning points. */
  private Minimum closedForm(double[] weights, double low, double high) {
    double best = low;
    double least = Double.POSITIVE_INFINITY;
    double[] sum = new double[length];
    double start = low;
    for (int k = PiecewisePolynomial.placeAfter(breaks, low); ; k++) {
      double end = k < breaks.length ? Math.min(high, breaks[k]) : high;
      combine(weights, pieces[k], sum);
      double[] turns = Polynomials.turningPoints(sum, start, end);
      for (int t = -1; t <= turns.length; t++) {
        double x = t < 0 ? start : t < turns.length ? turns[t] : end;
        double value = Polynomials.value(sum, x);
        if (value < least) {
          least = value;
          best = x;
        }
      }
      if (end >= high) {
        return new Minimum(best, least, least);
      }
      start = end;
    }
  }

  private static void combine(double[] weights, double[][] polynomials, double[] sum) {
    Arrays.fill(sum, 0);
    for (int c = 0; c < weights.length; c++) {
      for (int power = 0; weights[c] != 0 && power < polynomials[c].length; power++) {
        sum[power] += weights[c] * polynomials[c][power];
      }
    }
  }
}
