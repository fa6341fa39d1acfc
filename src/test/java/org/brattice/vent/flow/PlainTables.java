package org.brattice.vent.flow;

import java.nio.file.Path;
import java.util.Map;
import org.brattice.Cases;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.Network;

/** Reads the reference networks without the product's reader. */
final class PlainTables {
  private PlainTables() {}

  static Network read(Path file) {
    return Network.of(Cases.rows(file).stream().map(PlainTables::branch).toList());
  }

  private static Branch branch(Map<String, String> row) {
    Branch branch =
        Branch.of(row.get("branch"), row.get("from"), row.get("to"), number(row, "resistance"));
    if (has(row, "fixed_flow")) {
      branch = branch.withFixedFlow(number(row, "fixed_flow"));
    }
    if (has(row, "fan_a")) {
      return branch.withFan(
          new FanCurve(number(row, "fan_a"), number(row, "fan_b"), number(row, "fan_c")));
    }
    return has(row, "fan_pressure") ? branch.withFan(number(row, "fan_pressure")) : branch;
  }

  private static boolean has(Map<String, String> row, String column) {
    return !row.getOrDefault(column, "").isEmpty();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
