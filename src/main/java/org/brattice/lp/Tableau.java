package org.brattice.lp;

import static org.brattice.lp.Variables.BASIC;
import static org.brattice.lp.Variables.FIXED;
import static org.brattice.lp.Variables.FREE;

import java.util.Arrays;

/**
 * The revised simplex tableau of [A I]·v = 0: the basis with its factors, the basic values, the
 * reduced costs, and the one row and one column that a pivot needs. The primal and the dual method
 * both work on it.
 */
final class Tableau {
  final ScaledMatrix matrix;
  final Variables variables;
  final int rows;
  final int columns;
  final BasisFactorization factors;

  /** The variable at each position, with its value and bounds. */
  final int[] basic;

  final double[] basicValue;
  final double[] basicLower;
  final double[] basicUpper;

  /** The non-basic variables that are not fixed, in no order. */
  final int[] movable;

  int movableCount;

  /** By variable; kept only for the movable ones. */
  final double[] reducedCost;

  /** B⁻¹ times the entering column. */
  final IndexedVector column;

  /** The leaving position's row of B⁻¹. */
  final IndexedVector inverseRow;

  /** The movable variables with an entry in the pivot row, and those entries. */
  final int[] rowVariable;

  final double[] rowEntry;
  int rowCount;

  /** Scratch space over the rows. */
  final IndexedVector work;

  double primalTolerance;
  double dualTolerance;

  /** Pivots since the last factorisation. */
  int age;

  /** Whether a factorisation has changed the basis since this was last cleared. */
  boolean repaired;

  /** The variables of the last iteration; the same one twice if it only changed bound. */
  int lastEntering = -1;

  int lastLeaving = -1;

  private final int[] slot;
  private final IndexedVector product;
  private final boolean[] kept;

  Tableau(ScaledMatrix matrix, BasisFactorization factors) {
    this.matrix = matrix;
    this.factors = factors;
    variables = new Variables(matrix);
    rows = matrix.rows;
    columns = matrix.columns;
    basic = new int[rows];
    basicValue = new double[rows];
    basicLower = new double[rows];
    basicUpper = new double[rows];
    movable = new int[columns];
    slot = new int[variables.count];
    kept = new boolean[variables.count];
    reducedCost = new double[variables.count];
    column = new IndexedVector(rows);
    inverseRow = new IndexedVector(rows);
    work = new IndexedVector(rows);
    product = new IndexedVector(columns);
    rowVariable = new int[columns + 1];
    rowEntry = new double[columns + 1];
  }

  /** Installs a basis, made square and non-singular if need be. */
  void install(Basis basis) {
    variables.loadStates(basis);
    int count = 0;
    for (int v = 0; v < variables.count; v++) {
      if (variables.state[v] == BASIC) {
        if (count < rows) {
          basic[count++] = v;
        } else {
          variables.rest(v, FREE);
        }
      }
    }
    for (int v = variables.count - 1; count < rows; v--) {
      if (variables.state[v] != BASIC) {
        variables.state[v] = BASIC;
        basic[count++] = v;
      }
    }
    factorize();
    listMovable();
  }

  /** Factorises afresh, and brings the values and the reduced costs in line. */
  void refresh() {
    publishValues();
    factorize();
    if (repaired) {
      listMovable();
    }
    correctValues(0.1 * primalTolerance);
    computeReducedCosts();
  }

  private void factorize() {
    factors.factorize(matrix, basic);
    age = 0;
    boolean changed = false;
    for (int v : basic) {
      changed |= variables.state[v] != BASIC;
    }
    if (changed) {
      acceptRepair();
    }
    gatherBasics();
  }

  private void acceptRepair() {
    repaired = true;
    Arrays.fill(kept, false);
    for (int v : basic) {
      kept[v] = true;
      variables.state[v] = BASIC;
    }
    for (int v = 0; v < variables.count; v++) {
      if (variables.state[v] == BASIC && !kept[v]) {
        variables.rest(v, FREE);
      }
    }
  }

  private void gatherBasics() {
    for (int p = 0; p < rows; p++) {
      basicValue[p] = variables.value[basic[p]];
      basicLower[p] = variables.lower[basic[p]];
      basicUpper[p] = variables.upper[basic[p]];
    }
  }

  private void listMovable() {
    movableCount = 0;
    for (int v = 0; v < variables.count; v++) {
      if (variables.state[v] > FIXED) {
        slot[v] = movableCount;
        movable[movableCount++] = v;
      }
    }
  }

  /** Copies the basic values to {@link Variables#value}. */
  void publishValues() {
    for (int p = 0; p < rows; p++) {
      variables.value[basic[p]] = basicValue[p];
    }
  }

  /** After a change of bounds: moves the non-basic variables onto them, and the rest with them. */
  void followBounds() {
    publishValues();
    boolean moved = false;
    for (int v = 0; v < variables.count; v++) {
      if (variables.state[v] != BASIC) {
        double before = variables.value[v];
        variables.rest(v, variables.state[v]);
        moved |= variables.value[v] != before;
      }
    }
    gatherBasics();
    listMovable();
    if (moved) {
      correctValues(0);
    }
  }

