package org.brattice.lp;

import static org.brattice.lp.IndexedVector.NEGLIGIBLE;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The factor U of a {@link SparseLu}, by columns and by rows. A column is known by the row of its
 * pivot, which is also its position in the basis.
 *
 * <p>Basic logicals are <em>unit</em> pivots at the head of U. No row operation touches their rows,
 * so those are read from the matrix, and no solve loops over them: the cost follows the number of
 * binding rows, not the number of rows.
 */
final class UpperFactor {
  /** Results that fill less than this share of a vector are listed as they arise. */
  private static final double SPARSE = 0.1;

  final boolean[] unit;
  final double[] inversePivot;
  final SparseLists columns = new SparseLists();

  /** Without the rows of the unit pivots. */
  final SparseLists rows = new SparseLists();

  /** The rows of the other pivots, in order; −1 where one has been replaced. */
  final int[] order;

  final int[] placeInOrder;
  int pivots;
  int offDiagonalCount;

  private final ScaledMatrix matrix;
  private final int[] variableAt;

  /** By variable: its position, or −1. Kept only for the columns of the matrix. */
  private final int[] positionOf;

  private final int[] counts;

  /** The places in the order that a sparse solve has reached. */
  private final BitSet pending = new BitSet();

  /** A running mean of how full the solutions are. */
  private double density;

  UpperFactor(ScaledMatrix matrix, int updateLimit) {
    this.matrix = matrix;
    int size = matrix.rows;
    unit = new boolean[size];
    inversePivot = new double[size];
    order = new int[size + updateLimit];
    placeInOrder = new int[size];
    variableAt = new int[size];
    positionOf = new int[matrix.columns + size];
    counts = new int[size];
  }

  void clear() {
    Arrays.fill(unit, false);
    Arrays.fill(positionOf, -1);
    Arrays.fill(inversePivot, 1);
    Arrays.setAll(variableAt, row -> matrix.columns + row);
    rows.reset(matrix.rows);
    pivots = 0;
  }

  /** Puts a pivot last in the order. */
  void append(int row, int variable, double pivot) {
    variableAt[row] = variable;
    positionOf[variable] = row;
    inversePivot[row] = 1 / pivot;
    placeInOrder[row] = pivots;
    order[pivots++] = row;
  }

  /** Finishes a factorisation whose {@link #rows} name each column by its place in this list. */
  void complete(int[] eliminated) {
    Arrays.fill(counts, 0);
    for (int p = 0; p < pivots; p++) {
      for (int k = rows.start[order[p]]; k < rows.end[order[p]]; k++) {
        rows.index[k] = positionOf[eliminated[rows.index[k]]];
        counts[rows.index[k]]++;
      }
    }
    columns.reset(matrix.rows);
    offDiagonalCount = 0;
    for (int p = pivots - 1; p >= 0; p--) {
      int position = order[p];
      int j = variableAt[position];
      columns.reserve(
          position, counts[position] + matrix.columnStart[j + 1] - matrix.columnStart[j]);
      for (int k = matrix.columnStart[j]; k < matrix.columnStart[j + 1]; k++) {
        if (unit[matrix.columnRow[k]]) {
          columns.add(position, matrix.columnRow[k], matrix.columnValue[k]);
        }
      }
      for (int k = rows.start[position]; k < rows.end[position]; k++) {
        columns.add(rows.index[k], position, rows.value[k]);
      }
      offDiagonalCount += columns.size(position) + rows.size(position);
    }
  }

  void copyBasisTo(int[] basic) {
    System.arraycopy(variableAt, 0, basic, 0, basic.length);
  }

  void solve(IndexedVector vector) {
    if (density < SPARSE) {
      solveSparse(vector);
    } else {
      solveDense(vector);
    }
    density += 0.1 * (vector.count / (matrix.rows + 1.0) - density);
  }

  private void solveDense(IndexedVector vector) {
    double[] x = vector.values;
    int[] start = columns.start;
    int[] end = columns.end;
    int[] index = columns.index;
    double[] value = columns.value;
    for (int p = pivots - 1; p >= 0; p--) {
      int row = order[p];
      if (row >= 0 && Math.abs(x[row]) > NEGLIGIBLE) {
        double solved = x[row] * inversePivot[row];
        x[row] = solved;
        for (int k = start[row], stop = end[row]; k < stop; k++) {
          x[index[k]] -= solved * value[k];
        }
      }
    }
    vector.reindex();
  }

  /** Visits only the pivots that the non-zeros reach. */
  private void solveSparse(IndexedVector vector) {
    int marked = markPending(vector, 0);
    for (int p = pending.previousSetBit(pivots); p >= 0; p = pending.previousSetBit(p - 1)) {
      substitute(vector, order[p], columns);
      marked = markPending(vector, marked);
    }
    pending.clear();
    vector.tidy();
  }

