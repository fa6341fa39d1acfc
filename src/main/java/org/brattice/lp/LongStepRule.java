package org.brattice.lp;

/**
 * The dual ratio test with bound flipping (Fourer, 1994; Koberstein, 2005). Breakpoints are passed
 * in groups that tie within Harris's tolerance, for as long as flipping their variables to the
 * other bound leaves the pivot row infeasible. The largest pivot of the last group enters.
 */
final class LongStepRule {
  private static final double ACCEPTABLE_PIVOT = 0.01;

  /** The candidates; after {@link #choose}, the first {@link #flips} are to change bound. */
  final int[] variable;

  int flips;

  /** The part of the violation that no move of the candidates can remove. */
  double shortfall;

  private final Tableau tableau;
  private final double[] size;
  private final double[] slack;
  private final int[] groupStart;
  private final int[] groupBest;
  private int count;

  LongStepRule(Tableau tableau) {
    this.tableau = tableau;
    variable = new int[tableau.columns];
    size = new double[tableau.columns];
    slack = new double[tableau.columns];
    groupStart = new int[tableau.columns];
    groupBest = new int[tableau.columns];
  }

  /**
   * The entering variable, or −1 if the row cannot be made feasible.
   *
   * @param excess the leaving variable's value minus the bound that it violates
   * @param zeroPivot the size up to which an entry of the row is ignored
   */
  int choose(double excess, double zeroPivot) {
    collect(Math.signum(excess), zeroPivot);
    shortfall = Math.abs(excess);
    int groups = 0;
    double largest = 0;
    for (int passed = 0; passed < count && (groups == 0 || shortfall > tableau.primalTolerance); ) {
      groupStart[groups] = passed;
      passed = passGroup(groups);
      largest = Math.max(largest, size[groupBest[groups++]]);
    }
    if (groups == 0 || shortfall > tableau.primalTolerance) {
      return -1;
    }
    int group = groups - 1;
    while (size[groupBest[group]] < ACCEPTABLE_PIVOT * Math.min(1, largest)) {
      group--;
    }
    flips = groupStart[group];
    return variable[groupBest[group]];
  }

  private void collect(double sign, double zeroPivot) {
    byte[] state = tableau.variables.state;
    count = 0;
    for (int k = 0; k < tableau.rowCount; k++) {
      int v = tableau.rowVariable[k];
      double entry = sign * tableau.rowEntry[k];
      byte blocked = entry > 0 ? Variables.AT_UPPER : Variables.AT_LOWER;
      if (state[v] != blocked && Math.abs(entry) > zeroPivot) {
        variable[count] = v;
        size[count] = Math.abs(entry);
        slack[count++] = entry > 0 ? tableau.reducedCost[v] : -tableau.reducedCost[v];
      }
    }
  }

  /** Moves the next group of breakpoints to the front of those left, and gives its end. */
  private int passGroup(int group) {
    int from = groupStart[group];
    double tolerance = tableau.dualTolerance;
    double longest = Double.POSITIVE_INFINITY;
    for (int k = from; k < count; k++) {
      if (slack[k] + tolerance < longest * size[k]) {
        longest = Math.max(slack[k] + tolerance, 0.01 * tolerance) / size[k];
      }
    }
    longest *= 1 + 1e-12;
    int end = from;
    int best = from;
    for (int k = from; k < count; k++) {
      if (!(slack[k] > longest * size[k])) {
        swap(k, end);
        int v = variable[end];
        shortfall -= size[end] * (tableau.variables.upper[v] - tableau.variables.lower[v]);
        best = size[end] > size[best] ? end : best;
        end++;
      }
    }
    groupBest[group] = best;
    return end;
  }

  private void swap(int a, int b) {
    int v = variable[a];
    variable[a] = variable[b];
    variable[b] = v;
    double held = size[a];
    size[a] = size[b];
    size[b] = held;
    held = slack[a];
    slack[a] = slack[b];
    slack[b] = held;
  }
}