  /**
   * One round of iterative refinement, if some row is out by more than {@code allowed}. Values that
   * satisfy the rows are left alone: solving for them again would only magnify rounding errors by
   * the condition of the basis.
   */
  void correctValues(double allowed) {
    publishValues();
    double[] value = variables.value;
    boolean needed = false;
    work.clear();
    for (int i = 0; i < rows; i++) {
      double residual = value[columns + i] + matrix.activity(i, value);
      work.values[i] = residual;
      needed |= Math.abs(residual) > allowed;
    }
    work.reindex();
    if (needed) {
      factors.solve(work);
      moveBasics(work, 1);
    }
  }

  /** Subtracts a multiple of a vector over the positions from the basic values. */
  void moveBasics(IndexedVector direction, double step) {
    if (direction.isDense()) {
      for (int p = 0; p < basicValue.length; p++) {
        basicValue[p] -= step * direction.values[p];
      }
      return;
    }
    for (int k = 0; k < direction.count; k++) {
      int p = direction.indices[k];
      basicValue[p] -= step * direction.values[p];
    }
  }

  /** The furthest that a basic value lies outside its bounds. */
  double largestViolation() {
    double largest = 0;
    for (int p = 0; p < rows; p++) {
      double below = basicLower[p] - basicValue[p];
      double above = basicValue[p] - basicUpper[p];
      if (!(below <= largest && above <= largest)) {
        largest = Math.max(below, above);
      }
    }
    return largest;
  }

  /** The row prices of these costs, which may stop short of the logicals. */
  void computePrices(double[] cost, IndexedVector prices) {
    prices.clear();
    for (int p = 0; p < rows; p++) {
      int v = basic[p];
      if (v < cost.length && cost[v] != 0) {
        prices.add(p, cost[v]);
      }
    }
    factors.solveTransposed(prices);
  }

  void computeReducedCosts() {
    computePrices(variables.costsShifted ? variables.cost : variables.trueCost, work);
    multiplyRows(work);
    for (int s = 0; s < movableCount; s++) {
      int v = movable[s];
      reducedCost[v] =
          variables.cost[v] - (v < columns ? product.values[v] : work.values[v - columns]);
    }
  }

  private void multiplyRows(IndexedVector weights) {
    product.clear();
    for (int k = 0; k < weights.count; k++) {
      int i = weights.indices[k];
      product.addMultiple(
          weights.values[i],
          matrix.rowColumn,
          matrix.rowValue,
          matrix.rowStart[i],
          matrix.rowStart[i + 1]);
    }
  }

  void computeColumn(int variable) {
    column.clear();
    matrix.addColumn(variable, 1, column);
    factors.solveEntering(column);
  }

  void computeRow(int position) {
    inverseRow.clear();
    inverseRow.add(position, 1);
    factors.solveLeaving(inverseRow);
    priceRow();
  }

  /** As {@link #computeRow(int)}, and solves Bᵀ·y = other on the way. */
  void computeRow(int position, IndexedVector other) {
    inverseRow.clear();
    inverseRow.add(position, 1);
    factors.solveLeaving(inverseRow, other);
    priceRow();
  }

  private void priceRow() {
    rowCount = 0;
    if (inverseRow.count > movableCount >> 2) {
      for (int s = 0; s < movableCount; s++) {
        double entry = matrix.dot(movable[s], inverseRow);
        rowVariable[rowCount] = movable[s];
        rowEntry[rowCount] = entry;
        rowCount += Double.doubleToRawLongBits(entry) == 0 ? 0 : 1;
      }
      return;
    }
    multiplyRows(inverseRow);
    packRow(product, 0);
    packRow(inverseRow, columns);
  }

  private void packRow(IndexedVector part, int offset) {
    byte[] state = variables.state;
    int count = rowCount;
    for (int k = 0; k < part.count; k++) {
      int i = part.indices[k];
      rowVariable[count] = offset + i;
      rowEntry[count] = part.values[i];
      count += (FIXED - state[offset + i]) >>> 31;
    }
    rowCount = count;
  }

  /** Whether the pivot is the same number in the computed row as in the computed column. */
  boolean pivotAgrees(int position, int entering) {
    double inColumn = column.values[position];
    return Math.abs(inColumn - matrix.dot(entering, inverseRow)) < 1e-7 * Math.abs(inColumn);
  }

  /**
   * Exchanges two variables, given the pivot's row and column.
   *
   * @param step the change in the entering variable
   * @param leavingState the bound at which the leaving variable stays
   */
  void pivot(int position, int entering, double step, byte leavingState) {
    int leaving = basic[position];
    lastEntering = entering;
    lastLeaving = leaving;
    double dualStep = reducedCost[entering] / column.values[position];
    for (int k = 0; k < rowCount; k++) {
      reducedCost[rowVariable[k]] -= dualStep * rowEntry[k];
    }
    reducedCost[leaving] = -dualStep;
    moveBasics(column, step);
    double bound = leavingState == Variables.AT_LOWER ? basicLower[position] : basicUpper[position];
    variables.value[leaving] = step == 0 ? basicValue[position] : bound;
    boolean fixed = basicLower[position] == basicUpper[position];
    variables.state[leaving] = fixed ? FIXED : leavingState;
    int successor = fixed ? movable[--movableCount] : leaving;
    movable[slot[entering]] = successor;
    slot[successor] = slot[entering];

    variables.state[entering] = BASIC;
    basic[position] = entering;
    basicValue[position] = variables.value[entering] + step;
    basicLower[position] = variables.lower[entering];
    basicUpper[position] = variables.upper[entering];
    age++;
    if (!factors.update(position, entering, column)) {
      refresh();
    }
  }
}
