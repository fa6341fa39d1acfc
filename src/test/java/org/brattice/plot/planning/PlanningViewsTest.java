package org.brattice.plot.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.brattice.planning.SampleForests.LESSON;
import static org.brattice.planning.SampleForests.NON_DECLINING;
import static org.brattice.planning.SampleForests.PAIR;

import java.util.List;
import org.brattice.io.planning.PlanTables;
import org.brattice.planning.PlanResult;
import org.brattice.planning.PlanStepper;
import org.brattice.planning.Planning;
import org.brattice.plot.Charts;
import org.brattice.plot.View;
import org.brattice.plot.Views;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class PlanningViewsTest {
  private final PlanResult result = Planning.of(PAIR, "cash max\ntimber - spare = 16").solve();

  @Test
  void aResultListsItsRowsAndItsZVariables() {
    List<Table> tables = tables(result);
    assertThat(tables.get(0).doubleColumn("price").asDoubleArray()).containsExactly(1, -1.25);
    assertThat(tables.get(1).stringColumn("variable")).containsExactly("spare");
    assertThat(
            tables(result.integerApproximation()).get(0).doubleColumn("violation").asDoubleArray())
        .containsExactly(0, 2);
    assertThat(tables(result.problem()).get(0).stringColumn("requirement"))
        .containsExactly("max", "= 16");
    assertThat(tables(PAIR).get(0).stringColumn("variable"))
        .containsExactly("site", "cash", "timber");
  }

  @Test
  void anInfeasibleResultShowsNoPlanButStillItsZVariables() {
    View view = Views.of(Planning.of(PAIR, "timber - spare = 99").solve());
    assertThat(view.parts()).hasSize(2).last().asString().contains("z-variables: spare");
  }

  @Test
  void tablesHoldTheMarginalAnalysis() {
    assertThat(PlanTables.marginalCosts(result).doubleColumn("cost_of_increase").asDoubleArray())
        .containsExactly(Double.POSITIVE_INFINITY, 1.25);
    assertThat(PlanTables.units(result).stringColumn("schedule"))
        .containsExactly("2", "1 (25%), 2 (75%)");
    assertThat(PlanTables.schedules(result).doubleColumn("weight").asDoubleArray())
        .containsExactly(new double[] {1, 0.25, 0.75}, within(1e-12));
    assertThat(PlanTables.schedules(result, 2).doubleColumn("reduced_cost").asDoubleArray())
        .containsExactly(0, 0, 17.5);
  }

  @Test
  void chartsFollowThePlan() {
    PlanStepper stepper = Planning.of(LESSON, NON_DECLINING).stepper();
    stepper.step();
    assertThat(Charts.png(PlanCharts.progress(stepper))).isNotEmpty();
    PlanResult plan = stepper.run();
    assertThat(PlanCharts.progress(stepper).getSeriesMap()).hasSize(2);
    assertThat(PlanCharts.periods("income", plan).getSeriesMap().get("plan").getYData())
        .hasSize(5)
        .allMatch(total -> Math.abs(total.doubleValue() - 28255.5391) < 1e-3);
    assertThat(PlanCharts.domains("income", plan, "owner=0", "owner=1").getSeriesMap())
        .containsOnlyKeys("owner=0", "owner=1");
    assertThatThrownBy(() -> PlanCharts.periods("harvest", plan)).hasMessageContaining("harvest.1");
  }

  private static List<Table> tables(Object value) {
    return Views.of(value).parts().stream()
        .filter(View.TablePart.class::isInstance)
        .map(part -> ((View.TablePart) part).table())
        .toList();
  }
}
