package org.brattice.dynamic;

import java.util.List;
import org.brattice.core.Facts;
import org.brattice.core.Step;
import org.brattice.lp.SimplexStep;

/**
 * One simplex iteration on a dynamic problem.
 *
 * @param number its place in the whole run, from 1
 * @param reducingShortfall whether it belongs to the search for the least shortfall
 * @param iteration what the simplex did
 */
public record DynamicStep(int number, boolean reducingShortfall, SimplexStep iteration)
    implements Step {

  @Override
  public String sentence() {
    return iteration.sentence();
  }

  @Override
  public List<Facts> facts() {
    return iteration.facts();
  }
}
