package org.brattice.vent.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceNetworksTest {

  private static FlowResult solve(String name) {
    FlowResult result = Splitting.of(PlainTables.read(Cases.shared(name + ".csv"))).solve();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    return result;
  }

  private static FlowResult awkward(String name, double... flows) {
    FlowResult result = solve("awkward/" + name);
    assertThat(result.airflow().flows()).containsExactly(flows, within(1e-4));
    return result;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"fan-recirculation-7", "hongshagang-46", "hongshagang-155", "jinchuan-1001"})
  void realMinesGiveTheirPublishedFlows(String name) {
    FlowResult result = solve("real/" + name);
    assertThat(Cases.rows(Cases.shared("real/" + name + ".flows.csv")))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(result.flow(row.get("branch")))
                    .isCloseTo(Double.parseDouble(row.get("flow")), within(1e-3)));
    assertThat(result.iterations()).isLessThanOrEqualTo(10);
  }

  @Test
  void stillAirAndSealsNeedNoWarning() {
    assertThat(
            awkward("balanced-bridge", 24.4949, 12.2474, 12.2474, 12.2474, 12.2474, 0).warnings())
        .isEmpty();
    assertThat(awkward("dead-end", 20, 20, 0).warnings()).isEmpty();
    assertThat(awkward("false-convergence", 632.4715, 632.4515, 0.02, 0.02).warnings()).isEmpty();
  }

  @Test
  void islandIsNamed() {
    assertThat(awkward("island", 20, 20, 0, 0).warnings())
        .singleElement()
        .asString()
        .contains("nodes X and Y");
  }

  @Test
  void undeterminedSplitsAreNamed() {
    assertThat(awkward("zero-resistance", 20, 10, 10, 20).warnings())
        .singleElement()
        .asString()
        .contains("z1 and z2", "undetermined");
    FlowResult series = awkward("fixed-in-series", 20, 20, 20);
    assertThat(series.warnings())
        .singleElement()
        .asString()
        .contains("q1 and q2", "undetermined", "700 Pa");
    assertThat(series.airflow().regulatorPressure("q1") + series.airflow().regulatorPressure("q2"))
        .isCloseTo(700, within(1e-8));
    assertThat(series.airflow().fanPressures()).containsExactly(1500, 0, 0);
  }

  @Test
  void conflictingFixedFlowsAreRefused() {
    assertThatThrownBy(() -> solve("awkward/fixed-conflict"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("node B", " 5 m³/s");
  }

  @Test
  void fixedFlowGetsABoosterNotANegativeRegulator() {
    FlowResult result = awkward("regulator-cannot-deliver", 31.1796, 30, 1.1796);
    assertThat(result.airflow().fanPressure("face")).isCloseTo(886.1, within(0.05));
    assertThat(result.airflow().regulatorPressures()).containsOnly(0);
  }

  @Test
  void fansRunForwardWhereTheyCan() {
    assertThat(awkward("stall-pair", 22.3014, 22.3014, 44.6028).warnings()).isEmpty();
    assertThat(awkward("fan-overpowered", 76.3441, -31.6228, 44.7214).warnings())
        .singleElement()
        .asString()
        .contains("small", "backwards");
  }
}
