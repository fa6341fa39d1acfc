package org.brattice.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import org.knowm.xchart.XYChart;

/** Small charts side by side, under one title and one pair of axis titles. */
final class Panels extends XYChart {
  private static final int ROW_HEIGHT = 150;
  private static final int TOP = 54;
  private static final int LEFT = 26;
  private static final int BOTTOM = 26;

  private final List<XYChart> panels;
  private final String subtitle;

  private Panels(List<XYChart> panels, String subtitle) {
    super(HouseStyle.WIDTH, TOP + BOTTOM + Math.max(240, ROW_HEIGHT * rows(panels.size())));
    this.panels = List.copyOf(panels);
    this.subtitle = subtitle;
  }

  static Panels of(
      String title, String subtitle, String xTitle, String yTitle, List<XYChart> panels) {
    return HouseStyle.apply(new Panels(panels, subtitle), title, xTitle, yTitle);
  }

  /** An empty chart in the smaller type of a panel. */
  static XYChart panel(String title) {
    XYChart chart = Charts.xy(Charts.label(title), "", "");
    chart
        .getStyler()
        .setAxisTitlesVisible(false)
        .setAxisTickLabelsFont(HouseStyle.TEXT.deriveFont(10.5f))
        .setXAxisTickMarkSpacingHint(50)
        .setYAxisTickMarkSpacingHint(30)
        .setLegendVisible(false)
        .setChartTitleFont(HouseStyle.TEXT.deriveFont(Font.BOLD, 11.5f))
        .setChartTitlePadding(3)
        .setChartPadding(6)
        .setMarkerSize(6);
    return chart;
  }

  List<XYChart> panels() {
    return panels;
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    int rows = rows(panels.size());
    int columns = (panels.size() + rows - 1) / rows;
    for (int i = 0; i < panels.size(); i++) {
      int across = (width - LEFT - 8) / columns;
      int down = (height - TOP - BOTTOM) / rows;
      int left = LEFT + across * (i % columns);
      Graphics2D cell =
          (Graphics2D) graphics.create(left, TOP + down * (i / columns), across, down);
      panels.get(i).paint(cell, across, down);
      cell.dispose();
    }
    Font axis = getStyler().getAxisTitleFont();
    centre(graphics, getTitle(), getStyler().getChartTitleFont(), Palette.INK, width / 2, 26);
    centre(graphics, subtitle, HouseStyle.TEXT, Palette.GREY, width / 2, 45);
    centre(graphics, getXAxisTitle(), axis, Palette.INK, (LEFT + width) / 2, height - 10);
    Graphics2D upright = (Graphics2D) graphics.create();
    upright.rotate(-Math.PI / 2);
    centre(upright, getYAxisTitle(), axis, Palette.INK, -(TOP + height - BOTTOM) / 2, 19);
    upright.dispose();
  }

  private static int rows(int count) {
    return Math.max(1, (count + 3) / 4);
  }

  private static void centre(Graphics2D graphics, String text, Font font, Color ink, int x, int y) {
    graphics.setFont(font);
    graphics.setColor(ink);
    graphics.drawString(text, x - graphics.getFontMetrics().stringWidth(text) / 2, y);
  }
}
