package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.brattice.Cases;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.junit.jupiter.api.Test;

/** Wu's method against published values and another solver's. */
class WuSearchCasesTest {
  private final Design wu =
      Design.of(Networks.read(Cases.lesson("wu-1992.csv"))).method(SearchMethod.WU);

  @Test
  void everyPublishedSetOfFansHasItsOptimum() {
    for (Map<String, String> row : Cases.rows(Cases.lesson("wu-1992.fan-sets.csv"))) {
      List<String> fans = List.of(row.get("fans").split(" ", -1));
      DesignResult result = wu.fans(fans).solve();
      assertOptimal(result, Double.parseDouble(row.get("optimal_annual_cost")));
      assertThat(result.fans()).isEqualTo(fans);
    }
  }

  @Test
  void theComparisonAtAFineGapGivesThePublishedFlows() {
    WuComparison comparison = WuComparison.of(wu.gap(1e-8));
    assertThat(comparison.partialSolutions()).hasSize(8);
    assertThat(comparison.cheapest().orElseThrow().cost()).isCloseTo(141_582.48, within(0.01));
    assertThat(comparison.design(3, 4, 10, 12).airflow().regulatorPressures()).containsOnly(0);
    for (Map<String, String> row : Cases.rows(Cases.lesson("wu-1992.printed.csv"))) {
      DesignResult design = comparison.design((Object[]) row.get("fans").split(" ", -1));
      assertThat(design.flow(row.get("branch")))
          .isCloseTo(Double.parseDouble(row.get("flow")), within(0.36));
    }
  }

  @Test
  void theDissertationsStepsAloneReachTheSameOptimum() {
    assertOptimal(WuSearch.plain(wu.fans(12)).run(), 169_442.76);
    assertOptimal(WuSearch.plain(wu.fans(10, 12)).run(), 168_743.35);
  }

  @Test
  void tanglesAgreeWithTheirReferences() {
    for (Map<String, String> row : Cases.rows(Cases.shared("tangles/reference.csv"))) {
      DesignResult result = solved("tangles/" + row.get("case"));
      assertThat(result.status().key()).as(row.get("case")).isEqualTo(row.get("status"));
      if (result.hasDesign()) {
        assertOptimal(result, Double.parseDouble(row.get("optimum")));
      }
    }
  }

  @Test
  void smallMinesAgreeWithTheirReferences() {
    for (Map<String, String> row : Cases.rows(Cases.shared("mines/reference.csv"))) {
      if (Integer.parseInt(row.get("branches")) < 30) {
        assertOptimal(
            solved("mines/" + row.get("case")), Double.parseDouble(row.get("best_known")));
      }
    }
  }

  private static DesignResult solved(String name) {
    return Design.of(Networks.read(Cases.shared(name + ".csv"))).method(SearchMethod.WU).solve();
  }

  private static void assertOptimal(DesignResult result, double optimum) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(optimum, withinPercentage(0.01));
    assertThat(result.bound()).isLessThanOrEqualTo(optimum + 0.01);
    assertThat(result.gap()).isLessThanOrEqualTo(1e-4);
    DesignLaws.assertObeyed(result);
  }
}
