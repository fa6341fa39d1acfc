package org.brattice.separable;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/** A user's Java function, of which only values are known. Its curvature is stated or sampled. */
final class CodedCurve extends Curve {
  private static final int CELLS = 2048;

  private final String name;
  private final DoubleUnaryOperator function;
  private final Interval domain;

  /** Second differences at the inner sample points. Each is the curvature somewhere nearby. */
  private final double[] bends = new double[CELLS - 1];

  /** The most that rounding can add to a second difference. */
  private final double noise;

  private Interval stated;

  CodedCurve(String name, DoubleUnaryOperator function, double from, double to) {
    if (!(from < to) || !Double.isFinite(to - from)) {
      throw new BadInputException(
          "The curve %s needs a finite range from a lower to a higher x, but has %s to %s."
              .formatted(name, from, to));
    }
    this.name = name;
    this.function = function;
    this.domain = new Interval(from, to);
    double[] samples = new double[CELLS + 1];
    double largest = 0;
    for (int k = 0; k <= CELLS; k++) {
      samples[k] = value(samplePoint(k));
      largest = Math.max(largest, Math.abs(samples[k]));
    }
    double step = domain.width() / CELLS;
    for (int k = 0; k < bends.length; k++) {
      bends[k] = (samples[k] - 2 * samples[k + 1] + samples[k + 2]) / (step * step);
    }
    noise = 1e-13 * largest * (1 + domain.magnitude() / domain.width()) / (step * step);
  }

  /** Takes the user's bounds on the curvature, unless a sample contradicts them. */
  CodedCurve stating(double least, double greatest) {
    if (!(least <= greatest) || !Double.isFinite(greatest - least)) {
      throw new BadInputException(
          "The curve %s needs finite bounds on its curvature, the lower first, but has %s and %s."
              .formatted(name, least, greatest));
    }
    stated = new Interval(least, greatest);
    for (int k = 0; k < bends.length; k++) {
      if (Math.abs(bends[k] - stated.clamp(bends[k])) > noise + 1e-9 * stated.magnitude()) {
        throw new BadInputException(
            "The second derivative of %s is about %s near x = %s, outside the stated %s."
                .formatted(
                    name,
                    Numbers.brief(bends[k]),
                    Numbers.brief(samplePoint(k + 1)),
                    Notation.range(stated)));
      }
    }
    return this;
  }

  boolean isSampled() {
    return stated == null;
  }

  /** What a result that uses this curve rests on. */
  String caveat() {
    return isSampled()
        ? ("The curvature of %s was estimated from samples, so a narrow dip could have been missed."
                + " For a proof, state bounds on its second derivative or write it as a formula.")
            .formatted(name)
        : "The proof holds if the second derivative of %s stays within %s, as stated."
            .formatted(name, Notation.range(stated));
  }

  @Override
  public double value(double x) {
    if (Math.abs(x - domain.clamp(x)) > 1e-9 * domain.width()) {
      throw new BadInputException(
          "The curve %s is given from %s, but is needed at %s."
              .formatted(name, Notation.range(domain), Numbers.brief(x)));
    }
    double value = function.applyAsDouble(domain.clamp(x));
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          "The curve %s is %s at x = %s, but must be finite throughout its range."
              .formatted(name, value, Numbers.brief(x)));
    }
    return value;
  }

  /** The slope at x of the parabola through three close points that lie inside the domain. */
  @Override
  double slope(double x) {
    double step = 1e-6 * domain.width();
    double centre = Math.max(domain.low() + step, Math.min(domain.high() - step, x));
    double before = value(centre - step);
    double after = value(centre + step);
    double bend = (before - 2 * value(centre) + after) / (step * step);
    return (after - before) / (2 * step) + bend * (x - centre);
  }

  @Override
  Enclosure over(Interval range) {
    Interval part = new Interval(domain.clamp(range.low()), domain.clamp(range.high()));
    Interval curvature = isSampled() ? sampledCurvature(part) : stated;
    Interval slope =
        Interval.point(slope(part.middle()))
            .plus(curvature.times(new Interval(-part.width() / 2, part.width() / 2)));
    Interval sag = curvature.times(new Interval(-part.width() * part.width() / 8, 0));
    Interval chord = Interval.spanning(value(part.low()), value(part.high()));
    return new Enclosure(chord.plus(sag), slope, curvature);
  }

  /** The second differences in and beside a range, widened by their spread. */
  private Interval sampledCurvature(Interval part) {
    double step = domain.width() / CELLS;
    int first = Math.max(0, (int) ((part.low() - domain.low()) / step) - 3);
    int last = Math.min(bends.length - 1, (int) ((part.high() - domain.low()) / step) + 2);
    double least = bends[first];
    double greatest = least;
    for (int k = first; k <= last; k++) {
      least = Math.min(least, bends[k]);
      greatest = Math.max(greatest, bends[k]);
    }
    double margin = greatest - least + noise;
    return new Interval(least - margin, greatest + margin);
  }

  private double samplePoint(int k) {
    return domain.low() + domain.width() * k / CELLS;
  }

  @Override
  String text(String argument) {
    return name + "(" + argument + ")";
  }

  @Override
  Stream<CodedCurve> coded() {
    return Stream.of(this);
  }
}
