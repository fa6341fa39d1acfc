package org.brattice.plot.river;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.brattice.Cases;
import org.brattice.io.river.Basins;
import org.brattice.plot.Charts;
import org.brattice.plot.View;
import org.brattice.plot.Views;
import org.brattice.river.Abatement;
import org.brattice.river.Basin;
import org.brattice.river.LayoutSearch;
import org.brattice.river.StandardSweep;
import org.junit.jupiter.api.Test;

class RiverViewsTest {
  private final Basin river = Basins.read(Cases.lesson("../studies/data/white-river"));

  /** The text of a value's view, after painting its charts. */
  private static List<String> sentences(Object value) {
    List<View.Part> parts = Views.of(value).parts();
    assertThat(parts)
        .filteredOn(View.ChartPart.class::isInstance)
        .allMatch(part -> Charts.png(((View.ChartPart) part).chart()).length > 0);
    return parts.stream().filter(View.TextPart.class::isInstance).map(Object::toString).toList();
  }

  @Test
  void saysWhereTheStandardFailsAndWhatIsProved() {
    Abatement onSite = Abatement.forLayout(river.presentPlan());
    Abatement piped = Abatement.forLayout(river.presentPlan().treatAt(40, 46));

    assertThat(sentences(river.presentPlan())).anyMatch(s -> s.contains("section 55, at -0.964"));
    assertThat(sentences(onSite.run())).anyMatch(s -> s.contains("greatest removal"));
    assertThat(sentences(piped.run())).anyMatch(s -> s.contains("1,888,559"));
    assertThat(sentences(piped)).anyMatch(s -> s.contains("local optimum"));
    assertThat(sentences(LayoutSearch.of(river))).anyMatch(s -> s.contains("Not started"));
  }

  @Test
  void leavesAGapWhereALayoutCannotMeetTheStandard() {
    StandardSweep sweep = StandardSweep.of("On site", river.presentPlan(), 4, 5, 2);
    StandardSweep hopeless = StandardSweep.of("On site", river.presentPlan(), 5, 6, 2);

    double[] costs = RiverCharts.costs(sweep).getSeriesMap().get("On site").getYData();

    assertThat(costs[0]).isPositive();
    assertThat(costs[1]).isNaN();
    assertThat(sentences(hopeless)).isEmpty();
  }
}
