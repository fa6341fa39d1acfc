package org.brattice.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.brattice.io.table.Grid.Line;

/** Sorts the lines of a grid into settings, the header and rows, leaving out titles and notes. */
final class Layout {
  private final Grid grid;
  private final Line header;
  private final List<String> headers = new ArrayList<>();
  private final List<Sheet.Setting> settings = new ArrayList<>();
  private final List<Line> rows = new ArrayList<>();

  Layout(Grid grid, Header found, List<String> warnings) {
    this.grid = grid;
    List<Line> lines = grid.lines();
    header = lines.get(found.index());
    for (Object cell : header.cells()) {
      String name = cell.toString();
      headers.add(grid.delimiter() == Grid.WORKBOOK ? name : CellText.unguard(name));
    }
    for (Line line : lines.subList(0, found.index())) {
      Settings.of(line, grid.delimiter()).ifPresent(settings::add);
    }
    List<Integer> commentedOut = new ArrayList<>();
    for (Line line : lines.subList(found.index() + 1, lines.size())) {
      if (isComment(line)) {
        if (Settings.isSetting(line)) {
          Settings.of(line, grid.delimiter()).ifPresent(settings::add);
        } else if (line.filled().size() > 2) {
          commentedOut.add(line.number());
        }
      } else if (!repeatsHeader(line) && !isRule(line)) {
        rows.add(line);
        checkWidth(line, grid.faults());
      }
    }
    Limits.check(grid.source(), rows.size(), Limits.ROWS, "rows");
    if (!commentedOut.isEmpty()) {
      warnings.add(
          "%s: rows that start with '# ' are comments, and were left out: %s."
              .formatted(grid.source(), Spelling.listed(commentedOut)));
    }
  }

  List<String> headers() {
    return List.copyOf(headers);
  }

  int width() {
    return headers.size();
  }

  int headerRow() {
    return header.number();
  }

  List<Sheet.Setting> settings() {
    return List.copyOf(settings);
  }

  List<Line> rows() {
    return rows;
  }

  /** A column as messages name it. */
  String label(int column) {
    boolean named = column < width() && !headers.get(column).isEmpty();
    return named ? Spelling.quote(headers.get(column)) : String.valueOf(column + 1);
  }

  /** The column of exactly this name, or else of this name however spelled; −1 for none. */
  int indexOf(String name, Consumer<String> fault) {
    String key = Spelling.key(name);
    int[] matches = columns(name::equals);
    if (matches.length == 0 && !key.isEmpty()) {
      matches = columns(other -> Spelling.key(other).equals(key));
    }
    if (matches.length > 1) {
      fault.accept(
          "columns %d and %d are both called %s"
              .formatted(matches[0] + 1, matches[1] + 1, Spelling.quote(name)));
    }
    return matches.length == 0 ? -1 : matches[0];
  }

  private int[] columns(Predicate<String> test) {
    return IntStream.range(0, width()).filter(i -> test.test(headers.get(i))).toArray();
  }

  /** A line that starts with #, unless that begins an id such as "#2 shaft" in a row of cells. */
  private boolean isComment(Line line) {
    String opening = line.opening();
    if (!opening.startsWith("#") || line.cell(0) instanceof Grid.Unusable) {
      return false;
    }
    if (line.filled().size() == 1) {
      return true;
    }
    return grid.delimiter() != Grid.WORKBOOK
        && line.text(0).equals(opening)
        && (opening.length() == 1 || opening.charAt(1) == ' ' || opening.charAt(1) == '#');
  }

  /** The line of dashes under a header in plain text or Markdown, or a Markdown fence. */
  private static boolean isRule(Line line) {
    return "-=:`".indexOf(line.opening().charAt(0)) >= 0
        && line.filled().stream().allMatch(cell -> cell.matches("[-=:+]+|```"));
  }

  /** Long printouts repeat the header on each page. */
  private boolean repeatsHeader(Line line) {
    return line.opening().equals(header.opening()) && line.filled().equals(header.filled());
  }

  private void checkWidth(Line line, Faults faults) {
    char delimiter = grid.delimiter();
    int size = line.cells().size();
    boolean overflows = IntStream.range(width(), size).anyMatch(i -> !line.text(i).isEmpty());
    String place = grid.source() + ", row " + line.number() + ": ";
    if (delimiter == ' ' && line.filled().size() != header.filled().size()) {
      faults.add(
          line.number(),
          place
              + "it has %d cells, but the header has %d. Spaces cannot mark an empty cell: part"
                  .formatted(line.filled().size(), header.filled().size())
              + " the columns with commas or tabs.");
    } else if (overflows && delimiter != Grid.WORKBOOK) {
      String hint = " A comma within a number or a name needs quotes round the cell.";
      faults.add(
          line.number(),
          place
              + "it has %d cells, but the header has %d.".formatted(size, width())
              + (delimiter == ',' ? hint : ""));
    }
  }
}
