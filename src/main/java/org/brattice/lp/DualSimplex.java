package org.brattice.lp;

import static org.brattice.lp.Variables.AT_LOWER;
import static org.brattice.lp.Variables.AT_UPPER;

import java.util.Arrays;

/**
 * The dual simplex method with steepest-edge pricing (Forrest and Goldfarb, 1992). It starts from
 * any basis: a reduced cost of the wrong sign is cured by a bound flip, or else by shifting that
 * cost. So it ends at a feasible basis, which is optimal if no shift mattered. A long run of zero
 * steps is broken by perturbing the costs.
 */
final class DualSimplex {
  private static final double ZERO_PIVOT = 1e-9;
  private static final double TINY_PIVOT = 1e-12;
  private static final double SMALL_PIVOT = 1e-6;
  private static final double SMALLEST_WEIGHT = 1e-4;
  private static final int REJECTION_LIMIT = 4;
  private static final int STALL_LIMIT = 30;
  private static final double PERTURBATION = 5e-7;

  /** A flip across a wider range would swamp the other values. */
  private static final double WIDEST_FLIP = 1e7;

  /** The last leaving variable's value minus the bound that it violates. */
  double excess;

  private final Tableau tableau;
  private final Variables variables;
  private final LongStepRule rule;

  /** By variable, the squared length of its row of B⁻¹. */
  private final double[] weight;

  private boolean weightsValid;
  private int stalled;
  private int rejections;

  DualSimplex(Tableau tableau) {
    this.tableau = tableau;
    variables = tableau.variables;
    rule = new LongStepRule(tableau);
    weight = new double[variables.count];
  }

  /** Notes that the basis has changed without the weights. */
  void invalidate() {
    weightsValid = false;
  }

  /** After {@link Outcome#RAY}, the violation that cannot be removed. */
  double shortfall() {
    return rule.shortfall;
  }

  /**
   * Makes the basis dual feasible.
   *
   * @param flipping false to stay at the present point, which suits one that is nearly feasible
   */
  void start(boolean flipping) {
    if (!weightsValid) {
      Arrays.fill(weight, 1);
      weightsValid = true;
    }
    stalled = 0;
    rejections = 0;
    tableau.work.clear();
    for (int s = 0; s < tableau.movableCount; s++) {
      int v = tableau.movable[s];
      if (variables.gain(v, tableau.reducedCost[v]) > tableau.dualTolerance) {
        if (flipping && variables.upper[v] - variables.lower[v] < WIDEST_FLIP) {
          flip(v);
        } else {
          shiftCost(v, margin(v) - tableau.reducedCost[v]);
        }
      }
    }
    followFlips();
  }

  Outcome iterate() {
    int position = chooseRow();
    if (position < 0) {
      return Outcome.FINISHED;
    }
    int leaving = tableau.basic[position];
    double value = tableau.basicValue[position];
    boolean below = value < tableau.basicLower[position];
    double bound = below ? tableau.basicLower[position] : tableau.basicUpper[position];
    excess = value - bound;
    tableau.computeRow(position);
    int entering = rule.choose(excess, ZERO_PIVOT);
    if (entering < 0) {
      return Outcome.RAY;
    }
    tableau.computeColumn(entering);
    double pivot = tableau.column.values[position];
    if (tableau.age > 0 && !tableau.pivotAgrees(position, entering)) {
      tableau.refresh();
      return Outcome.RETRY;
    }
    if (Math.abs(pivot) < SMALL_PIVOT && rejections++ < REJECTION_LIMIT) {
      weight[leaving] *= 1e4;
      return Outcome.RETRY;
    }
    return exchange(position, entering, below);
  }

  /** After {@link Outcome#RAY} without a proof: pivots on an entry too small for ordinary use. */
  Outcome forcePivot() {
    int position = chooseRow();
    int entering = rule.choose(excess, TINY_PIVOT);
    if (entering < 0) {
      return Outcome.RAY;
    }
    tableau.computeColumn(entering);
    return exchange(position, entering, excess < 0);
  }

