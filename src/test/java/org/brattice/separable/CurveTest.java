package org.brattice.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.junit.jupiter.api.Test;

class CurveTest {

  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void theMinimumIsNoHigherThanAnySampleAndMeetsItsFloor(@ForAll long seed) {
    Random random = new Random(seed);
    CurveSum sum = new CurveSum(List.of(randomCurve(random, 2), randomCurve(random, 2)));
    double[] weights = {random.nextGaussian(), random.nextGaussian()};
    double low = -3 + 3 * random.nextDouble();
    double high = low + 3 * random.nextDouble();
    Minimum minimum = sum.minimum(weights, low, high);
    double sampled =
        IntStream.rangeClosed(0, 2000)
            .mapToDouble(k -> sum.value(weights, low + (high - low) * k / 2000))
            .min()
            .orElseThrow();
    double rounding = 1e-8 * (1 + Math.abs(sampled));
    assertThat(minimum.x()).isBetween(low, high);
    assertThat(minimum.value()).isCloseTo(sum.value(weights, minimum.x()), within(rounding));
    assertThat(minimum.floor()).isLessThanOrEqualTo(sampled + rounding);
    assertThat(minimum.value() - minimum.floor()).isBetween(0.0, 100 * rounding);
  }

  @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
  void enclosuresHoldValuesAndDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    Curve curve = randomCurve(random, 2);
    double x = -2 + 4 * random.nextDouble();
    double h = 0.01 + 0.5 * random.nextDouble();
    Enclosure bounds = curve.over(new Interval(x - h, x + h));
    double before = curve.value(x - h);
    double after = curve.value(x + h);
    assertHolds(bounds.value(), curve.value(x));
    assertHolds(bounds.slope(), (after - before) / (2 * h));
    assertHolds(bounds.curvature(), (before - 2 * curve.value(x) + after) / (h * h));
  }

  private static void assertHolds(Interval range, double value) {
    assertThat(range.clamp(value)).isCloseTo(value, within(1e-7 * (1 + Math.abs(value))));
  }

  private static Curve randomCurve(Random random, int depth) {
    Curve line = Curve.polynomial(random.nextGaussian(), 2 * random.nextGaussian());
    return switch (random.nextInt(depth == 0 ? 6 : 10)) {
      case 0 -> Curve.polynomial(random.doubles(2 + random.nextInt(6), -1, 1).toArray());
      case 1 -> Formulas.composition(Curve.signedSquare(), line);
      case 2 -> Formulas.composition(Formulas.SINE, line);
      case 3 -> Formulas.composition(Formulas.LOGARITHM, Curve.polynomial(0.1, 0, 1));
      case 4 -> Curve.through(new double[] {-2, -1, 0.5, 2}, random.doubles(4).toArray());
      case 5 -> Curve.of("wave", x -> Math.cos(5 * x), -4, 4, -25, 25);
      case 6 -> Formulas.product(randomCurve(random, 0), randomCurve(random, depth - 1));
      case 7 -> Formulas.composition(PiecewisePolynomial.ABSOLUTE, randomCurve(random, 0));
      case 8 -> Formulas.sum(randomCurve(random, 0), randomCurve(random, depth - 1));
      default ->
          Formulas.composition(Formulas.EXPONENTIAL, Formulas.composition(Formulas.COSINE, line));
    };
  }

  @Test
  void aFormulaFindsADipThatNoSampleWould() {
    var program = new SeparableProgram();
    var x = program.variable("x", 0, 100);
    var dip = x.minus(37.123).abs().times(-1e5).exp().times(-5);
    SeparableResult result = program.minimize(x.times(0.01).plus(dip)).solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(0.37123 - 5, within(1e-5));
  }

  @Test
  void statedCurvatureGivesAProofThatSaysWhatItRestsOn() {
    SeparableResult result = minimumOf(Curve.of("f", CurveTest::twoSines, 2.7, 7.5, -12.2, 12.2));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(-1.899599, within(1e-6));
    assertThat(result.warnings()).singleElement().asString().contains("f", "-12.2 to 12.2");
  }

  @Test
  void sampledCurvatureIsNeverCalledAProof() {
    SeparableResult result = minimumOf(Curve.of("f", CurveTest::twoSines, 2.7, 7.5));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(-1.899599, within(1e-6));
    assertThat(result.warnings()).singleElement().asString().contains("samples");
  }

  @Test
  void badCurvesAreRefusedWithThePlaceAndTheCause() {
    assertRefused(() -> Curve.of("f", CurveTest::twoSines, 2.7, 7.5, -1, 1), "outside the stated");
    assertRefused(() -> Curve.of("f", Math::log, 0, 1), "f is -Infinity at x = 0");
    assertRefused(() -> minimumOf(Curve.of("f", Math::exp, 3, 9)), "needed at 2.7");
    assertRefused(
        () -> Curve.piecewise(new double[] {1}, new double[] {0}, new double[] {2}), "jumps");
    assertRefused(() -> Curve.through(new double[] {1, 1}, new double[] {0, 2}), "rising");
    assertRefused(() -> Curve.polynomial(1, Double.NaN), "finite");
  }

  private static void assertRefused(Runnable action, String cause) {
    assertThatThrownBy(action::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static double twoSines(double x) {
    return Math.sin(x) + Math.sin(10 * x / 3);
  }

  private static SeparableResult minimumOf(Curve curve) {
    var program = new SeparableProgram();
    return program.minimize(program.variable("x", 2.7, 7.5).apply(curve)).solve();
  }
}
