package org.brattice.vent.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final FanCurve FAN = new FanCurve(600, 40, -1);

  private final Network mine = Network.of(Branch.of(1, "in", "A", 1), Branch.of(2, "A", "out", 2));

  @Test
  void badBranchesAreRefusedByName() {
    assertThatThrownBy(() -> mine.plus(Branch.of(2.0, "A", "B", 1)))
        .hasMessage("Two branches have the id 2.");
    assertThatThrownBy(() -> Branch.of("drift", "A", "B", -1))
        .hasMessageContainingAll("drift", "0 or more");
    assertThatThrownBy(() -> Branch.of("drift", "A", "B", Double.NaN))
        .hasMessageContaining("drift");
    assertThatThrownBy(() -> mine.vary(1, b -> b.withMinFlow(9).withMaxFlow(3)))
        .hasMessageContaining("above its greatest");
  }

  @Test
  void variantLeavesTheOriginalAndKeepsItsLayout() {
    Network varied = mine.vary("1", b -> b.withResistance(5));
    assertThat(mine.branch(1).resistance()).isEqualTo(1);
    assertThat(varied).isNotEqualTo(mine).matches(mine::hasLayoutOf);
    assertThat(mine.withSurface("in", "out").nodes()).containsExactly("in", "A");
  }

  @Test
  void fanLawsCarryAnOperatingPointAlong() {
    assertThat(FAN.atSpeed(2).pressure(2 * 30)).isCloseTo(4 * FAN.pressure(30), within(1e-9));
    assertThat(FAN.atDiameter(2).pressure(8 * 30)).isCloseTo(4 * FAN.pressure(30), within(1e-9));
    assertThat(FAN.atDensity(0.9).pressure(30)).isCloseTo(0.9 * FAN.pressure(30), within(1e-9));
  }

  @Test
  void curveIsFittedToCataloguePoints() {
    FanCurve fitted =
        FanCurve.fit(new double[] {20, 30, 40, 50}, new double[] {1000, 900, 600, 100});
    assertThat(new double[] {fitted.a(), fitted.b(), fitted.c()})
        .containsExactly(new double[] {600, 40, -1}, within(1e-6));
    assertThatThrownBy(() -> FanCurve.fit(new double[] {1, 1, 2}, new double[] {3, 2, 1}))
        .hasMessageContaining("three or more");
  }

  /** The customary rule for a regulator is A = 1.19·Q / √p. */
  @Test
  void regulatorIsAlsoAResistanceAndAnOpening() {
    Airflow airflow =
        new Airflow(mine, new double[] {-20, -20}, new double[2], new double[] {-400, 0});
    assertThat(airflow.regulatorResistance(1)).isEqualTo(1);
    assertThat(airflow.regulatorArea(1)).isCloseTo(1.19, within(0.005));
  }
}
