package org.brattice.io.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.brattice.core.Numbers;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;
import org.brattice.planning.Forest;

/** Matches a table of schedules to a table of units, and collects the faults of both. */
final class ForestReader {
  /** Null where the schedules' own unit column is all there is. */
  private final Sheet units;

  private final Sheet schedules;
  private final List<Sheet> sheets;
  private final String numberColumn;
  private final Map<String, List<Sheet.Row>> byUnit = new LinkedHashMap<>();

  ForestReader(Sheet units, Sheet schedules) {
    this.units = units;
    this.schedules = schedules;
    sheets = units == null ? List.of(schedules) : List.of(units, schedules);
    numberColumn = schedules.has("s") ? "s" : "schedule";
  }

  Forest read(String name) {
    for (Sheet sheet : sheets) {
      if (sheet.has("unit")) {
        sheet.markAsText(sheet.indexOf("unit"));
      }
      if (sheet.rows().isEmpty()) {
        sheet.fault("there are no rows under the header");
      }
    }
    if (schedules.has("ns")) {
      schedules.headerFault("ns belongs in the table of units, which is given first");
    }
    Sheet.checkAll(sheets);
    List<VariableColumn> ofUnits =
        units == null ? List.of() : VariableColumn.of(units, keys(units, "ns"));
    List<VariableColumn> ofSchedules = VariableColumn.of(schedules, keys(schedules, numberColumn));
    checkNames(ofUnits, ofSchedules);
    List<Sheet.Row> unitRows = units == null ? List.of() : units.rows();
    List<double[]> unitValues = ofUnits.stream().map(column -> column.values(unitRows)).toList();
    List<Sheet.Row> rows = match() ? inOrder() : schedules.rows();
    List<double[]> yields = ofSchedules.stream().map(column -> column.values(rows)).toList();
    Sheet.checkAll(sheets);
    int[] counts = byUnit.values().stream().mapToInt(List::size).toArray();
    Forest forest = Forest.of(name, List.copyOf(byUnit.keySet()), counts);
    for (int k = 0; k < ofUnits.size(); k++) {
      forest = forest.withUnitVariable(ofUnits.get(k).name(), unitValues.get(k));
    }
    for (int k = 0; k < ofSchedules.size(); k++) {
      forest = forest.withScheduleVariable(ofSchedules.get(k).name(), yields.get(k));
    }
    for (VariableColumn column : Stream.concat(ofUnits.stream(), ofSchedules.stream()).toList()) {
      forest = forest.withMeasure(column.name(), column.measure());
    }
    return forest.withWarnings(sheets.stream().flatMap(s -> s.warnings().stream()).toList());
  }

  private static List<Integer> keys(Sheet sheet, String second) {
    return List.of(sheet.indexOf("unit"), sheet.indexOf(second));
  }

  private void checkNames(List<VariableColumn> ofUnits, List<VariableColumn> ofSchedules) {
    if (ofSchedules.isEmpty()) {
      schedules.headerFault("there is no column of numbers for what the schedules yield");
    }
    for (VariableColumn column : ofUnits) {
      if (column.name().equals("reject")) {
        units.headerFault("reject belongs in the table of schedules");
      } else if (ofSchedules.stream().anyMatch(other -> other.name().equals(column.name()))) {
        schedules.headerFault(column.name() + " is in both tables. Keep it in one, or rename it");
      }
    }
  }

