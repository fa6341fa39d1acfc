package org.brattice.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.brattice.core.SearchTree;
import org.brattice.core.SearchTree.Outcome;
import org.brattice.core.SearchTree.TreeNode;
import org.brattice.plot.View.ChartPart;
import org.brattice.plot.View.SvgPart;
import org.brattice.plot.View.TablePart;
import org.brattice.plot.View.TextPart;
import org.brattice.vent.design.Design;
import org.brattice.vent.design.SearchMethod;
import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knowm.xchart.XYChart;
import tech.tablesaw.api.Table;

class ViewsTest {
  @Test
  void aNetworkIsASummaryAFewWarningsAndADrawing() {
    Network mine = Pictures.wu().withWarnings(Collections.nCopies(1000, "Odd."));
    List<TextPart> texts = parts(mine, TextPart.class);
    assertThat(texts).hasSize(7);
    assertThat(texts.get(0).text()).contains("12 branches", "4 fan sites", "2 fixed flows");
    assertThat(texts.get(6).text()).contains("995 more");
    assertThat(parts(mine, SvgPart.class)).hasSize(1);
  }

  @Test
  void anAirflowListsItsDevicesWithThePowerThatEachGivesOrTakes() {
    Table devices = parts(Pictures.printed(Pictures.wu(), "12"), TablePart.class).get(0).table();
    assertThat(devices.stringColumn(0).asList()).containsExactly("12", "8");
    assertThat(devices.numberColumn(4).asDoubleArray())
        .containsExactly(new double[] {128.69 * 1.927, -39.65 * 1.022}, within(1e-9));
  }

  @Test
  void manyFansMakeAShortTable() {
    Network fans = Pictures.random(1, 6, 40).varyAll(branch -> branch.withFan(100));
    Table devices = parts(Splitting.of(fans).solve(), TablePart.class).get(0).table();
    assertThat(devices.rowCount()).isEqualTo(15);
    assertThat(devices.name()).contains("15 of 40");
  }

  @Test
  void aSearchShowsItsStepAndItsReservoirOnceStarted() {
    ScriptedSearch search = new ScriptedSearch(new double[] {90, 95}, new double[] {100, 100});
    assertThat(parts(search, TextPart.class).get(0).text()).startsWith("Not started");
    assertThat(parts(search.step(), TablePart.class).get(0).table().name()).isEqualTo("Prices");
    assertThat(parts(search, TextPart.class))
        .extracting(TextPart::text)
        .containsExactly(
            "Step 1: Something happened.", "Best so far: 100. Proven bound: 90. Gap: 10%.");
    assertThat(parts(search, ChartPart.class)).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(SearchMethod.class)
  void aDesignSearchCanBeShownAfterEveryStep(SearchMethod method) {
    var search = Design.of(Pictures.wu()).fans(12).method(method).search();
    while (!search.isDone()) {
      assertThat(parts(search.step(), TextPart.class)).hasSizeGreaterThan(1);
      assertThat(parts(search, ChartPart.class)).isNotEmpty();
    }
    Panels flows = (Panels) parts(search, ChartPart.class).get(1).chart();
    assertThat(flows.getYAxisTitle()).isEqualTo("Flow (m³/s)");
    XYChart mainFan = flows.panels().get(flows.panels().size() - 1);
    assertThat(mainFan.getTitle()).isEqualTo("Branch 12");
    assertThat(mainFan.getSeriesMap().get("best").getYMax()).isCloseTo(128.69, within(0.35));
  }

  @Test
  void anInfeasibleDesignSaysWhyAndShowsWhere() {
    Network mine =
        Network.of(
            Branch.of("hard", "A", "B", 1).withFixedFlow(40),
            Branch.of("easy", "A", "B", 1).withFixedFlow(10),
            Branch.of("shaft", "B", "A", 0.1).withSite(FanSite.required().withMaxPressure(5000)));
    View view = Views.of(Design.of(mine).solve());
    List<String> texts = parts(view, TextPart.class).stream().map(TextPart::text).toList();
    assertThat(texts.get(0)).startsWith("Infeasible");
    assertThat(String.join(" ", texts)).contains("hard", "easy", "would mend it", "regulator");
    assertThat(Pictures.texts(parts(view, SvgPart.class).get(0).svg())).contains("in conflict");
  }

  @Test
  void aSmallTreeLabelsItsNodesAndCountsTheirOutcomes() {
    assertThat(Pictures.texts(tree(5, id -> (id + 1) / 2 - 1)))
        .contains("0: <x> ≤ 0", "4: <x> ≤ 4", "≥ 104", "new best (1)", "split (2)", "open (2)");
  }

  @Test
  void aTreeOfAnyShapeMakesASmallPicture() {
    for (IntUnaryOperator parent :
        List.<IntUnaryOperator>of(id -> (id + 1) / 2 - 1, id -> id - 1, id -> -1)) {
      String svg = tree(50_001, parent);
      assertThat(svg.length()).isLessThan(250_000);
      assertThat(Pictures.texts(svg)).contains("The search tree: 50,001 nodes", "new best (1)");
    }
    assertThat(Pictures.texts(tree(0, id -> -1))).contains("The search tree: 0 nodes");
  }

  /** The first half of the nodes are split, the last is an incumbent and the rest are open. */
  private static String tree(int size, IntUnaryOperator parent) {
    List<TreeNode> nodes =
        IntStream.range(0, size)
            .mapToObj(
                id -> {
                  Outcome leaf = id == size - 1 ? Outcome.INCUMBENT : Outcome.OPEN;
                  Outcome outcome = id < size / 2 ? Outcome.SPLIT : leaf;
                  return new TreeNode(id, parent.applyAsInt(id), "<x> ≤ " + id, 100 + id, outcome);
                })
            .toList();
    return parts(new SearchTree(nodes), SvgPart.class).get(0).svg();
  }

  private static <P> List<P> parts(Object value, Class<P> type) {
    return Views.of(value).parts().stream().filter(type::isInstance).map(type::cast).toList();
  }
}
