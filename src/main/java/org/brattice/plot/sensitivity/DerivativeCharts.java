package org.brattice.plot.sensitivity;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.plot.Charts;
import org.brattice.plot.Palette;
import org.brattice.vent.network.Unit;
import org.brattice.vent.sensitivity.DerivativeMatrix;
import org.brattice.vent.sensitivity.Influences;
import org.brattice.vent.sensitivity.Influences.Influence;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;

/** The heat map and the tornado chart. */
final class DerivativeCharts {
  /** The most rows or columns whose labels can all be read. */
  static final int MOST_LABELS = 24;

  private static final int ROW_HEIGHT = 26;

  private DerivativeCharts() {}

  static HeatMapChart heatMap(DerivativeMatrix whole) {
    DerivativeMatrix matrix = whole.busiest(MOST_LABELS);
    double[][] effects = matrix.effects();
    List<Number[]> cells = new ArrayList<>();
    double largest = 0;
    for (int i = 0; i < effects.length; i++) {
      for (int k = 0; k < effects[i].length; k++) {
        if (Double.isFinite(effects[i][k])) {
          cells.add(new Number[] {k, effects.length - 1 - i, effects[i][k]});
          largest = Math.max(largest, Math.abs(effects[i][k]));
        }
      }
    }
    if (cells.isEmpty()) {
      cells.add(new Number[] {0, 0, 0.0});
    }
    HeatMapChart chart =
        Charts.heatMap(
            "Change of flow, " + matrix.effectUnit(),
            "Branch whose " + matrix.cause() + " rises",
            "Branch whose flow answers",
            true);
    List<String> columns = matrix.columns().stream().map(Charts::label).toList();
    List<String> rows = new ArrayList<>();
    matrix.rows().forEach(id -> rows.add(0, Charts.label(id)));
    chart.addSeries("flow", columns, rows, cells);
    // The legend prints the ends of the scale in full, so they are rounded first.
    double end =
        largest > 0
            ? new BigDecimal(largest).round(new MathContext(2, RoundingMode.UP)).doubleValue()
            : 1;
    chart.getStyler().setMin(-end).setMax(end);
    if (columns.size() * (2 + columns.stream().mapToInt(String::length).max().orElse(0)) > 80) {
      chart.getStyler().setXAxisLabelRotation(90);
    }
    return chart;
  }

  static XYChart tornado(Influences influences) {
    List<Influence> leaders = influences.leaders();
    if (leaders.isEmpty()) {
      throw new BadInputException("There is nothing to chart. " + influences);
    }
    Unit unit = Unit.flow(influences.base().network().units());
    String face = Charts.label(influences.face());
    String share = Numbers.percent(influences.fraction());
    int rows = leaders.size();
    XYChart chart =
        Charts.xy(
            "What moves the flow in branch " + face,
            unit.label("Change of flow"),
            "",
            800,
            95 + ROW_HEIGHT * Math.max(rows, 3));
    for (int i = 0; i < rows; i++) {
      double lowered = unit.fromSi(leaders.get(i).whenLowered());
      double raised = unit.fromSi(leaders.get(i).whenRaised());
      double y = rows - i;
      // Bars that point the same way share the row.
      double overlap = lowered * raised > 0 ? 0 : 0.35;
      bar(chart, i == 0 ? share + " lower" : "", lowered, y - overlap, y + 0.35, Palette.SKY);
      bar(chart, i == 0 ? share + " higher" : "", raised, y - 0.35, y + overlap, Palette.ORANGE);
    }
    Charts.line(chart, "", new double[] {0, 0}, new double[] {0.5, rows + 0.5}, Palette.GREY)
        .setLineWidth(1);
    chart
        .getStyler()
        .setPlotGridHorizontalLinesVisible(false)
        .setYAxisTickMarkSpacingHint(ROW_HEIGHT - 4);
    chart.getStyler().setyAxisTickLabelsFormattingFunction(y -> rowLabel(leaders, y));
    return chart;
  }

  /** XChart thins out ticks until their labels differ, so blank ones differ in length. */
  private static String rowLabel(List<Influence> leaders, double y) {
    int row = leaders.size() - (int) Math.rint(y);
    boolean named = Math.abs(y - Math.rint(y)) < 1e-6 && row >= 0 && row < leaders.size();
    return named
        ? Charts.label(leaders.get(row).parameter().name())
        : " ".repeat(1 + Math.floorMod(Math.round(2 * y), 16));
  }

  private static void bar(
      XYChart chart, String name, double length, double low, double high, Color color) {
    double[] x = {0, Double.isFinite(length) ? length : 0};
    Charts.band(chart, name, x, new double[] {low, low}, new double[] {high, high}, color);
  }
}
