package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanSite;

/** The laws and limits of a design, worked out apart from the product's own check. */
final class DesignLaws {
  private DesignLaws() {}

  static void assertObeyed(DesignResult result) {
    Airflow air = result.airflow();
    double[] pressures = air.nodePressures();
    Map<String, Double> excess = new HashMap<>();
    double cost = 0;
    for (Branch b : result.network().branches()) {
      double q = air.flow(b.id());
      double fan = air.fanPressure(b.id());
      double regulator = air.regulatorPressure(b.id());
      excess.merge(b.from(), -q, Double::sum);
      excess.merge(b.to(), q, Double::sum);
      double drop =
          pressures[result.network().nodeIndexOf(b.from())]
              - pressures[result.network().nodeIndexOf(b.to())];
      assertThat(b.resistance() * q * Math.abs(q) + regulator - fan - b.nvp())
          .isCloseTo(drop, within(1e-3));
      assertThat(q).isBetween(b.minFlow() - 1e-6, b.maxFlow() + 1e-6);
      assertThat(regulator == 0 || (b.regulatorAllowed() && regulator * q >= 0)).isTrue();
      cost += result.network().powerCost().orElse(1) * q * fan / 1000;
      if (result.fans().contains(b.id())) {
        FanSite site = b.site().orElseThrow();
        assertThat(q).isGreaterThanOrEqualTo(-1e-6);
        assertThat(fan).isBetween(site.minPressure() - 1e-4, site.maxPressure() + 1e-4);
        assertThat(q * fan / 1000).isGreaterThanOrEqualTo(site.minPower() - 1e-5);
        cost += site.cost();
      } else {
        assertThat(b.site().filter(FanSite::isRequired)).isEmpty();
        assertThat(fan).isCloseTo(b.fan().map(f -> f.pressure(q)).orElse(0.0), within(1e-4));
      }
    }
    assertThat(excess.values()).allMatch(left -> Math.abs(left) < 1e-5);
    assertThat(result.objective()).isCloseTo(cost, within(1e-6));
  }
}
