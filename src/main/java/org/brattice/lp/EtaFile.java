package org.brattice.lp;

import java.util.Arrays;

/**
 * A sequence of elementary matrices, each a pivot index with a sparse vector. Read as a column, one
 * adds multiples of the pivot's entry to the others; read as a row, which is its transpose, it adds
 * multiples of the others to the pivot's entry.
 */
final class EtaFile {
  int count;
  int[] pivot = new int[16];
  int[] start = new int[17];
  int[] index = new int[64];
  double[] value = new double[64];

  private int size;

  void clear() {
    count = 0;
    size = 0;
  }

  int nonzeroCount() {
    return size;
  }

  /** Adds an entry to the matrix that the next {@link #close} completes. */
  void add(int entry, double amount) {
    if (size == index.length) {
      index = Arrays.copyOf(index, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    index[size] = entry;
    value[size++] = amount;
  }

  /** Completes a matrix. One without entries is the identity and is not kept. */
  void close(int pivotIndex) {
    if (size == start[count]) {
      return;
    }
    if (count == pivot.length) {
      pivot = Arrays.copyOf(pivot, 2 * count);
      start = Arrays.copyOf(start, 2 * count + 1);
    }
    pivot[count++] = pivotIndex;
    start[count] = size;
  }

  /** Applies the matrices as columns, first to last. */
  void scatterForward(IndexedVector vector) {
    double[] dense = vector.values;
    for (int e = 0; e < count; e++) {
      double x = dense[pivot[e]];
      if (Math.abs(x) > IndexedVector.NEGLIGIBLE) {
        vector.addMultiple(x, index, value, start[e], start[e + 1]);
      }
    }
  }

  /** Applies the matrices as columns, last to first. */
  void scatterBackward(IndexedVector vector) {
    double[] dense = vector.values;
    for (int e = count - 1; e >= 0; e--) {
      double x = dense[pivot[e]];
      if (Math.abs(x) > IndexedVector.NEGLIGIBLE) {
        vector.addMultiple(x, index, value, start[e], start[e + 1]);
      }
    }
  }

  /** The same for two dense vectors at once. */
  void scatterBackward(double[] y, double[] z) {
    for (int e = count - 1; e >= 0; e--) {
      double first = y[pivot[e]];
      double second = z[pivot[e]];
      if (Math.abs(first) + Math.abs(second) > IndexedVector.NEGLIGIBLE) {
        for (int k = start[e], end = start[e + 1]; k < end; k++) {
          y[index[k]] += first * value[k];
          z[index[k]] += second * value[k];
        }
      }
    }
  }

  /** Applies the matrices as rows, first to last. */
  void gatherForward(IndexedVector vector) {
    for (int e = 0; e < count; e++) {
      gather(e, vector);
    }
  }

  /** Applies the matrices as rows, last to first. */
  void gatherBackward(IndexedVector vector) {
    for (int e = count - 1; e >= 0; e--) {
      gather(e, vector);
    }
  }

  private void gather(int e, IndexedVector vector) {
    double[] dense = vector.values;
    double sum = 0;
    for (int k = start[e], end = start[e + 1]; k < end; k++) {
      sum += value[k] * dense[index[k]];
    }
    if (sum != 0) {
      vector.add(pivot[e], sum);
    }
  }
}
