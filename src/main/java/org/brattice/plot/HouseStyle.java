package org.brattice.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.Locale;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The fonts, colours and spacing that all charts share. */
final class HouseStyle {
  static final int WIDTH = 800;
  static final int HEIGHT = 380;

  /** A logical font, so that Java falls back on the system's other fonts for other scripts. */
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  static final BasicStroke SOLID = stroke(2);
  static final BasicStroke DASHED =
      new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

  private static final Color GRID = new Color(0xE8ECEF);

  private HouseStyle() {}

  static BasicStroke stroke(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static <C extends Chart<? extends AxesChartStyler, ?>> C apply(
      C chart, String title, String xTitle, String yTitle) {
    chart.setTitle(ChartText.title(title));
    chart.setXAxisTitle(ChartText.title(xTitle));
    chart.setYAxisTitle(ChartText.title(yTitle));
    frame(chart.getStyler());
    axes(chart.getStyler());
    return chart;
  }

  private static void frame(Styler style) {
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartFontColor(Palette.INK);
    style.setChartPadding(10);
    style.setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
    style.setChartTitlePadding(9);
    style.setPlotBackgroundColor(Color.WHITE);
    style.setPlotBorderColor(Palette.MIST);
    style.setPlotContentSize(0.94);
    style.setLegendFont(TEXT);
    style.setLegendBorderColor(Color.WHITE);
    style.setLegendPadding(8);
    style.setLegendSeriesLineLength(20);
    style.setLegendPosition(Styler.LegendPosition.OutsideE);
    style.setSeriesColors(Palette.seriesColors());
    style.setSeriesLines(new BasicStroke[] {SOLID});
    style.setSeriesMarkers(new Marker[] {SeriesMarkers.NONE});
    style.setMarkerSize(8);
    style.setAnnotationTextFont(TEXT);
    style.setAnnotationTextFontColor(Palette.INK);
    style.setAnnotationLineColor(Palette.GREY);
    style.setAnnotationLineStroke(DASHED);
  }

  private static void axes(AxesChartStyler style) {
    style.setLocale(Locale.ROOT);
    style.setAxisTitleFont(TEXT.deriveFont(13f));
    style.setAxisTickLabelsFont(TEXT);
    style.setAxisTickLabelsColor(Palette.INK);
    style.setAxisTickMarksColor(Palette.MIST);
    style.setAxisTicksLineVisible(false);
    style.setPlotTicksMarksVisible(false);
    style.setPlotMargin(0);
    style.setPlotGridLinesColor(GRID);
    style.setPlotGridLinesStroke(new BasicStroke(1));
    style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    style.setYAxisTickMarkSpacingHint(48);
  }
}
