package org.brattice.bench;

import org.brattice.lp.LinearProgram;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** A linear program solved by ojAlgo, with its default settings. */
final class OjAlgo {
  /** The objective is +∞ if infeasible, and NaN without a verdict. */
  record Outcome(double seconds, double objective) {}

  private OjAlgo() {}

  /** The time leaves out the building of the model. */
  static Outcome solve(LinearProgram program, double timeLimit) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.time_abort = (long) (1000 * timeLimit);
    for (int j = 0; j < program.columnCount(); j++) {
      limit(model.addVariable().weight(program.cost(j)), program.lower(j), program.upper(j));
    }
    for (int i = 0; i < program.rowCount(); i++) {
      Expression row = model.addExpression();
      int[] columns = program.rowColumns(i);
      double[] values = program.rowValues(i);
      for (int k = 0; k < columns.length; k++) {
        row.set(columns[k], values[k]);
      }
      limit(row, program.rowLower(i), program.rowUpper(i));
    }
    long start = System.nanoTime();
    Optimisation.Result result = program.isMaximizing() ? model.maximise() : model.minimise();
    double seconds = Reply.secondsSince(start);
    if (result.getState().isOptimal()) {
      return new Outcome(seconds, result.getValue() + program.objectiveConstant());
    }
    boolean isInfeasible = result.getState() == Optimisation.State.INFEASIBLE;
    return new Outcome(seconds, isInfeasible ? Double.POSITIVE_INFINITY : Double.NaN);
  }

  private static void limit(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }
}
