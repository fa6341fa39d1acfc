package org.brattice.river;

import java.util.List;
import org.brattice.core.Facts;
import org.brattice.core.Step;

/**
 * One step of a {@link LayoutSearch}.
 *
 * @param number the step's place in the run, from 1
 * @param start which starting layout the step descends from, from 1; 0 for the final polish
 * @param sentence what happened
 * @param plan the plan that the step arrived at
 * @param cost its cost in dollars a year; +∞ if it fails a standard
 * @param bestCost the least cost so far; +∞ while no plan meets the standards
 */
public record LayoutStep(
    int number, int start, String sentence, AbatementPlan plan, double cost, double bestCost)
    implements Step {

  @Override
  public List<Facts> facts() {
    return List.of(AbatementMeasure.facts(plan));
  }

  @Override
  public String toString() {
    return "Step " + number + ": " + sentence;
  }
}