  /** Sorts the schedules into units. False where the tables do not say how. */
  private boolean match() {
    if (units == null) {
      schedules.require("unit");
      for (Sheet.Row row : schedules.rows()) {
        byUnit.computeIfAbsent(id(row), id -> new ArrayList<>()).add(row);
      }
      byUnit.keySet().stream()
          .filter(id -> id.matches("(?i)(grand )?(total|sum)s?"))
          .forEach(
              id ->
                  schedules.warn(
                      Spelling.quote(id)
                          + " is read as a unit. If it is a row of sums, delete it"));
      return true;
    }
    List<Sheet.Row> rows = units.rows();
    List<String> ids = new ArrayList<>();
    for (Sheet.Row row : rows) {
      ids.add(units.has("unit") ? id(row) : Integer.toString(ids.size() + 1));
      if (byUnit.put(ids.get(ids.size() - 1), new ArrayList<>()) != null) {
        row.fault("unit", "an earlier row is also unit " + Spelling.quote(ids.get(ids.size() - 1)));
      }
    }
    if (schedules.has("unit")) {
      matchByIds(rows, ids);
      return true;
    }
    if (!units.has("ns")) {
      schedules.headerFault(
          "there is no column 'unit', and no column 'ns' in "
              + units.source()
              + " to count each unit's schedules");
      return false;
    }
    return matchByCounts(rows, ids);
  }

  private void matchByIds(List<Sheet.Row> rows, List<String> ids) {
    for (Sheet.Row row : schedules.rows()) {
      List<Sheet.Row> own = byUnit.get(id(row));
      if (own != null) {
        own.add(row);
      } else if (!row.isEmpty("unit")) {
        row.fault("unit", "there is no unit " + Spelling.quote(id(row)) + " in " + units.source());
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      int found = byUnit.get(ids.get(i)).size();
      String has =
          "unit %s has %s in %s"
              .formatted(
                  Spelling.quote(ids.get(i)),
                  Numbers.count(found, "schedule", "schedules"),
                  schedules.source());
      if (found == 0 && !ids.get(i).isEmpty()) {
        rows.get(i).fault(has);
      } else if (found > 0 && units.has("ns") && rows.get(i).integer("ns") != found) {
        rows.get(i).fault("ns", "this does not agree: " + has);
      }
    }
  }

  private boolean matchByCounts(List<Sheet.Row> rows, List<String> ids) {
    List<Sheet.Row> all = schedules.rows();
    long next = 0;
    for (int i = 0; i < rows.size(); i++) {
      int count = rows.get(i).integer("ns");
      if (count < 1) {
        rows.get(i).fault("ns", "a unit needs at least one schedule");
      } else if (next + count <= all.size()) {
        byUnit.put(ids.get(i), all.subList((int) next, (int) next + count));
      }
      next += Math.max(count, 0);
    }
    if (next != all.size()) {
      units.fault(
          "ns adds up to "
              + next
              + ", but "
              + schedules.source()
              + " has "
              + Numbers.count(all.size(), "row", "rows"));
    }
    return next == all.size();
  }

  /** All schedules, unit by unit, and within a unit by their numbers where they have any. */
  private List<Sheet.Row> inOrder() {
    List<Sheet.Row> all = new ArrayList<>();
    List<String> renumbered = new ArrayList<>();
    byUnit.forEach(
        (id, rows) -> {
          TreeMap<Integer, Sheet.Row> sorted = new TreeMap<>();
          for (Sheet.Row row : rows) {
            int number =
                schedules.has(numberColumn) ? row.integer(numberColumn) : sorted.size() + 1;
            if (sorted.put(number, row) != null) {
              row.fault(
                  numberColumn, "unit " + Spelling.quote(id) + " already has a schedule " + number);
            }
          }
          if (!rows.isEmpty() && (sorted.firstKey() != 1 || sorted.lastKey() != rows.size())) {
            renumbered.add(id);
          }
          all.addAll(sorted.values());
        });
    if (!renumbered.isEmpty()) {
      schedules.warn(
          "schedules are numbered afresh from 1 in units " + Spelling.listed(renumbered));
    }
    return all;
  }

  /** A unit's id; 7.0, as some programs write a whole number, is 7. */
  private static String id(Sheet.Row row) {
    String id = row.text("unit").replace('\u00a0', ' ');
    if (id.isEmpty()) {
      row.fault("unit", "the unit's id is needed here");
    }
    return id.endsWith("0") ? id.replaceFirst("^(\\d+)[.,]0+$", "$1") : id;
  }
}
