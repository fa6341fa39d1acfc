package org.brattice.vent.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.Cases;
import org.brattice.core.Status;
import org.brattice.core.Stepper;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HardyCrossTest {
  private final Network mine =
      Network.of(
          Branch.of("fan", "S", "A", 1).withFan(1000),
          Branch.of("x", "A", "S", 1),
          Branch.of("y", "A", "S", 4));

  private static Splitting hardyCross(Network network) {
    return Splitting.of(network).method(SplittingMethod.HARDY_CROSS);
  }

  private static void assertAgreesWithNewton(Network network) {
    FlowResult result = hardyCross(network).solve();
    FlowResult newton = Splitting.of(network).solve();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.airflow().flows()).containsExactly(newton.airflow().flows(), within(1e-4));
    assertThat(result.warnings()).isEqualTo(newton.warnings());
  }

  @Test
  void stepsAreThoseOfTheHandCalculation() {
    Stepper<FlowStep, FlowResult> stepper =
        hardyCross(mine).tree("x").startingFrom(mine.tree("x").airflow(20, 5)).stepper();
    assertThat(stepper.step().flows()).containsExactly(20, 15, 5);
    FlowStep first = stepper.step();
    FlowStep second = stepper.step();
    stepper.run();

    double added = (1000 - 400 - 225) / (40.0 + 30);
    assertThat(first.mesh()).containsExactly("fan", "x");
    assertThat(first.flows()).containsExactly(20 + added, 15 + added, 5);
    assertThat(first.sentence()).contains("Pass 1", "-375 Pa", "70 Pa·s/m³", "5.357 m³/s");
    assertThat(first.facts().get(0).rows().get(0))
        .containsExactly("fan", "with", 20.0, -600.0, 40.0, 20 + added);
    double x = 15 + added;
    assertThat(first.largestImbalance()).isCloseTo(x * x - 100, within(1e-9));
    assertThat(second.flow("y")).isCloseTo(5 + (x * x - 100) / (2 * x + 40), within(1e-12));
  }

  @Test
  void startsFromStillAir() {
    Stepper<FlowStep, FlowResult> stepper =
        hardyCross(mine).startingFrom(mine.tree().airflow(0, 0)).stepper();
    assertThat(stepper.run().flow("fan")).isCloseTo(Math.sqrt(9000.0 / 13), within(1e-6));
    assertThat(stepper.history().get(1).sentence()).contains("cautious");
  }

  @Test
  void fixedFlowInTheTreeIsRefused() {
    assertThatThrownBy(() -> hardyCross(mine.vary("x", b -> b.withFixedFlow(9))).tree("x").solve())
        .hasMessageContaining("Branch x has a fixed flow");
  }

  @Test
  void treeOfLowResistancesConvergesSooner() {
    assertThat(hardyCross(mine).tree("x").solve().iterations())
        .isLessThan(hardyCross(mine).tree("y").solve().iterations());
  }

  @Test
  void networkWithoutADriveComesToRest() {
    assertAgreesWithNewton(mine.vary("fan", Branch::withoutFan));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "awkward/balanced-bridge", "awkward/dead-end", "awkward/false-convergence",
            "awkward/fan-overpowered",
        "awkward/fixed-in-series", "awkward/island", "awkward/regulator-cannot-deliver",
            "awkward/stall-pair",
        "awkward/zero-resistance", "real/fan-recirculation-7", "real/hongshagang-155",
            "real/jinchuan-1001"
      })
  void agreesWithNewtonOnTheReferenceNetworks(String name) {
    assertAgreesWithNewton(PlainTables.read(Cases.shared(name + ".csv")));
  }

  @Property(tries = 200, seed = "1")
  void agreesWithNewtonOnRandomNetworks(@ForAll long seed) {
    assertAgreesWithNewton(RandomNetworks.ordinary(seed));
  }
}
