package org.brattice.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.brattice.planning.SampleForests.LESSON;
import static org.brattice.planning.SampleForests.NON_DECLINING;
import static org.brattice.planning.SampleForests.PAIR;

import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.junit.jupiter.api.Test;

class PlanningTest {
  private static final Offset<Double> CLOSE = within(1e-9);

  @Test
  void analysesAPlanWorkedByHand() {
    // Timber costs 1 in stand 1, and 1.25 and then 10 in stand 2.
    PlanResult result = Planning.of(PAIR, "cash max\ntimber > 16").solve();
    assertThat(result).hasToString("Optimal: cash = 22.5, with 1 unit split.");
    assertThat(result.row(2).price()).isCloseTo(-1.25, CLOSE);
    assertThat(result.price("timber")).isCloseTo(1.25, CLOSE);
    assertThat(result.weight(2, 2)).isCloseTo(0.75, CLOSE);
    assertThat(result.schedules(2)).containsExactly(1, 2);
    assertThat(result.unitPrice(1)).isCloseTo(12.5, CLOSE);
    assertThat(result.reducedCost(2, 3)).isCloseTo(17.5, CLOSE);
    assertThat(result.total("timber", "site>2")).isCloseTo(6, CLOSE);
    Plan whole = result.integerApproximation();
    assertThat(whole).hasToString("Whole units: cash = 20, and all rows hold.");
    assertThat(whole.splitUnits()).isEmpty();
  }

  @Test
  void theIntegerApproximationReportsTheRowsItViolates() {
    Plan whole = Planning.of(PAIR, "cash max\ntimber > 12").solve().integerApproximation();
    assertThat(whole.row(2).violation()).isCloseTo(2, CLOSE);
    assertThat(whole).hasToString("Whole units: cash = 30, and 1 row is violated.");
  }

  @Test
  void aDegenerateBasisGivesTheCostBeyondTheKink() {
    PlanResult result = Planning.of(PAIR, "cash max\ntimber > 18").solve();
    assertThat(result.costOfIncrease("timber")).isCloseTo(10, CLOSE);
    assertThat(result.costOfDecrease("timber")).isInfinite();
  }

  @Test
  void solvesLuenbergersProgramWithoutUnits() {
    String text =
        """
        2*x1 + x2 + 3*x3 - 2*x4 + 10*x5 min
        x1 + x3 - x4 + 2*x5 = 5
        x2 + 2*x3 + 2*x4 + x5 = 9
        x1 < 7
        x3 < 1
        """;
    PlanResult result = Planning.of(Forest.empty(), text).solve();
    assertThat(result.objective()).isCloseTo(12, CLOSE);
    assertThat(result.rows().stream().mapToDouble(PlanRow::price).toArray())
        .containsExactly(new double[] {1, 4, 1, -2, -3}, CLOSE);
    assertThat(result.reducedCost("x5")).isCloseTo(1, CLOSE);
  }

  @Test
  void doesNotCycleOnBealesExample() {
    String text =
        """
        0.75*a - 150*b + 0.02*c - 6*d max
        0.25*a - 60*b - 0.04*c + 9*d < 0
        0.5*a - 90*b - 0.02*c + 3*d < 0
        c < 1
        """;
    assertThat(Planning.of(Forest.empty(), text).solve().objective()).isCloseTo(0.05, CLOSE);
  }

  @Test
  void saysWhyThereIsNoOptimum() {
    assertThat(Planning.of(PAIR, "timber > 25").solve())
        .hasToString(
            "Infeasible. Row 1 (timber) must be at least 25, but can be no more than 20, whatever the other rows ask.");
    PlanResult conflict = Planning.of(PAIR, "timber > 18\ncash > 25").solve();
    assertThat(conflict.toString())
        .endsWith(
            "Row 1 (timber) must be at least 18, but can be no more than 14 while row 2 holds.");
    assertThat(conflict.objective()).isNaN();
    assertThatThrownBy(() -> conflict.price("cash")).hasMessageContaining("Only an optimal plan");
    PlanResult slip = Planning.of(PAIR, "csah max").solve();
    assertThat(slip).hasToString("Unbounded. Nothing limits csah.");
    assertThat(slip.warnings()).singleElement().asString().contains("Did you mean", "cash");
  }

