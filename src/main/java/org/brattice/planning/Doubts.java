package org.brattice.planning;

import java.util.ArrayList;
import java.util.List;

/** Finds what is legal in a problem but probably not meant, above all a mistyped name. */
final class Doubts {
  private Doubts() {}

  static List<String> about(PlanModel model) {
    List<String> doubts = new ArrayList<>();
    Forest forest = model.forest;
    for (Domain domain : model.domains()) {
      if (domain.units.isEmpty() && !domain.name().equals("all")) {
        doubts.add("No unit is in the domain " + domain.name() + ".");
      }
    }
    for (String name : model.zNames) {
      String lead = name + " is taken as a z-variable, free to be any number from 0 up";
      Variable other = forest.variables.get(name);
      if (other != null && other.level != Level.SCHEDULE) {
        doubts.add(
            "%s, though it is also %s. To total that, copy it with xtran."
                .formatted(lead, other.level.noun));
        continue;
      }
      List<String> alike =
          forest.scheduleVariables().stream().filter(v -> isAlike(v, name)).toList();
      if (!alike.isEmpty()) {
        doubts.add(lead + ". Did you mean one of " + Names.listed(alike) + "?");
      }
    }
    return doubts;
  }

  /** Whether two names differ only in case or, in a long enough name, in one slip of the hand. */
  private static boolean isAlike(String known, String typed) {
    int shorter = Math.min(known.length(), typed.length());
    int front = 0;
    while (front < shorter && known.regionMatches(true, front, typed, front, 1)) {
      front++;
    }
    int back = 0;
    while (back < shorter - front
        && known.charAt(known.length() - 1 - back) == typed.charAt(typed.length() - 1 - back)) {
      back++;
    }
    String a = known.substring(front, known.length() - back);
    String b = typed.substring(front, typed.length() - back);
    boolean isSwap = a.length() == 2 && new StringBuilder(a).reverse().toString().equals(b);
    boolean isSlip = isSwap || (a.length() <= 1 && b.length() <= 1);
    return (a + b).isEmpty() || (isSlip && known.length() >= 4);
  }
}
