package org.brattice.hydro;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.brattice.core.BranchAndBound;
import org.brattice.core.Checks;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchTree;
import org.brattice.core.Status;
import org.brattice.separable.SeparableResult;
import org.brattice.separable.SeparableSearch;

/**
 * The global optimum of the exact model, by the separable solver's branch and bound.
 *
 * <p>A local ascent first finds a good policy, so that a search that runs out of time has one to
 * report. The steps speak of the net cost, which is the benefit with its sign turned.
 */
public final class ExactOperation extends BranchAndBound<HydroOptimum> {
  static final double GAP = 1e-8;

  /** The most of the time limit that goes into finding a first policy. */
  private static final double CLIMB_SHARE = 0.25;

  private final HydroSystem system;
  private final ExactModel model;
  private final SeparableSearch search;
  private final double climbSeconds;
  private Optional<HydroPolicy> climbed = Optional.empty();

  private ExactOperation(HydroSystem system, double gap, double seconds) {
    this.system = system;
    model = new ExactModel(system);
    Checks.that(seconds > 0, "The time limit", "above 0 seconds", seconds);
    climbSeconds = CLIMB_SHARE * seconds;
    search = model.program().gap(gap).timeLimit((1 - CLIMB_SHARE) * seconds).search();
  }

  /** A search to a relative gap of 1e-8, without a time limit, that has not yet taken a step. */
  public static ExactOperation of(HydroSystem system) {
    return of(system, GAP, Double.POSITIVE_INFINITY);
  }

  /** A search that ends at a relative gap, or after so many seconds. */
  public static ExactOperation of(HydroSystem system, double gap, double seconds) {
    return new ExactOperation(system, gap, seconds);
  }

  @Override
  protected SearchStep advance(int number) {
    if (number == 1) {
      climbed =
          TrueValueAscent.climb(
              system, () -> seconds() > climbSeconds || Thread.currentThread().isInterrupted());
    }
    SearchStep step = search.step();
    double incumbent = Math.min(step.incumbent(), -value(climbed));
    return new SearchStep(
        number,
        step.kind(),
        step.node(),
        step.sentence(),
        step.facts(),
        step.bound(),
        incumbent,
        seconds(),
        step.ranges());
  }

  @Override
  public boolean isDone() {
    return search.isDone();
  }

  @Override
  public SearchTree tree() {
    return search.tree();
  }

  @Override
  public HydroOptimum result() {
    SeparableResult found = search.result();
    Optional<HydroPolicy> best = climbed;
    boolean confirmed = true;
    if (found.hasSolution()) {
      HydroPolicy policy = model.policy(found);
      confirmed = !exceeds(found.objective(), policy.trueValue());
      best = policy.trueValue() > value(climbed) ? Optional.of(policy) : climbed;
    }
    List<String> warnings = new ArrayList<>(found.warnings());
    if (!confirmed || exceeds(value(best), found.bound())) {
      warnings.add("The true value of a policy contradicts the search, so nothing is proved.");
      return new HydroOptimum(Status.NOT_CONVERGED, best, Double.POSITIVE_INFINITY, warnings);
    }
    return new HydroOptimum(found.status(), best, Math.max(found.bound(), value(best)), warnings);
  }

  private static double value(Optional<HydroPolicy> policy) {
    return policy.map(HydroPolicy::trueValue).orElse(Double.NEGATIVE_INFINITY);
  }

  /** Whether one sum of dollars is above another by more than rounding. */
  private static boolean exceeds(double value, double other) {
    return value - 0.01 - 1e-6 * Math.abs(value) > other;
  }
}
