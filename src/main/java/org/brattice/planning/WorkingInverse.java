package org.brattice.planning;

import java.util.Arrays;

/**
 * The inverse of the working basis M, kept in full while M gains, loses and swaps rows and columns.
 * Entry [c][p] belongs to M's column c and its row p. Each update costs the square of the size.
 */
final class WorkingInverse {
  private static final double SINGULAR = 1e-13;

  private final double[][] entries;
  private final double[] left;
  private final double[] right;
  private int size;

  WorkingInverse(int capacity) {
    entries = new double[capacity][capacity];
    left = new double[capacity];
    right = new double[capacity];
  }

  /** Solves M·x = b. */
  void solve(double[] b, double[] x) {
    for (int c = 0; c < size; c++) {
      double[] row = entries[c];
      double sum = 0;
      for (int p = 0; p < size; p++) {
        sum += row[p] * b[p];
      }
      x[c] = sum;
    }
  }

  /** Solves y·M = b. */
  void solveTransposed(double[] b, double[] y) {
    Arrays.fill(y, 0, size, 0);
    for (int c = 0; c < size; c++) {
      addMultiple(y, b[c], entries[c]);
    }
  }

  void replaceColumn(int c, double[] column) {
    solve(column, left);
    eliminate(c);
  }

  void replaceRow(int p, double[] row) {
    solveTransposed(row, right);
    for (int c = 0; c < size; c++) {
      double ratio = entries[c][p] / right[p];
      addMultiple(entries[c], -ratio, right);
      entries[c][p] = ratio;
    }
  }

  /** Borders M with a last column and a last row, which meet in {@code corner}. */
  void grow(double[] column, double[] row, double corner) {
    solve(column, left);
    solveTransposed(row, right);
    double schur = corner;
    for (int c = 0; c < size; c++) {
      schur -= row[c] * left[c];
    }
    for (int c = 0; c < size; c++) {
      addMultiple(entries[c], left[c] / schur, right);
      entries[c][size] = -left[c] / schur;
      entries[size][c] = -right[c] / schur;
    }
    entries[size][size] = 1 / schur;
    size++;
  }

  /** Removes a column and a row of M. The last of each takes the place that is freed. */
  void shrink(int c, int p) {
    for (int k = 0; k < size; k++) {
      left[k] = entries[k][p];
    }
    eliminate(c);
    size--;
    swapRows(c, size);
    for (int k = 0; k < size; k++) {
      entries[k][p] = entries[k][size];
    }
  }

  /** Follows a new key: column c is negated, and taken from the other columns of its unit. */
  void changeKey(int c, int[] unitOfColumn) {
    for (int p = 0; p < size; p++) {
      entries[c][p] = -entries[c][p];
    }
    for (int other = 0; other < size; other++) {
      if (other != c && unitOfColumn[other] == unitOfColumn[c]) {
        addMultiple(entries[c], -1, entries[other]);
      }
    }
  }

  /** Inverts M, given by rows and then spoilt, by Gauss-Jordan elimination. False if singular. */
  boolean invert(double[][] matrix) {
    size = matrix.length;
    double[] largest = new double[size];
    for (int p = 0; p < size; p++) {
      Arrays.fill(entries[p], 0, size, 0);
      entries[p][p] = 1;
      for (int c = 0; c < size; c++) {
        largest[c] = Math.max(largest[c], Math.abs(matrix[p][c]));
      }
    }
    for (int c = 0; c < size; c++) {
      int best = c;
      for (int p = c; p < size; p++) {
        best = Math.abs(matrix[p][c]) > Math.abs(matrix[best][c]) ? p : best;
      }
      double[] pivotRow = matrix[best];
      if (!(Math.abs(pivotRow[c]) > SINGULAR * largest[c])) {
        return false;
      }
      matrix[best] = matrix[c];
      matrix[c] = pivotRow;
      swapRows(best, c);
      for (int p = 0; p < size; p++) {
        left[p] = matrix[p][c];
        addMultiple(matrix[p], p == c ? 0 : -left[p] / pivotRow[c], pivotRow);
      }
      divide(pivotRow, left[c]);
      eliminate(c);
    }
    return true;
  }

  /** The row operations that turn the vector {@code left} into the c-th unit vector. */
  private void eliminate(int c) {
    divide(entries[c], left[c]);
    for (int k = 0; k < size; k++) {
      addMultiple(entries[k], k == c ? 0 : -left[k], entries[c]);
    }
  }

  private void swapRows(int a, int b) {
    double[] held = entries[a];
    entries[a] = entries[b];
    entries[b] = held;
  }

  private void divide(double[] row, double divisor) {
    for (int p = 0; p < size; p++) {
      row[p] /= divisor;
    }
  }

  private void addMultiple(double[] target, double factor, double[] source) {
    for (int p = 0; factor != 0 && p < size; p++) {
      target[p] += factor * source[p];
    }
  }
}
