package org.brattice.io.table;

import java.util.Locale;
import java.util.function.Consumer;
import org.brattice.io.table.Grid.Line;
import org.brattice.io.table.Numerals.Mark;

/** Reads the numbers of one table. Each method gives null, and tells the cause, for no number. */
final class CellNumbers {
  private final int width;
  private final char delimiter;
  private final DecimalMarks marks;

  CellNumbers(Layout layout, char delimiter, Mark declared) {
    this.width = layout.width();
    this.delimiter = delimiter;
    marks = new DecimalMarks(layout.rows(), width, delimiter, declared);
  }

  void ignore(int column) {
    marks.ignore(column);
  }

  /** A cell's number, as Java spells it. */
  String digits(Line line, int column, Consumer<String> fault) {
    Object cell = line.cell(column);
    if (cell instanceof Grid.Unusable unusable) {
      fault.accept(unusable.cause());
      return null;
    }
    if (cell instanceof Grid.Numeric numeric) {
      return inRange(numeric.digits(), fault);
    }
    String text = cell.toString();
    if (isSplitByComma(line, column)) {
      fault.accept(
          "the row is longer than the header, so '%s,%s' may be one number. Put it in quotes or"
                  .formatted(text, line.text(column + 1))
              + " use a decimal point; or remove the spare comma at the row's end");
      return null;
    }
    return digits(text.startsWith("'") ? text.substring(1) : text, column, fault);
  }

  /** The number in a text from a column, or from a setting for −1, as Java spells it. */
  String digits(String text, int column, Consumer<String> fault) {
    String point = Numerals.read(text, Mark.POINT);
    if (point != null && text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return inRange(point, fault);
    }
    String comma = Numerals.read(text, Mark.COMMA);
    if (point == null && comma == null) {
      return infinity(text, fault);
    }
    if (point == null || comma == null || point.equals(comma)) {
      return inRange(point == null ? comma : point, fault);
    }
    Mark mark = marks.settle(text, column);
    if (mark == Mark.UNKNOWN) {
      fault.accept(
          "%s could be %s or %s. Say which in a line above the header: '# decimal: point' or"
                  .formatted(Spelling.quote(text), point, comma)
              + " '# decimal: comma'");
      return null;
    }
    return inRange(mark == Mark.POINT ? point : comma, fault);
  }

  private boolean isSplitByComma(Line line, int column) {
    return delimiter == ','
        && line.cells().size() > width
        && line.text(column).matches("[+-]?\\d+")
        && line.text(column + 1).matches("\\d+([.eE][+-]?\\d+)?");
  }

  private static String infinity(String text, Consumer<String> fault) {
    String word = text.toLowerCase(Locale.ROOT);
    if (word.matches("[+-]?(inf|infinity|∞)")) {
      return word.startsWith("-") ? "-Infinity" : "Infinity";
    }
    fault.accept(Spelling.quote(text) + " is not a number");
    return null;
  }

  private static String inRange(String digits, Consumer<String> fault) {
    if (Double.isInfinite(Double.parseDouble(digits))) {
      fault.accept(Spelling.quote(digits) + " is too large a number");
      return null;
    }
    return digits;
  }
}
