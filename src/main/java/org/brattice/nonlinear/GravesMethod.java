package org.brattice.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.brattice.core.Checks;
import org.brattice.core.Stepper;
import org.brattice.nonlinear.LocalProgram.Direction;
import org.brattice.nonlinear.NonlinearProblem.Variable;
import org.brattice.nonlinear.NonlinearResult.ConstraintValue;
import org.brattice.nonlinear.NonlinearResult.Ending;
import org.brattice.nonlinear.NonlinearResult.VariableValue;
import org.brattice.nonlinear.StepSearch.Move;

/**
 * The method of Graves, Pingry and Whinston (1972) for a local minimum under nonlinear constraints.
 *
 * <p>Each iteration takes a direction from an LP whose rows are drawn in by a safety margin, in
 * proportion to the error that their linearisation last made. The same error terms give the
 * interval of step lengths that keeps the rows satisfied. From an infeasible start it first lowers
 * the worst violation; once feasible it stays so. Variables join in by priority class.
 */
public final class GravesMethod extends Stepper<NonlinearStep, NonlinearResult> {
  /**
   * The gain of a large move, to first order and relative to the objective, that counts as none.
   */
  private static final double STATIONARY = 1e-5;

  /** The same for the worst violation, whose least value need not be found as closely. */
  private static final double STATIONARY_VIOLATION = 1e-3;

  /** After a smaller relative gain, the point is tested for being stationary. */
  private static final double SMALL_GAIN = 1e-10;

  private static final int SHRINKS = 10;
  private static final double HUGE = 1e15;

  private final ProblemFunctions functions;
  private final int iterationLimit;
  private final Merit merit;
  private final StepSearch search;
  private final MoveLimits limits;
  private final NavigableSet<Integer> classes = new TreeSet<>();
  private int priority;
  private Linearization here;
  private Direction proof;
  private boolean slowing;
  private Ending ending = Ending.PAUSED;
  private final boolean conflict;

  private GravesMethod(ProblemFunctions functions, int iterationLimit) {
    this.functions = functions;
    this.iterationLimit = iterationLimit;
    Optional<double[]> nearest = LinearStart.nearest(functions);
    conflict = nearest.isEmpty();
    double[] start = nearest.orElseGet(functions::start);
    merit = new Merit(functions, start);
    search = new StepSearch(functions, merit);
    limits = new MoveLimits(functions.variables(), start);
    functions.variables().stream().map(Variable::priority).forEach(classes::add);
    priority = classes.isEmpty() ? 1 : classes.first();
    here = merit.linearize(start);
    Checks.require(
        conflict || here.isFinite(),
        "The objective, a constraint or one of their derivatives is not a finite number at the"
            + " start. Start elsewhere, or bound the variables to where the functions are defined.");
  }

  /** A run of at most 5,000 iterations that has not yet taken one. */
  public static GravesMethod of(NonlinearProblem problem) {
    return of(problem, 5000);
  }

  /** A run of at most so many iterations that has not yet taken one. */
  public static GravesMethod of(NonlinearProblem problem, int iterationLimit) {
    Checks.positive("The iteration limit", iterationLimit);
    return new GravesMethod(problem.functions(), iterationLimit);
  }

  @Override
  protected NonlinearStep advance(int number) {
    NonlinearStep step = conflict ? end(number, Ending.LINEAR_CONFLICT) : iterate(number);
    if (!isDone() && number >= iterationLimit) {
      ending = Ending.ITERATION_LIMIT;
    } else if (!isDone() && Arrays.stream(here.point).anyMatch(v -> Math.abs(v) > HUGE)) {
      ending = Ending.DIVERGED;
    }
    return step;
  }

  private NonlinearStep iterate(int number) {
    Optional<Move> move = slowing ? Optional.empty() : search.find(here, limits.forClass(priority));
    if (move.isEmpty()) {
      if (isStationary()) {
        return widen(number, true);
      }
      move = slowing ? search.find(here, limits.forClass(priority)) : move;
    }
    if (move.isEmpty()) {
      limits.reset(here.point);
    }
    for (int shrinks = 0; move.isEmpty() && shrinks < SHRINKS; shrinks++) {
      limits.shrink(0.2);
      move = search.find(here, limits.forClass(priority));
    }
    return move.isPresent() ? take(number, move.get()) : widen(number, false);
  }

