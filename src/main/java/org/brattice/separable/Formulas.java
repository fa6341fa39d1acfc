package org.brattice.separable;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The elementary functions, and sums, products and compositions of curves. A result that is a
 * piecewise polynomial is held as one, so that its minimum has a closed form; the others get their
 * curvature from interval arithmetic.
 */
final class Formulas {
  static final Curve SINE = wave("sin", Math::sin, 0);
  static final Curve COSINE = wave("cos", Math::cos, Math.PI / 2);
  static final Curve EXPONENTIAL =
      new Built(
          Math::exp,
          x -> {
            Interval value = new Interval(Math.exp(x.low()), Math.exp(x.high()));
            return new Enclosure(value, value, value);
          },
          x -> "exp(" + x + ")",
          List.of());
  static final Curve LOGARITHM =
      new Built(
          Math::log,
          x ->
              new Enclosure(
                  new Interval(Math.log(x.low()), Math.log(x.high())),
                  x.pow(-1),
                  x.pow(-2).times(-1)),
          x -> "log(" + x + ")",
          List.of());

  /** Higher powers lose too many digits when they are multiplied out. */
  private static final int HIGHEST_EXPANDED_POWER = 6;

  private Formulas() {}

  static Curve power(double p) {
    if (p == Math.rint(p) && p >= 0 && p <= HIGHEST_EXPANDED_POWER) {
      double[] coefficients = new double[(int) p + 1];
      coefficients[(int) p] = 1;
      return PiecewisePolynomial.whole(coefficients);
    }
    return new Built(
        x -> Math.pow(x, p),
        x -> new Enclosure(x.pow(p), x.pow(p - 1).times(p), x.pow(p - 2).times(p * (p - 1))),
        x -> Notation.power(x, p),
        List.of());
  }

  static Curve sum(Curve a, Curve b) {
    Curve sum =
        new Built(
            x -> a.value(x) + b.value(x),
            x -> a.over(x).plus(b.over(x)),
            x -> Notation.sum(List.of(a.text(x), b.text(x))),
            List.of(a, b));
    return a instanceof PiecewisePolynomial p && b instanceof PiecewisePolynomial q
        ? p.plus(q).spelledAs(sum)
        : sum;
  }

  static Curve product(Curve a, Curve b) {
    Curve product =
        new Built(
            x -> a.value(x) * b.value(x),
            x -> a.over(x).times(b.over(x)),
            x -> Notation.factor(a.text(x)) + "·" + Notation.factor(b.text(x)),
            List.of(a, b));
    return a instanceof PiecewisePolynomial p && b instanceof PiecewisePolynomial q
        ? p.times(q).spelledAs(product)
        : product;
  }

  static Curve composition(Curve outer, Curve inner) {
    if (inner.equals(PiecewisePolynomial.IDENTITY)) {
      return outer;
    }
    Curve composition =
        new Built(
            x -> outer.value(inner.value(x)),
            x -> {
              Enclosure within = inner.over(x);
              return outer.over(within.value()).after(within);
            },
            x -> outer.text(inner.text(x)),
            List.of(outer, inner));
    return outer instanceof PiecewisePolynomial p
            && inner instanceof PiecewisePolynomial line
            && line.isLinear()
            && line.slope(0) != 0
        ? p.after(line.slope(0), line.value(0)).spelledAs(composition)
        : composition;
  }

  private static Curve wave(String name, DoubleUnaryOperator function, double phase) {
    return new Built(
        function,
        x -> new Enclosure(x.sine(phase), x.sine(phase + Math.PI / 2), x.sine(phase).times(-1)),
        x -> name + "(" + x + ")",
        List.of());
  }

  /** A curve given by its value, its enclosure and its text. */
  private static final class Built extends Curve {
    private final DoubleUnaryOperator value;
    private final Function<Interval, Enclosure> enclosure;
    private final UnaryOperator<String> text;
    private final List<Curve> parts;

    Built(
        DoubleUnaryOperator value,
        Function<Interval, Enclosure> enclosure,
        UnaryOperator<String> text,
        List<Curve> parts) {
      this.value = value;
      this.enclosure = enclosure;
      this.text = text;
      this.parts = parts;
    }

    @Override
    public double value(double x) {
      return value.applyAsDouble(x);
    }

    @Override
    Enclosure over(Interval range) {
      return enclosure.apply(range);
    }

    @Override
    String text(String argument) {
      return text.apply(argument);
    }

    @Override
    List<Curve> parts() {
      return parts;
    }
  }
}
