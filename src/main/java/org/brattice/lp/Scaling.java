package org.brattice.lp;

import java.util.Arrays;

/**
 * Powers of two that bring a matrix's entries near 1. Column factors come from a few sweeps of
 * least squares on the exponents (after Curtis and Reid, 1972); each row is then divided by its
 * largest entry.
 */
final class Scaling {
  private static final int SWEEPS = 3;

  /** An entry this many binary places below its row's largest counts as no smaller than that. */
  private static final int WIDEST_SPREAD = 24;

  private static final int MOST_SHRINKING = 6;
  private static final int LARGEST_EXPONENT = 300;

  final double[] rowScale;
  final double[] columnScale;

  private final int[] start;
  private final int[] column;
  private final double[] value;

  Scaling(LinearProgram program, int[] start, int[] column, double[] value) {
    this.start = start;
    this.column = column;
    this.value = value;
    rowScale = new double[program.rowCount()];
    columnScale = new double[program.columnCount()];
    balanceColumns();
    respectBounds(program);
    equilibrateRows();
    magnifyTinyBounds(program);
  }

  private void balanceColumns() {
    float[] shift = new float[columnScale.length];
    float[] sum = new float[shift.length];
    int[] count = new int[shift.length];
    for (int j : column) {
      count[j]++;
    }
    int[] exponent = exponents();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Arrays.fill(sum, 0);
      for (int i = 0; i < rowScale.length; i++) {
        float mean = 0;
        for (int k = start[i]; k < start[i + 1]; k++) {
          mean += exponent[k] + shift[column[k]];
        }
        mean /= Math.max(1, start[i + 1] - start[i]);
        for (int k = start[i]; k < start[i + 1]; k++) {
          sum[column[k]] += mean - exponent[k];
        }
      }
      for (int j = 0; j < shift.length; j++) {
        shift[j] = sum[j] / Math.max(1, count[j]);
      }
    }
    for (int j = 0; j < shift.length; j++) {
      columnScale[j] = powerOfTwo(Math.round(shift[j]));
    }
  }

  private int[] exponents() {
    int[] exponent = new int[value.length];
    for (int i = 0; i < rowScale.length; i++) {
      int largest = Double.MIN_EXPONENT;
      for (int k = start[i]; k < start[i + 1]; k++) {
        exponent[k] = Math.getExponent(value[k]);
        largest = Math.max(largest, exponent[k]);
      }
      for (int k = start[i]; k < start[i + 1]; k++) {
        exponent[k] = Math.max(exponent[k], largest - WIDEST_SPREAD);
      }
    }
    return exponent;
  }

  /** Keeps a boxed column from shrinking until the tolerance would be a notable part of it. */
  private void respectBounds(LinearProgram program) {
    for (int j = 0; j < columnScale.length; j++) {
      double size = Math.max(1, Math.max(-program.lower(j), program.upper(j)));
      columnScale[j] =
          Math.min(columnScale[j], powerOfTwo(Math.getExponent(size) + MOST_SHRINKING));
    }
  }

  private void equilibrateRows() {
    for (int i = 0; i < rowScale.length; i++) {
      int largest = start[i] == start[i + 1] ? 0 : Double.MIN_EXPONENT;
      for (int k = start[i]; k < start[i + 1]; k++) {
        largest = Math.max(largest, Math.getExponent(value[k] * columnScale[column[k]]));
      }
      rowScale[i] = powerOfTwo(-largest);
    }
  }

  /** Tolerances are absolute, so a problem whose bounds are all small is blown up to size 1. */
  private void magnifyTinyBounds(LinearProgram program) {
    double largest = 0;
    for (int j = 0; j < columnScale.length && largest < 1; j++) {
      largest = Math.max(largest, size(program.lower(j), program.upper(j)) / columnScale[j]);
    }
    for (int i = 0; i < rowScale.length && largest < 1; i++) {
      largest = Math.max(largest, size(program.rowLower(i), program.rowUpper(i)) * rowScale[i]);
    }
    if (largest > 0 && largest < 1) {
      double factor = powerOfTwo(Math.max(-40, Math.getExponent(largest)));
      Arrays.setAll(columnScale, j -> columnScale[j] * factor);
      Arrays.setAll(rowScale, i -> rowScale[i] / factor);
    }
  }

  private static double size(double lower, double upper) {
    return Math.max(
        Double.isFinite(lower) ? Math.abs(lower) : 0, Double.isFinite(upper) ? Math.abs(upper) : 0);
  }

  static double powerOfTwo(int exponent) {
    long limited = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
    return Double.longBitsToDouble((limited + Double.MAX_EXPONENT) << 52);
  }
}
