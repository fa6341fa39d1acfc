package org.brattice.planning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lists of variable names, and help with a name that may be mistyped. */
final class Names {
  private static final int LONGEST_RUN = 1000;
  private static final int MOST_LISTED = 20;
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(\\d{1,9})");

  private Names() {}

  /**
   * Reads names with commas between; {@code a.1,-a.5} stands for the five from one to the other.
   */
  static List<String> list(Statement in) {
    List<String> names = new ArrayList<>(List.of(in.name().text()));
    while (in.take(",")) {
      if (in.take("-")) {
        names.addAll(runAfter(names.get(names.size() - 1), in.name()));
      } else {
        names.add(in.name().text());
      }
    }
    return names;
  }

  private static List<String> runAfter(String first, Token last) {
    Matcher from = NUMBERED.matcher(first);
    Matcher to = NUMBERED.matcher(last.text());
    if (!from.matches() || !to.matches() || !from.group(1).equals(to.group(1))) {
      throw last.fault("the ends of a run must differ only in a final number, as in a.1,-a.5.");
    }
    int low = Integer.parseInt(from.group(2));
    int high = Integer.parseInt(to.group(2));
    if (high <= low || high - low >= LONGEST_RUN) {
      throw last.fault("a run must count upwards, through at most " + LONGEST_RUN + " names.");
    }
    List<String> run = new ArrayList<>();
    for (int k = low + 1; k <= high; k++) {
      String digits = Integer.toString(k);
      String zeros = "0".repeat(Math.max(0, from.group(2).length() - digits.length()));
      run.add(from.group(1) + zeros + digits);
    }
    return run;
  }

  /** The first few names, with commas between. */
  static String listed(Collection<String> names) {
    String shown = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return names.isEmpty() ? "none" : names.size() > MOST_LISTED ? shown + ", …" : shown;
  }
}
