package org.brattice.lp;

import static org.brattice.lp.IndexedVector.NEGLIGIBLE;

import java.util.Arrays;
import java.util.List;

/**
 * A general sparse LU factorisation with the update of Forrest and Tomlin (1972).
 *
 * <p>Each variable's position is the row of its pivot, so no solve permutes anything. Basic
 * logicals are unit pivots at the head of U, and the solves do not loop over them: their cost
 * follows the number of binding rows, not the number of rows.
 */
final class SparseLu implements BasisFactorization {
  private static final int UPDATE_LIMIT = 100;
  private static final double UPDATE_ERROR = 1e-8;
  private static final double SPARSE = 0.1;
  private static final double VERY_SPARSE = 0.02;

  /** A factorisation costs about as much as the solves of this many iterations. */
  private static final long FACTORIZATION_COST = 8;

  private final EtaFile lowerColumns = new EtaFile();
  private final EtaFile lowerRows = new EtaFile();
  private final EtaFile rowUpdates = new EtaFile();
  private final SparseLists upperColumns = new SparseLists();
  private final SparseLists upperRows = new SparseLists();
  private final SparseLists transposed = new SparseLists();

  private int size = -1;
  private Markowitz elimination;
  private boolean[] unit;
  private double[] inversePivot;

  /** The rows of the pivots that are not units, in order; a replaced one holds {@code size}. */
  private int[] order;

  private int[] placeInOrder;
  private int pivots;
  private int[] structurals;
  private int[] rowOfStructural;
  private int[] counts;
  private IndexedVector spike;
  private IndexedVector leavingRow;
  private int updates;

  /** The entries that the solves since the last factorisation have handled over and above fresh factors. */
  private long excess;

  private int upperCount;
  private int freshCount;
  private double density;

  @Override
  public void factorize(ScaledMatrix matrix, int[] basic) {
    allocate(matrix.rows);
    Arrays.fill(unit, false);
    int count = 0;
    for (int variable : basic) {
      if (variable >= matrix.columns) {
        unit[variable - matrix.columns] = true;
      } else {
        rowOfStructural[count] = -1;
        structurals[count++] = variable;
      }
    }
    Arrays.setAll(basic, i -> matrix.columns + i);
    eliminate(matrix, count, basic);
    if (pivots < count) {
      // The dependent columns have given way to logicals, which must come first in U.
      factorize(matrix, basic);
      return;
    }
    assembleUpper(matrix, count);
    transposeLower();
    rowUpdates.clear();
    updates = 0;
    excess = 0;
    freshCount = nonzeroCount();
  }

  private void allocate(int rows) {
    if (rows != size) {
      size = rows;
      elimination = new Markowitz(rows);
      unit = new boolean[rows];
      inversePivot = new double[rows];
      order = new int[rows + UPDATE_LIMIT];
      placeInOrder = new int[rows];
      structurals = new int[rows];
      rowOfStructural = new int[rows];
      counts = new int[rows];
      spike = new IndexedVector(rows);
      leavingRow = new IndexedVector(rows);
    }
  }

  private void eliminate(ScaledMatrix matrix, int count, int[] basic) {
    lowerColumns.clear();
    upperRows.reset(size);
    Arrays.fill(inversePivot, 1);
    pivots = 0;
    elimination.load(matrix, structurals, count, unit);
    while (elimination.findPivot()) {
      int row = elimination.pivotRow;
      rowOfStructural[elimination.pivotColumn] = row;
      basic[row] = structurals[elimination.pivotColumn];
      inversePivot[row] = 1 / elimination.eliminate(lowerColumns, upperRows);
      placeInOrder[row] = pivots;
      order[pivots++] = row;
    }
  }

