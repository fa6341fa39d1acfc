package org.brattice.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.junit.jupiter.api.Test;

class SimplexTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** The Wyndor Glass example of Hillier and Lieberman. */
  private static LinearProgram wyndor() {
    LinearProgram program = new LinearProgram().maximize();
    program.addColumn("doors", 3, 0, INF);
    program.addColumn("windows", 5, 0, INF);
    program.addRow(-INF, 4, new int[] {0}, new double[] {1});
    program.addRow(-INF, 12, new int[] {1}, new double[] {2});
    program.addRow(-INF, 18, new int[] {0, 1}, new double[] {3, 2});
    return program;
  }

  @Test
  void givesTheTextbookValuesDualsAndBasis() {
    LpResult result = LinearPrograms.solve(wyndor());
    assertThat(result.objective()).isCloseTo(36, within(1e-12));
    assertThat(result.values()).containsExactly(new double[] {2, 6}, within(1e-12));
    assertThat(result.duals()).containsExactly(new double[] {0, 1.5, 1}, within(1e-12));
    assertThat(IntStream.range(0, 3).mapToObj(result.basis()::row))
        .containsExactly(Basis.State.BASIC, Basis.State.UPPER, Basis.State.UPPER);
  }

  @Test
  void doesNotCycleOnBealesExample() {
    LinearProgram program = new LinearProgram();
    for (double cost : new double[] {-0.75, 150, -0.02, 6}) {
      program.addColumn(cost, 0, INF);
    }
    int[] all = {0, 1, 2, 3};
    program.addRow(-INF, 0, all, new double[] {0.25, -60, -0.04, 9});
    program.addRow(-INF, 0, all, new double[] {0.5, -90, -0.02, 3});
    program.addRow(-INF, 1, new int[] {2}, new double[] {1});
    assertThat(LinearPrograms.solve(program).objective()).isCloseTo(-0.05, within(1e-12));
  }

  @Test
  void anOptimalBasisNeedsNoIterationsInANewSolver() {
    LinearProgram program = RandomPrograms.staircase(new Random(1), 6, 8);
    LpResult first = LinearPrograms.solve(program);
    Simplex second = new Simplex(program);
    second.setBasis(first.basis());
    assertThat(second.solve()).isEqualTo(Status.OPTIMAL);
    assertThat(first.iterations()).isGreaterThan(20);
    assertThat(second.iterations()).isZero();
  }

  @Test
  void resultsStayReadableWhileTheProblemChanges() {
    Simplex simplex = new Simplex(wyndor());
    simplex.solve();
    simplex.setBounds(0, 0, 1);
    int added = simplex.addColumn(9, 0, 1, new int[] {2}, new double[] {1});
    assertThat(simplex.value(0)).isCloseTo(2, within(1e-12));
    assertThat(simplex.value(added)).isZero();
    assertThat(simplex.dual(1)).isCloseTo(1.5, within(1e-12));
    assertThat(simplex.provenBound()).isCloseTo(36, within(1e-9));
    simplex.solve();
    assertThat(simplex.objective()).isCloseTo(42, within(1e-12));
  }

  @Test
  void anInterruptedSolveIsPausedAndGoesOn() {
    Simplex simplex = new Simplex(wyndor());
    Thread.currentThread().interrupt();
    Status status = simplex.solve();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.PAUSED);
    assertThat(simplex.provenBound()).isGreaterThanOrEqualTo(36);
    assertThat(simplex.solve()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void crossedBoundsAreInfeasibleUntilTheyAreMended() {
    Simplex simplex = new Simplex(wyndor());
    simplex.setBounds(0, 3, 2);
    assertThat(simplex.solve()).isEqualTo(Status.INFEASIBLE);
    simplex.setBounds(0, 3, 4);
    assertThat(simplex.solve()).isEqualTo(Status.OPTIMAL);
    assertThat(simplex.objective()).isCloseTo(31.5, within(1e-12));
  }

  @Test
  void solvesAtVerySmallAndVeryLargeScales() {
    for (double scale : new double[] {1e-12, 1e12}) {
      LinearProgram program = wyndor();
      for (int i = 0; i < 3; i++) {
        program.setRowBounds(i, -INF, program.rowUpper(i) * scale);
      }
      assertThat(LinearPrograms.solve(program).objective() / scale).isCloseTo(36, within(1e-9));
    }
  }

  @Test
  void anEmptyProgramIsOptimal() {
    for (BasisKind kind : BasisKind.values()) {
      assertThat(LinearPrograms.solve(new LinearProgram(), kind).status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void wrongFactorsNeverYieldAClaim() {
    BasisFactorization identity =
        new BasisFactorization() {
          @Override
          public void factorize(ScaledMatrix matrix, int[] basic) {}

          @Override
          public void solve(IndexedVector vector) {}

          @Override
          public void solveTransposed(IndexedVector vector) {}

          @Override
          public boolean update(int position, int variable, IndexedVector column) {
            return true;
          }

          @Override
          public int nonzeroCount() {
            return 0;
          }
        };
    LinearProgram program = RandomPrograms.staircase(new Random(2), 2, 4);
    assertThat(new Simplex(program, () -> identity).solve()).isEqualTo(Status.NOT_CONVERGED);
  }

  @Test
  void warmIterationsAllocateNothing() {
    Simplex simplex = new Simplex(RandomPrograms.tangents(new Random(3), 60, 0.3));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    sweep(simplex);
    long before = threads.getCurrentThreadAllocatedBytes();
    long iterations = sweep(simplex);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(iterations).isGreaterThan(2000);
    assertThat(bytes).isLessThan(16 * iterations);
  }

  private static long sweep(Simplex simplex) {
    long iterations = 0;
    for (int j = 60; j < 180; j++) {
      simplex.clearCosts();
      simplex.setCost(j, j % 2 == 0 ? 1 : -1);
      simplex.solve();
      iterations += simplex.iterations();
    }
    return iterations;
  }

  @Test
  void badNumbersAreRefusedWithTheirPlace() {
    LinearProgram program = wyndor();
    assertThatThrownBy(() -> program.setCost(0, Double.NaN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Column doors");
    assertThatThrownBy(() -> program.addRow("cap", 0, 1, new int[] {2}, new double[] {1}))
        .hasMessage("Row cap: Index 2 is outside 0 to 1.");
    assertThatThrownBy(() -> program.setRowBounds(1, Double.NaN, 1)).hasMessageContaining("Row 1");
    assertThat(program.rowCount()).isEqualTo(3);
  }
}
