package org.brattice.lp;

/** How an attempt at one simplex iteration ended. */
enum Outcome {
  /** A pivot or a bound flip was made. */
  MOVED,
  /** The numbers were doubtful and have been refreshed; nothing moved. */
  RETRY,
  /** The method finds nothing left to improve. */
  FINISHED,
  /** Nothing limits the step: the problem seems unbounded (primal) or infeasible (dual). */
  RAY
}
