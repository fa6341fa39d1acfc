package org.brattice.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.brattice.core.BadInputException;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;
import org.brattice.vent.network.Network;

/**
 * Reads and saves ventilation networks as CSV, TSV or xlsx. A file's faults come all together in
 * one {@link BadInputException}; what was doubtful is in {@link Network#warnings()}.
 */
public final class Networks {
  private Networks() {}

  /** As {@link #read(Path, Path...)}. */
  public static Network read(String file, String... more) {
    return read(path(file), Arrays.stream(more).map(Networks::path).toArray(Path[]::new));
  }

  /**
   * The network in a branch table. A node table ({@code node, x, y, z}) and fan catalogue points
   * ({@code branch, flow, pressure}) may be further sheets of a workbook, or {@code more} files.
   */
  public static Network read(Path file, Path... more) {
    List<Sheet> sheets = Sheet.readAll(file, NetworkReader::isKnown);
    Sheet branches = branchTable(sheets);
    List<Sheet> others = new ArrayList<>(besideBranches(sheets));
    for (Path other : more) {
      List<Sheet> tables = besideBranches(Sheet.readAll(other, NetworkReader::isKnown));
      if (tables.isEmpty()) {
        throw new BadInputException(
            other
                + " has neither the columns of a node table (node, x, y) nor those of fan points"
                + " (branch, flow, pressure).");
      }
      others.addAll(tables);
    }
    return new NetworkReader(branches, others).network();
  }

  /** The network in a branch table given as text, such as one pasted from a spreadsheet. */
  public static Network parse(String text) {
    Sheet sheet = Sheet.parse(text, "The table", NetworkReader::isKnown);
    return new NetworkReader(sheet, List.of()).network();
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(Spelling.quote(name) + " cannot be a file's name here.");
    }
  }

  private static Sheet branchTable(List<Sheet> sheets) {
    List<Sheet> fitting = sheets.stream().filter(NetworkReader::fits).toList();
    if (fitting.isEmpty()) {
      return sheets.get(0);
    }
    List<Sheet> named =
        fitting.stream().filter(s -> s.name().matches("(?i)network|branches|airways")).toList();
    Sheet chosen = (named.isEmpty() ? fitting : named).get(0);
    if (fitting.size() > 1 && chosen.setting("brattice_format").isEmpty()) {
      chosen.warn(
          "this one was read, of several sheets with branches ("
              + Spelling.listed(fitting.stream().map(s -> Spelling.quote(s.name())).toList())
              + "). To choose a sheet, call it 'Network'");
    }
    return chosen;
  }

  private static List<Sheet> besideBranches(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> !NetworkReader.fits(sheet))
        .filter(sheet -> NodeTable.fits(sheet) || FanPoints.fits(sheet))
        .toList();
  }
}
