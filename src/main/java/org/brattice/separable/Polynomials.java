package org.brattice.separable;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Arithmetic on polynomials held as coefficients, the constant first. */
final class Polynomials {
  private static final double[] NONE = {};

  private Polynomials() {}

  static double value(double[] c, double x) {
    double sum = 0;
    for (int k = c.length - 1; k >= 0; k--) {
      sum = sum * x + c[k];
    }
    return sum;
  }

  static int degree(double[] c) {
    int degree = c.length - 1;
    while (degree > 0 && c[degree] == 0) {
      degree--;
    }
    return degree;
  }

  static double[] derivative(double[] c) {
    double[] slope = new double[Math.max(1, c.length - 1)];
    for (int k = 1; k < c.length; k++) {
      slope[k - 1] = k * c[k];
    }
    return slope;
  }

  static double[] sum(double[] a, double[] b) {
    double[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int k = 0; k < b.length; k++) {
      sum[k] += b[k];
    }
    return sum;
  }

  static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < b.length; k++) {
        product[i + k] += a[i] * b[k];
      }
    }
    return product;
  }

  /** The polynomial outer(inner(x)). */
  static double[] composition(double[] outer, double[] inner) {
    double[] result = {outer[outer.length - 1]};
    for (int k = outer.length - 2; k >= 0; k--) {
      result = product(result, inner);
      result[0] += outer[k];
    }
    return result;
  }

  /** Every value taken over a range. */
  static Interval image(double[] c, Interval range) {
    Interval image = Interval.spanning(value(c, range.low()), value(c, range.high()));
    for (double x : turningPoints(c, range.low(), range.high())) {
      image = image.hull(Interval.point(value(c, x)));
    }
    return image;
  }

  /**
   * The points strictly inside a range where the slope changes sign, rising. Up to a cubic they
   * come from a formula. Beyond, the slope is monotone between its own turning points, so each such
   * stretch holds at most one.
   */
  static double[] turningPoints(double[] c, double low, double high) {
    int degree = degree(c);
    if (degree < 2) {
      return NONE;
    }
    if (degree == 2) {
      double x = -c[1] / (2 * c[2]);
      return inside(x, Double.NaN, low, high);
    }
    if (degree == 3) {
      double q = -(c[2] + Math.copySign(Math.sqrt(c[2] * c[2] - 3 * c[3] * c[1]), c[2]));
      return inside(q / (3 * c[3]), c[1] / q, low, high);
    }
    double[] slope = derivative(c);
    double[] bends = turningPoints(slope, low, high);
    double[] found = new double[bends.length + 1];
    int count = 0;
    for (int k = 0; k <= bends.length; k++) {
      double a = k == 0 ? low : bends[k - 1];
      double b = k == bends.length ? high : bends[k];
      if (a < b && value(slope, a) * value(slope, b) <= 0) {
        double x =
            new BrentSolver(1e-15, 1e-15 * (b - a), 0).solve(9999, t -> value(slope, t), a, b);
        if (low < x && x < high) {
          found[count++] = x;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  private static double[] inside(double a, double b, double low, double high) {
    boolean first = low < a && a < high;
    boolean second = low < b && b < high;
    if (first && second) {
      return new double[] {Math.min(a, b), Math.max(a, b)};
    }
    return first || second ? new double[] {first ? a : b} : NONE;
  }
}
