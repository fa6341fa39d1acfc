package org.brattice.vent.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;

class ScenarioTest {
  private final Network mine =
      Network.of(
          Branch.of("fan", "S", "A", 0).withFan(400),
          Branch.of("x", "A", "S", 1).withMinFlow(15),
          Branch.of("y", "A", "S", 4));

  @Test
  void changesAreComparedAndLeaveTheOriginal() {
    Comparison comparison =
        Scenario.of(mine)
            .scale(Parameter.resistance("x"), 4)
            .close("y")
            .add(Branch.of("z", "A", "S", 16))
            .compareFlows();
    assertThat(comparison.after().flows())
        .containsExactly(new double[] {15, 10, 0, 5}, within(1e-8));
    assertThat(comparison.flowChange("y")).isCloseTo(-10, within(1e-8));
    assertThat(comparison.table().stringColumn("note").asList()).contains("closed", "new");
    assertThat(comparison.warnings()).singleElement().asString().contains("below its least flow");
    assertThat(mine.branch("x").resistance()).isEqualTo(1);
  }

  @Test
  void fanSpeedScalesTheFlows() {
    assertThat(Scenario.of(mine).set(Parameter.fanSpeed("fan"), 1.5).compareFlows().flowChange("x"))
        .isCloseTo(10, within(1e-8));
  }

  @Test
  void reversalIsNamedButATurnedArrowIsNoChange() {
    assertThat(Scenario.of(mine).set(Parameter.nvp("y"), -500).compareFlows().warnings())
        .containsExactly("The air reverses in branch y.");
    Network turned = mine.vary("y", b -> b.withEnds("S", "A"));
    assertThat(
            Comparison.of(Splitting.of(mine).solve(), Splitting.of(turned).solve()).flowChange("y"))
        .isCloseTo(0, within(1e-8));
  }

  @Test
  void designsAreComparedEvenIfOneIsInfeasible() {
    Scenario planned =
        Scenario.of(mine.vary("fan", b -> b.withSite(FanSite.required().withMaxPressure(500))));
    assertThat(planned.close("y").compareDesigns().costChange())
        .isCloseTo(-225 * 7.5 / 1000, within(1e-6));
    Comparison impossible = planned.set(Parameter.requiredFlow("x"), 30).compareDesigns();
    assertThat(impossible.toString()).endsWith("to no design (infeasible).");
    assertThatThrownBy(impossible::table).hasMessageContaining("no flows to compare");
  }
}
