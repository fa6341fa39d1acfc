package org.brattice.lp;

import java.util.ArrayList;
import java.util.List;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/**
 * Where the non-zeros of a matrix lie.
 *
 * @param title what the matrix is
 * @param rows its number of rows
 * @param columns its number of columns
 * @param entries its non-zeros
 */
public record SparsityPattern(String title, int rows, int columns, List<Entry> entries) {

  /** What a non-zero belongs to. */
  public enum Part {
    /** The constraint matrix. */
    MATRIX,
    /** The multipliers of L. */
    LOWER,
    /** U; with stages, its triangular diagonal blocks. */
    UPPER,
    /** The part Δ of U that lies in columns carried to a later block. */
    CARRIED
  }

  /**
   * One non-zero.
   *
   * @param row its row, from 0
   * @param column its column, from 0
   * @param part what it belongs to
   */
  public record Entry(int row, int column, Part part) {}

  /** Copies the list. */
  public SparsityPattern {
    entries = List.copyOf(entries);
  }

  /** The constraint matrix of a program. */
  public static SparsityPattern of(LinearProgram program) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < program.rowCount(); i++) {
      for (int j : program.row(i).columns) {
        entries.add(new Entry(i, j, Part.MATRIX));
      }
    }
    return new SparsityPattern(
        "Constraint matrix", program.rowCount(), program.columnCount(), entries);
  }

  /** The general LU factors of a result's last basis, in pivot order. */
  public static SparsityPattern ofFactors(LpResult result) {
    SparseLu lu = new SparseLu();
    factorize(result, lu);
    return lu.pattern();
  }

  /** The stage-wise LU factors of a result's last basis, in pivot order. */
  public static SparsityPattern ofFactors(LpResult result, Stages stages) {
    stages.checkFits(result.program());
    StaircaseLu lu = new StaircaseLu(stages);
    factorize(result, lu);
    return lu.pattern();
  }

  /** The top left corner, for a closer look. */
  public SparsityPattern corner(int rowCount, int columnCount) {
    if (rowCount < 1 || columnCount < 1) {
      throw new BadInputException("A corner needs at least one row and one column.");
    }
    return new SparsityPattern(
        title + ", top left corner",
        Math.min(rows, rowCount),
        Math.min(columns, columnCount),
        entries.stream().filter(e -> e.row() < rowCount && e.column() < columnCount).toList());
  }

  @Override
  public String toString() {
    return title + ": " + Numbers.count(entries.size(), "non-zero", "non-zeros");
  }

  private static void factorize(LpResult result, BasisFactorization factors) {
    LinearProgram program = result.program();
    Tableau tableau = new Tableau(new ScaledMatrix(program), factors);
    tableau.variables.loadBounds(program);
    tableau.install(result.basis());
  }

  static List<Entry> lowerEntries(EtaFile operations, int[] placeOfRow) {
    List<Entry> entries = new ArrayList<>();
    for (int e = 0; e < operations.count; e++) {
      for (int k = operations.start[e]; k < operations.start[e + 1]; k++) {
        entries.add(
            new Entry(
                placeOfRow[operations.index[k]], placeOfRow[operations.pivot[e]], Part.LOWER));
      }
    }
    return entries;
  }
}
