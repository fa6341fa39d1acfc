package org.brattice.separable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.brattice.core.BadInputException;

/**
 * An expression that a separable program can hold: a constant, plus functions of one variable each,
 * plus products y·f(x) of one variable and a function of another. Immutable.
 *
 * <pre>{@code x.times(3).sin().plus(x.pow(2)).minus(y.times(x))}</pre>
 */
public sealed class SeparableSum permits SeparableVariable {

  /** The function curve(x), times y unless that is null. */
  record Term(SeparableVariable x, Curve curve, SeparableVariable y) {
    boolean isLinear() {
      return y == null && curve.equals(PiecewisePolynomial.IDENTITY);
    }

    String text() {
      String function = curve.text(x.name());
      return y == null ? function : y.name() + "·" + Notation.factor(function);
    }
  }

  private final double constant;
  private final Map<Term, Double> terms;

  SeparableSum(double constant, Map<Term, Double> terms) {
    if (!Double.isFinite(constant) || !terms.values().stream().allMatch(Double::isFinite)) {
      throw new BadInputException("The numbers in an expression must be finite.");
    }
    this.constant = constant;
    this.terms = terms;
  }

  /** A constant. */
  public static SeparableSum constant(double value) {
    return new SeparableSum(value, Map.of());
  }

  /** The sum of many expressions, in time proportional to their terms. */
  public static SeparableSum total(List<? extends SeparableSum> parts) {
    Map<Term, Double> all = new LinkedHashMap<>();
    double constant = 0;
    for (SeparableSum part : parts) {
      part.terms()
          .forEach((term, c) -> all.merge(term, c, (a, b) -> cancelled(a, b) == 0 ? null : a + b));
      constant = cancelled(constant, part.constant);
    }
    return new SeparableSum(constant, all);
  }

  /** This plus another expression. */
  public SeparableSum plus(SeparableSum other) {
    return total(List.of(this, other));
  }

  /** This plus a number. */
  public SeparableSum plus(double number) {
    return plus(constant(number));
  }

  /** This minus another expression. */
  public SeparableSum minus(SeparableSum other) {
    return plus(other.times(-1));
  }

  /** This minus a number. */
  public SeparableSum minus(double number) {
    return plus(-number);
  }

  /** This times a number. */
  public SeparableSum times(double factor) {
    Map<Term, Double> scaled = new LinkedHashMap<>();
    if (factor != 0) {
      terms().forEach((term, c) -> scaled.put(term, c * factor));
    }
    return new SeparableSum(constant * factor, scaled);
  }

  /**
   * This times another expression, multiplied out. Where two variables meet, one must be linear:
   * {@code y.times(f(x))} takes a linked pair of sets on x's grid, one at each end of y's range.
   */
  public SeparableSum times(SeparableSum other) {
    SeparableSum product = times(other.constant).plus(other.minus(other.constant).times(constant));
    for (Map.Entry<Term, Double> a : terms().entrySet()) {
      for (Map.Entry<Term, Double> b : other.terms().entrySet()) {
        Term term = product(a.getKey(), b.getKey());
        product = product.plus(new SeparableSum(0, Map.of(term, a.getValue() * b.getValue())));
      }
    }
    return product;
  }

  /** A curve of this expression, which must hold no more than one variable. */
  public SeparableSum apply(Curve curve) {
    if (terms().isEmpty()) {
      return constant(curve.value(constant));
    }
    SeparableVariable x = terms().keySet().iterator().next().x;
    Curve inner = constant == 0 ? null : PiecewisePolynomial.whole(constant);
    for (Map.Entry<Term, Double> entry : terms().entrySet()) {
      if (!entry.getKey().x.equals(x) || entry.getKey().y != null) {
        throw new BadInputException(
            ("%s is not separable, as its argument holds more than one variable. Give the argument"
                    + " a variable of its own, and tie the two together with a row.")
                .formatted(curve.text(toString())));
      }
      Curve part = PiecewisePolynomial.whole(0, entry.getValue());
      part = entry.getKey().isLinear() ? part : scaled(entry.getKey().curve, entry.getValue());
      inner = inner == null ? part : Formulas.sum(part, inner);
    }
    Curve whole = Formulas.composition(curve, inner);
    if (whole instanceof PiecewisePolynomial line && line.isLinear()) {
      return x.times(line.slope(0)).plus(line.value(0));
    }
    return new SeparableSum(0, Map.of(new Term(x, whole, null), 1.0));
  }

  /** This expression of one variable to a power, which may be fractional or negative. */
  public SeparableSum pow(double exponent) {
    return apply(Formulas.power(exponent));
  }

  /** The square root of this expression of one variable. */
  public SeparableSum sqrt() {
    return pow(0.5);
  }

  /** The absolute value of this expression of one variable. */
  public SeparableSum abs() {
    return apply(PiecewisePolynomial.ABSOLUTE);
  }

  /** The sine of this expression of one variable, in radians. */
  public SeparableSum sin() {
    return apply(Formulas.SINE);
  }

  /** The cosine of this expression of one variable, in radians. */
  public SeparableSum cos() {
    return apply(Formulas.COSINE);
  }

  /** The exponential of this expression of one variable. */
  public SeparableSum exp() {
    return apply(Formulas.EXPONENTIAL);
  }

  /** The natural logarithm of this expression of one variable. */
  public SeparableSum log() {
    return apply(Formulas.LOGARITHM);
  }

  /** The value of the expression, given the value of each variable. */
  public double value(ToDoubleFunction<SeparableVariable> values) {
    double sum = constant;
    for (Map.Entry<Term, Double> entry : terms().entrySet()) {
      Term term = entry.getKey();
      double factor = term.y == null ? 1 : values.applyAsDouble(term.y);
      sum += entry.getValue() * factor * term.curve.value(values.applyAsDouble(term.x));
    }
    return sum;
  }

  double constantPart() {
    return constant;
  }

  /** The coefficient of each term, in the order written. */
  Map<Term, Double> terms() {
    return terms;
  }

  /** The sum, or zero where only rounding would be left of it. */
  private static double cancelled(double a, double b) {
    return Math.abs(a + b) <= 1e-13 * Math.abs(a) ? 0 : a + b;
  }

  private static Curve scaled(Curve curve, double factor) {
    return factor == 1 ? curve : Formulas.product(PiecewisePolynomial.whole(factor), curve);
  }

  private static Term product(Term a, Term b) {
    if (a.x.equals(b.x) && (a.y == null || b.y == null)) {
      return new Term(a.x, Formulas.product(a.curve, b.curve), a.y == null ? b.y : a.y);
    }
    if (a.isLinear() && b.y == null) {
      return new Term(b.x, b.curve, a.x);
    }
    if (b.isLinear() && a.y == null) {
      return new Term(a.x, a.curve, b.x);
    }
    throw new BadInputException(
        ("The product of %s and %s is not of the form y·f(x). Give one factor a variable of its"
                + " own, and tie the two together with a row.")
            .formatted(a.text(), b.text()));
  }

  @Override
  public String toString() {
    List<String> texts = new ArrayList<>();
    terms().forEach((term, c) -> texts.add(Notation.multiple(c, term.text())));
    if (constant != 0) {
      texts.add(Notation.multiple(constant, ""));
    }
    return Notation.sum(texts);
  }
}
