package org.brattice.nonlinear;

import java.util.List;
import org.brattice.core.Facts;
import org.brattice.core.Step;

/**
 * One iteration of {@link GravesMethod}.
 *
 * @param number the step's place in the run, from 1
 * @param sentence what happened
 * @param facts the variables that moved most, and the tightest constraints with their error terms
 * @param objective the objective after the step
 * @param violation the worst violation of a constraint after the step
 * @param priority the last priority class admitted
 * @param safety the safety parameter k̄ of the local LP; NaN if the point did not move
 * @param length the step's length as a fraction of the LP's move; 0 if the point did not move
 */
public record NonlinearStep(
    int number,
    String sentence,
    List<Facts> facts,
    double objective,
    double violation,
    int priority,
    double safety,
    double length)
    implements Step {

  /** Copies the list. */
  public NonlinearStep {
    facts = List.copyOf(facts);
  }

  @Override
  public String toString() {
    return "Step " + number + ": " + sentence;
  }
}
