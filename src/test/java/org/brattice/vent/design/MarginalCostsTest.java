package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.Cases;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.UnitSystem;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class MarginalCostsTest {
  private static final Network WU = Networks.read(Cases.lesson("wu-1992.csv"));

  private static final Network TWO_FACES =
      Network.of(
          Branch.of("fan", "S", "A", 0).withSite(FanSite.required()),
          Branch.of("x", "A", "S", 1).withMinFlow(20).withRegulatorAllowed(true),
          Branch.of("y", "A", "S", 4).withMinFlow(10).withRegulatorAllowed(true));

  private static MarginalCosts costs(Network network) {
    return MarginalCosts.of(Design.of(network).solve());
  }

  @Test
  void wuExampleHasItsReferenceValues() {
    MarginalCosts costs = costs(WU);
    assertThat(costs.requirement(1).rate()).isCloseTo(4043.6, within(0.05));
    assertThat(costs.requirement(6).rate()).isCloseTo(3671.3, within(0.05));
    assertThat(costs.resistance(1).rate()).isCloseTo(83_893, within(0.5));
    assertThat(costs.resistance(11).rate()).isCloseTo(13_525, within(0.5));
    assertThat(costs.all()).allMatch(MarginalCost::isUnique);
    assertThat(costs.warnings()).isEmpty();
  }

  /** Both faces need 400 Pa. More for x costs 400 + 30·40 W; less lets a regulator save 400 W. */
  @Test
  void tiedFacesHaveARateForEachSide() {
    MarginalCosts costs = costs(TWO_FACES);
    assertThat(costs.requirement("x").whenRaised()).isCloseTo(1.6, within(1e-6));
    assertThat(costs.requirement("x").whenLowered()).isCloseTo(0.4, within(1e-6));
    assertThat(costs.resistance("fan").isUnique()).isTrue();
    assertThat(costs.table().stringColumn("unique").asList())
        .containsExactly("no", "no", "no", "no", "yes");
    assertThat(costs.table().columnNames()).contains("when lowered", "when raised");
  }

  @Test
  void fixedFlowsInSeriesCannotMoveAlone() {
    Network series =
        Network.of(
            TWO_FACES.branch("fan").withFixedFlow(20),
            Branch.of("x", "A", "S", 1).withFixedFlow(20));
    MarginalCost cost = costs(series).requirement("x");
    assertThat(List.of(cost.whenLowered(), cost.whenRaised()))
        .containsExactly(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Test
  void fanLimitsThatBindHaveACost() {
    MarginalCost power =
        costs(TWO_FACES.vary("fan", b -> b.withSite(FanSite.required().withMinPower(50))))
            .all()
            .get(0);
    assertThat(power.item()).isEqualTo(MarginalCost.Item.MIN_FAN_POWER);
    assertThat(power.rate()).isCloseTo(1, within(1e-6));
    MarginalCosts costs =
        costs(TWO_FACES.vary("fan", b -> b.withSite(FanSite.required().withMinPressure(900))));
    assertThat(costs.all().get(0).rate()).isCloseTo(0.03, within(1e-8));
  }

  @Test
  void stoppingUnderPressureCannotBeAskedForAir() {
    Network network = WU.vary(11, b -> b.withResistance(0.48));
    DesignResult result = Design.of(network).solve();
    MarginalCosts costs = MarginalCosts.of(result);
    assertThat(result.flow(9)).isCloseTo(0, within(1e-9));
    assertThat(costs.requirement(9).whenRaised()).isEqualTo(Double.POSITIVE_INFINITY);
    double raised = Design.of(network.vary(1, b -> b.withFixedFlow(50.001))).solve().objective();
    assertThat(costs.requirement(1).rate())
        .isCloseTo((raised - result.objective()) / 0.001, withinPercentage(0.1));
  }

  @Test
  void designByWusMethodHasTheSameRates() {
    Design problem = Design.of(WU).fans(3, 4, 12).method(SearchMethod.WU);
    assertThat(MarginalCosts.of(problem.solve()).requirement(1).rate())
        .isCloseTo(4043.6, within(0.5));
  }

  @Test
  void tableFollowsTheUnits() {
    Table table = costs(WU.withUnits(UnitSystem.IMPERIAL)).table();
    assertThat(table.getString(0, "unit")).isEqualTo("kcfm");
    assertThat(table.doubleColumn("cost per unit (a year)").getDouble(0))
        .isCloseTo(4043.6 * 0.4719474, within(0.05));
  }

  @Test
  void noDesignHasNoRates() {
    assertThatThrownBy(() -> costs(TWO_FACES.vary("fan", b -> b.withMaxFlow(5))))
        .hasMessageContaining("Infeasible");
  }

  @Property(tries = 8, seed = "1")
  void ratesAgreeWithSolvingAgain(@ForAll long seed) {
    Random random = new Random(seed);
    Network network =
        WU.varyAll(b -> b.withResistance(b.resistance() * random.nextDouble(0.7, 1.4)))
            .vary(
                7,
                b -> b.withFan(new FanCurve(200, 1, -0.02)).withMaxFlow(random.nextDouble(60, 80)))
            .vary(11, b -> b.withNvp(60).withMinFlow(random.nextDouble(15, 35)));
    Design problem = Design.of(network).fans(10, 12);
    DesignResult result = problem.solve();
    Assume.that(result.status() == Status.OPTIMAL);
    MarginalCosts costs = MarginalCosts.of(result);
    for (MarginalCost cost : costs.all().subList(0, 6)) {
      double step = 1e-5 * cost.value();
      double raised =
          problem
              .on(network.vary(cost.branch(), b -> raise(b, cost, step)))
              .startingFrom(result)
              .solve()
              .objective();
      assertThat((raised - result.objective()) / step)
          .as("%s", cost)
          .isCloseTo(cost.whenRaised(), withinPercentage(0.1));
    }
  }

  private static Branch raise(Branch branch, MarginalCost cost, double step) {
    return switch (cost.item()) {
      case FIXED_FLOW -> branch.withFixedFlow(cost.value() + step);
      case MIN_FLOW -> branch.withMinFlow(cost.value() + step);
      case MAX_FLOW -> branch.withMaxFlow(cost.value() + step);
      default -> branch.withResistance(cost.value() + step);
    };
  }
}