  private NonlinearStep take(int number, Move move) {
    Linearization from = here;
    here = move.arrival();
    double gain =
        from.violation() > 0 ? from.violation() - here.violation() : from.value - here.value;
    slowing = gain < SMALL_GAIN * from.scale();
    limits.adapt(move.direction().delta(), move.length());
    IntPredicate drifting = i -> move.direction().multiplier(i) == 0 && here.rows[i] < from.rows[i];
    if (merit.raisePrices(drifting, 2)) {
      here = merit.linearize(here.point);
    }
    double objective = functions.objective(here.point);
    return new NonlinearStep(
        number,
        StepReport.sentence(from, move, objective),
        StepReport.facts(functions, from, move, search::error),
        objective,
        violation(),
        priority,
        move.safety(),
        move.length());
  }

  /** Whether the local LP, with no safety margin and wide limits, finds next to nothing to gain. */
  private boolean isStationary() {
    LocalProgram program = new LocalProgram(functions, here, limits.wide(priority, here.point));
    proof = program.solve(new double[here.rows.length]).orElse(null);
    double tolerance = here.violation() > 0 ? STATIONARY_VIOLATION : STATIONARY;
    return proof != null && here.predictedGain(proof.delta()) <= tolerance * here.scale();
  }

  /** With no step to be had: admits a class, presses harder on the equalities, or stops. */
  private NonlinearStep widen(int number, boolean stationary) {
    slowing = false;
    limits.reset(here.point);
    Integer next = classes.higher(priority);
    if (next != null) {
      String sentence = "Class " + priority + " gains no more, so class " + next + " is admitted.";
      priority = next;
      return standing(number, sentence);
    }
    if (here.violation() == 0
        && merit.raisePrices(i -> here.rows[i] < -Linearization.FEASIBILITY, 10)) {
      here = merit.linearize(here.point);
      return standing(number, "An equality is still slack, so the price of its slack rises.");
    }
    if (!stationary) {
      return end(number, Ending.STALLED);
    }
    return end(number, violation() > 0 ? Ending.LOCALLY_INFEASIBLE : Ending.LOCAL_OPTIMUM);
  }

  private NonlinearStep end(int number, Ending reason) {
    ending = reason;
    return standing(number, reason.sentence());
  }

  private NonlinearStep standing(int number, String sentence) {
    double objective = functions.objective(here.point);
    return new NonlinearStep(
        number, sentence, List.of(), objective, violation(), priority, Double.NaN, 0);
  }

  /** The worst violation of the original constraints, in which an equality counts both ways. */
  private double violation() {
    double[] excess = here.rows.clone();
    Arrays.setAll(excess, i -> functions.isEquality(i) ? Math.abs(excess[i]) : excess[i]);
    DoubleStream linear =
        functions.linearRows().stream().mapToDouble(row -> conflict ? row.excess(here.point) : 0);
    return Linearization.violation(DoubleStream.concat(Arrays.stream(excess), linear).toArray());
  }

  @Override
  public boolean isDone() {
    return ending != Ending.PAUSED;
  }

  @Override
  public NonlinearResult result() {
    List<VariableValue> variables = new ArrayList<>();
    for (int j = 0; j < here.point.length; j++) {
      variables.add(new VariableValue(functions.variables().get(j).name(), here.point[j]));
    }
    double[] values = functions.constraints(here.point);
    List<ConstraintValue> constraints = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double multiplier =
          ending == Ending.LOCAL_OPTIMUM ? merit.multiplier(i, proof.multiplier(i)) : Double.NaN;
      constraints.add(new ConstraintValue(functions.name(i), values[i], multiplier));
    }
    return new NonlinearResult(
        ending, functions.objective(here.point), violation(), variables, constraints, history());
  }
}
