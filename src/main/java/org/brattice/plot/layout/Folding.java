package org.brattice.plot.layout;

import java.util.stream.IntStream;

/**
 * Bends a long, thin layout into rows joined by half turns, like a road up a hill, so that it fills
 * the page. The map is continuous and one to one, so it adds no crossing.
 *
 * @param strip the layout before folding
 * @param rows the number of rows; 1 leaves the layout as it is
 */
record Folding(Extent strip, int rows) {
  /** The radius of a turn's inner side, in branch lengths. */
  private static final double INNER = 0.6;

  /** The folding that lets branches be drawn longest, but no fold that gains little. */
  static Folding toFit(Extent strip, double width, double height, double enough) {
    Folding best = new Folding(strip, 1);
    for (Folding next : IntStream.range(2, 40).mapToObj(r -> new Folding(strip, r)).toList()) {
      double scale = best.scale(width, height);
      if (scale < enough && next.run() > 0 && next.scale(width, height) > 1.15 * scale) {
        best = next;
      }
    }
    return best;
  }

  PagePoint apply(PagePoint point) {
    if (rows == 1) {
      return point;
    }
    double along = point.x() - strip.left();
    double across = point.y() - (strip.top() + strip.bottom()) / 2;
    int row = (int) Math.max(0, Math.min(rows - 1, (along - radius()) / (run() + turn())));
    double into = along - radius() - row * (run() + turn());
    double heading = row % 2 == 0 ? 1 : -1;
    double start = row % 2 == 0 ? 0 : run();
    double level = 2 * radius() * row;
    if (into <= run() || row == rows - 1) {
      return new PagePoint(start + heading * into, level + heading * across);
    }
    double angle = Math.PI * (into - run()) / turn();
    double reach = radius() - heading * across;
    return new PagePoint(
        start + heading * (run() + reach * Math.sin(angle)),
        level + radius() - reach * Math.cos(angle));
  }

  /**
   * The length of strip that a turn takes up; its inner side is squeezed and its outer stretched.
   */
  private double turn() {
    return Math.PI * (INNER + 0.2 * strip.height());
  }

  /** The radius of a turn at the middle of the strip. */
  private double radius() {
    return INNER + strip.height() / 2;
  }

  /** The length of a row between turns. The first and last rows reach a radius further. */
  private double run() {
    return (strip.width() - 2 * radius() - (rows - 1) * turn()) / rows;
  }

  private double scale(double width, double height) {
    double turns = Math.min(2, rows - 1);
    double across = rows == 1 ? strip.width() : run() + 2 * radius() + turns * strip.height() / 2;
    return Math.min(width / across, height / (strip.height() + 2 * radius() * (rows - 1)));
  }
}
