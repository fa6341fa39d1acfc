package org.brattice.plot;

import java.util.Locale;

/** Users' text made fit to paint: one line, of a bounded length, with no invisible character. */
final class ChartText {
  private static final int LABEL_LENGTH = 36;
  private static final int TITLE_LENGTH = 96;

  private ChartText() {}

  /** For a legend or a tick. Never empty, which XChart cannot lay out. */
  static String label(String text) {
    String shown = Svg.shortened(spelled(text), LABEL_LENGTH);
    return shown.isEmpty() ? " " : shown;
  }

  static String title(String text) {
    return Svg.shortened(spelled(text), TITLE_LENGTH);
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
