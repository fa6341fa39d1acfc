package org.brattice.lp;

import java.util.Arrays;

/**
 * Factorises a basis block by block. A block's rows have entries only in the columns that are at
 * home there or have been carried there, so those are the only candidates for its pivots.
 */
final class StagedElimination {
  /** A pivot is at least this share of the largest entry in its row. */
  private static final double THRESHOLD = 0.3;

  private static final double SMALLEST_PIVOT = 1e-11;

  /** So many of a block's remaining rows are searched for the shortest. */
  private static final int WINDOW = 64;

  private final StagedFactors factors;
  private final SparseLists upper;
  private final boolean[] rowDone;

  /** By row: the position of its logical, or −1 if that is not basic. */
  private final int[] logicalPosition;

  StagedElimination(StagedFactors factors) {
    this.factors = factors;
    upper = factors.upper;
    rowDone = new boolean[factors.size];
    logicalPosition = new int[factors.size];
  }

  /**
   * Factorises; false if logicals had to be put into {@code basic}, which calls for another run.
   */
  boolean run(ScaledMatrix matrix, int[] basic) {
    factors.trackingColumns = true;
    load(matrix, basic);
    for (int block = 0; block < factors.stages.count(); block++) {
      int end = factors.stages.end(block);
      for (int slot = placeLogicals(factors.stages.start(block), end); slot < end; slot++) {
        factors.swapRows(slot, shortestRow(slot, Math.min(end, slot + WINDOW)));
        pivotIn(slot);
      }
    }
    factors.trackingColumns = false;
    return !repair(matrix, basic);
  }

  private void load(ScaledMatrix matrix, int[] basic) {
    factors.clear();
    Arrays.fill(rowDone, false);
    Arrays.fill(logicalPosition, -1);
    for (int position = 0; position < basic.length; position++) {
      int v = basic[position];
      factors.home[position] = factors.homeOf(matrix, v);
      if (v >= matrix.columns) {
        logicalPosition[v - matrix.columns] = position;
        factors.put(v - matrix.columns, position, 1);
      } else {
        for (int k = matrix.columnStart[v]; k < matrix.columnStart[v + 1]; k++) {
          factors.put(matrix.columnRow[k], position, matrix.columnValue[k]);
        }
      }
    }
  }

  /** Gives the block's basic logicals its first slots; they need no elimination. */
  private int placeLogicals(int start, int end) {
    int next = start;
    for (int slot = start; slot < end; slot++) {
      int row = factors.rowAt[slot];
      if (logicalPosition[row] >= 0) {
        rowDone[row] = true;
        factors.swapRows(next, slot);
        factors.place(next++, logicalPosition[row]);
      }
    }
    return next;
  }

  private int shortestRow(int from, int to) {
    int best = from;
    for (int slot = from + 1; slot < to; slot++) {
      if (upper.size(factors.rowAt[slot]) < upper.size(factors.rowAt[best])) {
        best = slot;
      }
    }
    return best;
  }

  private void pivotIn(int slot) {
    int row = factors.rowAt[slot];
    rowDone[row] = true;
    int position = chooseColumn(row);
    if (position < 0) {
      return;
    }
    factors.place(slot, position);
    double pivot = factors.entry(row, position);
    SparseLists rows = factors.rowsOfColumn;
    for (int k = 0; k < rows.size(position); k++) {
      int target = rows.index[rows.start[position] + k];
      double entry = rowDone[target] ? 0 : factors.entry(target, position);
      if (entry != 0) {
        factors.eliminate(target, row, position, -entry / pivot);
      }
    }
    factors.operations.close(row);
  }

  /** Of the row's large entries, the one in the shortest column; −1 if the row is zero. */
  private int chooseColumn(int row) {
    double largest = 0;
    for (int k = upper.start[row]; k < upper.end[row]; k++) {
      largest = Math.max(largest, Math.abs(upper.value[k]));
    }
    double least = Math.max(SMALLEST_PIVOT, THRESHOLD * largest);
    int best = -1;
    int shortest = Integer.MAX_VALUE;
    for (int k = upper.start[row]; k < upper.end[row]; k++) {
      int length = Math.abs(upper.value[k]) >= least ? remaining(upper.index[k]) : shortest;
      if (length < shortest) {
        best = upper.index[k];
        shortest = length;
      }
    }
    return best;
  }

  private int remaining(int position) {
    SparseLists rows = factors.rowsOfColumn;
    for (int k = rows.end[position] - 1; k >= rows.start[position]; k--) {
      if (rowDone[rows.index[k]]) {
        rows.removeAt(position, k);
      }
    }
    return rows.size(position);
  }

  private boolean repair(ScaledMatrix matrix, int[] basic) {
    int position = 0;
    for (int slot = 0; slot < factors.size; slot++) {
      if (factors.positionAt[slot] < 0) {
        while (factors.slotOf[position] >= 0) {
          position++;
        }
        basic[position++] = matrix.columns + factors.rowAt[slot];
      }
    }
    return position > 0;
  }
}
