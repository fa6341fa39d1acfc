package org.brattice.vent.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.core.Stepper;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.UnitSystem;
import org.junit.jupiter.api.Test;

/** Networks whose flows can be worked out by hand. */
class SplittingTest {
  private static final FanCurve HUMPED = new FanCurve(600, 40, -1);
  private static final FanCurve FALLING = new FanCurve(900, 0, -1);

  private static FlowResult solve(Branch... branches) {
    FlowResult result = Splitting.of(Network.of(branches)).solve();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    return result;
  }

  private static Branch in(String id, double resistance) {
    return Branch.of(id, "S", "A", resistance);
  }

  private static Branch out(String id, double resistance) {
    return Branch.of(id, "A", "S", resistance);
  }

  @Test
  void fansInSeriesAddTheirPressures() {
    FlowResult result = solve(in("f", 0).withFan(FALLING), out("g", 2.5).withFan(FALLING));
    assertThat(result.flow("f")).isCloseTo(20, within(1e-9));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void stoppedFanIsAResistance() {
    FlowResult result = solve(in("f", 1).withFan(800), out("g", 0).withFan(HUMPED.atSpeed(0)));
    assertThat(result.flow("g")).isCloseTo(20, within(1e-9));
    assertThat(result.warnings()).singleElement().asString().contains("branch g is stopped");
  }

  @Test
  void fanPastFreeDeliveryIsNamed() {
    FlowResult result = solve(in("f", 1).withFan(4100), out("g", 0).withFan(FALLING));
    assertThat(result.flow("g")).isCloseTo(50, within(1e-9));
    assertThat(result.warnings()).singleElement().asString().contains("free delivery", "1,600 Pa");
  }

  @Test
  void stalledFanIsNamed() {
    FlowResult result = solve(in("f", 0).withFan(HUMPED), out("mine", 9));
    assertThat(result.flow("f")).isCloseTo(10, within(1e-9));
    assertThat(result.warnings()).singleElement().asString().contains("branch f is stalled");
  }

  @Test
  void twinFansLeaveTheUnstableEvenSplit() {
    FlowResult result =
        solve(in("f", 0).withFan(HUMPED), in("g", 0).withFan(HUMPED), out("mine", 2.25));
    assertThat(Math.abs(result.flow("f") - result.flow("g"))).isGreaterThan(10);
    assertThat(result.warnings()).isNotEmpty();
  }

  @Test
  void startDoesNotChooseTheRoot() {
    Network pair =
        Network.of(in("f", 0).withFan(HUMPED), in("g", 0).withFan(HUMPED), out("mine", 0.5));
    Airflow lopsided = pair.tree("mine").airflow(50, -12);
    assertThat(Splitting.of(pair).startingFrom(lopsided).solve().flow("g"))
        .isCloseTo(22.3014, within(1e-4));
  }

  @Test
  void curveThatBendsUpwardsIsSolvedOnItsFallingPart() {
    FlowResult result = solve(in("f", 0).withFan(new FanCurve(1000, -40, 0.5)), out("mine", 1));
    assertThat(result.flow("f")).isCloseTo(20, within(1e-9));
  }

  @Test
  void curveThatOutgrowsTheMineHasNoSolution() {
    Network network = Network.of(in("f", 0).withFan(new FanCurve(1000, 5, 2)), out("mine", 1));
    FlowResult result = Splitting.of(network).solve();
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("branch f") && warning.contains("fan_c"));
  }

  @Test
  void tinyResistancesSplitTheAirBehindAHugeOne() {
    FlowResult result =
        solve(
            in("seal", 1e7).withFan(2000),
            Branch.of("x", "A", "B", 1e-9),
            Branch.of("y", "A", "B", 4e-9),
            Branch.of("back", "B", "S", 1e7));
    assertThat(result.flow("seal")).isCloseTo(0.01, withinPercentage(1e-6));
    assertThat(result.flow("x") / result.flow("y")).isCloseTo(2, within(1e-5));
  }

