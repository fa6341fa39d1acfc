package org.brattice.io.dynamic;

import static org.brattice.io.table.Spelling.key;
import static org.brattice.io.table.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brattice.io.table.Sheet;

/** The table with a row for each period. Rows with negative numbers hold history for the lags. */
final class PeriodTable {
  private static final Set<String> REMARKS =
      Set.of("", "period", "note", "notes", "comment", "date");

  private final Sheet sheet;
  private final List<Sheet.Row> before = new ArrayList<>();
  private final List<Sheet.Row> within = new ArrayList<>();

  /** The headers, by the key of their name without its unit. */
  private final Map<String, String> headers = new LinkedHashMap<>();

  private final Map<String, double[]> used = new HashMap<>();

  PeriodTable(Sheet sheet) {
    this.sheet = sheet.require("period");
    readRows();
    for (String header : sheet.headers()) {
      String name = key(bare(header));
      if (!REMARKS.contains(name) && headers.put(name, header) != null) {
        sheet.headerFault("two columns are called " + quote(bare(header)));
      }
    }
  }

  private void readRows() {
    double previous = Double.NaN;
    for (Sheet.Row row : sheet.rows()) {
      boolean first = before.isEmpty() && within.isEmpty();
      double period = row.number("period");
      if (first && (period > 0 || period % 1 < 0)) {
        row.fault(
            "period", "periods are numbered from 0, and any history before that from -1 down");
      } else if (Math.abs(period - previous - 1) > 0) {
        row.fault("period", "period " + Math.round(previous + 1) + " must come next");
      }
      if (!Double.isNaN(period)) {
        (period < 0 ? before : within).add(row);
      }
      previous = period;
    }
    if (within.isEmpty()) {
      sheet.fault("there is no period 0");
    }
  }

  private static String bare(String header) {
    return header.replaceFirst("[(\\[（［].*", "").strip();
  }

  int periods() {
    return within.size();
  }

  boolean has(String name) {
    return headers.containsKey(key(name));
  }

  List<String> names() {
    return headers.values().stream().map(PeriodTable::bare).toList();
  }

  /** A column's value in each period. */
  double[] series(String name) {
    return used.computeIfAbsent(key(name), column -> numbers(within, headers.get(column)));
  }

  /** A variable's values before period 0, from the first that is given. */
  double[] history(String name) {
    String header = headers.get(key(name));
    within.stream()
        .filter(row -> !row.isEmpty(header))
        .findFirst()
        .ifPresent(
            row ->
                row.fault(header, "a variable's column holds only its history, before period 0"));
    double[] values =
        numbers(before.stream().dropWhile(row -> row.isEmpty(header)).toList(), header);
    used.put(key(name), values);
    return values;
  }

  void warnOfUnusedColumns() {
    headers.forEach(
        (name, header) -> {
          if (!used.containsKey(name)) {
            sheet.warn("the column " + quote(header) + " is not used");
          }
        });
  }

  private static double[] numbers(List<Sheet.Row> rows, String header) {
    return rows.stream().mapToDouble(row -> finite(row, header)).toArray();
  }

  /** A cell's number. A faulty cell gives 1, so that the reading can go on to other faults. */
  static double finite(Sheet.Row row, String column) {
    double value = row.number(column);
    if (Double.isInfinite(value)) {
      row.fault(column, "a finite number is needed here");
    }
    return Double.isFinite(value) ? value : 1;
  }
}
