package org.brattice.hydro;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.brattice.separable.Curve;

/**
 * An energy rate made of polynomials that meet at knots. Its curves count storage from an origin:
 * counted from empty, a large dead storage would swamp them in rounding.
 */
final class RatePieces {
  private static final int SAMPLES = 64;

  private final double[] knots;

  /** One more than the knots. Each is in the storage above the knot where it starts. */
  private final PolynomialFunction[] pieces;

  private RatePieces(double[] knots, PolynomialFunction... pieces) {
    this.knots = knots;
    this.pieces = pieces;
  }

  static RatePieces of(PolynomialFunction polynomial) {
    return new RatePieces(new double[0], polynomial);
  }

  /** A spline, continued by straight lines. */
  static RatePieces of(PolynomialSplineFunction spline) {
    double[] knots = spline.getKnots();
    PolynomialFunction[] pieces = new PolynomialFunction[knots.length + 1];
    System.arraycopy(spline.getPolynomials(), 0, pieces, 1, knots.length - 1);
    for (int outer : new int[] {0, knots.length}) {
      double knot = knots[Math.max(0, outer - 1)];
      pieces[outer] =
          new PolynomialFunction(
              new double[] {spline.value(knot), spline.derivative().value(knot)});
    }
    return new RatePieces(knots, pieces);
  }

  double value(double storage) {
    int i = (int) Arrays.stream(knots).filter(knot -> knot <= storage).count();
    return pieces[i].value(storage - anchor(i));
  }

  RatePieces derivative() {
    return new RatePieces(
        knots,
        Arrays.stream(pieces)
            .map(PolynomialFunction::polynomialDerivative)
            .toArray(PolynomialFunction[]::new));
  }

  /** The rate as a curve in the storage above an origin. */
  Curve curve(double origin) {
    return Curve.piecewise(breaks(origin), shifted(origin));
  }

  /** An integral of the rate, as a curve in the storage above an origin. */
  Curve integral(double origin) {
    double[] breaks = breaks(origin);
    double[][] rates = shifted(origin);
    double[][] integrals = new double[rates.length][];
    for (int i = 0; i < rates.length; i++) {
      double[] rate = rates[i];
      integrals[i] = new double[rate.length + 1];
      Arrays.setAll(integrals[i], power -> power == 0 ? 0 : rate[power - 1] / power);
      if (i > 0) {
        integrals[i][0] =
            new PolynomialFunction(integrals[i - 1]).value(breaks[i - 1])
                - new PolynomialFunction(integrals[i]).value(breaks[i - 1]);
      }
    }
    return Curve.piecewise(breaks, integrals);
  }

  /** Whether no piece is above the third degree. */
  boolean isCubic() {
    return Arrays.stream(pieces).allMatch(piece -> piece.degree() <= 3);
  }

  /** The least and greatest second derivative of a cubic rate over a range. */
  DoubleSummaryStatistics curvature(double low, double high) {
    DoubleStream inside = Arrays.stream(knots).filter(knot -> knot > low && knot < high);
    return DoubleStream.concat(DoubleStream.of(low, high), inside)
        .map(derivative().derivative()::value)
        .summaryStatistics();
  }

  /** A value that a cubic rate stays above over a range: sampled, less what it can dip between. */
  double floor(double low, double high) {
    double spacing = (high - low) / SAMPLES;
    double least =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(i -> value(low + i * spacing))
            .min()
            .orElseThrow();
    return least - Math.max(0, curvature(low, high).getMax()) * spacing * spacing / 8;
  }

  private double anchor(int piece) {
    return knots.length == 0 ? 0 : knots[Math.max(0, piece - 1)];
  }

  private double[] breaks(double origin) {
    return Arrays.stream(knots).map(knot -> knot - origin).toArray();
  }

  private double[][] shifted(double origin) {
    return IntStream.range(0, pieces.length)
        .mapToObj(i -> PolynomialsUtils.shift(pieces[i].getCoefficients(), origin - anchor(i)))
        .toArray(double[][]::new);
  }
}