  @Test
  void drivenLoopWithoutResistanceIsRefused() {
    assertThatThrownBy(() -> solve(in("f", 0).withFan(500), out("z", 0), out("mine", 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("z and f", "500 Pa");
  }

  @Test
  void equalFansWithoutResistanceShareTheAir() {
    FlowResult result =
        solve(in("f", 0).withFan(400), in("g", 0).withFan(400 + 1e-10), out("mine", 1));
    assertThat(result.airflow().flows()).containsExactly(new double[] {10, 10, 20}, within(1e-9));
    assertThat(result.warnings()).singleElement().asString().contains("undetermined");
  }

  @Test
  void branchFromANodeToItselfCarriesOnlyWhatItDrives() {
    FlowResult result =
        solve(
            in("f", 1).withFan(800),
            out("r", 1),
            Branch.of("idle", "A", "A", 1),
            Branch.of("driven", "A", "A", 1).withNvp(9));
    assertThat(result.airflow().flows()).containsExactly(new double[] {20, 20, 0, 3}, within(1e-8));
    assertThat(result.warnings()).hasSize(2).allMatch(warning -> warning.contains("to itself"));
  }

  @Test
  void fixedFlowsAgainstTheArrowAndStoppingsGetTheirDevices() {
    Airflow airflow =
        solve(
                in("f", 0).withFan(500),
                in("held", 1).withFixedFlow(-10),
                in("pushed", 1).withFixedFlow(-30),
                out("shut", 1).withFixedFlow(0))
            .airflow();
    assertThat(airflow.regulatorPressures())
        .containsExactly(new double[] {0, -400, 0, 500}, within(1e-9));
    assertThat(airflow.fanPressures())
        .containsExactly(new double[] {500, 0, -400, 0}, within(1e-9));
  }

  @Test
  void fixedFlowIntoADeadEndIsRefused() {
    assertThatThrownBy(
            () ->
                solve(
                    in("f", 1).withFan(500),
                    out("r", 1),
                    Branch.of("stub", "A", "D", 1).withFixedFlow(3)))
        .hasMessageContainingAll("node D", "3 m³/s", "branch stub");
  }

  @Test
  void brokenLimitsAreNamed() {
    assertThat(
            solve(in("f", 1).withFan(800).withMaxFlow(15), out("face", 1).withMinFlow(25))
                .warnings())
        .containsExactly(
            "Branch f carries 20 m³/s, above its greatest flow of 15 m³/s.",
            "Branch face carries 20 m³/s, below its least flow of 25 m³/s.");
  }

  @Test
  void messagesFollowTheUnits() {
    Network imperial =
        Network.of(in("f", 1).withFan(800), out("face", 1).withMinFlow(47.19474))
            .withUnits(UnitSystem.IMPERIAL);
    FlowResult result = Splitting.of(imperial).solve();
    assertThat(result.warnings())
        .containsExactly("Branch face carries 42.3776 kcfm, below its least flow of 100 kcfm.");
    assertThat(result.toString()).contains("21.456 hp");
  }

  @Test
  void asBuiltNetworkRemembersWhatAFixedFlowRequired() {
    Network built =
        solve(in("f", 1).withFan(1000), out("face", 1).withFixedFlow(20)).airflow().asBuilt();
    assertThat(Splitting.of(built).solve().warnings()).isEmpty();
    assertThat(Splitting.of(built.vary("f", b -> b.withFan(250))).solve().warnings())
        .containsExactly("Branch face carries 10 m³/s, below its least flow of 20 m³/s.");
  }

  @Test
  void undrivenNetworkSaysSo() {
    assertThat(solve(in("a", 1), out("b", 1)).warnings())
        .singleElement()
        .asString()
        .startsWith("No air moves");
    assertThat(solve(in("a", 1).withNvp(0.3), out("b", 1).withNvp(-0.3)).airflow().flows())
        .containsOnly(0);
  }

  @Test
  void resolvingAfterTheOnlyFanStopsGivesStillAir() {
    FlowResult running = Splitting.of(RandomNetworks.grid(6)).solve();
    FlowResult stopped = running.resolve(running.network().vary("fan", Branch::withoutFan));
    assertThat(stopped.status()).isEqualTo(Status.CONVERGED);
    assertThat(stopped.airflow().flows()).containsOnly(0);
  }

  @Test
  void equalFansDoNotHideTinyResistances() {
    FlowResult result =
        solve(in("f", 1e-9).withFan(3000), in("g", 4e-9).withFan(3000), out("mine", 3e7));
    assertThat(result.flow("f") / result.flow("g")).isCloseTo(2, within(1e-6));
  }

  @Test
  void warningsOfOneKindAreCounted() {
    Branch[] faces =
        IntStream.range(0, 50)
            .mapToObj(i -> out("face " + i, 1).withMinFlow(99))
            .toArray(Branch[]::new);
    FlowResult result = Splitting.of(Network.of(faces).plus(in("f", 0).withFan(100))).solve();
    assertThat(result.warnings()).hasSize(11).last().asString().contains("40 more");
  }

  @Test
  void resolvingKeepsTheOrderingAndSavesIterations() {
    Network grid = RandomNetworks.grid(30);
    Network varied = grid.vary("e40", branch -> branch.withResistance(2 * branch.resistance()));
    FlowResult first = Splitting.of(grid).solve();
    FlowResult warm = first.resolve(varied);
    FlowResult cold = Splitting.of(varied).solve();
    assertThat(warm.ordering()).isSameAs(first.ordering());
    assertThat(warm.iterations()).isLessThan(cold.iterations());
    assertThat(warm.airflow().flows()).containsExactly(cold.airflow().flows(), within(1e-6));
    assertThat(first.resolve(grid.without("e40")).status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void orderingKeepsTheFactorOfAGridFarBelowItsBand() {
    assertThat(new Ordering(RandomNetworks.grid(100)).core.entryCount())
        .isLessThan(100 * 10_000 / 3);
  }

  @Test
  void hubsAreSolvedLikeOtherNodes() {
    Network grid = RandomNetworks.grid(25);
    for (String hub : new String[] {"x", "y"}) {
      grid =
          grid.plus(
              IntStream.range(0, 400)
                  .mapToObj(i -> Branch.of(hub + i, hub, i, 50))
                  .toArray(Branch[]::new));
    }
    FlowResult result = Splitting.of(grid).solve();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.iterations()).isLessThan(12);
  }

  @Test
  void fixedFlowsAcrossACutNeedTheLeastBoosterPower() {
    Airflow airflow =
        solve(
                in("all", 0).withFixedFlow(30),
                out("x", 1).withFixedFlow(20),
                out("y", 1).withFixedFlow(10))
            .airflow();
    assertThat(airflow.airPowerKw()).isCloseTo((20 * 400 + 10 * 100) / 1000.0, within(1e-9));
  }

  @Test
  void flowsFixedWhereTheyFallNaturallyNeedNoDevice() {
    FlowResult natural = Splitting.of(RandomNetworks.grid(6)).solve();
    Airflow fixed =
        Splitting.of(natural.network().varyAll(b -> b.withFixedFlow(natural.flow(b.id()))))
            .solve()
            .airflow();
    assertThat(fixed.regulatorPressures()).containsOnly(0);
    assertThat(fixed.fanPressures()).isEqualTo(natural.airflow().fanPressures());
  }

  @Test
  void interruptedRunPausesAndResumes() {
    Stepper<FlowStep, FlowResult> stepper = Splitting.of(RandomNetworks.grid(5)).stepper();
    Thread.currentThread().interrupt();
    Status paused = stepper.run().status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(paused).isEqualTo(Status.PAUSED);
    assertThat(stepper.run().status()).isEqualTo(Status.CONVERGED);
    assertThat(stepper.step().sentence()).endsWith("Converged.");
    assertThat(stepper.step().facts().get(0).rows()).hasSize(15);
  }
}
