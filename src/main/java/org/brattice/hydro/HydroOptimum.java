package org.brattice.hydro;

import java.util.List;
import java.util.Optional;
import org.brattice.core.Checks;
import org.brattice.core.Status;

/**
 * The best policy that the global search found, and how good any policy can be.
 *
 * @param status optimal, infeasible, or why the search stopped short of a proof
 * @param best the best policy; empty if none was found
 * @param bound no policy is worth more dollars than this
 * @param warnings what limits the claim
 */
public record HydroOptimum(
    Status status, Optional<HydroPolicy> best, double bound, List<String> warnings) {

  /** Copies the list. */
  public HydroOptimum {
    warnings = List.copyOf(warnings);
  }

  /** The best policy. */
  public HydroPolicy policy() {
    Checks.require(best.isPresent(), "There is no policy: the search is " + status.key() + ".");
    return best.orElseThrow();
  }

  /** What the best policy is worth, in dollars; NaN if there is none. */
  public double trueValue() {
    return best.map(HydroPolicy::trueValue).orElse(Double.NaN);
  }
}
