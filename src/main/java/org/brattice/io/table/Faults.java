package org.brattice.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.brattice.core.Numbers;

/** The faults found in one table, to be reported together in the order of their rows. */
final class Faults {
  /** How many faults are spelled out; the rest are counted. */
  static final int SHOWN = 200;

  private record Fault(int row, String message) {}

  private final Set<Fault> kept = new LinkedHashSet<>();
  private long further;

  void add(int row, String message) {
    if (kept.size() < SHOWN) {
      kept.add(new Fault(row, message));
    } else {
      further++;
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    kept.stream().sorted(Comparator.comparingInt(Fault::row)).forEach(f -> lines.add(f.message()));
    if (further > 0) {
      lines.add("... and " + Numbers.count(further, "further fault", "further faults") + ".");
    }
    return lines;
  }
}