  @Test
  void warnsOfWhatIsProbablyNotMeant() {
    PlanResult result = Planning.of(PAIR, "site>7:\ncash < 1\nall:\nsite < 4").solve();
    assertThat(result).hasToString("Feasible: all rows hold.");
    assertThat(result.warnings()).hasSize(2).first().isEqualTo("No unit is in the domain site>7.");
    assertThat(result.warnings().get(1)).contains("also a unit variable");
  }

  @Test
  void rejectedSchedulesStayUnusedUntilReset() {
    Forest strict = PAIR.xtran("if cash > 25 then reject");
    PlanResult result = Planning.of(strict, "cash max").solve();
    assertThat(result.objective()).isEqualTo(30);
    assertThat(result.reducedCost(2, 1)).isEqualTo(-10);
    assertThat(Planning.of(strict.xtran("reject = 0"), "cash max").solve().objective())
        .isEqualTo(40);
    assertThatThrownBy(() -> Planning.of(PAIR.xtran("if site=3 then reject"), "cash max").solve())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Every schedule is rejected in unit 2");
  }

  @Test
  void stepsOneChangeOfBasisAtATime() {
    PlanStepper stepper = Planning.of(PAIR, "cash max\ntimber > 4").stepper();
    assertThat(stepper.step().sentence()).endsWith("The aim is to raise row 2 (timber).");
    assertThat(stepper.result().status()).isEqualTo(Status.PAUSED);
    assertThat(stepper.step().sentence())
        .isEqualTo(
            "To raise row 2 (timber): schedule 2 of unit 1 enters, and row 2 (timber) becomes binding. The working basis grows to 1 × 1.");
    assertThat(stepper.step().sentence()).startsWith("Optimal: cash = 36");
    assertThat(stepper.isDone()).isTrue();
  }

  @Test
  void anInterruptedRunGoesOnToTheSameOptimum() {
    PlanStepper stepper = Planning.of(LESSON, NON_DECLINING).stepper();
    stepper.runUntil(step -> step.changes() == 20);
    Thread.currentThread().interrupt();
    try {
      assertThat(stepper.run().status()).isEqualTo(Status.PAUSED);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(stepper.run().objective()).isCloseTo(801304.918734, within(1e-5));
  }

  @Test
  void stopsAtTheTimeLimit() {
    PlanResult result = Planning.of(LESSON, NON_DECLINING).timeLimit(Double.MIN_VALUE).solve();
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void anEarlierPlanShortensTheWay() {
    PlanResult first = Planning.of(LESSON, NON_DECLINING).solve();
    PlanResult again = Planning.of(LESSON, NON_DECLINING).startingFrom(first).solve();
    assertThat(again.objective()).isCloseTo(first.objective(), within(1e-6));
    assertThat(again.changes()).isLessThan(first.changes());
  }

  @Test
  void aLimitSetToWhatWasReachedIsFeasible() {
    double best = Planning.of(LESSON, NON_DECLINING).solve().objective();
    String rows = NON_DECLINING.replace("npv.0 max", "vol.5 max\nnpv.0 > ");
    assertThat(Planning.of(LESSON, rows.strip() + best).solve().status()).isEqualTo(Status.OPTIMAL);
    assertThat(Planning.of(LESSON, rows.strip() + (best + 0.1)).solve().status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aLargeForestNeedsFewerChangesThanItHasUnits() {
    int units = 5000;
    Random random = new Random(1);
    Forest forest = Forest.of("large", random.ints(units, 8, 9).toArray());
    for (String name : List.of("a", "b", "c")) {
      forest = forest.withScheduleVariable(name, random.doubles(8L * units).toArray());
    }
    PlanResult result = Planning.of(forest, "a max\nb > 3500\nb - c = 0").solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.changes()).isLessThan(units);
  }
}