  void solveTransposed(IndexedVector vector) {
    solveUnitsTransposed(vector);
    if (density >= SPARSE) {
      for (int p = 0; p < pivots; p++) {
        if (order[p] >= 0) {
          substitute(vector, order[p], rows);
        }
      }
      return;
    }
    int marked = markPending(vector, 0);
    for (int p = pending.nextSetBit(0); p >= 0; p = pending.nextSetBit(p + 1)) {
      substitute(vector, order[p], rows);
      marked = markPending(vector, marked);
    }
    pending.clear();
  }

  private void substitute(IndexedVector vector, int row, SparseLists lists) {
    if (Math.abs(vector.values[row]) > NEGLIGIBLE) {
      vector.values[row] *= inversePivot[row];
      vector.addMultiple(
          -vector.values[row], lists.index, lists.value, lists.start[row], lists.end[row]);
    }
  }

  /** Marks the pivots of the entries listed from here on, and gives the end of the list. */
  private int markPending(IndexedVector vector, int from) {
    for (int k = from; k < vector.count; k++) {
      if (!unit[vector.indices[k]]) {
        pending.set(placeInOrder[vector.indices[k]]);
      }
    }
    return vector.count;
  }

  /**
   * Two transposed solves in one pass. Neither vector's list is kept up.
   *
   * @param copy receives the first solution, apart from its entries at unit pivots
   */
  void solveTransposed(IndexedVector one, IndexedVector other, IndexedVector copy) {
    solveUnitsTransposed(one);
    solveUnitsTransposed(other);
    double[] y = one.values;
    double[] z = other.values;
    int[] index = rows.index;
    double[] value = rows.value;
    for (int p = 0; p < pivots; p++) {
      int row = order[p];
      if (row < 0) {
        continue;
      }
      double first = y[row] * inversePivot[row];
      double second = z[row] * inversePivot[row];
      y[row] = first;
      z[row] = second;
      if (Math.abs(first) > NEGLIGIBLE) {
        copy.add(row, first);
        for (int k = rows.start[row], end = rows.end[row]; k < end; k++) {
          y[index[k]] -= first * value[k];
          z[index[k]] -= second * value[k];
        }
      } else if (second != 0) {
        for (int k = rows.start[row], end = rows.end[row]; k < end; k++) {
          z[index[k]] -= second * value[k];
        }
      }
    }
  }

  private void solveUnitsTransposed(IndexedVector vector) {
    for (int e = vector.count - 1; e >= 0; e--) {
      int row = vector.indices[e];
      if (unit[row]) {
        for (int k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
          int position = positionOf[matrix.rowColumn[k]];
          if (position >= 0) {
            vector.add(position, -vector.values[row] * matrix.rowValue[k]);
          }
        }
      }
    }
  }

  /** Lists the entries of a row of B⁻¹, which is zero at every unit pivot but its own. */
  void listInverseRow(IndexedVector row, int position) {
    row.count = 0;
    if (unit[position]) {
      row.relist(position);
    }
    for (int p = 0; p < pivots; p++) {
      if (order[p] >= 0) {
        row.relist(order[p]);
      }
    }
  }

  /** Takes out a pivot's row and column, and puts the spike last in their place. */
  void replace(int position, int variable, IndexedVector spike, double pivot) {
    remove(position);
    columns.reserve(position, spike.count);
    for (int k = 0; k < spike.count; k++) {
      int row = spike.indices[k];
      if (row != position) {
        columns.add(position, row, spike.values[row]);
        if (!unit[row]) {
          rows.add(row, position, spike.values[row]);
        }
      }
    }
    offDiagonalCount += columns.size(position);
    append(position, variable, pivot);
  }

  private void remove(int position) {
    offDiagonalCount -= rows.size(position) + columns.size(position);
    for (int k = rows.start[position]; k < rows.end[position]; k++) {
      columns.remove(rows.index[k], position);
    }
    for (int k = columns.start[position]; k < columns.end[position]; k++) {
      if (!unit[columns.index[k]]) {
        rows.remove(columns.index[k], position);
      }
    }
    rows.clear(position);
    columns.clear(position);
    positionOf[variableAt[position]] = -1;
    if (unit[position]) {
      removeUnitRow(position);
    } else {
      order[placeInOrder[position]] = -1;
    }
  }

  private void removeUnitRow(int row) {
    unit[row] = false;
    for (int k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
      int position = positionOf[matrix.rowColumn[k]];
      int at = position < 0 ? -1 : columns.search(position, row);
      if (at >= 0) {
        columns.removeAt(position, at);
        offDiagonalCount--;
      }
    }
  }
}
