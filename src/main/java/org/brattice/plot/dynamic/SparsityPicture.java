package org.brattice.plot.dynamic;

import java.awt.Color;
import java.util.BitSet;
import java.util.Locale;
import org.brattice.core.Numbers;
import org.brattice.lp.SparsityPattern;
import org.brattice.lp.SparsityPattern.Part;
import org.brattice.plot.Palette;
import org.brattice.plot.View;

/** A matrix with a square for each non-zero. In a large one a square stands for a small patch. */
final class SparsityPicture {
  private static final int LEFT = 62;
  private static final int TOP = 16;
  private static final int BOTTOM = 52;
  private static final int KEY_WIDTH = 200;
  private static final double WIDEST = 540;
  private static final double TALLEST = 380;
  private static final double LARGEST_SQUARE = 14;
  private static final double SMALLEST_SQUARE = 1.5;

  private final SparsityPattern pattern;
  private final StringBuilder svg = new StringBuilder();

  /** Pixels for each row and each column. */
  private final double scale;

  private final double width;
  private final double height;

  private SparsityPicture(SparsityPattern pattern) {
    this.pattern = pattern;
    int rows = Math.max(1, pattern.rows());
    int columns = Math.max(1, pattern.columns());
    scale = Math.min(LARGEST_SQUARE, Math.min(WIDEST / columns, TALLEST / rows));
    width = columns * scale;
    height = rows * scale;
  }

  static View.SvgPart of(SparsityPattern pattern) {
    return new View.SvgPart(new SparsityPicture(pattern).draw(), pattern.toString());
  }

  private String draw() {
    write(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' height='%.0f' font-size='13'"
            + " font-family='sans-serif' fill='%s'><rect width='100%%' height='100%%' fill='white'/>",
        LEFT + width + KEY_WIDTH, TOP + Math.max(height, 70) + BOTTOM, hex(Palette.INK));
    write("<g transform='translate(%d %d)'>", LEFT, TOP);
    drawAxes();
    int keys = 0;
    for (Part part : Part.values()) {
      long count = pattern.entries().stream().filter(entry -> entry.part() == part).count();
      if (count > 0) {
        drawSquares(part);
        write(
            "<rect x='%.0f' y='%d' width='10' height='10' fill='%s'/><text x='%.0f' y='%d'>%s: %s</text>",
            width + 20,
            22 * keys,
            hex(colour(part)),
            width + 36,
            22 * keys + 10,
            label(part),
            Numbers.fixed((double) count, 0));
        keys++;
      }
    }
    return svg.append("</g></svg>").toString();
  }

  private void drawAxes() {
    write(
        "<rect x='-1' y='-1' width='%.1f' height='%.1f' fill='none' stroke='%s'/>",
        width + 2, height + 2, hex(Palette.MIST));
    int step = 1;
    for (int k = 0; step * scale < 48; k++) {
      step = k % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    for (int column = 0; column < pattern.columns(); column += step) {
      write(
          "<text x='%.1f' y='%.1f' text-anchor='middle'>%d</text>",
          (column + 0.5) * scale, height + 18, column);
    }
    for (int row = 0; row < pattern.rows(); row += step) {
      write("<text x='-7' y='%.1f' text-anchor='end'>%d</text>", (row + 0.5) * scale + 4, row);
    }
    write("<text x='%.1f' y='%.1f' text-anchor='middle'>Column</text>", width / 2, height + 40);
    write(
        "<text transform='translate(-46 %.1f) rotate(-90)' text-anchor='middle'>Row</text>",
        height / 2);
  }

  private void drawSquares(Part part) {
    double cell = Math.max(scale, SMALLEST_SQUARE);
    double side = cell > 4 ? 0.85 * cell : cell;
    int across = (int) (width / cell) + 1;
    BitSet filled = new BitSet();
    double share = scale / cell;
    pattern.entries().stream()
        .filter(entry -> entry.part() == part)
        .forEach(e -> filled.set(across * (int) (e.row() * share) + (int) (e.column() * share)));
    write("<path fill='none' stroke='%s' stroke-width='%.1f' d='", hex(colour(part)), side);
    for (int at = filled.nextSetBit(0); at >= 0; at = filled.nextSetBit(at + 1)) {
      int row = at / across;
      write("M%.1f %.1fh%.1f", at % across * cell, (row + 0.5) * cell, side);
    }
    svg.append("'/>");
  }

  private static String label(Part part) {
    return switch (part) {
      case MATRIX -> "coefficients";
      case LOWER -> "L";
      case UPPER -> "U";
      case CARRIED -> "Δ, carried columns";
    };
  }

  private static Color colour(Part part) {
    return switch (part) {
      case MATRIX -> Palette.INK;
      case LOWER -> Palette.GREEN;
      case UPPER -> Palette.BLUE;
      case CARRIED -> Palette.VERMILION;
    };
  }

  private static String hex(Color color) {
    return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xFFFFFF);
  }

  private void write(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }
}
