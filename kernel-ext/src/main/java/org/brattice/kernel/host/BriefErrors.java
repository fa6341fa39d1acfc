package org.brattice.kernel.host;

import org.brattice.core.BadInputException;
import org.dflib.jjava.jupyter.kernel.util.StringStyler;

/** Has JJava show bad input as its message alone, and source in bold, which suits any theme. */
final class BriefErrors extends StringStyler {
  private static final String BOLD = "\033[1m";
  private static final String UNDERLINED_RED = "\033[1;4;31m";

  BriefErrors() {
    super(BOLD, "", UNDERLINED_RED, line -> "");
  }

  /** JJava passes "class: message" here, and then each frame. Bad input has no frames. */
  @Override
  public String secondary(String line) {
    int colon = line.indexOf(": ");
    return (colon > 0 && isBadInput(line.substring(0, colon))) ? line.substring(colon + 2) : line;
  }

  private static boolean isBadInput(String className) {
    try {
      Class<?> type = Class.forName(className, false, BriefErrors.class.getClassLoader());
      return type == BadMagicInput.class || BadInputException.class.isAssignableFrom(type);
    } catch (ClassNotFoundException notAClass) {
      return false;
    }
  }
}
