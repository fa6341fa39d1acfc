package org.brattice.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * The shortest x with A·x = b for a sparse A, by Cholesky's method on A·Aᵀ. The elimination passes
 * over zeros and can be stopped, which matters from some hundreds of rows on.
 */
final class LeastNorm {
  /** Added to the diagonal for each row, so that rows which depend on others do no harm. */
  private static final double RIDGE = 1e-14;

  private final int size;
  private final List<Map<Integer, Double>> columns = new ArrayList<>();

  LeastNorm(int rowCount, int columnCount) {
    size = rowCount;
    for (int j = 0; j < columnCount; j++) {
      columns.add(new TreeMap<>());
    }
  }

  /** Adds to an entry of A. */
  void add(int row, int column, double value) {
    if (value != 0) {
      columns.get(column).merge(row, value, Double::sum);
    }
  }

  /** The solution; empty if rounding defeats the elimination, or it was told to stop. */
  Optional<double[]> solve(double[] b, BooleanSupplier stop) {
    double[] scales = rowScales();
    double[][] upper = normalMatrix(scales);
    double[] y = new double[size];
    Arrays.setAll(y, i -> b[i] * scales[i]);
    if (!eliminate(upper, y, stop)) {
      return Optional.empty();
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = 1; k < upper[i].length; k++) {
        y[i] -= upper[i][k] * y[i + k];
      }
      y[i] /= upper[i][0];
    }
    double[] x = new double[columns.size()];
    for (int j = 0; j < x.length; j++) {
      for (Map.Entry<Integer, Double> entry : columns.get(j).entrySet()) {
        x[j] += entry.getValue() * scales[entry.getKey()] * y[entry.getKey()];
      }
    }
    return Optional.of(x);
  }

  /** What brings each row to length 1; 0 for an empty row. */
  private double[] rowScales() {
    double[] squares = new double[size];
    columns.forEach(column -> column.forEach((row, value) -> squares[row] += value * value));
    return Arrays.stream(squares).map(sum -> sum > 0 ? 1 / Math.sqrt(sum) : 0).toArray();
  }

  /** The upper triangle of the scaled A·Aᵀ, each row from its diagonal on. */
  private double[][] normalMatrix(double[] scales) {
    double[][] upper = new double[size][];
    for (int i = 0; i < size; i++) {
      upper[i] = new double[size - i];
      upper[i][0] = RIDGE * size;
    }
    for (Map<Integer, Double> column : columns) {
      int[] rows = column.keySet().stream().mapToInt(Integer::intValue).toArray();
      double[] values = Arrays.stream(rows).mapToDouble(i -> column.get(i) * scales[i]).toArray();
      for (int p = 0; p < rows.length; p++) {
        for (int q = p; q < rows.length; q++) {
          upper[rows[p]][rows[q] - rows[p]] += values[p] * values[q];
        }
      }
    }
    return upper;
  }

  private boolean eliminate(double[][] upper, double[] y, BooleanSupplier stop) {
    for (int i = 0; i < size; i++) {
      double[] pivotRow = upper[i];
      if (!(pivotRow[0] > 0) || stop.getAsBoolean()) {
        return false;
      }
      for (int k = 1; k < pivotRow.length; k++) {
        if (pivotRow[k] != 0) {
          double factor = pivotRow[k] / pivotRow[0];
          double[] row = upper[i + k];
          for (int c = 0; c < row.length; c++) {
            row[c] -= factor * pivotRow[k + c];
          }
          y[i + k] -= factor * y[i];
        }
      }
    }
    return true;
  }
}
