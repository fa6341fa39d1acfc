package org.brattice.planning;

import java.util.List;
import org.brattice.core.Facts;
import org.brattice.core.Step;

/**
 * One step of the planning simplex: a change of basis, or on a large forest a batch of them.
 *
 * @param number the step's place in the run, from 1
 * @param sentence what happened
 * @param facts the rows with their prices, and the working basis
 * @param changes the changes of basis so far
 * @param objective the objective's value, in its own unit of measure; 0 where there is none
 * @param isFeasible whether all rows hold
 * @param basisSize the number of binding rows, which is the size of the working basis
 */
public record PlanStep(
    int number,
    String sentence,
    List<Facts> facts,
    long changes,
    double objective,
    boolean isFeasible,
    int basisSize)
    implements Step {

  /** Copies the list. */
  public PlanStep {
    facts = List.copyOf(facts);
  }

  @Override
  public String toString() {
    return "Step " + number + ": " + sentence;
  }
}
