package org.brattice.planning;

import org.brattice.core.BadInputException;

/** A fault in a problem or a transformation. The message shows the line, with a caret under it. */
public final class PlanTextException extends BadInputException {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN_EACH_SIDE = 50;

  private final int line;
  private final int column;

  PlanTextException(int line, int column, String lineText, String cause) {
    super("Line " + line + ", column " + column + ": " + cause + "\n" + excerpt(lineText, column));
    this.line = line;
    this.column = column;
  }

  /** The line of the fault, from 1. */
  public int line() {
    return line;
  }

  /** The column of the fault, from 1. */
  public int column() {
    return column;
  }

  private static String excerpt(String text, int column) {
    int from = Math.max(0, column - 1 - SHOWN_EACH_SIDE);
    int to = Math.min(text.length(), column - 1 + SHOWN_EACH_SIDE);
    String lead = from > 0 ? "    …" : "    ";
    String shown = text.substring(from, to).replaceAll("\\p{Cntrl}", " ");
    String caret = " ".repeat(lead.length() + column - 1 - from) + "^";
    return lead + shown + (to < text.length() ? "…" : "") + "\n" + caret;
  }
}
