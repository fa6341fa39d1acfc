package org.brattice.lp;

import java.util.Arrays;

/**
 * The scaled bounds, costs, values and states of the columns and the logicals. The objective is
 * always minimised here.
 */
final class Variables {
  static final byte BASIC = 0;
  static final byte FIXED = 1;
  static final byte AT_LOWER = 2;
  static final byte AT_UPPER = 3;
  static final byte FREE = 4;

  /** A bound this large stands for none. */
  static final double HUGE = 1e30;

  /** Costs are scaled so that the largest is at most 2 to this power. */
  private static final int COST_SPREAD = 20;

  final int columns;
  final int count;
  final double[] lower;
  final double[] upper;
  final double[] value;
  final byte[] state;

  /** The costs of the columns as given. */
  final double[] trueCost;

  /** The costs in use, which the dual method may have shifted. */
  final double[] cost;

  /** A scaled objective is the true one times this; negative when maximising. */
  double costScale = 1;

  boolean costsShifted;

  private final ScaledMatrix matrix;

  Variables(ScaledMatrix matrix) {
    this.matrix = matrix;
    columns = matrix.columns;
    count = columns + matrix.rows;
    lower = new double[count];
    upper = new double[count];
    value = new double[count];
    state = new byte[count];
    cost = new double[count];
    trueCost = new double[columns];
  }

  /** Reads the bounds; false if some lower bound lies above its upper bound. */
  boolean loadBounds(LinearProgram program) {
    boolean ordered = true;
    for (int j = 0; j < columns; j++) {
      ordered &= setBounds(j, program.lower(j), program.upper(j), 1 / matrix.columnScale[j]);
    }
    for (int i = 0; i < matrix.rows; i++) {
      ordered &=
          setBounds(columns + i, -program.rowUpper(i), -program.rowLower(i), matrix.rowScale[i]);
    }
    return ordered;
  }

  private boolean setBounds(int variable, double least, double most, double scale) {
    lower[variable] = least <= -HUGE ? Double.NEGATIVE_INFINITY : least * scale;
    upper[variable] = most >= HUGE ? Double.POSITIVE_INFINITY : most * scale;
    if (least <= most) {
      return true;
    }
    lower[variable] = most * scale;
    upper[variable] = least * scale;
    return least - most <= 1e-14 * Math.abs(least);
  }

  /** Reads the costs, and scales them so that a typical one is near 1. True if any has changed. */
  boolean loadCosts(LinearProgram program) {
    boolean changed = false;
    long exponents = 0;
    int nonzeros = 0;
    int largest = Double.MIN_EXPONENT;
    for (int j = 0; j < columns; j++) {
      double scaled = program.cost(j) * matrix.columnScale[j];
      changed |= scaled * costScale != trueCost[j];
      trueCost[j] = scaled;
      if (trueCost[j] != 0) {
        int exponent = Math.getExponent(trueCost[j]);
        exponents += exponent;
        largest = Math.max(largest, exponent);
        nonzeros++;
      }
    }
    int typical = nonzeros == 0 ? 0 : Math.max((int) (exponents / nonzeros), largest - COST_SPREAD);
    costScale = (program.isMaximizing() ? -1 : 1) * Scaling.powerOfTwo(-typical);
    for (int j = 0; j < columns; j++) {
      trueCost[j] *= costScale;
    }
    restoreCosts();
    return changed;
  }

  /**
   * The largest cost that is in play. A penalty is not: the cost of a column that rests at zero and
   * can only add to the objective.
   */
  double largestCostInPlay(double tolerance) {
    double largest = 0;
    for (int j = 0; j < columns; j++) {
      double size = Math.abs(trueCost[j]);
      if (size > largest) {
        boolean onlyAdds = (trueCost[j] > 0 ? lower[j] : upper[j]) == 0;
        largest = onlyAdds && Math.abs(value[j]) <= tolerance ? largest : size;
      }
    }
    return largest;
  }

  /** Multiplies the scaled costs by a power of two. */
  void rescaleCosts(double factor) {
    costScale *= factor;
    for (int j = 0; j < columns; j++) {
      trueCost[j] *= factor;
    }
    restoreCosts();
  }

  void restoreCosts() {
    System.arraycopy(trueCost, 0, cost, 0, columns);
    if (costsShifted) {
      Arrays.fill(cost, columns, count, 0);
    }
    costsShifted = false;
  }

  /** Makes a variable non-basic at the wanted bound, or failing that at the nearest. */
  void rest(int variable, byte wanted) {
    double least = lower[variable];
    double most = upper[variable];
    boolean hasLower = least > Double.NEGATIVE_INFINITY;
    boolean hasUpper = most < Double.POSITIVE_INFINITY;
    if (!hasLower && !hasUpper) {
      state[variable] = FREE;
      return;
    }
    boolean nearerUpper = most - value[variable] < value[variable] - least;
    boolean wantsUpper = wanted == AT_UPPER || (wanted != AT_LOWER && nearerUpper);
    boolean atUpper = !hasLower || (hasUpper && wantsUpper);
    value[variable] = atUpper ? most : least;
    state[variable] = least == most ? FIXED : atUpper ? AT_UPPER : AT_LOWER;
  }

  /** How fast the objective falls as a variable with this reduced cost leaves its bound. */
  double gain(int variable, double reducedCost) {
    return switch (state[variable]) {
      case AT_LOWER -> -reducedCost;
      case AT_UPPER -> reducedCost;
      case FREE -> Math.abs(reducedCost);
      default -> 0;
    };
  }

  /** How far a non-basic variable can move; for an open row, as far as its columns allow. */
  double reach(int variable) {
    double range = upper[variable] - lower[variable];
    if (variable < columns || range < Double.POSITIVE_INFINITY || state[variable] == FREE) {
      return range;
    }
    double rising = state[variable] == AT_LOWER ? 1 : -1;
    double furthest = 0;
    int row = variable - columns;
    for (int k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
      double rate = -rising * matrix.rowValue[k];
      furthest += rate * (rate > 0 ? upper[matrix.rowColumn[k]] : lower[matrix.rowColumn[k]]);
    }
    return furthest - rising * value[variable];
  }

  /** Takes the states from a basis, whatever its count of basic variables. */
  void loadStates(Basis basis) {
    for (int v = 0; v < count; v++) {
      boolean column = v < columns;
      switch (column ? basis.column(v) : basis.row(v - columns)) {
        case BASIC -> state[v] = BASIC;
        case LOWER -> rest(v, column ? AT_LOWER : AT_UPPER);
        case UPPER -> rest(v, column ? AT_UPPER : AT_LOWER);
        case FREE -> rest(v, FREE);
      }
    }
  }

  Basis basis() {
    Basis.State[] ofColumns = new Basis.State[columns];
    Basis.State[] ofRows = new Basis.State[count - columns];
    Arrays.setAll(ofColumns, j -> describe(j, Basis.State.LOWER, Basis.State.UPPER));
    Arrays.setAll(ofRows, i -> describe(columns + i, Basis.State.UPPER, Basis.State.LOWER));
    return new Basis(ofColumns, ofRows);
  }

  private Basis.State describe(int variable, Basis.State atLower, Basis.State atUpper) {
    return switch (state[variable]) {
      case BASIC -> Basis.State.BASIC;
      case AT_UPPER -> atUpper;
      case FREE -> Basis.State.FREE;
      default -> atLower;
    };
  }

  /** A number from 1 to 2 that depends only on the variable, for repeatable perturbations. */
  static double jitter(int variable) {
    long mixed = (variable + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    return 1 + (mixed >>> 11) * 0x1p-53;
  }
}
