package org.brattice.lp;

import java.util.List;
import org.brattice.lp.SparsityPattern.Entry;
import org.brattice.lp.SparsityPattern.Part;

/**
 * A general sparse LU factorisation with the update of Forrest and Tomlin (1972). Each variable's
 * position is the row of its pivot, so no solve permutes anything.
 */
final class SparseLu implements BasisFactorization {

  private static final double UPDATE_ERROR = 1e-8;

  /** A vector that fills less than this share is quicker to solve for on its own. */
  private static final double VERY_SPARSE = 0.02;

  /** A factorisation costs about as much as the solves of this many iterations. */
  private static final long FACTORIZATION_COST = 8;

  private final EtaFile lowerColumns = new EtaFile();
  private final EtaFile lowerRows = new EtaFile();
  private final EtaFile rowUpdates = new EtaFile();
  private final SparseLists transposed = new SparseLists();

  private ScaledMatrix matrix;
  private Markowitz elimination;
  private UpperFactor upper;
  private int[] structurals;

  /** The entering column before, and the leaving row after, the solve with U. */
  private IndexedVector spike;

  private IndexedVector leavingRow;
  private int updates;
  private int updateLimit;
  private int freshCount;

  /** How many more entries the iterations have handled than fresh factors would have had. */
  private long excess;

  @Override
  public void factorize(ScaledMatrix newMatrix, int[] basic) {
    if (!newMatrix.equals(matrix)) {
      matrix = newMatrix;
      elimination = new Markowitz(matrix.rows);
      updateLimit = Math.max(100, matrix.rows / 16);
      upper = new UpperFactor(matrix, updateLimit);
      structurals = new int[matrix.rows];
      spike = new IndexedVector(matrix.rows);
      leavingRow = new IndexedVector(matrix.rows);
    }
    boolean regular = eliminate(basic);
    while (!regular) {
      // The dependent columns have given way to logicals, which must come first in U.
      regular = eliminate(basic);
    }
    upper.complete(structurals);
    transposeLower();
    rowUpdates.clear();
    updates = 0;
    excess = 0;
    freshCount = nonzeroCount();
  }

  /** Whether every column found a pivot. */
  private boolean eliminate(int[] basic) {
    lowerColumns.clear();
    upper.clear();
    int count = 0;
    for (int variable : basic) {
      if (variable >= matrix.columns) {
        upper.unit[variable - matrix.columns] = true;
      } else {
        structurals[count++] = variable;
      }
    }
    elimination.load(matrix, structurals, count, upper.unit);
    while (elimination.findPivot()) {
      double pivot = elimination.eliminate(lowerColumns, upper.rows);
      upper.append(elimination.pivotRow, structurals[elimination.pivotColumn], pivot);
    }
    upper.copyBasisTo(basic);
    return upper.pivots == count;
  }

  private void transposeLower() {
    transposed.reset(upper.pivots);
    for (int e = 0; e < lowerColumns.count; e++) {
      for (int k = lowerColumns.start[e]; k < lowerColumns.start[e + 1]; k++) {
        int place = upper.placeInOrder[lowerColumns.index[k]];
        transposed.add(place, lowerColumns.pivot[e], lowerColumns.value[k]);
      }
    }
    lowerRows.clear();
    for (int p = 0; p < upper.pivots; p++) {
      for (int k = transposed.start[p]; k < transposed.end[p]; k++) {
        lowerRows.add(transposed.index[k], transposed.value[k]);
      }
      lowerRows.close(upper.order[p]);
    }
  }

  @Override
  public void solve(IndexedVector vector) {
    lowerColumns.scatterForward(vector);
    rowUpdates.gatherForward(vector);
    upper.solve(vector);
  }

  @Override
  public void solveEntering(IndexedVector column) {
    lowerColumns.scatterForward(column);
    rowUpdates.gatherForward(column);
    column.tidy();
    spike.copyFrom(column);
    upper.solve(column);
  }

  @Override
  public void solveTransposed(IndexedVector vector) {
    upper.solveTransposed(vector);
    solveLowerTransposed(vector);
  }

  @Override
  public void solveLeaving(IndexedVector unit) {
    upper.solveTransposed(unit);
    unit.tidy();
    leavingRow.copyFrom(unit);
    solveLowerTransposed(unit);
  }

  @Override
  public void solveLeaving(IndexedVector unit, IndexedVector other) {
    if (other.count < VERY_SPARSE * matrix.rows) {
      BasisFactorization.super.solveLeaving(unit, other);
      return;
    }
    int position = unit.indices[0];
    leavingRow.clear();
    upper.solveTransposed(unit, other, leavingRow);
    rowUpdates.scatterBackward(unit.values, other.values);
    lowerRows.scatterBackward(unit.values, other.values);
    upper.listInverseRow(unit, position);
    other.abandonList();
  }

  private void solveLowerTransposed(IndexedVector vector) {
    rowUpdates.scatterBackward(vector);
    lowerRows.scatterBackward(vector);
    vector.tidy();
  }

  @Override
  public boolean update(int position, int variable, IndexedVector column) {
    excess += nonzeroCount() - freshCount;
    if (updates == updateLimit || excess > FACTORIZATION_COST * freshCount) {
      return false;
    }
    double oldPivot = 1 / upper.inversePivot[position];
    double pivot = spike.values[position];
    for (int k = 0; k < leavingRow.count; k++) {
      int i = leavingRow.indices[k];
      if (i != position) {
        double multiplier = leavingRow.values[i] * oldPivot;
        rowUpdates.add(i, multiplier);
        pivot += multiplier * spike.values[i];
      }
    }
    rowUpdates.close(position);
    // The determinant must change by the simplex's pivot; if not, accuracy has been lost.
    if (!(Math.abs(pivot - oldPivot * column.values[position]) < UPDATE_ERROR * Math.abs(pivot))) {
      return false;
    }
    upper.replace(position, variable, spike, pivot);
    updates++;
    return true;
  }

  @Override
  public int nonzeroCount() {
    return matrix.rows
        + upper.offDiagonalCount
        + lowerColumns.nonzeroCount()
        + rowUpdates.nonzeroCount();
  }

  /** Where the entries of a fresh factorisation lie, with the unit pivots first. */
  SparsityPattern pattern() {
    int size = matrix.rows;
    int[] place = new int[size];
    int units = 0;
    for (int row = 0; row < size; row++) {
      place[row] = upper.unit[row] ? units++ : size - upper.pivots + upper.placeInOrder[row];
    }
    List<Entry> entries = SparsityPattern.lowerEntries(lowerColumns, place);
    for (int column = 0; column < size; column++) {
      entries.add(new Entry(place[column], place[column], Part.UPPER));
      for (int k = upper.columns.start[column]; k < upper.columns.end[column]; k++) {
        entries.add(new Entry(place[upper.columns.index[k]], place[column], Part.UPPER));
      }
    }
    return new SparsityPattern("General LU factors", size, size, entries);
  }
}
