package org.brattice.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.brattice.core.Status;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.Simplex;

/** The generalised-upper-bound simplex, against the general one on the expanded LP. */
class GubSimplexTest {
  @Property(tries = 800, seed = "1")
  void agreesWithTheGeneralSimplex(@ForAll @IntRange(max = 10_000_000) int seed) {
    PlanResult result = agree(new RandomProblem(seed, 12));
    Statistics.collect(result.status());
    Statistics.coverage(
        seen ->
            List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)
                .forEach(s -> seen.check(s).count(n -> n > 10)));
  }

  @Property(tries = 200, seed = "9")
  void agreesWhenUnitsDifferAMillionfoldInSize(@ForAll @IntRange(max = 10_000_000) int seed) {
    agree(new RandomProblem(seed, 12, 6));
  }

  @Property(tries = 10, seed = "2")
  void agreesOnLargerForests(@ForAll @IntRange(max = 10_000_000) int seed) {
    agree(new RandomProblem(seed, 900));
  }

  @Property(tries = 300, seed = "3")
  void pricesAddUpToTheObjective(@ForAll @IntRange(max = 10_000_000) int seed) {
    RandomProblem random = new RandomProblem(seed, 12);
    PlanResult result = Planning.of(random.forest, random.problem).solve();
    if (result.status() != Status.OPTIMAL) {
      return;
    }
    double sum = random.forest.units().stream().mapToDouble(result::unitPrice).sum();
    for (PlanRow row : result.rows()) {
      if (!row.isObjective() && Math.abs(row.price()) > 1e-9) {
        sum +=
            row.price()
                * (random.sense * row.price() > 0 ? row.limits().upper() : row.limits().lower());
      }
    }
    assertThat(sum).isCloseTo(result.objective(), within(1e-6));
    for (String unit : random.forest.units()) {
      for (int s = 1; s <= random.forest.scheduleCount(unit); s++) {
        double excess = random.sense * (result.schedulePrice(unit, s) - result.unitPrice(unit));
        assertThat(excess < 1e-7 || random.forest.isRejected(unit, s)).isTrue();
      }
    }
  }

  @Property(tries = 400, seed = "4")
  void costsOfChangeFollowTheDefinition(@ForAll @IntRange(max = 10_000_000) int seed) {
    RandomProblem random = new RandomProblem(seed, 6);
    PlanResult result = Planning.of(random.forest, random.problem).solve();
    if (result.status() != Status.OPTIMAL) {
      return;
    }
    String name = "y." + seed % 4;
    String domain = RandomProblem.DOMAINS.get(seed / 4 % 4);
    double[] row = random.expand(Map.of(name, 1.0), seed / 4 % 4);
    double total = result.total(name, domain);
    isTheRowsPrice(result.costOfIncrease(name, domain), random, row, total, 1);
    isTheRowsPrice(result.costOfDecrease(name, domain), random, row, total, -1);
  }

  @Property(tries = 300, seed = "5")
  void unitsOfMeasureDoNotMatter(@ForAll @IntRange(max = 10_000_000) int seed) {
    RandomProblem random = new RandomProblem(seed, 12);
    Random draws = new Random(seed);
    double factor = Math.pow(10, draws.nextInt(19) - 9);
    Forest scaled = random.forest;
    for (String name : scaled.scheduleVariables()) {
      scaled =
          scaled.withScheduleVariable(
              name, Arrays.stream(scaled.values(name)).map(x -> x * factor).toArray());
    }
    PlanProblem problem = new PlanProblem();
    for (PlanProblem.Row row : random.problem.rows()) {
      PlanProblem.Line line = row.line();
      List<RowLimits> limits =
          line.limits().stream()
              .map(l -> new RowLimits(l.lower() * factor, l.upper() * factor))
              .toList();
      problem =
          problem
              .within(List.of(row.domain()))
              .with(List.of(new PlanProblem.Line(line.sum(), limits, line.sense())));
    }
    PlanResult plain = Planning.of(random.forest, random.problem).solve();
    PlanResult other = Planning.of(scaled, problem).solve();
    assertThat(other.status()).isEqualTo(plain.status());
    if (plain.status() == Status.OPTIMAL) {
      assertThat(other.objective() / factor).isCloseTo(plain.objective(), within(1e-6));
    }
  }

  /** The definition: the price of a new row that forces the total a little way from its value. */
  private static void isTheRowsPrice(
      double cost, RandomProblem random, double[] row, double total, int way) {
    Simplex furthest = new Simplex(random.expanded);
    for (int j = 0; j < row.length; j++) {
      furthest.setCost(j, random.sense * way * row[j]);
    }
    assertThat(furthest.solve()).isEqualTo(Status.OPTIMAL);
    if (random.sense * furthest.objective() - way * total < 1e-9) {
      assertThat(cost).isEqualTo(Double.POSITIVE_INFINITY);
      return;
    }
    LinearProgram forced = random.expanded.copy();
    int added =
        RandomProblem.addRow(
            forced,
            row,
            way > 0 ? RowLimits.atLeast(total + 1e-4) : RowLimits.atMost(total - 1e-4));
    Simplex simplex = new Simplex(forced);
    assertThat(simplex.solve()).isEqualTo(Status.OPTIMAL);
    double price = Math.abs(simplex.dual(added));
    assertThat(cost).isCloseTo(price, within(1e-6 * (1 + price)));
  }

  static PlanResult agree(RandomProblem random) {
    PlanStepper stepper = Planning.of(random.forest, random.problem).stepper();
    PlanResult result = stepper.run();
    Simplex simplex = new Simplex(random.expanded);
    assertThat(result.status()).as("%s", random.problem).isEqualTo(simplex.solve());
    int constraints = random.lpRows.size() - 1;
    assertThat(stepper.history()).allMatch(step -> step.basisSize() <= constraints);
    if (result.status() == Status.OPTIMAL) {
      assertThat(result.objective())
          .isCloseTo(simplex.objective(), within(1e-7 * (1 + Math.abs(simplex.objective()))));
      assertThat(result.rows()).allMatch(row -> row.violation() == 0);
      assertThat(result.splitUnits()).hasSizeLessThanOrEqualTo(constraints);
      for (String unit : random.forest.units()) {
        List<Integer> used = result.schedules(unit);
        assertThat(used).noneMatch(s -> random.forest.isRejected(unit, s));
        assertThat(used.stream().mapToDouble(s -> result.weight(unit, s)).sum())
            .isCloseTo(1, within(1e-8));
      }
    }
    return result;
  }
}
