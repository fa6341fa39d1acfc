package org.brattice.planning;

import org.brattice.core.BadInputException;

/**
 * The best mix of a forest's schedules for a problem, by the generalised-upper-bound simplex method
 * of Lappi (1992).
 *
 * <pre>{@code Planning.of(forest, problem).rightHandSide(2).solve()}</pre>
 *
 * <p>Immutable: each setting gives a changed copy.
 */
public final class Planning {
  final Forest forest;
  final PlanProblem problem;
  final int side;
  final double timeLimit;

  /** Null for no earlier result. */
  private final PlanResult earlier;

  private Planning(
      Forest forest, PlanProblem problem, int side, double timeLimit, PlanResult earlier) {
    this.forest = forest;
    this.problem = problem;
    this.side = side;
    this.timeLimit = timeLimit;
    this.earlier = earlier;
  }

  /** A problem on a forest, for its first right-hand side. */
  public static Planning of(Forest forest, PlanProblem problem) {
    return new Planning(forest, problem, 1, Double.POSITIVE_INFINITY, null);
  }

  /** The problem that a paragraph states; see {@link PlanProblem#parse}. */
  public static Planning of(Forest forest, String paragraph) {
    return of(forest, PlanProblem.parse(paragraph));
  }

  /** Uses each row's range of this number, from 1, or its last where it has fewer. */
  public Planning rightHandSide(int number) {
    if (number < 1 || number > problem.rightHandSides()) {
      throw new BadInputException(
          "There is no right-hand side %s: the rows have at most %s."
              .formatted(number, problem.rightHandSides()));
    }
    return new Planning(forest, problem, number, timeLimit, earlier);
  }

  /** Limits the solver's time, in seconds; none unless set. */
  public Planning timeLimit(double seconds) {
    if (!(seconds > 0)) {
      throw new BadInputException(
          "The time limit must be above 0 seconds, but is " + seconds + ".");
    }
    return new Planning(forest, problem, side, seconds, earlier);
  }

  /**
   * Starts from an earlier plan, if it had the same schedules. Above 500 units a sample gives a
   * better start, and is used instead.
   */
  public Planning startingFrom(PlanResult result) {
    return new Planning(forest, problem, side, timeLimit, result);
  }

  /** A solver that has not yet taken a step. */
  public PlanStepper stepper() {
    return new PlanStepper(this, earlier == null ? null : earlier.schedulesFor(forest));
  }

  /** Solves to the end, the time limit or an interruption. */
  public PlanResult solve() {
    return stepper().run();
  }
}
