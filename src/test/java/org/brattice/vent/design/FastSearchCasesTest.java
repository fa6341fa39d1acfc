package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.brattice.Cases;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast search against published optima and those proved by SCIP. */
class FastSearchCasesTest {
  private final Network wu = Networks.read(Cases.lesson("wu-1992.csv"));

  @Test
  void findsWusOptimumToTheCent() {
    DesignResult result = Design.of(wu).solve();
    assertThat(result.fans()).containsExactly("3", "4", "12");
    assertThat(result.objective()).isCloseTo(141582.48, within(0.005));
    assertThat(result.airflow().regulatorPressures()).containsOnly(0);
    assertProves(result, 141582.48);
  }

  @Test
  void findsEachOfWusFanSets() {
    List<Map<String, String>> rows = Cases.rows(Cases.lesson("wu-1992.fan-sets.csv"));
    assertThat(rows).hasSize(7);
    for (Map<String, String> row : rows) {
      List<String> fans = List.of(row.get("fans").split(" "));
      DesignResult result = Design.of(wu).fans(fans).solve();
      double optimum = Double.parseDouble(row.get("optimal_annual_cost"));
      assertThat(result.fans()).isEqualTo(fans);
      assertThat(result.objective()).isCloseTo(optimum, within(0.01));
      assertProves(result, optimum);
    }
  }

  @Test
  void agreesOnEveryTangle() {
    List<Map<String, String>> rows = Cases.rows(Cases.shared("tangles/reference.csv"));
    assertThat(rows).hasSize(18);
    for (Map<String, String> row : rows) {
      DesignResult result = solve("tangles/" + row.get("case"));
      assertThat(result.status().key()).as(row.get("case")).isEqualTo(row.get("status"));
      if (result.hasDesign()) {
        double optimum = Double.parseDouble(row.get("optimum"));
        assertThat(result.objective()).isGreaterThan(optimum * (1 - 1e-4));
        assertProves(result, optimum);
      }
    }
  }

  @Test
  void provesEveryMineUpTo210Branches() {
    List<Map<String, String>> rows =
        Cases.rows(Cases.shared("mines/reference.csv")).stream()
            .filter(row -> Integer.parseInt(row.get("branches")) <= 210)
            .toList();
    assertThat(rows).hasSize(12);
    for (Map<String, String> row : rows) {
      DesignResult result = solve("mines/" + row.get("case"));
      double proven = Double.parseDouble(row.get("proven_bound"));
      assertThat(result.objective()).isGreaterThan(proven * (1 - 1e-5));
      assertProves(result, Double.parseDouble(row.get("best_known")));
    }
  }

  @ParameterizedTest
  @CsvSource({"hongshagang-46-design, 231920.99", "hongshagang-155-design, 320293.16"})
  void provesTheRealMines(String name, double bestKnown) {
    assertProves(solve("real/" + name), bestKnown);
  }

  @Test
  void twoThreadsGiveTheSameOnEveryRun() {
    Design design = Design.of(Networks.read(Cases.shared("mines/coal-106.csv"))).threads(2);
    DesignResult first = design.solve();
    DesignResult second = design.solve();
    assertProves(first, 508165.63);
    assertThat(second.bound()).isEqualTo(first.bound());
    assertThat(second.airflow().flows()).isEqualTo(first.airflow().flows());
  }

  private static DesignResult solve(String name) {
    return Design.of(Networks.read(Cases.shared(name + ".csv"))).solve();
  }

  private static void assertProves(DesignResult result, double feasible) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    assertThat(result.gap()).isBetween(0.0, 1e-4);
    assertThat(result.bound()).isLessThanOrEqualTo(feasible);
    assertThat(result.objective()).isLessThanOrEqualTo(feasible * (1 + 1e-4));
    DesignLaws.assertObeyed(result);
  }
}