  private Outcome exchange(int position, int entering, boolean below) {
    double pivot = tableau.column.values[position];
    if (!(Math.abs(pivot) > TINY_PIVOT)) {
      return Outcome.RAY;
    }
    rejections = 0;
    double reducedCost = tableau.reducedCost[entering];
    if (variables.gain(entering, reducedCost) > 0) {
      shiftCost(entering, -reducedCost);
    }
    stalled = -variables.gain(entering, reducedCost) > tableau.dualTolerance ? 0 : stalled + 1;
    updateWeights(position, entering);
    tableau.work.clear();
    for (int k = 0; k < rule.flips; k++) {
      flip(rule.variable[k]);
    }
    followFlips();
    double bound = below ? tableau.basicLower[position] : tableau.basicUpper[position];
    double step = (tableau.basicValue[position] - bound) / pivot;
    tableau.pivot(position, entering, step, below ? AT_LOWER : AT_UPPER);
    if (stalled > STALL_LIMIT) {
      perturb();
    }
    return Outcome.MOVED;
  }

  private int chooseRow() {
    double[] value = tableau.basicValue;
    double[] lower = tableau.basicLower;
    double[] upper = tableau.basicUpper;
    double tolerance = tableau.primalTolerance;
    int best = -1;
    double bestScore = 0;
    for (int p = 0; p < value.length; p++) {
      double below = lower[p] - value[p];
      double above = value[p] - upper[p];
      if (below > tolerance || above > tolerance) {
        double violation = Math.max(below, above);
        double length = weight[tableau.basic[p]];
        if (best < 0 || violation * violation > bestScore * length) {
          best = p;
          bestScore = violation * violation / length;
        }
      }
    }
    return best;
  }

  private void updateWeights(int position, int entering) {
    IndexedVector column = tableau.column;
    IndexedVector products = tableau.work;
    double length = tableau.inverseRow.squaredNorm();
    products.copyFrom(tableau.inverseRow);
    tableau.factors.solve(products);
    double inversePivot = 1 / column.values[position];
    for (int k = 0; k < column.count; k++) {
      int p = column.indices[k];
      int v = tableau.basic[p];
      double ratio = column.values[p] * inversePivot;
      double updated = weight[v] + ratio * (ratio * length - 2 * products.values[p]);
      weight[v] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
    }
    weight[entering] = Math.max(SMALLEST_WEIGHT, length * inversePivot * inversePivot);
  }

  /** Moves a variable to its other bound, and adds the change in the rows to the work vector. */
  private void flip(int variable) {
    double before = variables.value[variable];
    variables.rest(variable, variables.state[variable] == AT_LOWER ? AT_UPPER : AT_LOWER);
    tableau.matrix.addColumn(variable, variables.value[variable] - before, tableau.work);
  }

  private void followFlips() {
    if (tableau.work.count > 0) {
      tableau.factors.solve(tableau.work);
      tableau.moveBasics(tableau.work, 1);
    }
  }

  private void shiftCost(int variable, double amount) {
    variables.cost[variable] += amount;
    variables.costsShifted = true;
    tableau.reducedCost[variable] += amount;
  }

  /** A small reduced cost of the sign that keeps a variable where it is. */
  private double margin(int variable) {
    double size =
        PERTURBATION * (1 + Math.abs(variables.cost[variable])) * Variables.jitter(variable);
    return switch (variables.state[variable]) {
      case AT_LOWER -> size;
      case AT_UPPER -> -size;
      default -> 0;
    };
  }

  private void perturb() {
    for (int s = 0; s < tableau.movableCount; s++) {
      int v = tableau.movable[s];
      boolean wrongSign = variables.gain(v, tableau.reducedCost[v]) > 0;
      shiftCost(v, margin(v) - (wrongSign ? tableau.reducedCost[v] : 0));
    }
    stalled = 0;
  }
}
