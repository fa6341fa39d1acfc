package org.brattice.plot;

import java.util.Locale;

/** Users' text made fit to paint: one line, of a bounded length, with no invisible character. */
final class ChartText {
  private static final int LABEL_LENGTH = 36;
  private static final int TITLE_LENGTH = 96;

  private ChartText() {}

  /** For a legend or a tick. Never empty, which XChart cannot lay out. */
  static String label(String text) {
    String shown = fit(text, LABEL_LENGTH);
    return shown.isEmpty() ? " " : shown;
  }

  static String title(String text) {
    return fit(text, TITLE_LENGTH);
  }

  /** Shortens in the middle, since names that begin alike usually differ at the end. */
  private static String fit(String text, int length) {
    int[] points = spelled(text).codePoints().toArray();
    if (points.length <= length) {
      return new String(points, 0, points.length);
    }
    int tail = length / 3;
    return new String(points, 0, length - tail - 1)
        + "…"
        + new String(points, points.length - tail, tail);
  }

  /** A character that no installed font has becomes its code, so that names stay distinct. */
  private static String spelled(String text) {
    StringBuilder shown = new StringBuilder();
    for (int point : text.strip().codePoints().toArray()) {
      if (Character.isISOControl(point)) {
        shown.append(' ');
      } else if (point < 128 || HouseStyle.TEXT.canDisplay(point)) {
        shown.appendCodePoint(point);
      } else {
        shown.append(String.format(Locale.ROOT, "[%04X]", point));
      }
    }
    return shown.toString();
  }
}
