package org.brattice.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.core.Status;
import org.brattice.river.RiverSite.Inflow;
import org.brattice.river.RiverSite.Polluter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbatementTest {

  @ParameterizedTest
  @CsvSource({
    "reference, 1888558.83, 0.9544",
    "warm, 2542732.15, 0.9890",
    "mph, 2675787.90, 0.9984"
  })
  void findsTheOptimumOfThePrintedLayout(String scenario, double cost, double removal) {
    AbatementResult result =
        Abatement.forLayout(TestBasins.whiteRiver(scenario).presentPlan().treatAt(40, 46)).run();

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.cost()).isCloseTo(cost, within(0.5));
    assertThat(result.plan().removal(46)).isCloseTo(removal, within(5e-5));
    assertThat(result.plan().profile().lowest().oxygen()).isCloseTo(5, within(1e-6));
  }

  @Test
  void provesThatALayoutCannotMeetTheStandard() {
    AbatementPlan onSite = TestBasins.whiteRiver("reference").presentPlan();
    AbatementPlan hot = TestBasins.printed(TestBasins.whiteRiver("mph_warm"));

    assertThat(Abatement.forLayout(onSite).run().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(Abatement.forLayout(hot).run().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void opensPipesOnlyAfterRemovalsHaveFailed() {
    Abatement run = Abatement.from(TestBasins.whiteRiver("reference").presentPlan());

    AbatementResult result = run.run();

    assertThat(run.history())
        .filteredOn(s -> s.priority() == 1)
        .isNotEmpty()
        .allMatch(s -> s.violation() > 0);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.plan().profile().meetsStandard()).isTrue();
    assertThat(result.plan().measures()).anyMatch(measure -> measure.length() > 0);
  }

  @Test
  void pricesTheStandardAsTheSlopeOfTheCost() {
    AbatementPlan printed = TestBasins.printed(TestBasins.whiteRiver("reference"));

    List<StandardSweep.Point> points = StandardSweep.of("", printed, 4.999, 5.001, 3).points();

    double slope = (points.get(2).result().cost() - points.get(0).result().cost()) / 0.002;
    Map<String, Double> prices = points.get(1).result().prices();
    assertThat(prices).containsOnlyKeys("6", "46");
    assertThat(prices.get("6") + prices.get("46")).isCloseTo(slope, withinPercentage(0.01));
  }

  @Test
  void buysJustEnoughWaterToDiluteTheEffluent() {
    Basin basin =
        new Basin(
                List.of(TestBasins.section("only", null, 0, 0)),
                List.of(new Inflow("only", 10, 0, 8), new Polluter("mill", "only", 30, 100, 0)),
                Map.of())
            .withAugmentation("only", 500, 0, 9, 1000);

    AbatementResult result = Abatement.forLayout(basin.presentPlan()).run();

    assertThat(result.plan().augmentation("only")).isCloseTo(30, within(1e-5));
    assertThat(result.cost()).isCloseTo(30_000, within(0.01));
  }

  @Test
  void searchesItsWayBelowTheBestSingleOutfallLayout() {
    Basin basin = TestBasins.whiteRiver("reference");
    LayoutSearch search = LayoutSearch.of(basin, TestBasins.printed(basin));

    AbatementResult result = search.run();

    assertThat(search.history()).anyMatch(step -> Math.abs(step.cost() - 1_741_752) < 1);
    assertThat(result.cost()).isLessThan(1_700_000);
    assertThat(result.plan().profile().lowest().oxygen()).isGreaterThan(5 - 1e-6);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.claim()).contains("not proved");
  }

  @Test
  void admitsWhenItFindsNoPlan() {
    Basin basin = TestBasins.random(new Random(1)).withStandard(20);

    AbatementResult result = LayoutSearch.of(basin).run();

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.cost()).isInfinite();
  }

  @Test
  void losesNothingWhenInterruptedAtEveryStep() {
    Basin basin = TestBasins.random(new Random(2));
    LayoutSearch search = LayoutSearch.of(basin);

    while (!search.isDone()) {
      Thread.currentThread().interrupt();
      search.run();
      assertThat(Thread.interrupted()).isTrue();
      search.step();
    }

    assertThat(search.result().cost()).isCloseTo(LayoutSearch.of(basin).run().cost(), within(1.0));
  }

  @Property(tries = 8, seed = "1972")
  void aSearchMeetsTheStandardForNoMoreThanItsStart(@ForAll long seed) {
    Random random = new Random(seed);
    Basin basin = TestBasins.random(random);
    AbatementPlan start = TestBasins.tangled(basin, random);

    AbatementResult result = LayoutSearch.of(basin, start).run();

    double onSite = Abatement.forLayout(basin.presentPlan()).run().cost();
    assertThat(result.cost()).isLessThanOrEqualTo(onSite + 1);
    assertThat(result.status() == Status.CONVERGED)
        .isEqualTo(result.plan().profile().meetsStandard());
  }

  @Property(tries = 15, seed = "1972")
  void theScreenNeverOverestimatesALayoutWithFixedFlows(@ForAll long seed) {
    Random random = new Random(seed);
    AbatementPlan plan =
        TestBasins.printed(TestBasins.whiteRiver("reference"))
            .discharge(46, random.nextInt(46, 52));
    Map<String, Double> prices =
        Map.of("6", random.nextDouble(1e5), "" + random.nextInt(46, 52), random.nextDouble(2e6));

    assertThat(LayoutScreen.estimate(plan, prices))
        .isLessThanOrEqualTo(Abatement.forLayout(plan).run().cost() + 1);
  }
}
