package org.brattice.plot.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.brattice.Cases;
import org.brattice.hydro.Emslp;
import org.brattice.hydro.HydroComparison;
import org.brattice.hydro.HydroStudy;
import org.brattice.hydro.HydroSystem;
import org.brattice.io.hydro.HydroSystems;
import org.brattice.plot.Charts;
import org.brattice.plot.View;
import org.brattice.plot.Views;
import org.junit.jupiter.api.Test;

class HydroViewsTest {
  private final HydroSystem utility = HydroSystems.read(Cases.lesson("../studies/data/hydro-1988"));

  /** The text of a value's view, after painting its charts. */
  private static String shown(Object value) {
    StringBuilder text = new StringBuilder();
    for (View.Part part : Views.of(value).parts()) {
      if (part instanceof View.ChartPart picture) {
        assertThat(Charts.png(picture.chart())).isNotEmpty();
      } else if (part instanceof View.TablePart table) {
        text.append(table.table().printAll());
      } else {
        text.append(part);
      }
    }
    return text.toString();
  }

  @Test
  void showsWhatEachMethodGivesAway() {
    HydroComparison all = HydroComparison.of(utility);

    assertThat(shown(all)).contains("Proved optimal", "3.38", "985.43", "7,186.65");
    assertThat(shown(all.optimum().policy())).contains("-126,207.97 dollars");
    assertThat(shown(HydroStudy.of("Load", utility::withLoadFactor, 1, 10))).contains("infeasible");
    assertThat(HydroCharts.levels(all.emslp()).getSeriesMap().get("LP 8").getYData())
        .containsExactly(new double[] {295, 299.30, 300, 299.97, 291.58, 282.92}, within(0.005));
  }

  @Test
  void saysWhenThereIsNoAnswer() {
    Emslp restless = Emslp.of(utility.withFinalStorageValue(4200));
    HydroComparison overloaded = HydroComparison.of(utility.withLoadFactor(10));

    assertThat(shown(restless)).contains("has not started");
    assertThat(shown(restless.run())).contains("did not converge", "is better");
    assertThat(shown(restless)).contains("iteration limit");
    assertThat(shown(overloaded)).contains("Proved infeasible");
    assertThat(shown(overloaded.emslp())).contains("without a solution");
  }
}
