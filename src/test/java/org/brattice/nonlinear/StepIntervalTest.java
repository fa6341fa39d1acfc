package org.brattice.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StepIntervalTest {

  @Test
  void endsWhereTheParabolaReturnsToZero() {
    StepInterval interval =
        StepInterval.find(new double[] {0}, new double[] {-1}, new double[] {4}).orElseThrow();

    assertThat(interval.low()).isZero();
    assertThat(interval.high()).isCloseTo(0.25, within(1e-9));
  }

  @Test
  void isEmptyWhereNoStepLowersTheViolation() {
    assertThat(StepInterval.find(new double[] {1}, new double[] {1}, new double[] {1})).isEmpty();
  }

  @Property(tries = 200, seed = "1972")
  void leavesTheLeastViolationThatAScanFinds(@ForAll long seed) {
    Random random = new Random(seed);
    double[] rows = {1, random.nextDouble() - 0.5, random.nextDouble() - 0.5};
    double[] slopes = {
      -0.1 - 2 * random.nextDouble(), random.nextGaussian(), random.nextGaussian()
    };
    double[] errors = random.doubles(3, -2, 2).toArray();
    DoubleUnaryOperator worst =
        k ->
            IntStream.range(0, 3)
                .mapToDouble(i -> rows[i] + k * slopes[i] + k * k * errors[i])
                .reduce(0, Math::max);

    StepInterval interval = StepInterval.find(rows, slopes, errors).orElseThrow();

    double scanned =
        IntStream.rangeClosed(1, 500).mapToDouble(i -> i / 500.0).map(worst).min().orElseThrow();
    assertThat(worst.applyAsDouble(interval.high())).isLessThanOrEqualTo(scanned + 1e-7);
  }
}
