package org.brattice.lp;

import static org.brattice.lp.Variables.AT_LOWER;
import static org.brattice.lp.Variables.AT_UPPER;

/**
 * The primal simplex method from a feasible basis, with the two-pass ratio test of Harris (1973). A
 * variable that leaves from just outside its bound stays where it is, so the rows keep holding. A
 * long run of zero steps is broken by widening the basic variables' bounds at random.
 */
final class PrimalSimplex {
  private static final double ZERO_PIVOT = 1e-11;
  private static final double SMALL_PIVOT = 1e-6;
  private static final int REJECTION_LIMIT = 4;
  private static final int STALL_LIMIT = 60;
  private static final double PERTURBATION = 1e-7;

  final PrimalPricing pricing;

  /** Whether bounds were widened since this was last cleared. */
  boolean perturbed;

  /** The last variable chosen, and the sign of its move. */
  int entering;

  double direction;

  private final Tableau tableau;
  private final int[] blockers;
  private double step;
  private int stalled;
  private int rejections;

  PrimalSimplex(Tableau tableau) {
    this.tableau = tableau;
    pricing = new PrimalPricing(tableau);
    blockers = new int[tableau.rows];
  }

  void start() {
    stalled = 0;
    rejections = 0;
  }

  Outcome iterate() {
    entering = pricing.choose();
    if (entering < 0) {
      return Outcome.FINISHED;
    }
    Variables variables = tableau.variables;
    direction = tableau.reducedCost[entering] < 0 ? 1 : -1;
    tableau.computeColumn(entering);
    double room =
        direction > 0
            ? variables.upper[entering] - variables.value[entering]
            : variables.value[entering] - variables.lower[entering];
    int position = ratioTest(room);
    if (position < 0) {
      return room == Double.POSITIVE_INFINITY ? Outcome.RAY : flip(room);
    }
    double pivot = tableau.column.values[position];
    if (Math.abs(pivot) < SMALL_PIVOT && rejections++ < REJECTION_LIMIT) {
      pricing.discourage(entering);
      return Outcome.RETRY;
    }
    IndexedVector projected = pricing.project(entering);
    tableau.computeRow(position, projected);
    if (tableau.age > 0 && !tableau.pivotAgrees(position, entering)) {
      tableau.refresh();
      return Outcome.RETRY;
    }
    rejections = 0;
    pricing.update(position, entering, projected);
    tableau.pivot(
        position, entering, direction * step, direction * pivot > 0 ? AT_LOWER : AT_UPPER);
    stalled = step > tableau.primalTolerance ? 0 : stalled + 1;
    if (stalled > STALL_LIMIT) {
      perturb();
    }
    return Outcome.MOVED;
  }

  private Outcome flip(double room) {
    tableau.moveBasics(tableau.column, direction * room);
    tableau.lastEntering = entering;
    tableau.lastLeaving = entering;
    tableau.variables.rest(entering, direction > 0 ? AT_UPPER : AT_LOWER);
    return Outcome.MOVED;
  }

  /** The leaving position, or −1 if the entering variable can go all of its {@code room}. */
  private int ratioTest(double room) {
    double[] entries = tableau.column.values;
    int[] indices = tableau.column.indices;
    double tolerance = tableau.primalTolerance;
    double longest = room;
    int count = 0;
    for (int k = 0, end = tableau.column.count; k < end; k++) {
      int p = indices[k];
      double rate = direction * entries[p];
      double reached = tableau.basicValue[p] - longest * rate;
      if (reached <= tableau.basicLower[p] || reached >= tableau.basicUpper[p]) {
        double size = Math.abs(rate);
        double slack = slack(p, rate);
        if (size > ZERO_PIVOT && slack < Double.POSITIVE_INFINITY) {
          blockers[count++] = p;
          longest = Math.min(longest, Math.max(slack + tolerance, 0.01 * tolerance) / size);
        }
      }
    }
    if (longest >= room) {
      return -1;
    }
    int best = -1;
    double bestSize = 0;
    for (int k = 0; k < count; k++) {
      int p = blockers[k];
      double size = Math.abs(entries[p]);
      double ratio = slack(p, direction * entries[p]) / size;
      if (size > bestSize && ratio <= longest) {
        best = p;
        bestSize = size;
        step = Math.max(0, ratio);
      }
    }
    return best;
  }

  /** How far a basic variable that falls at this rate is from the bound ahead of it. */
  private double slack(int position, double rate) {
    double value = tableau.basicValue[position];
    return rate > 0 ? value - tableau.basicLower[position] : tableau.basicUpper[position] - value;
  }

  private void perturb() {
    Variables variables = tableau.variables;
    for (int p = 0; p < tableau.rows; p++) {
      int v = tableau.basic[p];
      double value = tableau.basicValue[p];
      double width =
          Math.max(PERTURBATION * (1 + 0.01 * Math.abs(value)), 10 * tableau.primalTolerance)
              * Variables.jitter(v);
      variables.lower[v] = Math.min(variables.lower[v], value - width);
      variables.upper[v] = Math.max(variables.upper[v], value + width);
      tableau.basicLower[p] = variables.lower[v];
      tableau.basicUpper[p] = variables.upper[v];
    }
    perturbed = true;
    stalled = 0;
  }
}
