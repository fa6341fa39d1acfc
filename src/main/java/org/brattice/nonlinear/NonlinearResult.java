package org.brattice.nonlinear;

import java.util.List;
import org.brattice.core.Status;

/**
 * Where {@link GravesMethod} stands. It is a local method: another start may end lower.
 *
 * @param ending why it stopped
 * @param objective the objective at the point
 * @param violation the worst violation of a constraint there
 * @param variables the point
 * @param constraints the nonlinear constraints there
 * @param trace the steps
 */
public record NonlinearResult(
    Ending ending,
    double objective,
    double violation,
    List<VariableValue> variables,
    List<ConstraintValue> constraints,
    List<NonlinearStep> trace) {

  /** Why the method stopped. */
  public enum Ending {
    /** The point is feasible, and the local LP finds no gain in any variable. */
    LOCAL_OPTIMUM("A local optimum: no feasible direction lowers the objective to first order."),
    /** No direction lowers the violation, though a feasible point may lie elsewhere. */
    LOCALLY_INFEASIBLE("Locally infeasible: no direction lowers the worst violation."),
    /** The linear constraints and the bounds are proved to conflict. */
    LINEAR_CONFLICT("Infeasible: no point satisfies the linear constraints and the bounds."),
    /** The LP promises a gain that no step delivers. */
    STALLED("Stalled: no step delivers the predicted gain. Check the gradients and the scaling."),
    /** A variable has grown beyond all measure. */
    DIVERGED("Diverged: the variables grow without limit."),
    /** The iterations are used up. */
    ITERATION_LIMIT("Stopped at the iteration limit."),
    /** It has not stopped. */
    PAUSED("Paused.");

    private final String sentence;

    Ending(String sentence) {
      this.sentence = sentence;
    }

    /** The ending in words. */
    public String sentence() {
      return sentence;
    }
  }

  /**
   * A variable at the point.
   *
   * @param name its name
   * @param value its value
   */
  public record VariableValue(String name, double value) {}

  /**
   * A constraint at the point.
   *
   * @param name its name
   * @param value the value of its function
   * @param multiplier at a local optimum, the rise in the objective per unit added to the function;
   *     otherwise NaN
   */
  public record ConstraintValue(String name, double value, double multiplier) {}

  /** Copies the lists. */
  public NonlinearResult {
    variables = List.copyOf(variables);
    constraints = List.copyOf(constraints);
    trace = List.copyOf(trace);
  }

  /** The status; never {@link Status#OPTIMAL}, since nothing global is proved. */
  public Status status() {
    return switch (ending) {
      case LOCAL_OPTIMUM -> Status.CONVERGED;
      case LINEAR_CONFLICT -> Status.INFEASIBLE;
      case PAUSED -> Status.PAUSED;
      default -> Status.NOT_CONVERGED;
    };
  }

  /** The variables' values, in the order of their creation. */
  public double[] point() {
    return variables.stream().mapToDouble(VariableValue::value).toArray();
  }
}
