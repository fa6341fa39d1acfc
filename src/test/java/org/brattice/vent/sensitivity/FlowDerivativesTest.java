package org.brattice.vent.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.vent.flow.RandomNetworks;
import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.UnitSystem;
import org.brattice.vent.sensitivity.Influences.Influence;
import org.junit.jupiter.api.Test;

class FlowDerivativesTest {
  private final Network loop =
      Network.of(Branch.of("fan", "S", "A", 0.5).withFan(800), Branch.of("face", "A", "S", 1.5));

  @Property(tries = 40, seed = "1")
  void derivativesAgreeWithFiniteDifferences(@ForAll long seed) {
    FlowDerivatives derivatives = FlowDerivatives.of(RandomNetworks.ordinary(seed));
    assertAgrees(derivatives.byResistance(), Parameter::resistance, 1e-6);
    assertAgrees(derivatives.byFanPressure(), Parameter::fanPressure, 1e-3);
    assertAgrees(derivatives.byNvp(), Parameter::nvp, 1e-4);
  }

  private static void assertAgrees(
      DerivativeMatrix matrix, Function<String, Parameter> parameterOf, double step) {
    Network network = matrix.network();
    double[][] values = matrix.values();
    for (int k = 0; k < matrix.columns().size(); k++) {
      Parameter parameter = parameterOf.apply(matrix.columns().get(k));
      double value = parameter.valueIn(network);
      double[] above = Splitting.of(parameter.set(network, value + step)).solve().airflow().flows();
      double[] below = Splitting.of(parameter.set(network, value - step)).solve().airflow().flows();
      for (int j = 0; j < above.length; j++) {
        assertThat(values[j][k])
            .isCloseTo(
                (above[j] - below[j]) / (2 * step),
                within(1e-4 * Math.abs(values[j][k]) + 1e-10 / step));
      }
    }
    assertThat(matrix.ofFlows("b1").values()[0]).containsExactly(values[1], within(1e-7));
  }

  @Test
  void stalledFanHasItsNegativeSlopeInTheJacobian() {
    Network stalled =
        loop.vary("fan", b -> b.withFan(new FanCurve(600, 40, -1)))
            .vary("face", b -> b.withResistance(8.5));
    assertThat(FlowDerivatives.of(stalled).byNvp().get("face", "fan"))
        .isCloseTo(1.0 / (2 * 10 * 10 - 40), within(1e-12));
  }

  @Test
  void stillAndUndeterminedLoopsAreMarked() {
    Network odd =
        loop.plus(
            Branch.of("p", "A", "D", 1),
            Branch.of("q", "A", "D", 1),
            Branch.of("y", "A", "E", 0),
            Branch.of("z", "A", "E", 0));
    FlowDerivatives derivatives = FlowDerivatives.of(odd);
    assertThat(derivatives.byNvp().get("q", "p")).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(derivatives.byNvp().get("face", "p")).isCloseTo(0, within(1e-9));
    assertThat(derivatives.byResistance().get("q", "p")).isZero();
    assertThat(derivatives.byNvp().get("y", "z")).isNaN();
    assertThat(derivatives.influencesOn("face").airways()).containsExactly("face", "fan");
  }

  @Test
  void influencesAreRankedAndSolvedAgain() {
    Influences influences = FlowDerivatives.of(loop).influencesOn("face");
    assertThat(influences.table().stringColumn("changed").asList())
        .containsExactly("pressure of fan fan", "resistance of face", "resistance of fan");
    Influence fan = influences.all().get(0);
    assertThat(fan.estimate()).isCloseTo(1, within(1e-9));
    assertThat(fan.whenRaised()).isCloseTo(Math.sqrt(440) - 20, within(1e-9));
    assertThat(fan.whenLowered()).isCloseTo(Math.sqrt(360) - 20, within(1e-9));
  }

  @Test
  void fixedFaceIsExplained() {
    FlowDerivatives derivatives = FlowDerivatives.of(loop.vary("face", b -> b.withFixedFlow(10)));
    assertThatThrownBy(() -> derivatives.influencesOn("face")).hasMessageContaining("asBuilt()");
  }

  @Test
  void tableFollowsTheUnitsAndKeepsIdsThatDifferInCase() {
    Network imperial = loop.vary("face", b -> b.withId("FAN")).withUnits(UnitSystem.IMPERIAL);
    assertThat(FlowDerivatives.of(imperial).byNvp().table().doubleColumn(2).getDouble(0))
        .isCloseTo(249.089 / 80 / 0.4719474, within(1e-9));
  }
}
