package org.brattice.lp;

import java.util.Arrays;

/**
 * L⁻¹·B = U, with U held by rows and L⁻¹ as a list of row operations. The pivots are numbered by
 * <em>slot</em>. A block's slots are its own row numbers, so rows are exchanged only within a
 * block, while a column may be carried to the slot of a later one.
 */
final class StagedFactors {
  /** A difference this small beside its terms is taken for an exact cancellation. */
  private static final double CANCELLATION = 1e-12;

  final Stages stages;
  final int size;
  final EtaFile operations = new EtaFile();

  /** By row: its entries of U, indexed by basis position. */
  final SparseLists upper = new SparseLists();

  final int[] rowAt;
  final int[] positionAt;
  final int[] slotOf;

  /** By position: the block of its column's first row. */
  final int[] home;

  /** The largest multiplier in any row operation since this was last cleared. */
  double largestMultiplier;

  /** During a factorisation, by position: every row that has had an entry in that column. */
  final SparseLists rowsOfColumn = new SparseLists();

  boolean trackingColumns;
  private int upperCount;

  /** By position: 1 + the offset of its entry in the row being changed, or 0. */
  private final int[] offset;

  StagedFactors(Stages stages) {
    this.stages = stages;
    size = stages.rowCount();
    rowAt = new int[size];
    positionAt = new int[size];
    slotOf = new int[size];
    home = new int[size];
    offset = new int[size];
  }

  void clear() {
    operations.clear();
    upper.reset(size);
    rowsOfColumn.reset(size);
    upperCount = 0;
    Arrays.setAll(rowAt, slot -> slot);
    Arrays.fill(positionAt, -1);
    Arrays.fill(slotOf, -1);
  }

  void put(int row, int position, double value) {
    upper.add(row, position, value);
    upperCount++;
    if (trackingColumns) {
      rowsOfColumn.add(position, row, 0);
    }
  }

  /** Removes an entry if it is there. */
  void drop(int row, int position) {
    int at = upper.search(row, position);
    if (at >= 0) {
      upper.removeAt(row, at);
      upperCount--;
    }
  }

  double entry(int row, int position) {
    int at = upper.search(row, position);
    return at < 0 ? 0 : upper.value[at];
  }

  void place(int slot, int position) {
    positionAt[slot] = position;
    slotOf[position] = slot;
  }

  void swapRows(int slot, int otherSlot) {
    int row = rowAt[slot];
    rowAt[slot] = rowAt[otherSlot];
    rowAt[otherSlot] = row;
  }

  /**
   * Adds a multiple of the source row to the target row, to clear the target's entry at a position.
   * The caller closes the list of operations with the source.
   */
  void eliminate(int target, int source, int position, double multiplier) {
    record(target, multiplier);
    drop(target, position);
    upper.reserve(target, upper.size(source));
    int first = upper.start[target];
    for (int k = first; k < upper.end[target]; k++) {
      offset[upper.index[k]] = k - first + 1;
    }
    for (int k = upper.start[source]; k < upper.end[source]; k++) {
      int column = upper.index[k];
      double term = multiplier * upper.value[k];
      if (offset[column] > 0) {
        int at = first + offset[column] - 1;
        double sum = upper.value[at] + term;
        upper.value[at] = Math.abs(sum) > CANCELLATION * Math.abs(term) ? sum : 0;
      } else if (column != position) {
        put(target, column, term);
      }
    }
    for (int k = upper.end[target] - 1; k >= first; k--) {
      offset[upper.index[k]] = 0;
      if (Math.abs(upper.value[k]) < IndexedVector.NEGLIGIBLE) {
        upper.removeAt(target, k);
        upperCount--;
      }
    }
  }

  /** Notes a row operation that leaves the rest of U as it is. */
  void record(int target, double multiplier) {
    operations.add(target, multiplier);
    largestMultiplier = Math.max(largestMultiplier, Math.abs(multiplier));
  }

  int homeOf(ScaledMatrix matrix, int variable) {
    return stages.blockOf(
        variable >= matrix.columns
            ? variable - matrix.columns
            : matrix.columnStart[variable] == matrix.columnStart[variable + 1]
                ? size - 1
                : matrix.columnRow[matrix.columnStart[variable]]);
  }

  /** Whether a column has its pivot in a later block than its home. */
  boolean isCarried(int position) {
    return stages.blockOf(slotOf[position]) > home[position];
  }

  int carriedColumns() {
    int count = 0;
    for (int position = 0; position < size; position++) {
      count += isCarried(position) ? 1 : 0;
    }
    return count;
  }

  int nonzeroCount() {
    return upperCount + operations.nonzeroCount();
  }
}
