package org.brattice.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brattice.core.Status;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.LinearPrograms;
import org.junit.jupiter.api.Test;

class DynamicProblemTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** Orders take a period to arrive; each unit costs 3, and 1 for each period in stock. */
  private static DynamicProblem shop(double... demand) {
    DynamicProblem p = new DynamicProblem(3);
    DynamicVariable stock = p.state("stock", 5, 0, 10);
    DynamicVariable order = p.control("order", 0, 6);
    p.history(order, 2);
    p.next(stock, stock.plus(order.lagged(1)).minus(demand));
    return p.minimize(order.times(3).plus(stock));
  }

  @Test
  void findsTheScheduleAndPricesThatFollowByHand() {
    DynamicResult result = shop(4, 6, 7).solve();
    assertThat(result.values("order")).containsExactly(new double[] {4, 6, 0}, within(1e-9));
    assertThat(result.values("stock")).containsExactly(new double[] {3, 1, 0}, within(1e-9));
    assertThat(result.objective()).isCloseTo(34, within(1e-9));
    assertThat(result.prices("stock")).containsExactly(new double[] {-2, -3, -4}, within(1e-9));
  }

  @Test
  void aRowsPriceIsTheCostOfRaisingItsRightSide() {
    DynamicProblem p = shop(4, 6, 7);
    p.atLeast("reserve", p.variable("stock"), p.series(0, 0, 2));
    assertThat(p.solve().prices("reserve")).containsExactly(new double[] {0, 0, 1}, within(1e-9));
  }

  @Test
  void laterGoalsAndFinalBoundsJoinIn() {
    DynamicProblem p = shop(4, 6, 1);
    p.maximizeFinal(p.variable("stock").times(10)).finalBounds(p.variable("stock"), 0, 2);
    assertThat(p.solve().objective()).isCloseTo(3 * 6 + 5 - 20, within(1e-9));
  }

  @Test
  void anImpossibleProblemSaysWhereTheConflictIs() {
    DynamicResult result = shop(8, 0, 0).solve();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.toString()).endsWith("the conflict involves stock in period 0.");
    assertThatThrownBy(() -> result.values("order"))
        .hasMessageStartingWith("There is no schedule.");
  }

  @Test
  void anInterruptedRunGoesOn() {
    DynamicStepper run = shop(4, 6, 7).stepper();
    Thread.currentThread().interrupt();
    Status status = run.run().status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.PAUSED);
    assertThat(run.run().objective()).isCloseTo(34, within(1e-9));
  }

  @Test
  void anIncompleteProblemSaysWhatItLacks() {
    DynamicProblem p = new DynamicProblem(3);
    DynamicVariable x = p.state("x", 0, 0, INF);
    assertThatThrownBy(p::solve).hasMessage("The state x has no dynamics.");
    assertThatThrownBy(() -> p.next(x, x.lagged(2)).solve())
        .hasMessage("x looks back 2 periods at x, whose history has 0 values.");
    assertThatThrownBy(() -> x.plus(1, 2)).hasMessageContaining("2 values for 3 periods");
    assertThatThrownBy(() -> x.times(x)).hasMessageContaining("not linear");
    assertThatThrownBy(() -> p.minimize(shop(1).variable("order")))
        .hasMessageContaining("another problem");
    assertThatThrownBy(() -> p.control("x", 0, 1)).hasMessageContaining("used twice");
  }

  /** x(t+1) = 0.5·x(t) + 0.3·x(t−a) + b(t)·u(t−c) − 1, and u(t) + u(t−1) ≤ 3. */
  @Property(tries = 80, seed = "1")
  void transitStatesAgreeWithLagsWrittenOutDirectly(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int periods,
      @ForAll @IntRange(min = 1, max = 9) int stateLag,
      @ForAll @IntRange(max = 9) int controlLag) {
    Random random = new Random(seed);
    double[] past = random.doubles(9).toArray();
    double[] gain = random.doubles(periods, 0.5, 2).toArray();
    double[] price = random.doubles(periods, 0, 2).toArray();
    DynamicProblem p = new DynamicProblem(periods);
    DynamicVariable x = p.state("x", 1, -INF, 4);
    DynamicVariable u = p.control("u", 0, 2);
    p.history(x, past).history(u, past);
    p.next(
        x,
        x.times(0.5)
            .plus(x.lagged(stateLag).times(0.3))
            .plus(u.lagged(controlLag).times(gain))
            .minus(1));
    p.atMost("ramp", u.plus(u.lagged(1)), p.series(3)).maximize(x.minus(u.times(price)));

    // Columns 2k and 2k + 1 are x and u at time k − 9; those in the past are fixed.
    LinearProgram direct = new LinearProgram().maximize();
    for (int t = -9; t <= periods; t++) {
      double known = t < 0 ? past[t + 9] : 1;
      direct.addColumn(t > 0 ? 1 : 0, t > 0 ? -INF : known, t > 0 ? 4 : known);
      direct.addColumn(t >= 0 && t < periods ? -price[t] : 0, t < 0 ? known : 0, t < 0 ? known : 2);
    }
    for (int t = 0; t < periods; t++) {
      int now = 2 * (t + 9);
      int[] columns = {now, now - 2 * stateLag, now + 1 - 2 * controlLag, now + 2};
      direct.addRow(1, 1, columns, new double[] {0.5, 0.3, gain[t], -1});
      direct.addRow(-INF, 3, new int[] {now + 1, now - 1}, new double[] {1, 1});
    }
    assertThat(p.solve().objective())
        .isCloseTo(LinearPrograms.solve(direct).objective(), within(1e-8));
  }
}