  private void assembleUpper(ScaledMatrix matrix, int count) {
    Arrays.fill(counts, 0);
    for (int p = 0; p < pivots; p++) {
      for (int k = upperRows.start[order[p]]; k < upperRows.end[order[p]]; k++) {
        upperRows.index[k] = rowOfStructural[upperRows.index[k]];
        counts[upperRows.index[k]]++;
      }
    }
    upperColumns.reset(size);
    upperCount = 0;
    for (int c = 0; c < count; c++) {
      int j = structurals[c];
      int position = rowOfStructural[c];
      upperColumns.reserve(
          position, counts[position] + matrix.columnStart[j + 1] - matrix.columnStart[j]);
      for (int k = matrix.columnStart[j]; k < matrix.columnStart[j + 1]; k++) {
        if (unit[matrix.columnRow[k]]) {
          addToUpper(matrix.columnRow[k], position, matrix.columnValue[k]);
        }
      }
    }
    for (int p = 0; p < pivots; p++) {
      int row = order[p];
      for (int k = upperRows.start[row]; k < upperRows.end[row]; k++) {
        upperColumns.add(upperRows.index[k], row, upperRows.value[k]);
        upperCount++;
      }
    }
  }

  private void addToUpper(int row, int position, double value) {
    upperColumns.add(position, row, value);
    upperRows.add(row, position, value);
    upperCount++;
  }

  private void transposeLower() {
    transposed.reset(pivots);
    for (int e = 0; e < lowerColumns.count; e++) {
      for (int k = lowerColumns.start[e]; k < lowerColumns.start[e + 1]; k++) {
        transposed.add(
            placeInOrder[lowerColumns.index[k]], lowerColumns.pivot[e], lowerColumns.value[k]);
      }
    }
    lowerRows.clear();
    for (int p = 0; p < pivots; p++) {
      for (int k = transposed.start[p]; k < transposed.end[p]; k++) {
        lowerRows.add(transposed.index[k], transposed.value[k]);
      }
      lowerRows.close(order[p]);
    }
  }

  @Override
  public void solve(IndexedVector vector) {
    lowerColumns.scatterForward(vector);
    rowUpdates.gatherForward(vector);
    solveUpper(vector);
  }

  @Override
  public void solveEntering(IndexedVector column) {
    lowerColumns.scatterForward(column);
    rowUpdates.gatherForward(column);
    column.tidy();
    spike.copyFrom(column);
    solveUpper(column);
  }

  private void solveUpper(IndexedVector vector) {
    double[] x = vector.values;
    int[] start = upperColumns.start;
    int[] end = upperColumns.end;
    int[] index = upperColumns.index;
    double[] value = upperColumns.value;
    boolean sparse = density < SPARSE;
    for (int p = pivots - 1; p >= 0; p--) {
      int row = order[p];
      if (row < size && Math.abs(x[row]) > NEGLIGIBLE) {
        double solved = x[row] * inversePivot[row];
        x[row] = solved;
        if (sparse) {
          vector.addMultiple(-solved, index, value, start[row], end[row]);
        } else {
          for (int k = start[row], stop = end[row]; k < stop; k++) {
            x[index[k]] -= solved * value[k];
          }
        }
      }
    }
    if (sparse) {
      vector.tidy();
    } else {
      vector.reindex();
    }
    density += 0.1 * (vector.count / (size + 1.0) - density);
  }

  @Override
  public void solveTransposed(IndexedVector vector) {
    solveUpperTransposed(vector);
    solveLowerTransposed(vector);
  }

  @Override
  public void solveLeaving(IndexedVector unitVector) {
    solveUpperTransposed(unitVector);
    unitVector.tidy();
    leavingRow.copyFrom(unitVector);
    solveLowerTransposed(unitVector);
  }

  @Override
  public void solveLeaving(IndexedVector unitVector, IndexedVector other) {
    if (other.count < size * VERY_SPARSE) {
      solveLeaving(unitVector);
      solveTransposed(other);
      return;
    }
    solveUnitsTransposed(unitVector);
    solveUnitsTransposed(other);
    double[] y = unitVector.values;
    double[] z = other.values;
    int[] index = upperRows.index;
    double[] value = upperRows.value;
    leavingRow.clear();
    if (unit[unitVector.indices[0]]) {
      leavingRow.add(unitVector.indices[0], 1);
    }
    for (int p = 0; p < pivots; p++) {
      int row = order[p];
      if (row < size) {
        double first = y[row] * inversePivot[row];
        double second = z[row] * inversePivot[row];
        y[row] = first;
        z[row] = second;
        if (Math.abs(first) > NEGLIGIBLE) {
          leavingRow.add(row, first);
          for (int k = upperRows.start[row], end = upperRows.end[row]; k < end; k++) {
            y[index[k]] -= first * value[k];
            z[index[k]] -= second * value[k];
          }
        } else if (second != 0) {
          for (int k = upperRows.start[row], end = upperRows.end[row]; k < end; k++) {
            z[index[k]] -= second * value[k];
          }
        }
      }
    }
    rowUpdates.scatterBackward(y, z);
    lowerRows.scatterBackward(y, z);
    unitVector.reindex();
    other.reindex();
  }

