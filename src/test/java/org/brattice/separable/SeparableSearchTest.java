package org.brattice.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.brattice.core.BadInputException;
import org.brattice.core.Facts;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchStep.Kind;
import org.brattice.core.SearchTree.Outcome;
import org.brattice.core.SearchTree.TreeNode;
import org.brattice.core.Status;
import org.junit.jupiter.api.Test;

class SeparableSearchTest {
  private static final double FREE = Double.POSITIVE_INFINITY;

  private final SeparableProgram program = new SeparableProgram();

  @Test
  void anUnfinishedGridGivesTheLpValuePlusTheLeastReducedCost() {
    var x = program.variable("x", 0, 4);
    var search = program.row("fixed", x).equalTo(1).minimize(x.pow(2)).narrowing(false).search();
    SearchStep first = search.runUntil(step -> step.kind() == Kind.BOUND);
    // The chord gives 4 at a price of 4, and x² − 4x is least at x = 2, where it is −4.
    assertThat(first.sentence()).contains("gives 4.");
    assertThat(first.bound()).isCloseTo(0, within(1e-9));
    assertThat(number(first.facts().get(0), 0, "Price")).isCloseTo(4, within(1e-9));
    assertThat(search.set("x").reducedCost(2, 0)).isCloseTo(-4, within(1e-9));
    Facts added = search.step().facts().get(0);
    assertThat(number(added, 0, "Grid point")).isCloseTo(2, within(1e-9));
    assertThat(number(added, 0, "Reduced cost")).isCloseTo(-4, within(1e-9));
    assertThat(search.run().objective()).isCloseTo(1, within(1e-9));
    assertThat(search.tree().nodes())
        .extracting(TreeNode::outcome)
        .containsExactly(Outcome.INCUMBENT);
  }

  @Test
  void theSetWithTheLargestDegradationIsSplitInTheMiddleOfAQuadratic() {
    var x = program.variable("x", 0, 4);
    var y = program.variable("y", 0, 4);
    program.row("x", x).equalTo(1).row("y", y).equalTo(1);
    var search = program.maximize(x.pow(2).plus(y.pow(2).times(3))).narrowing(false).search();
    SearchStep split = search.runUntil(step -> step.kind() == Kind.SPLIT);
    assertThat(number(split.facts().get(0), 0, "Degradation")).isCloseTo(9, within(1e-9));
    assertThat(number(split.facts().get(0), 1, "Degradation")).isCloseTo(3, within(1e-9));
    assertThat(search.tree().nodes())
        .extracting(TreeNode::label)
        .containsExactly("root", "y ≤ 2", "y ≥ 2");
    OrderedSet set = search.set("y");
    assertThat(set.points())
        .extracting(OrderedSet.WeightedPoint::weight)
        .containsExactly(0.75, 0.25);
    assertThat(set.error()).isCloseTo(9, within(1e-9));
    assertThat(set.in("y").error()).isCloseTo(0, within(1e-12));
  }

  @Test
  void theChildWithTheBetterBoundIsTakenFirst() {
    var search = wavy(new Random(5), program).narrowing(false).search();
    search.run();
    List<TreeNode> nodes = search.tree().nodes();
    List<Integer> splits =
        search.history().stream()
            .filter(s -> s.kind() == Kind.SPLIT)
            .map(SearchStep::node)
            .toList();
    int pairs = 0;
    for (int k = 1; k < nodes.size(); k += 2) {
      if (splits.contains(k) && splits.contains(k + 1)) {
        boolean firstIsBetter = nodes.get(k).bound() < nodes.get(k + 1).bound();
        assertThat(splits.indexOf(k) < splits.indexOf(k + 1)).isEqualTo(firstIsBetter);
        pairs++;
      }
    }
    assertThat(pairs).isPositive();
  }

  @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
  void noPointOfAFineGridBeatsAnyBound(@ForAll long seed) {
    Random random = new Random(seed);
    var each = new SeparableProgram().narrowing(random.nextBoolean()).gap(1e-4);
    var x = each.variable("x", -2, 2);
    var y = each.variable("y", -1, 3);
    SeparableSum objective = mixture(random, x, y);
    SeparableSum row = mixture(random, y, x);
    double limit = 2 * random.nextGaussian() - 1;
    var search = each.row("row", row).atMost(limit).minimize(objective).search();
    SeparableResult result = search.run();
    double least = FREE;
    for (int k = 0; k < 61 * 61; k++) {
      double[] point = {-2 + (k % 61) / 15.0, -1 + Math.floor(k / 61.0) / 15};
      if (row.value(v -> point[v.index()]) <= limit) {
        least = Math.min(least, objective.value(v -> point[v.index()]));
      }
    }
    double sampled = least + 1e-9;
    assertThat(search.history()).allMatch(step -> step.bound() <= sampled);
    assertThat(result.status())
        .isEqualTo(result.hasSolution() ? Status.OPTIMAL : Status.INFEASIBLE);
    if (result.hasSolution()) {
      assertThat(result.value(row)).isLessThanOrEqualTo(limit + 1e-9);
      assertThat(result.value(objective)).isCloseTo(result.objective(), within(1e-9));
      assertThat(result.gap()).isLessThanOrEqualTo(1e-4);
    }
  }

  private static SeparableSum mixture(Random random, SeparableVariable a, SeparableVariable b) {
    return a.times(1 + 2 * random.nextDouble())
        .sin()
        .times(random.nextGaussian())
        .plus(b.apply(Curve.signedSquare()).times(0.3 * random.nextGaussian()))
        .plus(b.times(a.apply(Curve.polynomial(random.doubles(3, -1, 1).toArray()))));
  }

