package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.brattice.core.Status;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;

/** Each search is a check on the other: neither's bound may pass the other's design. */
class WuAgreesWithFastTest {

  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void onNetworksMadeToFitADesign(@ForAll long seed) {
    PlantedDesign planted = PlantedDesign.of(seed);
    assertThat(agreed(Design.of(planted.network())).bound())
        .isLessThanOrEqualTo(planted.cost() * (1 + 1e-9));
  }

  @Property(seed = "2", tries = 120, shrinking = ShrinkingMode.OFF)
  void onNetworksOfAnyShapeFeasibleOrNot(@ForAll long seed) {
    agreed(anyProblem(seed));
  }

  private static DesignResult agreed(Design problem) {
    DesignResult fast = problem.solve();
    DesignResult wu = problem.method(SearchMethod.WU).solve();
    assertThat(wu.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE).isEqualTo(fast.status());
    if (wu.hasDesign()) {
      // A pressure within tolerance of zero lets the square root of that through an idle airway.
      double rounding = 2e-5 * (1 + Math.abs(wu.objective()));
      assertThat(wu.bound()).isLessThanOrEqualTo(fast.objective() + rounding);
      assertThat(fast.bound()).isLessThanOrEqualTo(wu.objective() + rounding);
      DesignLaws.assertObeyed(wu);
    }
    return wu;
  }

  /** A ring with random cross-links, which may be parallel, closed on themselves or dead ends. */
  static Design anyProblem(long seed) {
    Random random = new Random(seed);
    int nodes = 3 + random.nextInt(4);
    int size = nodes + 1 + random.nextInt(4);
    List<Branch> branches = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      int from = j < nodes ? j : random.nextInt(nodes);
      int to = j < nodes ? (j + 1) % nodes : random.nextInt(nodes + 1);
      Branch airway = Branch.of(j, from, to, 0.03 * Math.pow(60, random.nextDouble()));
      branches.add(withFan(withLimits(airway, j == 1, random), j == 0, random));
    }
    Design problem = Design.of(Network.of(branches).withPowerCost(900));
    return random.nextInt(5) == 0 ? problem.maxFans(1) : problem;
  }

  private static Branch withLimits(Branch airway, boolean needsAir, Random random) {
    double flow = 2 + random.nextInt(200) / 10.0;
    Branch limited =
        switch (random.nextInt(needsAir ? 2 : 14)) {
          case 0 -> airway.withFixedFlow(flow);
          case 1 -> airway.withMinFlow(flow);
          case 2 -> airway.withMaxFlow(flow - 8);
          case 3 -> airway.withMinFlow(0);
          default -> airway;
        };
    return limited
        .withRegulatorAllowed(random.nextInt(3) == 0)
        .withNvp(random.nextInt(6) == 0 ? 60 * random.nextGaussian() : 0);
  }

  private static Branch withFan(Branch airway, boolean isMain, Random random) {
    FanSite site =
        new FanSite(
            isMain && random.nextBoolean(),
            random.nextInt(4) == 0 ? 150 : 0,
            3000,
            random.nextInt(3) == 0 ? 2 : 0,
            1000 * random.nextInt(4));
    return switch (isMain ? 0 : random.nextInt(16)) {
      case 0, 1, 2, 3 -> airway.withSite(site);
      case 4 -> airway.withFan(new FanCurve(400, 6 * random.nextDouble(), -0.4));
      case 5 -> airway.withFan(200);
      default -> airway;
    };
  }
}
