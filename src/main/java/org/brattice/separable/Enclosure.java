package org.brattice.separable;

/** Bounds on a function and its first two derivatives over a range, with the rules of calculus. */
record Enclosure(Interval value, Interval slope, Interval curvature) {
  static final Enclosure ZERO = new Enclosure(Interval.ZERO, Interval.ZERO, Interval.ZERO);

  Enclosure plus(Enclosure other) {
    return new Enclosure(
        value.plus(other.value), slope.plus(other.slope), curvature.plus(other.curvature));
  }

  Enclosure times(double factor) {
    return new Enclosure(value.times(factor), slope.times(factor), curvature.times(factor));
  }

  Enclosure times(Enclosure other) {
    return new Enclosure(
        value.times(other.value),
        slope.times(other.value).plus(value.times(other.slope)),
        curvature
            .times(other.value)
            .plus(slope.times(other.slope).times(2))
            .plus(value.times(other.curvature)));
  }

  /** The chain rule, where this enclosure was taken over the values of {@code inner}. */
  Enclosure after(Enclosure inner) {
    return new Enclosure(
        value,
        slope.times(inner.slope),
        curvature.times(inner.slope.pow(2)).plus(slope.times(inner.curvature)));
  }
}
