package org.brattice.planning;

/**
 * A word, number or sign of the planning language, with its place.
 *
 * @param text the token in its standard spelling, so {@code <=} for {@code .le.}
 * @param lineText the whole line on which it stands
 * @param line that line's number, from 1
 * @param start where the token starts in the line, from 0
 * @param end where it ends
 */
record Token(Kind kind, String text, String lineText, int line, int start, int end) {

  enum Kind {
    NAME,
    NUMBER,
    SIGN,
    END
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** The token as the user wrote it. */
  String written() {
    return lineText.substring(start, end);
  }

  PlanTextException fault(String cause) {
    return new PlanTextException(line, start + 1, lineText, cause);
  }

  PlanTextException expected(String what) {
    String found = kind == Kind.END ? "the line ends" : "found '" + written() + "'";
    return fault("expected " + what + ", but " + found + ".");
  }
}
