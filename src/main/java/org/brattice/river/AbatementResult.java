package org.brattice.river;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.brattice.core.Status;

/**
 * A plan that an optimisation arrived at. It is never {@link Status#OPTIMAL}: pipes and plants are
 * cheaper per unit when large, so another layout may cost less.
 *
 * @param status converged at a local optimum that meets every standard; infeasible where it is
 *     proved that no removals can make the layout meet them; otherwise not converged, or paused
 * @param claim what is and is not known about the plan, in a sentence or two
 * @param plan the plan
 * @param prices for each section whose standard binds, dollars a year per mg/l of that standard
 */
public record AbatementResult(
    Status status, String claim, AbatementPlan plan, Map<String, Double> prices) {

  /** Copies the map, keeping its order. */
  public AbatementResult {
    prices = Collections.unmodifiableMap(new LinkedHashMap<>(prices));
  }

  /** Whether the plan meets every standard. */
  public boolean meetsStandard() {
    return plan.river().shortfall() == 0;
  }

  /** The plan's cost in dollars a year; +∞ if it fails a standard. */
  public double cost() {
    return meetsStandard() ? plan.cost() : Double.POSITIVE_INFINITY;
  }
}