  private void solveUnitsTransposed(IndexedVector vector) {
    for (int k = vector.count - 1; k >= 0; k--) {
      int row = vector.indices[k];
      if (unit[row]) {
        vector.addMultiple(-vector.values[row], upperRows.index, upperRows.value, upperRows.start[row], upperRows.end[row]);
      }
    }
  }

  private void solveUpperTransposed(IndexedVector vector) {
    double[] y = vector.values;
    int[] start = upperRows.start;
    int[] end = upperRows.end;
    int[] index = upperRows.index;
    double[] value = upperRows.value;
    solveUnitsTransposed(vector);
    for (int p = 0; p < pivots; p++) {
      int row = order[p];
      if (row < size && Math.abs(y[row]) > NEGLIGIBLE) {
        y[row] *= inversePivot[row];
        vector.addMultiple(-y[row], index, value, start[row], end[row]);
      }
    }
  }

  private void solveLowerTransposed(IndexedVector vector) {
    rowUpdates.scatterBackward(vector);
    lowerRows.scatterBackward(vector);
    vector.tidy();
  }

  @Override
  public boolean update(int position, int variable, IndexedVector column) {
    excess += nonzeroCount() - freshCount;
    if (updates == UPDATE_LIMIT || excess > FACTORIZATION_COST * freshCount) {
      return false;
    }
    double oldPivot = 1 / inversePivot[position];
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
    if (!(Math.abs(pivot - oldPivot * column.values[position]) < UPDATE_ERROR * Math.abs(pivot))) {
      return false;
    }
    removePivot(position);
    upperColumns.reserve(position, spike.count);
    for (int k = 0; k < spike.count; k++) {
      int i = spike.indices[k];
      if (i != position) {
        addToUpper(i, position, spike.values[i]);
      }
    }
    inversePivot[position] = 1 / pivot;
    placeInOrder[position] = pivots;
    order[pivots++] = position;
    updates++;
    return true;
  }

  private void removePivot(int position) {
    for (int k = upperRows.start[position]; k < upperRows.end[position]; k++) {
      upperColumns.remove(upperRows.index[k], position);
    }
    for (int k = upperColumns.start[position]; k < upperColumns.end[position]; k++) {
      upperRows.remove(upperColumns.index[k], position);
    }
    upperCount -= upperRows.size(position) + upperColumns.size(position);
    upperRows.clear(position);
    upperColumns.clear(position);
    if (unit[position]) {
      unit[position] = false;
    } else {
      order[placeInOrder[position]] = size;
    }
  }

  /** Where the entries of a fresh factorisation lie, with the unit pivots first. */
  SparsityPattern pattern() {
    int[] place = new int[size];
    int units = 0;
    for (int row = 0; row < size; row++) {
      place[row] = unit[row] ? units++ : size - pivots + placeInOrder[row];
    }
    List<SparsityPattern.Entry> entries = SparsityPattern.lowerEntries(lowerColumns, place);
    for (int row = 0; row < size; row++) {
      entries.add(new SparsityPattern.Entry(place[row], place[row], SparsityPattern.Part.UPPER));
      for (int k = upperRows.start[row]; k < upperRows.end[row]; k++) {
        int column = place[upperRows.index[k]];
        entries.add(new SparsityPattern.Entry(place[row], column, SparsityPattern.Part.UPPER));
      }
    }
    return new SparsityPattern("General LU factors", size, size, entries);
  }

  @Override
  public int nonzeroCount() {
    return size + upperCount + lowerColumns.nonzeroCount() + rowUpdates.nonzeroCount();
  }
}
