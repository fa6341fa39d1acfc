package org.brattice.lp;

import java.util.Arrays;
import org.brattice.core.BadInputException;

/** The non-zero coefficients of one row. Immutable, so that copies of a program can share it. */
final class SparseRow {
  private static final int SHORT = 12;

  final int[] columns;
  final double[] values;

  private SparseRow(int[] columns, double[] values) {
    this.columns = columns;
    this.values = values;
  }

  /** Checks and copies the entries, adding up those with the same index and dropping zeros. */
  static SparseRow of(int[] indices, double[] values, int limit) {
    if (indices.length != values.length) {
      throw new BadInputException(
          "There are " + indices.length + " indices but " + values.length + " coefficients.");
    }
    int[] kept = new int[indices.length];
    double[] sums = new double[indices.length];
    boolean distinct = indices.length > SHORT && distinct(indices);
    int count = 0;
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] < 0 || indices[k] >= limit) {
        throw new BadInputException(
            "Index " + indices[k] + " is outside 0 to " + (limit - 1) + ".");
      }
      if (!Double.isFinite(values[k])) {
        throw new BadInputException(
            "The coefficient at index " + indices[k] + " is " + values[k] + "; it must be finite.");
      }
      int at = distinct ? count : 0;
      while (at < count && kept[at] != indices[k]) {
        at++;
      }
      kept[at] = indices[k];
      sums[at] += values[k];
      count = Math.max(count, at + 1);
    }
    return withoutZeros(kept, sums, count);
  }

  /** This row with an entry in a new column. */
  SparseRow with(int column, double value) {
    SparseRow longer =
        new SparseRow(
            Arrays.copyOf(columns, columns.length + 1), Arrays.copyOf(values, values.length + 1));
    longer.columns[columns.length] = column;
    longer.values[columns.length] = value;
    return longer;
  }

  private static boolean distinct(int[] indices) {
    int[] sorted = indices.clone();
    Arrays.sort(sorted);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] == sorted[k - 1]) {
        return false;
      }
    }
    return true;
  }

  private static SparseRow withoutZeros(int[] columns, double[] values, int count) {
    int size = 0;
    for (int k = 0; k < count; k++) {
      if (values[k] != 0) {
        columns[size] = columns[k];
        values[size++] = values[k];
      }
    }
    return size == columns.length
        ? new SparseRow(columns, values)
        : new SparseRow(Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
  }
}
