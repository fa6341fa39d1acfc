package org.brattice.core;

/**
 * A search for a global minimum that raises a proven bound until it meets the best solution found.
 *
 * @param <R> the result
 */
public abstract class BranchAndBound<R> extends Stepper<SearchStep, R> {

  /** For solvers. */
  protected BranchAndBound() {}

  /** The tree so far. */
  public abstract SearchTree tree();

  /** The relative gap, (objective − bound) / |objective|; +∞ while either is missing. */
  public static double gap(double objective, double bound) {
    if (!Double.isFinite(objective) || !(bound > Double.NEGATIVE_INFINITY)) {
      return Double.POSITIVE_INFINITY;
    }
    return bound >= objective ? 0 : (objective - bound) / Math.abs(objective);
  }

  @Override
  protected String progressLine(SearchStep step) {
    String best = Double.isFinite(step.incumbent()) ? Numbers.fixed(step.incumbent(), 2) : "none";
    String gap = Double.isFinite(step.gap()) ? ", gap " + Numbers.percent(step.gap()) : "";
    return Numbers.fixed(step.seconds(), 0)
        + " s: best "
        + best
        + ", bound "
        + Numbers.fixed(step.bound(), 2)
        + gap;
  }
}
