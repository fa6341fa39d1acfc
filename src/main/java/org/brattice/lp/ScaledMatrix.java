package org.brattice.lp;

/**
 * The constraint matrix as the simplex sees it: scaled by powers of two, which is exact, and stored
 * by rows and by columns. Immutable.
 *
 * <p>With n columns, variables 0 to n − 1 are the columns. Variable n + i is the logical of row i:
 * its column is the i-th unit vector, and its value is minus the row's activity.
 */
public final class ScaledMatrix {
  final int rows;
  final int columns;
  final int[] rowStart;
  final int[] rowColumn;
  final double[] rowValue;
  final int[] columnStart;
  final int[] columnRow;
  final double[] columnValue;

  /** A scaled activity is the true one times this. */
  final double[] rowScale;

  /** A true value is the scaled one times this. */
  final double[] columnScale;

  ScaledMatrix(LinearProgram program) {
    rows = program.rowCount();
    columns = program.columnCount();
    int size = program.nonzeroCount();
    rowStart = new int[rows + 1];
    rowColumn = new int[size];
    rowValue = new double[size];
    for (int i = 0; i < rows; i++) {
      SparseRow row = program.row(i);
      System.arraycopy(row.columns, 0, rowColumn, rowStart[i], row.columns.length);
      System.arraycopy(row.values, 0, rowValue, rowStart[i], row.columns.length);
      rowStart[i + 1] = rowStart[i] + row.columns.length;
    }
    Scaling scaling = new Scaling(program, rowStart, rowColumn, rowValue);
    rowScale = scaling.rowScale;
    columnScale = scaling.columnScale;
    columnStart = new int[columns + 1];
    columnRow = new int[size];
    columnValue = new double[size];
    scaleAndTranspose();
  }

  private void scaleAndTranspose() {
    for (int column : rowColumn) {
      columnStart[column + 1]++;
    }
    for (int j = 0; j < columns; j++) {
      columnStart[j + 1] += columnStart[j];
    }
    int[] next = columnStart.clone();
    for (int i = 0; i < rows; i++) {
      for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
        int j = rowColumn[k];
        rowValue[k] *= rowScale[i] * columnScale[j];
        columnRow[next[j]] = i;
        columnValue[next[j]++] = rowValue[k];
      }
    }
  }

  /** A row's product with the columns' values. */
  double activity(int row, double[] value) {
    double sum = 0;
    for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
      sum += rowValue[k] * value[rowColumn[k]];
    }
    return sum;
  }

  /** The sum of the magnitudes of the terms in a row's activity, which sets its rounding error. */
  double magnitude(int row, double[] value) {
    double sum = 0;
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      sum += Math.abs(rowValue[k] * value[rowColumn[k]]);
    }
    return sum;
  }

  /** The number of rows. */
  public int rowCount() {
    return rows;
  }

  /** The number of columns, logicals not counted. */
  public int columnCount() {
    return columns;
  }

  /** Adds a multiple of a variable's column to a vector over the rows. */
  public void addColumn(int variable, double factor, IndexedVector into) {
    if (variable >= columns) {
      into.add(variable - columns, factor);
    } else {
      into.addMultiple(
          factor, columnRow, columnValue, columnStart[variable], columnStart[variable + 1]);
    }
  }

  /** The product of a variable's column with a vector over the rows. */
  public double dot(int variable, IndexedVector vector) {
    double[] dense = vector.values;
    if (variable >= columns) {
      return dense[variable - columns];
    }
    double sum = 0;
    for (int k = columnStart[variable], end = columnStart[variable + 1]; k < end; k++) {
      sum += columnValue[k] * dense[columnRow[k]];
    }
    return sum;
  }
}
