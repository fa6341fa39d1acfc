package org.brattice.io;

import static org.brattice.io.table.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;
import org.brattice.vent.network.Position;
import org.brattice.vent.network.UnitSystem;

/** Collects the positions of nodes, from a node table or from the ends of branches. */
final class NodeTable {
  private final Map<String, Position> positions = new HashMap<>();

  /** Whether a sheet is a node table. */
  static boolean fits(Sheet sheet) {
    return Columns.fit(sheet, Field.OF_NODES, Field.NODE, Field.X, Field.Y);
  }

  /** Reads a node table for a network with these nodes. */
  void read(Sheet sheet, UnitSystem units, Ids ids, Set<String> nodes) {
    Columns columns = new Columns(sheet, Field.OF_NODES);
    columns.assume(new NetworkSettings(sheet).units().orElse(units));
    columns.require(Field.NODE, Field.X, Field.Y);
    columns.warnOfUnknown();
    List<String> strangers = new ArrayList<>();
    for (Sheet.Row row : columns.rows()) {
      String node = ids.canonical(columns.text(row, Field.NODE));
      if (node.isEmpty()) {
        columns.fault(row, Field.NODE, "the node's id is missing");
      } else if (nodes.contains(node)) {
        place(node, columns, row, List.of(Field.X, Field.Y, Field.Z));
      } else {
        strangers.add(quote(node));
      }
    }
    if (!strangers.isEmpty()) {
      sheet.warn("no branch starts or ends at " + Spelling.listed(strangers));
    }
  }

  /** Places a node by the x, y and z in a row, if the row has any. */
  void place(String node, Columns columns, Sheet.Row row, List<Field> axes) {
    if (axes.stream().noneMatch(axis -> columns.isGiven(row, axis))) {
      return;
    }
    double[] at = new double[3];
    for (int i = 0; i < at.length; i++) {
      at[i] = columns.number(row, axes.get(i), 0);
      if (i < 2 && !columns.isGiven(row, axes.get(i))) {
        columns.fault(row, axes.get(i), "the coordinate of node " + quote(node) + " is missing");
      }
    }
    Position position = new Position(at[0], at[1], at[2]);
    Position earlier = positions.putIfAbsent(node, position);
    if (earlier != null && !earlier.equals(position)) {
      columns.fault(row, axes.get(0), "node " + quote(node) + " already has another position");
    }
  }

  /** The positions of those of these nodes that have one. */
  Map<String, Position> positionsOf(Set<String> nodes) {
    Map<String, Position> kept = new HashMap<>(positions);
    kept.keySet().retainAll(nodes);
    return kept;
  }
}
