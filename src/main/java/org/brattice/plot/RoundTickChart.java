package org.brattice.plot;

import java.awt.Graphics2D;
import java.util.function.Function;
import org.brattice.core.Numbers;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.series.Series;
import org.knowm.xchart.style.XYStyler;

/**
 * An x-y chart whose ticks fall on round numbers, written in full. XChart puts them on the data
 * wherever the data are evenly spaced, so an unevenly spaced series is present, disabled, while the
 * chart is painted.
 */
final class RoundTickChart extends XYChart {
  private static final String HIDDEN = "\0";
  private static final double[] UNEVEN = {Math.E, 1e3 * Math.PI, Math.PI};
  private static final Function<Double, String> IN_FULL = RoundTickChart::inFull;

  RoundTickChart(int width, int height) {
    super(width, height);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    XYStyler style = getStyler();
    XYSeries first = getSeriesMap().values().stream().findFirst().orElse(null);
    if (first != null && first.getxAxisDataType() == Series.DataType.Number) {
      addSeries(HIDDEN, UNEVEN, UNEVEN).setEnabled(false).setYAxisGroup(first.getYAxisGroup());
      style.setxAxisTickLabelsFormattingFunction(
          labels(
              style.getxAxisTickLabelsFormattingFunction(),
              style.isXAxisLogarithmic() || style.getXAxisDecimalPattern() != null));
      style.setyAxisTickLabelsFormattingFunction(
          labels(
              style.getyAxisTickLabelsFormattingFunction(),
              style.isYAxisLogarithmic() || style.getYAxisDecimalPattern() != null));
    }
    try {
      super.paint(graphics, width, height);
    } finally {
      removeSeries(HIDDEN);
    }
  }

  private static String inFull(double value) {
    return Numbers.brief(value, 10);
  }

  /** The caller's own labels if any; none where they would override a pattern or a log scale. */
  private static Function<Double, String> labels(Function<Double, String> set, boolean leave) {
    if (set != null && !set.equals(IN_FULL)) {
      return set;
    }
    return leave ? null : IN_FULL;
  }
}
