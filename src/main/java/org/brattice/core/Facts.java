package org.brattice.core;

import java.util.ArrayList;
import java.util.List;

/**
 * The small table that goes with a step.
 *
 * @param title what the table shows
 * @param columns the headers, with units
 * @param rows the cells, each a {@link String} or a {@link Number}; NaN shows as empty
 */
public record Facts(String title, List<String> columns, List<List<Object>> rows) {

  /** Copies the lists and checks that every row is as wide as the header. */
  public Facts {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(row + " does not fit the columns " + columns);
      }
    }
  }

  /** Starts a table with these headers. */
  public static Builder titled(String title, String... columns) {
    return new Builder(title, List.of(columns));
  }

  /** Collects the rows of a table. */
  public static final class Builder {
    private final String title;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    private Builder(String title, List<String> columns) {
      this.title = title;
      this.columns = columns;
    }

    /** Adds a row. */
    public Builder row(Object... cells) {
      rows.add(List.of(cells));
      return this;
    }

    /** The finished table. */
    public Facts build() {
      return new Facts(title, columns, rows);
    }
  }
}
