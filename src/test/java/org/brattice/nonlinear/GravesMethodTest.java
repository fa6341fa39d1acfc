package org.brattice.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.nonlinear.HockSchittkowski.Known;
import org.brattice.nonlinear.NonlinearResult.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GravesMethodTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static NonlinearProblem disc(double x, double y) {
    return new NonlinearProblem()
        .variable("x", -2, 2, x)
        .variable("y", -2, 2, y)
        .minimize(v -> -v[0] - 2 * v[1])
        .atMostZero("disc", v -> v[0] * v[0] + v[1] * v[1] - 1);
  }

  @ParameterizedTest
  @MethodSource("org.brattice.nonlinear.HockSchittkowski#all")
  void reachesThePublishedOptimum(Known known) {
    NonlinearResult result = GravesMethod.of(known.problem()).run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective())
        .isCloseTo(known.optimum(), within(1e-7 * Math.max(1, Math.abs(known.optimum()))));
    assertThat(result.constraints()).allMatch(c -> c.value() <= 1e-7);
    assertThat(result.constraints()).allMatch(c -> c.name().equals("g") || c.value() >= -1e-7);
    assertThat(result.trace()).hasSizeLessThan(150);
  }

  @Property(tries = 40, seed = "1972")
  void solvesTheDiscFromInsideOrOutsideAndNeverGoesBack(
      @ForAll @DoubleRange(min = -2, max = 2) double x,
      @ForAll @DoubleRange(min = -2, max = 2) double y) {
    NonlinearResult result = GravesMethod.of(disc(x, y)).run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(-Math.sqrt(5), within(2e-7));
    assertThat(result.constraints().get(0).multiplier()).isCloseTo(Math.sqrt(5) / 2, within(1e-2));
    List<NonlinearStep> trace = result.trace();
    for (int i = 1; i < trace.size(); i++) {
      assertThat(trace.get(i).violation()).isLessThanOrEqualTo(trace.get(i - 1).violation());
      if (trace.get(i - 1).violation() == 0) {
        assertThat(trace.get(i).objective()).isLessThanOrEqualTo(trace.get(i - 1).objective());
      }
    }
  }

  @Property(tries = 30, seed = "1972")
  void findsTheLowestPointOfAnEllipsoid(
      @ForAll @IntRange(min = 1, max = 7) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[] costs = random.doubles(size, -3, 3).toArray();
    double[] axes = random.doubles(size, -1, 2).map(e -> Math.pow(10, e)).toArray();
    NonlinearProblem problem = new NonlinearProblem();
    for (double axis : axes) {
      problem.variable("x", -INF, INF, 2 * axis * random.nextGaussian());
    }
    problem.minimize(v -> sum(size, j -> costs[j] * v[j]));
    problem.atMostZero("ellipsoid", v -> sum(size, j -> Math.pow(v[j] / axes[j], 2)) - 1);

    NonlinearResult result = GravesMethod.of(problem).run();

    double lowest = -Math.sqrt(sum(size, j -> Math.pow(costs[j] * axes[j], 2)));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(lowest, within(1e-6 * (1 - lowest)));
  }

  @Test
  void holdsALaterClassUntilTheFirstGainsNoMore() {
    GravesMethod method =
        GravesMethod.of(
            new NonlinearProblem()
                .variable("early", -2, 2, 0, 1)
                .variable("late", -2, 2, 0, 2)
                .minimize(v -> -v[0] - 2 * v[1])
                .atMostZero("disc", v -> v[0] * v[0] + v[1] * v[1] - 1));

    method.runUntil(step -> step.priority() == 2);

    assertThat(method.result().status()).isEqualTo(Status.PAUSED);
    assertThat(method.result().point()).containsExactly(new double[] {1, 0}, within(1e-6));
    assertThat(method.run().objective()).isCloseTo(-Math.sqrt(5), within(2e-7));
  }

  @Test
  void callsDisjointDiscsLocallyInfeasibleAndClaimsNoProof() {
    NonlinearProblem problem =
        disc(2, 2).atMostZero("far", v -> (v[0] - 3) * (v[0] - 3) + v[1] * v[1] - 1);

    NonlinearResult result = GravesMethod.of(problem).run();

    assertThat(result.ending()).isEqualTo(Ending.LOCALLY_INFEASIBLE);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.violation()).isCloseTo(1.25, within(1e-6));
  }

  @Test
  void doesNotConvergeOnAnEqualityThatCannotHold() {
    NonlinearProblem problem = disc(0.5, 0).equalToZero("outside", v -> v[0] * v[0] - 3);

    assertThat(GravesMethod.of(problem).run().status()).isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void provesAConflictOfLinearConstraints() {
    NonlinearResult result = GravesMethod.of(disc(0, 0).linear(5, INF, 1, 1)).run();

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.violation()).isEqualTo(5);
  }

  @Test
  void reportsDivergenceAndTheIterationLimit() {
    NonlinearProblem open = new NonlinearProblem().variable("x", 0, INF, 1).minimize(v -> -v[0]);

    assertThat(GravesMethod.of(open).run().ending()).isEqualTo(Ending.DIVERGED);
    assertThat(GravesMethod.of(disc(0, 0), 3).run().ending()).isEqualTo(Ending.ITERATION_LIMIT);
  }

  @Test
  void exposesAWrongGradient() {
    NonlinearProblem problem = disc(0.5, 0.5).minimize(v -> v[0], v -> new double[] {-1, 0});

    assertThat(problem.derivativeError()).isCloseTo(2, within(1e-6));
    assertThat(GravesMethod.of(problem).run().ending()).isEqualTo(Ending.STALLED);
  }

  @Test
  void stepsShortOfWhereAFunctionIsUndefined() {
    NonlinearProblem problem =
        new NonlinearProblem()
            .variable("x", -INF, INF, 5)
            .minimize(v -> v[0])
            .atMostZero("log", v -> -2 - Math.log(v[0]));

    assertThat(GravesMethod.of(problem).run().objective()).isCloseTo(Math.exp(-2), within(1e-7));
    assertThatThrownBy(() -> GravesMethod.of(disc(0, 0).minimize(v -> 1 / v[0])))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("not a finite number at the start");
  }

  @Test
  void pausesOnInterruptionAndResumesOnTheSamePath() {
    GravesMethod method = GravesMethod.of(disc(2, -2));

    Thread.currentThread().interrupt();
    Status paused = method.run().status();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(paused).isEqualTo(Status.PAUSED);
    assertThat(method.run()).isEqualTo(GravesMethod.of(disc(2, -2)).run());
  }

  private static double sum(int size, IntToDoubleFunction term) {
    return IntStream.range(0, size).mapToDouble(term).sum();
  }
}
