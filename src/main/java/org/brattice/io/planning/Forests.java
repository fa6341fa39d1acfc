package org.brattice.io.planning;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brattice.core.BadInputException;
import org.brattice.io.table.FileNames;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;
import org.brattice.planning.Forest;

/**
 * Reads a forest from a table of units and a table of schedules, as CSV, TSV or xlsx.
 *
 * <p>A {@code unit} column in both tables matches schedules to units, in any order. Without it the
 * schedules are listed unit by unit, and the units' {@code ns} column counts them. Every other
 * column of numbers is a variable, whose header may carry a unit of measure: {@code vol.5[m3]}.
 */
public final class Forests {
  private static final Set<String> KEYS = Set.of("unit", "ns", "s", "schedule");

  private Forests() {}

  /** The forest in two files. */
  public static Forest read(String units, String schedules) {
    return read(FileNames.path(units), FileNames.path(schedules));
  }

  /** The forest in two files. It takes the name of the first, without its ending. */
  public static Forest read(Path units, Path schedules) {
    return new ForestReader(only(units), only(schedules)).read(baseName(units));
  }

  /** The forest in one file; see {@link #read(Path)}. */
  public static Forest read(String file) {
    return read(FileNames.path(file));
  }

  /**
   * The forest in one file: a workbook with a sheet of units and a sheet of schedules, or a table
   * of schedules alone, with a {@code unit} column.
   */
  public static Forest read(Path file) {
    List<Sheet> sheets = tables(file);
    if (sheets.size() > 2) {
      throw new BadInputException(
          file + " has " + sheets.size() + " tables. Keep one of units and one of schedules.");
    }
    List<Sheet> unitsFirst =
        sheets.stream()
            .sorted(
                Comparator.comparing((Sheet sheet) -> !sheet.has("ns"))
                    .thenComparing(sheet -> sheet.rows().size())
                    .thenComparing(sheet -> sheet.has("s") || sheet.has("schedule")))
            .toList();
    Sheet units = sheets.size() == 2 ? unitsFirst.get(0) : null;
    return new ForestReader(units, unitsFirst.get(sheets.size() - 1)).read(baseName(file));
  }

  /** The forest in two tables of text, typed or pasted from a spreadsheet. */
  public static Forest parse(String units, String schedules) {
    return new ForestReader(
            Sheet.parse(units, "The units", Forests::isKey),
            Sheet.parse(schedules, "The schedules", Forests::isKey))
        .read("forest");
  }

  private static Sheet only(Path file) {
    List<Sheet> sheets = tables(file);
    if (sheets.size() > 1) {
      throw new BadInputException(
          file + " has several tables. If they are the units and the schedules, name it once.");
    }
    return sheets.get(0);
  }

  /** The tables of a file; of a workbook, those with a key column if any has one. */
  private static List<Sheet> tables(Path file) {
    List<Sheet> all = Sheet.readAll(file, Forests::isKey, Map.of());
    List<Sheet> keyed = all.stream().filter(s -> KEYS.stream().anyMatch(s::has)).toList();
    boolean hasSchedules = keyed.stream().anyMatch(sheet -> !sheet.has("ns"));
    return hasSchedules ? keyed : all;
  }

  private static boolean isKey(String header) {
    return KEYS.contains(Spelling.key(header));
  }

  private static String baseName(Path file) {
    return VariableColumn.asName(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
  }
}
