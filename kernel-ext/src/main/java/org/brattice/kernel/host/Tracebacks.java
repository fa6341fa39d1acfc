package org.brattice.kernel.host;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brattice.core.BadInputException;

/** Cuts the stack trace of a failed cell down to what concerns the person who wrote the cell. */
final class Tracebacks {
  private static final String BAD_INPUT = BadInputException.class.getName();
  private static final String FRAME = "\tat ";
  private static final String USERS_FRAMES = "Caused by: jdk.jshell.EvalException";
  private static final int MOST_FRAMES = 12;

  /** JJava wraps what a cell throws, once more for each nested evaluation; IJava does not. */
  private static final Pattern WRAPPING =
      Pattern.compile("^(?:java\\.lang\\.RuntimeException[:,] )+([\\w$]+(?:\\.[\\w$]+)+), ");

  private Tracebacks() {}

  /** Bad input becomes its message alone; anything else loses the kernel's own frames. */
  static String tidy(String trace) {
    Matcher wrapping = WRAPPING.matcher(trace);
    boolean wrapped = wrapping.find();
    String plain = wrapped ? wrapping.group(1) + ": " + trace.substring(wrapping.end()) : trace;
    List<String> lines = plain.lines().toList();
    String message =
        String.join("\n", lines.stream().takeWhile(line -> !line.startsWith(FRAME)).toList());
    if (message.startsWith(BAD_INPUT + ": ")) {
      return message.substring(BAD_INPUT.length() + 2);
    }
    if (!wrapped) {
      return trace;
    }
    List<String> kept = new ArrayList<>(List.of(message));
    lines.stream()
        .dropWhile(line -> !line.startsWith(USERS_FRAMES))
        .filter(line -> line.startsWith(FRAME))
        .limit(MOST_FRAMES)
        .forEach(kept::add);
    return String.join("\n", kept);
  }
}
