package org.brattice.plot.separable;

import static org.assertj.core.api.Assertions.assertThat;

import org.brattice.Cases;
import org.brattice.core.SearchStep.Kind;
import org.brattice.io.Networks;
import org.brattice.plot.Charts;
import org.brattice.plot.View;
import org.brattice.plot.Views;
import org.brattice.separable.OrderedSet;
import org.brattice.separable.SeparableProgram;
import org.brattice.vent.design.Design;
import org.brattice.vent.design.WuComparison;
import org.brattice.vent.design.WuSearch;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;

class SetChartsTest {
  private final Design design = Design.of(Networks.read(Cases.lesson("wu-1992.csv")));

  @Test
  void theErrorRunsFromTheChordToTheCurve() {
    var program = new SeparableProgram().narrowing(false);
    var x = program.variable("x", 0, 4);
    var search = program.row("fixed", x).equalTo(1).minimize(x.pow(2)).search();
    search.runUntil(step -> step.kind() == Kind.BOUND);
    XYChart chart = SetCharts.curve(search.set("x"));
    assertThat(chart.getSeriesMap().get("error -3").getXData()).containsExactly(1, 1);
    assertThat(chart.getSeriesMap().get("error -3").getYData()).containsExactly(4, 1);
    assertThat(SetCharts.reducedCost(search.set("x")).getSeriesMap().get("reduced cost").getYMin())
        .isEqualTo(-4);
  }

  @Test
  void aMinesSetsArePaintedWithTheirUnits() {
    WuSearch search = WuSearch.of(design);
    search.runUntil(step -> step.kind() == Kind.SPLIT);
    assertThat(search.sets()).isNotEmpty();
    for (OrderedSet set : search.sets()) {
      assertThat(SetCharts.curve(set).getXAxisTitle()).endsWith("(m³/s)");
      assertThat(SetCharts.curve(set).getYAxisTitle()).endsWith(")");
    }
    assertThat(Charts.png(SetCharts.curve(search.set("Q12")))).isNotEmpty();
  }

  @Test
  void aSetWhoseRangesAreSinglePointsIsPainted() {
    var program = new SeparableProgram();
    var search =
        program.minimize(program.variable("y", 2, 2).times(program.variable("x", 3, 3))).search();
    search.run();
    assertThat(Charts.png(SetCharts.curve(search.set("x")))).isNotEmpty();
    assertThat(Charts.png(SetCharts.reducedCost(search.set("x")))).isNotEmpty();
  }

  @Test
  void partialSolutionsAreChartedCheapestFirst() {
    View view = Views.of(WuComparison.of(design.maxFans(2)));
    var chart = (CategoryChart) ((View.ChartPart) view.parts().get(2)).chart();
    assertThat(chart.getSeriesMap().get("installation").getXData())
        .extracting(String::valueOf)
        .containsExactly("10, 12", "12", "4, 12", "3, 12");
  }
}
