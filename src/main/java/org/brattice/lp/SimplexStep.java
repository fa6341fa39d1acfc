package org.brattice.lp;

import java.util.List;
import org.brattice.core.Facts;
import org.brattice.core.Step;

/**
 * One iteration of the simplex method.
 *
 * @param number its place in the run, from 1
 * @param sentence what happened
 * @param objective the objective afterwards, in the program's units
 * @param violatedBounds how many basic variables lie outside their bounds; 0 at a feasible basis
 * @param factorNonzeros the size of the basis factors
 * @param carriedColumns the columns whose pivot lies past their home block; 0 with free pivoting
 * @param fellBack whether the stability watch went back to an earlier basis
 */
public record SimplexStep(
    int number,
    String sentence,
    double objective,
    int violatedBounds,
    int factorNonzeros,
    int carriedColumns,
    boolean fellBack)
    implements Step {

  @Override
  public List<Facts> facts() {
    return List.of(
        Facts.titled(
                "After the iteration",
                "Objective",
                "Bounds violated",
                "Non-zeros in the factors",
                "Carried columns")
            .row(objective, violatedBounds, factorNonzeros, carriedColumns)
            .build());
  }
}
