package org.brattice.plot.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.brattice.dynamic.DynamicProblem;
import org.brattice.dynamic.DynamicStepper;
import org.brattice.dynamic.DynamicVariable;
import org.brattice.lp.SparsityPattern;
import org.brattice.plot.Charts;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;
import org.w3c.dom.Element;

class DynamicViewsTest {
  private static DynamicProblem tank() {
    DynamicProblem p = new DynamicProblem(3);
    DynamicVariable level = p.state("level", 5, 0, 10);
    DynamicVariable drain = p.control("drain", 0, 2);
    return p.next(level, level.minus(drain)).minimize(level).unit("m³", level, drain);
  }

  @Test
  void aStateStartsFromItsInitialValueAndAControlLastsToTheEnd() {
    XYChart chart = DynamicCharts.schedule(tank().solve(), "level", "drain");
    assertThat(chart.getSeriesMap().get("level").getYData()).containsExactly(5, 3, 1, 0);
    assertThat(chart.getSeriesMap().get("drain").getYData()).containsExactly(2, 2, 1, 1);
    assertThat(chart.getYAxisTitle()).contains("m³");
  }

  @Test
  void progressCanBeChartedFromTheFirstStep() {
    DynamicStepper run = tank().stepper();
    run.step();
    assertThat(Charts.png(DynamicCharts.progress(run))).isNotEmpty();
  }

  @Test
  void theSparsityPictureHasASquareForEachCoefficient() throws Exception {
    String svg = SparsityPicture.of(SparsityPattern.of(tank().program())).svg();
    Element path =
        (Element)
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getElementsByTagName("path")
                .item(0);
    assertThat(path.getAttribute("d").chars().filter(c -> c == 'M').count()).isEqualTo(8);
  }
}
