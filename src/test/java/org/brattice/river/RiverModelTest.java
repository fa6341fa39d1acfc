package org.brattice.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.io.river.Basins;
import org.brattice.river.OxygenProfile.SectionEnd;
import org.brattice.river.RiverSite.Inflow;
import org.brattice.river.RiverSite.Polluter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiverModelTest {

  @ParameterizedTest
  @CsvSource({"0.3, 2", "2, 0.3", "0.5, 0.5", "0.5, 0.5000001", "0.5, 0.5009", "0, 1", "1, 0"})
  void solvesTheOxygenEquationsAsNumericalIntegrationDoes(double k1, double k2) {
    double[] state = {20, 3};
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return 2;
          }

          @Override
          public void computeDerivatives(double t, double[] y, double[] rates) {
            rates[0] = -k1 * y[0];
            rates[1] = k1 * y[0] - k2 * y[1];
          }
        };
    new ClassicalRungeKuttaIntegrator(1e-3).integrate(equations, 0, state, 1, state);

    Reach reach = Reach.of(10, 1, k1, k2);

    assertThat(reach.endBod(20)).isCloseTo(state[0], within(1e-10));
    assertThat(reach.endDeficit(20, 3)).isCloseTo(state[1], within(1e-10));
    double rise = Reach.of(10, 1, k1, k2 + 1e-5).sag() - Reach.of(10, 1, k1, k2 - 1e-5).sag();
    assertThat(reach.sagPerK2()).isCloseTo(rise / 2e-5, within(1e-7));
  }

  @Test
  void mixesByFlowAndWithdrawsAfterMixing() {
    Basin basin =
        new Basin(
            List.of(TestBasins.section("up", "down", 0, 0), TestBasins.section("down", null, 0, 0)),
            List.of(
                new Inflow("up", 30, 0, 8),
                new Inflow("up", -15, 0, 0),
                new Polluter("mill", "up", 10, 200, 0)),
            Map.of(RiverSetting.MIN_REMOVAL, 0.5));

    OxygenProfile profile =
        basin.presentPlan().removal("mill", 0.9).bypass("mill", "down", 0.5).profile();

    assertThat(profile.at("up").flow()).isEqualTo(20);
    assertThat(profile.at("up").bod()).isCloseTo(5 * 20 / 35.0, within(1e-12));
    assertThat(profile.at("down").bod()).isCloseTo((20 * 100 / 35.0 + 5 * 100) / 25, within(1e-12));
    assertThat(profile.at("down").oxygen()).isCloseTo(20 * (240 / 35.0) / 25, within(1e-12));
  }

  @Property(tries = 60, seed = "1972")
  void hasExactDerivatives(@ForAll long seed) {
    Random random = new Random(seed);
    AbatementPlan plan = TestBasins.tangled(TestBasins.random(random), random);

    assertThat(Abatement.derivativeError(plan)).isLessThan(1e-6);
  }

  @Property(tries = 60, seed = "1972")
  void conservesWaterAndItemisesItsWholeCost(@ForAll long seed) {
    Random random = new Random(seed);
    Basin basin = TestBasins.random(random);
    AbatementPlan plan = TestBasins.tangled(basin, random);

    double entering =
        basin.inflows().stream().mapToDouble(Inflow::flow).sum()
            + basin.polluters().stream().mapToDouble(Polluter::flow).sum()
            + plan.augmentation("dam");
    assertThat(plan.profile().at(basin.sections().size() - 1).flow())
        .isCloseTo(entering, within(1e-9));
    assertThat(plan.measures().stream().mapToDouble(AbatementMeasure::cost).sum())
        .isCloseTo(plan.cost(), within(1e-6));
    assertThat(plan.on(basin.withStandard(3)).cost()).isCloseTo(plan.cost(), within(1e-6));
  }

  @Test
  void matchesTheReferenceProfiles() {
    int compared = 0;
    Map<String, Basin> basins = new HashMap<>();
    for (Map<String, String> row : Cases.rows(Cases.shared("river/expected_profiles.csv"))) {
      Basin basin =
          basins.computeIfAbsent(row.get("scenario"), s -> Basins.read(Cases.shared("river"), s));
      AbatementPlan plan =
          switch (row.get("plan")) {
            case "all_80_percent" -> basin.presentPlan();
            case "printed_plan" -> TestBasins.printed(basin);
            case "printed_plan_plus_synthetic_augmentation" ->
                TestBasins.printed(basin.withAugmentation(1, 50, 2, 8, 0)).augmentation(1, 50);
            default -> null;
          };
      if (plan != null) {
        SectionEnd end = plan.profile().at(row.get("section"));
        double[] expected =
            Stream.of(
                    "flow_cfs",
                    "travel_time_day",
                    "k1_per_day",
                    "k2_per_day",
                    "end_bod_mg_l",
                    "end_do_mg_l")
                .mapToDouble(column -> Double.parseDouble(row.get(column)))
                .toArray();
        assertThat(
                new double[] {end.flow(), end.days(), end.k1(), end.k2(), end.bod(), end.oxygen()})
            .as("%s", row)
            .containsExactly(expected, within(1e-8));
        compared++;
      }
    }
    assertThat(compared).isGreaterThanOrEqualTo(5 * 62);
  }

  @Test
  void pricesThePipeAsThePaperDoes() {
    Basin basin = TestBasins.whiteRiver("reference");

    assertThat(new CostLaws(basin).pipe(6.4, 185)).isCloseTo(208_577, within(0.5));
    assertThat(TestBasins.printed(basin).cost()).isCloseTo(1_988_276, within(0.5));
  }

  @Test
  void lowersTheSaturationWhenWarmed() {
    Basin warmed = TestBasins.whiteRiver("reference").withTemperature(25);

    assertThat(warmed.setting(RiverSetting.SATURATION)).isCloseTo(8.18, within(0.01));
    assertThat(warmed.presentPlan().profile().lowest().oxygen()).isCloseTo(-2.015, within(0.01));
  }

  @Test
  void takesAGivenPipeRouteOverTheRiversCourse() {
    Basin basin =
        TestBasins.whiteRiver("reference").withSite(new RiverSite.PipeRoute("46", "40", 3.2));

    assertThat(basin.presentPlan().treatAt(40, 46).cost()).isCloseTo(215_248 / 2.0, within(0.5));
  }

  @Test
  void namesWhatIsWrongWithAPlan() {
    AbatementPlan plan = TestBasins.whiteRiver("reference").presentPlan();

    assertThatThrownBy(() -> plan.treatAt(40, 45)).hasMessageContaining("no plant 45");
    assertThatThrownBy(() -> plan.removal(6, 95)).hasMessageContaining("from 0.8 to 1, but is 95");
    assertThatThrownBy(() -> plan.discharge(6, 6, 0.5)).hasMessageContaining("nowhere to go");
    Basin thirsty = plan.basin().withSite(new Inflow("6", -50, 0, 0));
    assertThatThrownBy(() -> thirsty.presentPlan().bypass(6, 9).profile())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Section 6 runs dry");
  }
}
