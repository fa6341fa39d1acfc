package org.brattice.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.brattice.core.Status;

class SimplexPropertiesTest {
  @Property(tries = 400, seed = "1")
  void agreesWithCommonsMath(@ForAll long seed) {
    LinearProgram program = RandomPrograms.of(new Random(seed), 7);
    LpResult result = LinearPrograms.solve(program);
    try {
      double expected = commonsMath(program);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).isCloseTo(expected, within(1e-7));
    } catch (NoFeasibleSolutionException e) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    } catch (UnboundedSolutionException e) {
      assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    }
  }

  @Property(tries = 300, seed = "2")
  void everyClaimInAWarmSequenceHasItsCertificate(@ForAll long seed) {
    Random random = new Random(seed);
    Simplex simplex = new Simplex(RandomPrograms.of(random, 25));
    for (int round = 0; round < 15; round++) {
      simplex.solve();
      Certificates.check(simplex);
      simplex = random.nextInt(8) == 0 ? simplex.copy() : simplex;
      for (int changes = random.nextInt(3); changes >= 0; changes--) {
        change(simplex, random);
      }
    }
  }

  @Property(tries = 300, seed = "3")
  void theProvenBoundHoldsAfterAnyNumberOfIterations(@ForAll long seed) {
    LinearProgram program = RandomPrograms.of(new Random(seed), 20);
    Simplex finished = new Simplex(program);
    Status status = finished.solve();
    Simplex simplex = new Simplex(program);
    simplex.setIterationLimit(1);
    double sense = program.isMaximizing() ? -1 : 1;
    for (int k = 0; k < 500 && simplex.solve() == Status.NOT_CONVERGED; k++) {
      if (status == Status.OPTIMAL) {
        assertThat(sense * simplex.provenBound()).isLessThan(sense * finished.objective() + 1e-9);
      }
    }
    assertThat(simplex.status()).isEqualTo(status);
  }

  @Property(tries = 50, seed = "3")
  void aSolveThatCanBeStoppedKeepsTheIterationLimit(@ForAll long seed) {
    LinearProgram program = RandomPrograms.of(new Random(seed), 20);
    Simplex plain = new Simplex(program);
    Simplex stoppable = new Simplex(program);
    plain.setIterationLimit(2);
    stoppable.setIterationLimit(2);

    assertThat(stoppable.solve(() -> false)).isEqualTo(plain.solve());
    assertThat(stoppable.iterations()).isEqualTo(plain.iterations());
  }

  @Property(tries = 300, seed = "4")
  void unitsDoNotMatter(@ForAll long seed) {
    Random random = new Random(seed);
    LinearProgram program = RandomPrograms.of(random, 15);
    LinearProgram scaled = new LinearProgram();
    double[] unit = new double[program.columnCount()];
    for (int j = 0; j < unit.length; j++) {
      unit[j] = Math.pow(10, random.nextInt(7) - 3);
      scaled.addColumn(
          program.cost(j) * unit[j], program.lower(j) / unit[j], program.upper(j) / unit[j]);
    }
    for (int i = 0; i < program.rowCount(); i++) {
      double factor = Math.pow(10, random.nextInt(13) - 6);
      int[] columns = program.rowColumns(i);
      double[] values = program.rowValues(i);
      Arrays.setAll(values, k -> values[k] * factor * unit[columns[k]]);
      scaled.addRow(program.rowLower(i) * factor, program.rowUpper(i) * factor, columns, values);
    }
    scaled.setObjectiveConstant(program.objectiveConstant());
    LpResult expected = LinearPrograms.solve(program);
    LpResult result = LinearPrograms.solve(program.isMaximizing() ? scaled.maximize() : scaled);
    assertThat(result.status()).isEqualTo(expected.status());
    if (expected.status() == Status.OPTIMAL) {
      assertThat(result.objective()).isCloseTo(expected.objective(), within(1e-6));
    }
  }

  @Property(tries = 24, seed = "5")
  void nearlyParallelCutsOnCollapsingRangesKeepTheirCertificates(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int digits) {
    Random random = new Random(seed);
    Simplex simplex = new Simplex(RandomPrograms.tangents(random, 25, Math.pow(10, -digits)));
    for (int j = 25; j < 40; j++) {
      simplex.clearCosts();
      simplex.setCost(j, random.nextBoolean() ? 1 : -1);
      assertThat(simplex.solve()).isEqualTo(Status.OPTIMAL);
      Certificates.check(simplex);
    }
  }

  @Property(tries = 40, seed = "6")
  void stoppingWithinAGapKeepsItsPromise(@ForAll long seed) {
    LinearProgram program = RandomPrograms.staircase(new Random(seed), 5, 6);
    double optimum = LinearPrograms.solve(program).objective();
    Simplex simplex = new Simplex(program.copy().maximize());
    simplex.solve();
    for (int j = 0; j < program.columnCount(); j++) {
      simplex.setCost(j, -program.cost(j));
    }
    simplex.setAbsoluteGap(20);
    assertThat(simplex.solve()).isEqualTo(Status.CONVERGED);
    assertThat(-optimum).isBetween(simplex.objective() - 1e-7, simplex.provenBound());
    assertThat(simplex.provenBound() - simplex.objective()).isLessThanOrEqualTo(20);
    simplex.setAbsoluteGap(0);
    assertThat(simplex.solve()).isEqualTo(Status.OPTIMAL);
    assertThat(simplex.objective()).isCloseTo(-optimum, within(1e-7));
  }

  @Property(tries = 100, seed = "7")
  void hugeUnusedPenaltiesDoNotHideTheRealCosts(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 15) int digits) {
    LinearProgram program = RandomPrograms.staircase(new Random(seed), 4, 5);
    double optimum = LinearPrograms.solve(program).objective();
    for (int k = 0; k < 8 * program.rowCount(); k++) {
      int[] row = {k % program.rowCount()};
      double[] side = {k / program.rowCount() % 2 == 0 ? 1 : -1};
      program.addColumn(Math.pow(10, digits), 0, Double.POSITIVE_INFINITY, row, side);
    }
    LpResult penalised = LinearPrograms.solve(program);
    assertThat(penalised.status()).isEqualTo(Status.OPTIMAL);
    assertThat(penalised.objective()).isCloseTo(optimum, within(1e-6));
  }

  @Property(tries = 300, seed = "8")
  void enormousBoundsInPlaceOfInfiniteOnesStillGiveAnAnswer(
      @ForAll long seed, @ForAll @IntRange(min = 6, max = 11) int digits) {
    LinearProgram program = RandomPrograms.of(new Random(seed), 25);
    LpResult open = LinearPrograms.solve(program);
    double big = Math.pow(10, digits);
    for (int j = 0; j < program.columnCount(); j++) {
      program.setBounds(j, Math.max(-big, program.lower(j)), Math.min(big, program.upper(j)));
    }
    LpResult boxed = LinearPrograms.solve(program);
    assertThat(boxed.status())
        .isEqualTo(open.status() == Status.UNBOUNDED ? Status.OPTIMAL : open.status());
    if (open.status() == Status.OPTIMAL) {
      assertThat(boxed.objective()).isCloseTo(open.objective(), within(1e-6 + 1e-14 * big));
    }
  }

  private static void change(Simplex simplex, Random random) {
    int columns = simplex.columnCount();
    int rows = simplex.rowCount();
    double[] range = RandomPrograms.range(random);
    int kind = random.nextInt(rows == 0 ? 5 : 7);
    int[] indices = RandomPrograms.indices(random, kind == 3 ? rows : columns);
    double[] values = RandomPrograms.values(random, indices.length);
    switch (kind) {
      case 0 -> simplex.setCost(random.nextInt(columns), random.nextInt(11) - 5);
      case 1 -> simplex.setBounds(random.nextInt(columns), range[0], range[1]);
      case 2 -> simplex.addRow(range[0], range[1], indices, values);
      case 3 -> simplex.addColumn(random.nextInt(11) - 5, range[0], range[1], indices, values);
      case 4 -> simplex.setBasis(new Basis(states(random, columns), states(random, rows + 1)));
      case 5 -> simplex.setRowBounds(random.nextInt(rows), range[0], range[1]);
      default -> simplex.replaceRow(random.nextInt(rows), range[0], range[1], indices, values);
    }
  }

  private static Basis.State[] states(Random random, int count) {
    return random
        .ints(count, 0, 4)
        .mapToObj(k -> Basis.State.values()[k])
        .toArray(Basis.State[]::new);
  }

  private static double commonsMath(LinearProgram program) {
    int n = program.columnCount();
    List<LinearConstraint> constraints = new ArrayList<>();
    double[] cost = new double[n];
    for (int j = 0; j < n; j++) {
      cost[j] = program.cost(j);
      double[] row = new double[n];
      row[j] = 1;
      limit(constraints, row, program.lower(j), program.upper(j));
    }
    for (int i = 0; i < program.rowCount(); i++) {
      double[] row = new double[n];
      int[] columns = program.rowColumns(i);
      for (int k = 0; k < columns.length; k++) {
        row[columns[k]] = program.rowValues(i)[k];
      }
      limit(constraints, row, program.rowLower(i), program.rowUpper(i));
    }
    return new SimplexSolver()
        .optimize(
            new LinearObjectiveFunction(cost, program.objectiveConstant()),
            new LinearConstraintSet(constraints),
            program.isMaximizing() ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
            PivotSelectionRule.BLAND)
        .getValue();
  }

  private static void limit(List<LinearConstraint> into, double[] row, double lower, double upper) {
    if (Double.isFinite(lower)) {
      into.add(new LinearConstraint(row, Relationship.GEQ, lower));
    }
    if (Double.isFinite(upper)) {
      into.add(new LinearConstraint(row, Relationship.LEQ, upper));
    }
  }
}
