package org.brattice.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.brattice.Cases;
import org.brattice.core.Status;
import org.brattice.hydro.HydroResult.Ending;
import org.brattice.io.hydro.HydroSystems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The case study of Reznicek (1988). */
class PublishedCaseTest {
  private final HydroSystem utility = TestSystems.published();

  @Test
  void reproducesThePrintedRunToTheCent() {
    HydroResult result = Emslp.of(utility).run();

    assertThat(result.trace().stream().mapToDouble(HydroStep::lpObjective).toArray())
        .containsExactly(
            new double[] {
              -121671.92,
              -124343.48,
              -127044.53,
              -125882.90,
              -125912.58,
              -126245.70,
              -126245.70,
              -126205.41
            },
            within(0.005));
    assertThat(result.trace()).extracting(HydroStep::level).containsExactly(1, 1, 2, 1, 2, 1, 2, 1);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.netIterations()).isEqualTo(5);
    assertThat(result.trueValue()).isCloseTo(-126211.35, within(0.005));
    assertThat(result.policy().dispatch(0, 0).imported()).isCloseTo(0.8804, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {4200, 4600})
  void reportsThatItDoesNotConvergeAndOffersItsBestPolicy(double storageValue) {
    HydroResult result = Emslp.of(utility.withFinalStorageValue(storageValue)).run();

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.ending()).isEqualTo(Ending.ITERATION_LIMIT);
    assertThat(result.best().orElseThrow().trueValue()).isGreaterThan(result.trueValue() + 1);
  }

  @Test
  void provesTheOptimum() {
    HydroOptimum optimum = ExactOperation.of(utility).run();

    assertThat(optimum.status()).isEqualTo(Status.OPTIMAL);
    assertThat(optimum.trueValue()).isCloseTo(-126207.97, within(0.01));
    assertThat(optimum.bound()).isBetween(optimum.trueValue(), optimum.trueValue() + 0.01);
  }

  @Test
  void matchesEveryReferenceCase() {
    HydroSystem base = HydroSystems.read(Cases.shared("hydro"));
    List<Map<String, String>> rows = Cases.rows(Cases.shared("hydro/expected_cases.csv"));
    assertThat(rows).hasSize(76);
    for (Map<String, String> row : rows) {
      HydroSystem system =
          base.withFinalStorageValue(number(row, "final_storage_value_usd_per_kcfs_day"))
              .withLoadFactor(number(row, "load_factor"))
              .withReleaseLimit(number(row, "max_release_kcfs"));
      switch (row.get("algorithm")) {
        case "EMSLP" -> check(Emslp.of(system).run(), row);
        case "GRYGIER" -> check(Grygier.of(system).run(), row);
        case "EMMA" -> check(ConstantCoefficients.of(system).run(), row);
        default -> check(ExactOperation.of(system).run(), row);
      }
    }
  }

  @Test
  void matchesTheRunsFromAnotherStart() {
    for (Map<String, String> row : Cases.rows(Cases.shared("hydro/expected_other_start.csv"))) {
      double value = Double.parseDouble(row.get("case").replace("value_", ""));
      check(Emslp.of(utility.withFinalStorageValue(value).withStartingRelease(0.4)).run(), row);
    }
  }

  private static void check(HydroOptimum optimum, Map<String, String> row) {
    double expected = number(row, "true_value_usd");
    assertThat(optimum.status()).as("%s", row).isEqualTo(Status.OPTIMAL);
    assertThat(optimum.trueValue()).as("%s", row).isCloseTo(expected, within(0.01));
    assertThat(optimum.bound()).as("%s", row).isBetween(expected - 0.001, expected + 0.02);
  }

  private static void check(HydroResult result, Map<String, String> row) {
    assertThat(result.ending().name()).as("%s", row).isEqualToIgnoringCase(row.get("stop"));
    if ("false".equals(row.get("every_lp_unique"))) {
      return;
    }
    assertThat(new double[] {result.lpObjective(), result.trueValue(), result.netIterations()})
        .as("%s", row)
        .containsExactly(
            new double[] {
              number(row, "lp_objective_usd"),
              number(row, "true_value_usd"),
              number(row, "net_iterations")
            },
            within(0.01));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
