package org.brattice.hydro;

import java.util.List;
import java.util.Optional;
import org.brattice.core.Facts;
import org.brattice.core.Step;

/**
 * One LP of a successive linear programming method.
 *
 * @param number the LP's place in the run, from 1
 * @param level 2 where EMSLP solves again within a smaller radius, otherwise 1
 * @param radius how far the LP could move a storage, in flow-days; NaN where it had no such limit
 * @param lpObjective the LP's estimate of the benefit, in dollars; NaN if it had no solution
 * @param policy the LP's releases and spills, with their true value
 * @param sentence what the method made of it
 * @param facts the estimates beside the LP's solution
 */
public record HydroStep(
    int number,
    int level,
    double radius,
    double lpObjective,
    Optional<HydroPolicy> policy,
    String sentence,
    List<Facts> facts)
    implements Step {

  /** Copies the list. */
  public HydroStep {
    facts = List.copyOf(facts);
  }

  /** What the LP's policy is really worth, in dollars; NaN if there is none. */
  public double trueValue() {
    return policy.map(HydroPolicy::trueValue).orElse(Double.NaN);
  }

  @Override
  public String toString() {
    return "Step " + number + ": " + sentence;
  }
}
