package org.brattice.vent.network;

import java.util.List;
import org.brattice.core.Numbers;

/** Lists of ids as they read in a sentence. A long list is cut short, unless noted. */
public final class Wording {
  private static final int LONGEST = 12;

  private Wording() {}

  /** As in "1, 2 and 5", or "none". */
  public static String list(List<String> ids) {
    if (ids.size() <= 1) {
      return ids.isEmpty() ? "none" : ids.get(0);
    }
    int shown = ids.size() > LONGEST ? LONGEST - 2 : ids.size() - 1;
    String last =
        ids.size() > LONGEST ? Numbers.fixed(ids.size() - shown, 0) + " more" : ids.get(shown);
    return String.join(", ", ids.subList(0, shown)) + " and " + last;
  }

  /** As in "branch 3" or "branches 3 and 4". */
  public static String branches(List<String> ids) {
    return (ids.size() == 1 ? "branch " : "branches ") + list(ids);
  }

  /** A set of fans, never cut short, as in "fan 12", "fans 3, 4, 12" or "no new fan". */
  public static String fans(List<String> ids) {
    return ids.isEmpty()
        ? "no new fan"
        : (ids.size() == 1 ? "fan " : "fans ") + String.join(", ", ids);
  }

  /** As in "node A" or "nodes A and B". */
  public static String nodes(List<String> ids) {
    return (ids.size() == 1 ? "node " : "nodes ") + list(ids);
  }
}
