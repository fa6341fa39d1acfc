package org.brattice.separable;

/** The numbers from {@code low} to {@code high}, with arithmetic that holds every result. */
record Interval(double low, double high) {
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Interval ZERO = point(0);

  /** An end that is not a number says nothing, so it becomes infinite. */
  Interval {
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low + 0.0;
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high + 0.0;
  }

  static Interval point(double x) {
    return new Interval(x, x);
  }

  static Interval spanning(double a, double b) {
    return new Interval(Math.min(a, b), Math.max(a, b));
  }

  double width() {
    return high - low;
  }

  double middle() {
    return low + (high - low) / 2;
  }

  double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  boolean isFinite() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  boolean contains(double x) {
    return low <= x && x <= high;
  }

  double clamp(double x) {
    return Math.max(low, Math.min(high, x));
  }

  Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  Interval plus(Interval other) {
    return new Interval(low + other.low, high + other.high);
  }

  Interval times(double factor) {
    return spanning(product(low, factor), product(high, factor));
  }

  Interval times(Interval other) {
    return times(other.low).hull(times(other.high));
  }

  /** Every value of x to this power; all numbers where that is undefined somewhere. */
  Interval pow(double exponent) {
    Interval ends = spanning(Math.pow(low, exponent), Math.pow(high, exponent));
    if (exponent == 0 || low >= 0 || high < 0) {
      return ends;
    }
    return exponent > 0 ? ends.hull(ZERO) : ALL;
  }

  /** Every value of sin(x + phase). */
  Interval sine(double phase) {
    Interval ends = spanning(Math.sin(low + phase), Math.sin(high + phase));
    return new Interval(
        holdsAngle(-Math.PI / 2 - phase) ? -1 : ends.low,
        holdsAngle(Math.PI / 2 - phase) ? 1 : ends.high);
  }

  private boolean holdsAngle(double angle) {
    return Math.ceil((low - angle) / (2 * Math.PI)) <= Math.floor((high - angle) / (2 * Math.PI));
  }

  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }
}
