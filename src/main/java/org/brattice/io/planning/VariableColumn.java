package org.brattice.io.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;
import org.brattice.planning.Forest;

/**
 * A column of numbers that becomes a variable.
 *
 * @param place its place in the header
 * @param measure the unit of measure from its header; empty for none
 */
record VariableColumn(int place, String name, String measure) {
  private static final Pattern WITH_MEASURE = Pattern.compile("([^\\[(]+)[\\[(](.*)[\\])]");
  private static final Set<String> RESERVED =
      Set.of("data", "unit", "ns", "s", "duplicate", "split");

  /** The variables of a table: its columns of numbers, other than those at the places of keys. */
  static List<VariableColumn> of(Sheet sheet, List<Integer> keys) {
    List<VariableColumn> columns = new ArrayList<>();
    List<Sheet.Row> rows = sheet.rows();
    List<String> headers = sheet.headers();
    Set<String> taken = new HashSet<>();
    for (int place = 0; place < headers.size(); place++) {
      int at = place;
      String header = headers.get(place);
      if (keys.contains(place) || rows.stream().allMatch(row -> row.isEmpty(at))) {
        continue;
      }
      if (header.isEmpty()) {
        sheet.warn("column " + (place + 1) + " has no name, and was left out");
      } else if (rows.stream().noneMatch(row -> row.shown(at).matches("[^\\p{L}]*\\d.*"))) {
        sheet.markAsText(place);
        sheet.warn("the column " + Spelling.quote(header) + " holds no numbers, and was left out");
      } else {
        VariableColumn column = named(sheet, place, header);
        if (RESERVED.contains(column.name)) {
          sheet.headerFault(
              "the name " + column.name + " has a meaning of its own. Rename the column");
        } else if (!taken.add(column.name)) {
          sheet.headerFault("two columns are called " + column.name);
        }
        columns.add(column);
      }
    }
    return columns;
  }

  private static VariableColumn named(Sheet sheet, int place, String header) {
    Matcher parts = WITH_MEASURE.matcher(header);
    boolean hasMeasure = parts.matches();
    String written = hasMeasure ? parts.group(1).strip() : header;
    String name = asName(written);
    if (!name.equals(written)) {
      sheet.warn("the column " + Spelling.quote(written) + " is the variable " + name);
    }
    return new VariableColumn(place, name, hasMeasure ? parts.group(2).strip() : "");
  }

  /** The nearest text that a formula can use as a name. */
  static String asName(String text) {
    if (Forest.isName(text)) {
      return text;
    }
    String name = text.replaceAll("[^\\p{L}\\d_.]+", "_").replaceFirst("^(?!\\p{L})", "v");
    return Forest.isName(name) ? name : name.replace('.', '_');
  }

  /** The column's numbers in these rows. A cell without one leaves a fault. */
  double[] values(List<Sheet.Row> rows) {
    double[] values = new double[rows.size()];
    for (int k = 0; k < values.length; k++) {
      Sheet.Row row = rows.get(k);
      if (row.isEmpty(place)) {
        row.fault(place, "a number is needed here; write 0 for none");
      } else {
        values[k] = row.digits(place).map(Double::valueOf).orElse(Double.NaN);
        if (Double.isInfinite(values[k])) {
          row.fault(place, "the number must be finite");
        }
      }
    }
    return values;
  }
}
