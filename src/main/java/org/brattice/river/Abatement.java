package org.brattice.river;

import java.util.List;
import java.util.Map;
import org.brattice.core.Status;
import org.brattice.core.Stepper;
import org.brattice.nonlinear.GravesMethod;
import org.brattice.nonlinear.NonlinearResult;
import org.brattice.nonlinear.NonlinearStep;
import org.brattice.river.AbatementProblem.Freedom;

/**
 * The cheapest way to meet a basin's oxygen standards that {@link GravesMethod} finds from one
 * starting plan. The steps give the objective in millions of dollars a year, and the violation in
 * mg/l.
 */
public final class Abatement extends Stepper<NonlinearStep, AbatementResult> {
  private final AbatementProblem problem;
  private final Freedom freedom;
  private final GravesMethod method;

  Abatement(AbatementPlan start, Freedom freedom) {
    this.freedom = freedom;
    problem = new AbatementProblem(start, freedom);
    method = GravesMethod.of(problem.problem());
  }

  /** Chooses removals and augmentation, and leaves all effluent going where the plan sends it. */
  public static Abatement forLayout(AbatementPlan plan) {
    return new Abatement(plan, Freedom.LEVELS);
  }

  /**
   * Chooses everything, in three priority classes: removals and augmentation, the shares of flows
   * that the plan splits, and new pipes. A pipe's first drop is its dearest, so new ones open only
   * while a standard is still failed; {@link LayoutSearch} tries them for their own sake.
   */
  public static Abatement from(AbatementPlan plan) {
    return new Abatement(plan, Freedom.LINKS);
  }

  /**
   * The largest relative difference between the model's exact derivatives and finite differences,
   * at a plan: of cost and of oxygen, by every removal, augmentation flow and share in use.
   */
  public static double derivativeError(AbatementPlan plan) {
    return new AbatementProblem(plan, Freedom.LINKS, List.of()).problem().derivativeError();
  }

  @Override
  protected NonlinearStep advance(int number) {
    return method.step();
  }

  @Override
  public boolean isDone() {
    return method.isDone();
  }

  @Override
  public AbatementResult result() {
    NonlinearResult found = method.result();
    AbatementPlan plan = problem.plan(found);
    if (isDone() && isHopeless(plan)) {
      String claim =
          "This layout fails the standard even with every plant at its greatest removal.";
      return new AbatementResult(Status.INFEASIBLE, claim, plan.fullyTreated(), Map.of());
    }
    if (found.status() != Status.CONVERGED) {
      return new AbatementResult(found.status(), found.ending().sentence(), plan, Map.of());
    }
    if (plan.river().shortfall() > 0) {
      String claim = "The method stopped at a plan that fails the standard.";
      return new AbatementResult(Status.NOT_CONVERGED, claim, plan, Map.of());
    }
    String claim =
        freedom == Freedom.LEVELS
            ? "A local optimum for this layout. Another layout may cost less."
            : "A local optimum, not proved best: another starting layout may cost less.";
    return new AbatementResult(Status.CONVERGED, claim, plan, problem.prices(found));
  }

  /** With all flows fixed, more removal never lowers the oxygen, so one simulation is a proof. */
  private boolean isHopeless(AbatementPlan plan) {
    return freedom == Freedom.LEVELS
        && plan.basin().augmentations().isEmpty()
        && plan.fullyTreated().river().shortfall() > 0;
  }
}
