package org.brattice.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.hydro.HydroPolicy.Dispatch;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.hydro.HydroResult.Ending;
import org.brattice.io.hydro.HydroSystems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Systems other than the published one, against arithmetic, a grid search and conservation. */
class OwnSystemsTest {
  private static final EnergyRate ROOT =
      EnergyRate.of(s -> 0.1 * Math.sqrt(s), s -> 0.05 / Math.sqrt(s));

  private static HydroReservoir lake(String name, String below, double inflow, EnergyRate rate) {
    Season first = new Season(inflow, Double.NaN, 30, 20, 100, 0, 0, 0);
    Season last = new Season(inflow, Double.NaN, 30, 60, 60, 0, 0, 0);
    return new HydroReservoir(name, Optional.ofNullable(below), 60, rate, List.of(first, last));
  }

  private static HydroSystem system(List<HydroPeriod> periods, HydroReservoir... reservoirs) {
    return new HydroSystem("m³/s", periods, List.of(reservoirs), Map.of());
  }

  @Test
  void usesTheWaterTwiceInSeriesAndOnceInParallel() {
    List<HydroPeriod> market = TestSystems.market(0, 100, 1000, 1000);
    EnergyRate flat = EnergyRate.polynomial(2);
    HydroSystem series = system(market, lake("low", null, 1, flat), lake("high", "low", 5, flat));
    HydroSystem parallel = system(market, lake("low", null, 1, flat), lake("high", null, 5, flat));

    double perFlow = 20 * 0.024 * 2 * 1000;
    for (HydroResult result : HydroComparison.of(series).iterations()) {
      assertThat(result.trueValue()).isCloseTo(11 * perFlow, within(1e-6));
    }
    assertThat(ExactOperation.of(parallel).run().trueValue()).isCloseTo(6 * perFlow, within(1e-6));
  }

  @Test
  void agreesWithAGridSearchOnACascadeWithACurvedRate() {
    EnergyRate rate = ROOT.withCurvature(-3e-4, 0);
    HydroSystem cascade =
        system(
            TestSystems.market(0, 100, 1300, 1000),
            lake("high", "low", 5, rate),
            lake("low", null, 1, rate));
    double best = 0;
    for (int i = 0; i <= 800; i++) {
      for (int j = 0; j <= 800; j++) {
        double high = 50 + 60 - (20 + i / 10.0);
        double low = high + 10 + 60 - (20 + j / 10.0);
        double upper = (ROOT.at(60) + ROOT.at(20 + i / 10.0)) * (1300 * high + 1000 * (100 - high));
        double lower = (ROOT.at(60) + ROOT.at(20 + j / 10.0)) * (1300 * low + 1000 * (120 - low));
        best = low >= 0 && low <= 120 ? Math.max(best, 0.012 * (upper + lower)) : best;
      }
    }

    HydroOptimum optimum = ExactOperation.of(cascade).run();

    assertThat(optimum.status()).isEqualTo(Status.OPTIMAL);
    assertThat(optimum.trueValue()).isCloseTo(best, within(0.01));
    assertThat(optimum.bound()).isGreaterThanOrEqualTo(best - 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10_000})
  void provesTheOptimumForATableOfRatesWhateverTheDeadStorage(double dead) {
    double[] storages = DoubleStream.of(30, 45, 60, 75, 90).map(s -> s + dead).toArray();
    EnergyRate rate = EnergyRate.through(storages, new double[] {0.5, 0.7, 0.75, 0.9, 0.92});
    Season first = new Season(5, Double.NaN, 30, dead + 20, dead + 100, 0, 0, 0);
    Season last = new Season(5, Double.NaN, 30, dead + 60, dead + 60, 0, 0, 0);
    HydroReservoir lake =
        new HydroReservoir("a", Optional.empty(), dead + 60, rate, List.of(first, last));

    HydroOptimum optimum =
        ExactOperation.of(system(TestSystems.market(0, 100, 1500, 1000), lake)).run();

    double best =
        IntStream.rangeClosed(2000, 10_000)
            .mapToDouble(i -> i / 100.0)
            .map(s -> 0.012 * (0.75 + rate.at(dead + s)) * (1500 * (110 - s) + 1000 * (s - 10)))
            .max()
            .orElseThrow();
    assertThat(rate.at(dead + 45)).isCloseTo(0.7, within(1e-12));
    assertThat(optimum.trueValue()).isCloseTo(best, within(1e-3));
    assertThat(optimum.bound()).isBetween(best - 1e-6, best + 0.01);
    assertThat(optimum.warnings()).isEmpty();
  }

