package org.brattice.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.junit.jupiter.api.Test;

class StaircaseTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Property(tries = 200, seed = "1")
  void anyProgramGetsTheSameAnswerAsWithTheGeneralFactors(@ForAll long seed) {
    LinearProgram program = RandomPrograms.of(new Random(seed), 30);
    LpResult general = LinearPrograms.solve(program);
    LpResult staged = LinearPrograms.solve(program, BasisKind.STAIRCASE);
    assertThat(staged.status()).isEqualTo(general.status());
    if (general.status() == Status.OPTIMAL) {
      assertThat(staged.objective()).isCloseTo(general.objective(), within(1e-7));
    }
  }

  /**
   * A staircase in which some coefficients are minute, so that pivots taken by position are too.
   */
  private static LinearProgram withMinuteEntries(long seed) {
    Random random = new Random(seed);
    LinearProgram program = RandomPrograms.staircase(random, 20, 6);
    for (int i = 0; i < program.rowCount(); i++) {
      double[] values = program.rowValues(i);
      if (values.length > 2) {
        values[random.nextInt(values.length)] *= 1e-5;
      }
      program.replaceRow(
          i, program.rowLower(i), program.rowUpper(i), program.rowColumns(i), values);
    }
    return program;
  }

  @Test
  void illConditionedBlocksDriveTheWatchIntoItsFallbackAndTheOptimumIsStillFound() {
    LinearProgram program = withMinuteEntries(1);
    SimplexStepper stepper = LinearPrograms.stepper(program, BasisKind.STAIRCASE);
    SimplexStep trouble = stepper.runUntil(SimplexStep::fellBack);
    assertThat(trouble.sentence()).startsWith("Back to the last sound basis");
    assertThat(stepper.step().carriedColumns()).as("pivoting is free").isZero();
    assertThat(stepper.runUntil(step -> step.carriedColumns() > 0).number())
        .as("stages are taken up again")
        .isEqualTo(trouble.number() + StaircaseLimits.DEFAULT.freeIterations() + 1);

    LpResult result = stepper.run();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective())
        .isCloseTo(LinearPrograms.solve(program).objective(), within(1e-6));
    assertThat(result.factors().fallbacks()).isNotEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("free pivoting");
  }

  @Test
  void aFallbackFromAFeasibleBasisReturnsToAFeasibleOne() {
    LinearProgram program = RandomPrograms.staircase(new Random(2), 20, 6);
    Basis worst = LinearPrograms.solve(program.copy().maximize()).basis();
    SimplexStepper stepper =
        SimplexStepper.staircase(program, Stages.detect(program))
            .from(worst)
            .limits(StaircaseLimits.DEFAULT.withMultiplier(50));
    LpResult result = stepper.run();
    assertThat(result.factors().fallbacks()).isNotEmpty().allMatch(s -> s.contains("multiplier"));
    assertThat(stepper.history()).allMatch(step -> step.violatedBounds() == 0);
    assertThat(result.objective())
        .isCloseTo(LinearPrograms.solve(program).objective(), within(1e-7));
  }

  @Test
  void residualsAndBoundViolationsAreWatchedToo() {
    LinearProgram program = RandomPrograms.staircase(new Random(3), 20, 6);
    Basis worst = LinearPrograms.solve(program.copy().maximize()).basis();
    SimplexStepper stepper = LinearPrograms.stepper(program, BasisKind.STAIRCASE).from(worst);
    List<LpResult> results =
        List.of(
            stepper.limits(new StaircaseLimits(INF, 1e-30, INF, 5)).run(),
            stepper.limits(new StaircaseLimits(INF, INF, 1e-30, 5)).run());
    assertThat(results.get(0).factors().fallbacks().get(0)).contains("a row was out");
    assertThat(results.get(1).factors().fallbacks().get(0)).contains("outside its bounds");
    assertThat(results).allMatch(result -> result.status() == Status.OPTIMAL);
  }

  @Test
  void lookingAtAPausedRunDoesNotChangeIt() {
    LinearProgram program = RandomPrograms.staircase(new Random(4), 5, 4);
    SimplexStepper watched = LinearPrograms.stepper(program, BasisKind.STAIRCASE);
    while (!watched.isDone()) {
      assertThat(watched.result().status()).isEqualTo(Status.PAUSED);
      watched.step();
    }
    SimplexStepper plain = LinearPrograms.stepper(program, BasisKind.STAIRCASE);
    plain.run();
    assertThat(watched.history()).isEqualTo(plain.history());
  }

  @Test
  void bothPatternsAreTriangularWithAFullDiagonal() {
    LinearProgram program = RandomPrograms.staircase(new Random(5), 8, 5);
    LpResult result = LinearPrograms.solve(program);
    for (SparsityPattern pattern :
        List.of(
            SparsityPattern.ofFactors(result),
            SparsityPattern.ofFactors(result, Stages.detect(program)))) {
      assertThat(pattern.entries())
          .allMatch(e -> (e.part() == SparsityPattern.Part.LOWER) == (e.row() > e.column()))
          .filteredOn(e -> e.row() == e.column())
          .hasSize(40);
    }
    assertThat(SparsityPattern.of(program).entries()).hasSize(program.nonzeroCount());
  }

  @Test
  void blocksMustCoverTheRows() {
    LinearProgram program = RandomPrograms.staircase(new Random(6), 2, 3);
    assertThatThrownBy(() -> SimplexStepper.staircase(program, Stages.ofSizes(3, 2)))
        .isInstanceOf(BadInputException.class)
        .hasMessage("The blocks hold 5 rows, but the program has 6.");
  }
}