  private static SeparableProgram wavy(Random random, SeparableProgram program) {
    SeparableSum cost = SeparableSum.constant(0);
    SeparableSum size = SeparableSum.constant(0);
    for (int j = 0; j < 6; j++) {
      var x = program.variable("x" + j, 0, 3);
      cost = cost.plus(x.sqrt().times(1 + 0.2 * random.nextDouble()));
      size = size.plus(x.times(1 + 0.2 * random.nextDouble()));
    }
    return program.row("size", size).equalTo(8).minimize(cost);
  }

  @Test
  void aSignRuleLeavesEitherFreeWhereTheOtherIsZero() {
    var x = program.variable("x", 1, 5);
    var y = program.variable("y", -4, 4);
    program.sameSign(x.times(-1).plus(3), y);
    SeparableResult result = program.maximize(x.plus(y)).solve();
    assertThat(result.value(x)).isEqualTo(3);
    assertThat(result.value(y)).isEqualTo(4);
    assertThat(program.row("past 3", x).atLeast(3.01).solve().objective())
        .isCloseTo(5, within(1e-6));
  }

  @Test
  void provesInfeasibilityThatOnlySplittingShows() {
    var x = program.variable("x", -2, 2);
    var y = program.variable("y", -2, 2);
    program.row("circle", x.pow(2).plus(y.pow(2))).equalTo(1).row("area", y.times(x)).atLeast(0.51);
    SeparableResult result = program.minimize(x).solve();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.bound()).isEqualTo(FREE);
    assertRefused(() -> result.value(x), "no point meets every row");
  }

  @Test
  void anUnboundedLpMeansUnboundedOnlyIfThereIsASolution() {
    var x = program.variable("x", -1, 1);
    var free = program.variable("free", -FREE, FREE);
    program.narrowing(false).row("square", x.pow(2)).equalTo(0.25).minimize(free);
    assertThat(program.solve().status()).isEqualTo(Status.UNBOUNDED);
    assertThat(program.row("zero", x).equalTo(0).solve().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aCutoffHidesWhatDoesNotBeatIt() {
    double optimum = wavy(new Random(1), program).solve().objective();
    assertThat(program.cutoff(optimum + 0.01).solve().objective()).isCloseTo(optimum, within(1e-5));
    SeparableResult none = program.cutoff(optimum - 0.01).solve();
    assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(none.bound()).isBetween(optimum - 0.0101, optimum);
  }

  @Test
  void solutionsThatFailTheLastCheckProveNothing() {
    var x = program.variable("x", 0, 1);
    SeparableResult result = program.minimize(x.pow(2).plus(1)).accepting(point -> false).solve();
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.hasSolution()).isFalse();
  }

  @Test
  void interruptionsPauseAndLoseNothing() {
    SeparableResult whole = wavy(new Random(2), program).solve();
    var search = program.search();
    while (!search.isDone()) {
      Thread.currentThread().interrupt();
      SeparableResult paused = search.run();
      assertThat(Thread.interrupted()).isTrue();
      assertThat(paused.bound()).isLessThanOrEqualTo(whole.objective());
      search.step();
    }
    assertThat(search.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(search.result().objective()).isCloseTo(whole.objective(), within(1e-5));
    assertThat(program.timeLimit(1e-12).solve().status()).isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void anOptimumOfZeroIsProvedToRounding() {
    var x = program.variable("x", -5.12, 5.12);
    var y = program.variable("y", -5.12, 5.12);
    var ripples = x.times(2 * Math.PI).cos().plus(y.times(2 * Math.PI).cos()).times(-10);
    program.row("line", x.plus(y)).atMost(1);
    SeparableResult result =
        program.minimize(x.pow(2).plus(y.pow(2)).plus(ripples).plus(20)).solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(0, within(1e-8));
  }

  @Test
  void expressionsReadAsTheyWereWritten() {
    var x = program.variable("x", 1, 2);
    var y = program.variable("y", 1, 2);
    assertThat(x.times(3).sin().minus(y.times(x.pow(2)).times(2)).plus(1))
        .hasToString("sin(3·x) − 2·y·x² + 1");
    assertThat(x.minus(5).apply(Curve.signedSquare())).hasToString("(x − 5)·|x − 5|");
  }

  @Test
  void badProgramsAreRefusedWithThePlaceAndTheCause() {
    var x = program.variable("x", -1, 1);
    var y = program.variable("y", 0, FREE);
    assertRefused(() -> program.variable("x", 0, 1), "already has a variable called x");
    assertRefused(() -> program.variable("z", 2, 1), "Variable z needs limits");
    assertRefused(() -> x.plus(y).sin(), "sin(x + y) is not separable");
    assertRefused(() -> x.sin().times(y.sin()), "sin(x) and sin(y)");
    assertRefused(() -> program.minimize(y.times(x)).solve(), "y is in a curve or a product");
    assertRefused(() -> program.minimize(x.log()).solve(), "log(x) is not finite");
    assertRefused(() -> program.minimize(x.minus(0.3).pow(-1)).solve(), "not finite");
    assertRefused(() -> program.minimize(x.sqrt()).solve(), "not finite");
    assertRefused(() -> new SeparableProgram().minimize(x), "another program");
    assertRefused(() -> program.minimize(x).search().set("x"), "Step on");
  }

  private static void assertRefused(Runnable action, String cause) {
    assertThatThrownBy(action::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static double number(Facts facts, int row, String column) {
    return ((Number) facts.rows().get(row).get(facts.columns().indexOf(column))).doubleValue();
  }
}