  @Test
  void hasAGoodPolicyBeforeItHasAProof() {
    HydroSystem lakes = HydroSystems.read(Cases.lesson("../studies/data/three-lakes"));
    ExactOperation search = ExactOperation.of(lakes);

    search.step();
    HydroOptimum early = search.result();

    assertThat(early.status()).isEqualTo(Status.PAUSED);
    assertThat(early.trueValue()).isCloseTo(search.run().bound(), withinPercentage(0.01));
  }

  @Test
  void provesFiveYearsOfMonthsWithFewNodes() {
    HydroSystem published = TestSystems.published();
    HydroReservoir lake = published.reservoirs().get(0);
    List<HydroPeriod> months =
        Collections.nCopies(12, published.periods()).stream().flatMap(List::stream).toList();
    List<Season> seasons = IntStream.range(0, 60).mapToObj(t -> lake.seasons().get(t % 4)).toList();
    ExactOperation search = ExactOperation.of(system(months, lake.withSeasons(seasons)));

    search.runUntil(step -> step.number() > 500);

    assertThat(search.result().status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(tries = 15, seed = "1988")
  void theEnergyBalancesCutOffNoPolicy(@ForAll long seed) {
    Random random = new Random(seed);
    double[] rates = random.doubles(4, 0.6, 1).sorted().toArray();
    EnergyRate table = EnergyRate.through(new double[] {10, 45, 70, 95}, rates);
    EnergyRate opaque = EnergyRate.of(table::at, table::slope);
    List<HydroPeriod> market =
        TestSystems.market(0, random.nextDouble(5, 15), random.nextDouble(700, 1500), 1000);

    double[] optima =
        Stream.of(table, opaque)
            .map(rate -> system(market, lake("high", "low", 5, rate), lake("low", null, 1, rate)))
            .mapToDouble(
                cascade -> ExactOperation.of(cascade, 1e-6, Double.POSITIVE_INFINITY).run().bound())
            .toArray();

    assertThat(optima[0]).isCloseTo(optima[1], withinPercentage(3e-4));
  }

  @Test
  void claimsNoProofForARateWhoseCurvatureIsUnknown() {
    HydroSystem system = system(TestSystems.market(0, 100, 1300, 1000), lake("a", null, 5, ROOT));

    HydroOptimum optimum = ExactOperation.of(system).run();

    assertThat(optimum.status()).isEqualTo(Status.CONVERGED);
    assertThat(optimum.warnings()).isNotEmpty();
  }

  @Test
  void discountsFromTheEndOfEachPeriod() {
    HydroSystem system =
        system(TestSystems.market(1, 100, 1000, 1000), lake("dry", null, 0, ROOT))
            .with(HydroSetting.DISCOUNT_RATE, 0.5);

    double factor = Math.pow(1.5, -10 / 365.0);
    assertThat(Emslp.of(system).run().trueValue())
        .isCloseTo(-240 * (factor + factor * factor), within(1e-9));
  }

  @Test
  void leavesTheProofOfInfeasibilityToTheExactSearch() {
    HydroComparison all = HydroComparison.of(TestSystems.published().withLoadFactor(10));

    assertThat(all.iterations()).allMatch(r -> r.ending() == Ending.LP_FAILED);
    assertThat(all.emslp().status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(all.optimum().status()).isEqualTo(Status.INFEASIBLE);
    assertThatThrownBy(all.emslp()::policy).isInstanceOf(BadInputException.class);
  }

  @Test
  void spillsASurplusAndReportsAShortfall() {
    HydroSystem system =
        system(TestSystems.market(4, 1, 1000, 1000), lake("a", null, 5, EnergyRate.polynomial(1)));

    HydroPolicy policy =
        new HydroPolicy(system, Trajectory.route(system, new double[][] {{80, 20}}));

    assertThat(policy.release(0, 0)).isCloseTo(50, within(1e-9));
    assertThat(policy.spill(0, 0)).isCloseTo(30, within(1e-9));
    assertThat(policy.trueValue()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(policy.warnings()).hasSize(2).last().asString().contains("0.24 GWh short");
  }

  @Test
  void rejectsAWrongSlopeAndCircularRivers() {
    assertThatThrownBy(() -> lake("a", null, 1, EnergyRate.of(Math::sqrt, Math::sqrt)))
        .hasMessageContaining("not its derivative");
    List<HydroPeriod> market = TestSystems.market(0, 1, 1, 1);
    assertThatThrownBy(() -> system(market, lake("a", "b", 1, ROOT), lake("b", "a", 1, ROOT)))
        .hasMessageContaining("flows in a circle");
  }

  @Test
  void pausesOnInterruptionAndResumes() {
    Emslp run = Emslp.of(TestSystems.published());

    Thread.currentThread().interrupt();
    HydroResult paused = run.run();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(paused.status()).isEqualTo(Status.PAUSED);
    assertThat(paused.lpObjective()).isCloseTo(-121671.92, within(0.005));
    assertThat(run.run().lpObjective()).isCloseTo(-126205.41, within(0.005));
  }

  @Property(tries = 40, seed = "1988")
  void everyPolicyConservesWaterAndEnergyAndStaysUnderTheBound(@ForAll long seed) {
    HydroSystem system = TestSystems.random(seed);
    HydroOptimum optimum = ExactOperation.of(system, 1e-5, Double.POSITIVE_INFINITY).run();

    assertThat(optimum.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    optimum.best().ifPresent(OwnSystemsTest::checkBalances);
    for (HydroIteration run :
        List.of(Emslp.of(system), Grygier.of(system), ConstantCoefficients.of(system))) {
      for (HydroStep step : run.run().trace()) {
        if (Double.isFinite(step.trueValue())) {
          assertThat(step.trueValue()).isLessThanOrEqualTo(optimum.bound() + 1e-3);
          checkBalances(step.policy().orElseThrow());
        }
      }
    }
  }

  private static void checkBalances(HydroPolicy policy) {
    List<HydroReservoir> reservoirs = policy.system().reservoirs();
    for (int t = 0; t < policy.system().periods().size(); t++) {
      HydroPeriod period = policy.system().periods().get(t);
      double energy = 0;
      for (int r = 0; r < reservoirs.size(); r++) {
        HydroReservoir reservoir = reservoirs.get(r);
        double water =
            policy.storage(r, t - 1) + reservoir.seasons().get(t).inflow() * period.days();
        for (int upper = 0; upper < reservoirs.size(); upper++) {
          if (reservoirs.get(upper).flowsInto().equals(Optional.of(reservoir.name()))) {
            water += policy.release(upper, t) + policy.spill(upper, t);
          }
        }
        assertThat(policy.storage(r, t) + policy.release(r, t) + policy.spill(r, t))
            .isCloseTo(water, within(1e-5));
        EnergyRate rate = reservoir.energyRate();
        energy +=
            0.012
                * policy.release(r, t)
                * (rate.at(policy.storage(r, t - 1)) + rate.at(policy.storage(r, t)));
      }
      for (int s = 0; s < period.strips().size(); s++) {
        Dispatch dispatch = policy.dispatch(t, s);
        double load =
            0.024 * period.days() * period.strips().get(s).width() * period.strips().get(s).load();
        assertThat(dispatch.hydro() + dispatch.imported() - dispatch.exported())
            .isCloseTo(load, within(1e-6));
        energy -= dispatch.hydro();
      }
      assertThat(energy).isCloseTo(0, within(1e-5));
    }
  }
}
