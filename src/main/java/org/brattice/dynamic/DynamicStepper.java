package org.brattice.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.brattice.core.Status;
import org.brattice.core.Stepper;
import org.brattice.lp.BasisKind;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.LpResult;
import org.brattice.lp.SimplexStepper;
import org.brattice.lp.StaircaseLimits;

/**
 * Solves a dynamic problem an iteration at a time: first for the least shortfall, if it has any,
 * and then, from that basis, for its objective.
 */
public final class DynamicStepper extends Stepper<DynamicStep, DynamicResult> {
  /** A total shortfall up to this is rounding. */
  static final double NO_SHORTFALL = 1e-7;

  private final StaircaseForm form;
  private final BasisKind kind;
  private final boolean inStrides;
  private final StaircaseLimits limits;
  private final List<LpResult> finished = new ArrayList<>();
  private SimplexStepper simplex;
  private boolean reducingShortfall;

  DynamicStepper(DynamicProblem problem, BasisKind kind, boolean inStrides) {
    this(new StaircaseForm(problem), kind, inStrides, StaircaseLimits.DEFAULT);
  }

  private DynamicStepper(
      StaircaseForm form, BasisKind kind, boolean inStrides, StaircaseLimits limits) {
    this.form = form;
    this.kind = kind;
    this.inStrides = inStrides;
    this.limits = limits;
    reducingShortfall = form.problem.hasShortfalls();
    simplex =
        simplexFor(reducingShortfall ? form.withLeastShortfall() : form.withObjective())
            .from(form.startingBasis());
  }

  /** A new run, with these limits on the stage-wise factorisation. */
  public DynamicStepper limits(StaircaseLimits newLimits) {
    return new DynamicStepper(form, kind, inStrides, newLimits);
  }

  private SimplexStepper simplexFor(LinearProgram program) {
    SimplexStepper stepper =
        kind == BasisKind.STAIRCASE
            ? SimplexStepper.staircase(program, form.stages()).limits(limits)
            : SimplexStepper.general(program);
    return inStrides ? stepper.inStrides() : stepper;
  }

  @Override
  protected DynamicStep advance(int number) {
    DynamicStep step = new DynamicStep(number, reducingShortfall, simplex.step());
    if (reducingShortfall && simplex.isDone() && !form.problem.goals.isEmpty()) {
      LpResult least = simplex.result();
      if (least.status() == Status.OPTIMAL && least.objective() <= NO_SHORTFALL) {
        finished.add(least);
        reducingShortfall = false;
        simplex = simplexFor(form.withObjective()).from(least.basis());
      }
    }
    return step;
  }

  @Override
  public boolean isDone() {
    return simplex.isDone();
  }

  @Override
  public DynamicResult result() {
    List<LpResult> solves = new ArrayList<>(finished);
    solves.add(simplex.result());
    return new DynamicResult(form, solves, reducingShortfall, seconds());
  }
}
