package org.brattice.lp;

import java.util.List;
import org.brattice.core.Numbers;
import org.brattice.core.Status;
import org.brattice.core.Stepper;

/** The simplex method an iteration at a time, with either factorisation of the basis. */
public final class SimplexStepper extends Stepper<SimplexStep, LpResult> {
  private static final Basis LOGICALS = new Basis(new Basis.State[0], new Basis.State[0]);

  private final LinearProgram program;
  private final Stages stages;
  private final StaircaseLimits limits;
  private final Basis start;
  private final int stride;
  private final StabilityWatch watch;
  private final Simplex simplex;
  private Status status = Status.PAUSED;
  private long iterations;

  private SimplexStepper(
      LinearProgram program, Stages stages, StaircaseLimits limits, Basis start, int stride) {
    this.program = program;
    this.stages = stages;
    this.limits = limits;
    this.start = start;
    this.stride = stride;
    watch = new StabilityWatch(stages, limits, start);
    simplex = new Simplex(program, () -> watch);
    simplex.setBasis(start);
  }

  /** With the general factorisation. */
  public static SimplexStepper general(LinearProgram program) {
    return new SimplexStepper(program.copy(), null, StaircaseLimits.DEFAULT, LOGICALS, 1);
  }

  /** With the stage-wise factorisation over these blocks of rows. */
  public static SimplexStepper staircase(LinearProgram program, Stages stages) {
    stages.checkFits(program);
    return new SimplexStepper(program.copy(), stages, StaircaseLimits.DEFAULT, LOGICALS, 1);
  }

  /** A new run, with these limits on the stage-wise factorisation. */
  public SimplexStepper limits(StaircaseLimits newLimits) {
    return new SimplexStepper(program, stages, newLimits, start, stride);
  }

  /** A new run, from this basis. */
  public SimplexStepper from(Basis basis) {
    return new SimplexStepper(program, stages, limits, basis, stride);
  }

  /** A new run that takes ten iterations to a step, which is quicker where no one follows them. */
  public SimplexStepper inStrides() {
    return new SimplexStepper(program, stages, limits, start, StabilityWatch.INTERVAL);
  }

  @Override
  protected SimplexStep advance(int number) {
    status = simplex.advance(stride);
    iterations += simplex.iterations();
    String move = describeMove();
    Tableau tableau = simplex.driver().tableau;

    String trouble = watch.review(simplex);
    if (!trouble.isEmpty()) {
      status = Status.PAUSED;
      move = "Back to the last sound basis, with free pivoting, because " + trouble + ".";
    }
    return new SimplexStep(
        number,
        move,
        objective(tableau),
        violatedBounds(tableau),
        watch.nonzeroCount(),
        watch.carriedColumns(),
        !trouble.isEmpty());
  }

  private String describeMove() {
    return switch (status) {
      case OPTIMAL -> "No variable can improve the objective: the basis is optimal.";
      case INFEASIBLE -> "No variable can remove a violation: the problem is infeasible.";
      case UNBOUNDED -> "Nothing stops an improving variable: the problem is unbounded.";
      case PAUSED -> simplex.iterations() == 0 ? "Interrupted." : describePivot();
      default -> "The simplex stops without an answer that it can verify.";
    };
  }

  private String describePivot() {
    SimplexDriver driver = simplex.driver();
    int entering = driver.tableau.lastEntering;
    int leaving = driver.tableau.lastLeaving;
    if (entering == leaving) {
      return "To improve the objective, " + name(entering) + " moves to its other bound.";
    }
    String pivot =
        driver.lastMoveWasDual
            ? "Being out of bounds, "
                + name(leaving)
                + " leaves the basis; "
                + name(entering)
                + " enters."
            : "To improve the objective, "
                + name(entering)
                + " enters the basis; "
                + name(leaving)
                + " leaves.";
    List<Integer> blocks = watch.lastUpdate();
    if (blocks.isEmpty()) {
      return pivot;
    }
    return blocks.get(0).equals(blocks.get(1))
        ? pivot + " The update stays in block " + blocks.get(0) + "."
        : pivot + " The update runs from block " + blocks.get(0) + " to " + blocks.get(1) + ".";
  }

  private String name(int variable) {
    return variable < program.columnCount()
        ? program.columnName(variable)
        : "the slack of " + program.rowName(variable - program.columnCount());
  }

  private double objective(Tableau tableau) {
    tableau.publishValues();
    Variables variables = tableau.variables;
    double sum = 0;
    for (int j = 0; j < tableau.columns; j++) {
      sum += variables.trueCost[j] * variables.value[j];
    }
    return sum / variables.costScale + program.objectiveConstant();
  }

  private static int violatedBounds(Tableau tableau) {
    double allowed = Verifier.LENIENCE * tableau.primalTolerance;
    int count = 0;
    for (int p = 0; p < tableau.rows; p++) {
      double value = tableau.basicValue[p];
      if (value < tableau.basicLower[p] - allowed || value > tableau.basicUpper[p] + allowed) {
        count++;
      }
    }
    return count;
  }

  @Override
  protected String progressLine(SimplexStep step) {
    return "Simplex iteration "
        + Numbers.fixed((double) iterations, 0)
        + ": objective "
        + Numbers.brief(step.objective())
        + ", "
        + Numbers.count(step.violatedBounds(), "bound", "bounds")
        + " violated";
  }

  @Override
  public boolean isDone() {
    return status != Status.PAUSED;
  }

  @Override
  public LpResult result() {
    if (!isDone()) {
      simplex.advance(0);
      simplex.driver().recordPosition();
    }
    return new LpResult(simplex, status, iterations, seconds(), watch.report());
  }
}
