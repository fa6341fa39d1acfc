package org.brattice.plot.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;

import org.brattice.plot.Charts;
import org.brattice.plot.View;
import org.brattice.plot.Views;
import org.brattice.vent.flow.RandomNetworks;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.brattice.vent.sensitivity.FlowDerivatives;
import org.brattice.vent.sensitivity.MonteCarlo;
import org.brattice.vent.sensitivity.Parameter;
import org.brattice.vent.sensitivity.Scenario;
import org.brattice.vent.sensitivity.Stability;
import org.brattice.vent.sensitivity.Sweep;
import org.junit.jupiter.api.Test;

/** Every view can be painted, at the edges of its input too. */
class SensitivityViewsTest {
  private final Network built =
      Network.of(
          Branch.of("fan", "S", "A", 0).withFan(400),
          Branch.of("<face>", "A", "S", 1).withMinFlow(20));
  private final Network planned =
      built.vary("fan", b -> b.withSite(FanSite.required().withMaxPressure(1000)));
  private final Parameter flow = Parameter.requiredFlow("<face>");

  private static int pictures(Object value) {
    int count = 0;
    for (View.Part part : Views.of(value).parts()) {
      if (part instanceof View.ChartPart chart) {
        assertThat(Charts.png(chart.chart())).isNotEmpty();
        count++;
      } else if (part instanceof View.SvgPart drawing) {
        assertThat(drawing.svg()).doesNotContain("<face>");
        count++;
      }
    }
    return count;
  }

  @Test
  void derivativesArePictured() {
    assertThat(pictures(FlowDerivatives.of(built).byFanPressure().ofFlows("fan"))).isOne();
    assertThat(pictures(FlowDerivatives.of(built).influencesOn("<face>"))).isEqualTo(2);
    FlowDerivatives still = FlowDerivatives.of(built.vary("fan", Branch::withoutFan));
    assertThat(pictures(still.byNvp())).isOne();
    assertThat(pictures(still.influencesOn("<face>"))).isZero();
  }

  @Test
  void largeHeatMapShowsTheBusiestBranches() {
    assertThat(
            SensitivityCharts.heatMap(FlowDerivatives.of(RandomNetworks.grid(20)).byResistance())
                .getHeatMapSeries()
                .getXData())
        .hasSize(24)
        .anyMatch("fan"::equals);
  }

  @Test
  void sweepsArePicturedWhereTheyHaveADesign() {
    assertThat(pictures(Sweep.of(planned).at(flow, 20).run())).isOne();
    assertThat(pictures(Sweep.of(planned).at(flow, 20, 50).at(Parameter.nvp("fan"), 0).run()))
        .isOne();
    assertThat(pictures(Sweep.of(planned).at(flow, 50, 60).run())).isZero();
    assertThat(pictures(Stability.of(planned, flow))).isOne();
    assertThat(pictures(Stability.of(planned, flow, 50, 60))).isZero();
  }

  @Test
  void samplesAndComparisonsArePictured() {
    assertThat(pictures(MonteCarlo.of(built).spread(0).faces("fan", "<face>").samples(5).run()))
        .isEqualTo(2);
    assertThat(pictures(Scenario.of(built).close("<face>").compareFlows())).isOne();
    assertThat(pictures(Scenario.of(planned).set(flow, 50).compareDesigns())).isZero();
  }
}
