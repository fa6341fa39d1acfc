package org.brattice.core;

import java.util.Locale;

/** How a computation stands. The first four are claims that the solver has verified. */
public enum Status {
  /** The equations hold to the tolerance, or a local method has met its stopping rule. */
  CONVERGED,
  /** Proved best, to the requested gap. */
  OPTIMAL,
  /** Proved to have no solution. */
  INFEASIBLE,
  /** Proved to improve without limit. */
  UNBOUNDED,
  /** The method ended without a result that it could verify. */
  NOT_CONVERGED,
  /** Time ran out. */
  TIME_LIMIT,
  /** Part-way through, after single steps or an interruption; it can be resumed. */
  PAUSED;

  /** The lower-case name used in JSON, such as {@code time_limit}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
