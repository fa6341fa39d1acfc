package org.brattice.separable;

import java.util.List;
import java.util.Optional;
import org.brattice.core.BadInputException;
import org.brattice.core.BranchAndBound;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchTree;
import org.brattice.core.SearchTree.Outcome;
import org.brattice.core.Status;
import org.brattice.separable.GridLp.Candidate;
import org.brattice.separable.SeparableProgram.Settings;

/**
 * Depth-first branch-and-bound over special ordered sets with automatic interpolation (Beale and
 * Forrest, 1976).
 *
 * <p>At each node an LP over weights on grid points is solved. Its prices give each set a reduced
 * cost as a function of the set's variable, whose global minimum is both a new grid point and a
 * term of the proven bound. When more points would gain little, the node is fathomed or the set
 * with the largest estimated degradation is split. A maximum is found as the minimum of the
 * negative, and the steps and the tree speak of that.
 */
public final class SeparableSearch extends BranchAndBound<SeparableResult> {
  private static final int ROUND_LIMIT = 200;
  private static final int FAILURE_LIMIT = 8;

  /** A node whose ranges lose this share is bounded again before it is split. */
  private static final double WORTH_BOUNDING_AGAIN = 0.3;

  private enum Phase {
    START,
    NARROW,
    BOUND,
    INTERPOLATE,
    CORRECT,
    SETTLE,
    NEXT,
    DIVIDE
  }

  private final Layout layout;
  private final double sense;
  private final Settings settings;
  private final Frontier frontier;
  private final Narrator narrator;
  private final BestSolution best;
  private Phase phase = Phase.START;
  private Status status = Status.PAUSED;
  private Interval[] rootRanges;
  private GridLp lp;
  private int rounds;
  private List<Candidate> candidates = List.of();
  private Relaxation latest;

  /** Whether the linear variables can improve the objective without limit. */
  private boolean hasRay;

  SeparableSearch(Layout layout, double sense, Settings settings, int firstNode) {
    this.layout = layout;
    this.sense = sense;
    this.settings = settings;
    frontier = new Frontier(firstNode, layout.fullRanges());
    narrator = new Narrator(layout);
    best = new BestSolution(layout, settings);
  }

  /** Each set as it stood in the last LP that had a solution; none before that. */
  public List<OrderedSet> sets() {
    return latest == null
        ? List.of()
        : latest.sets.stream().map(set -> new OrderedSet(layout, latest, set)).toList();
  }

  /** The set of the variable with this name, or a linked set by its own, such as "x × y". */
  public OrderedSet set(String name) {
    List<OrderedSet> sets = sets();
    if (sets.isEmpty()) {
      throw new BadInputException("No set has weights yet. Step on until an LP has a solution.");
    }
    return sets.stream()
        .filter(set -> set.name().equals(name))
        .findFirst()
        .or(() -> sets.stream().filter(set -> set.variable().equals(name)).findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no set %s. The sets are %s."
                        .formatted(
                            name,
                            String.join(", ", sets.stream().map(OrderedSet::name).toList()))));
  }

  @Override
  public SearchTree tree() {
    return frontier.tree();
  }

  @Override
  public boolean isDone() {
    return status != Status.PAUSED;
  }

  @Override
  public SeparableResult result() {
    return new SeparableResult(
        layout,
        sense,
        status,
        best.values(),
        best.objective(),
        bound(),
        frontier.size(),
        seconds());
  }

  @Override
  protected SearchStep advance(int number) {
    Narrator.Event event = null;
    while (event == null) {
      event =
          phase != Phase.START && isOutOfTime()
              ? finish(Status.TIME_LIMIT)
              : work(frontier.current());
    }
    return event.step(number, bound(), best.objective(), seconds());
  }

  /** Does one phase, and says what happened; null if that is not worth a step. */
  private Narrator.Event work(Node node) {
    return switch (phase) {
      case START -> start(node);
      case NARROW -> narrow(node);
      case BOUND -> solve(node);
      case INTERPOLATE -> interpolate(node);
      case CORRECT -> correct(node);
      case SETTLE -> settle(node);
      case NEXT -> next();
      case DIVIDE -> divide(node);
    };
  }

  private boolean isOutOfTime() {
    return seconds() >= settings.seconds();
  }

  private boolean mustStop() {
    return Thread.currentThread().isInterrupted() || isOutOfTime();
  }

  private Narrator.Event stopped(Node node) {
    return isOutOfTime() ? finish(Status.TIME_LIMIT) : narrator.interrupted(node);
  }

  private Narrator.Event start(Node root) {
    phase = Phase.NARROW;
    return narrator.started(root, sense < 0);
  }

  private Narrator.Event narrow(Node node) {
    if (cannotWin(node)) {
      return prune(node);
    }
    Interval[] before = node.ranges;
    Narrowing narrowing = new Narrowing(layout, before).bySigns();
    if (settings.narrowing()) {
      narrowing.byRows(this::mustStop);
    }
    if (narrowing.conflict() != null) {
      return close(narrator.conflict(node, narrowing.conflict()), Outcome.INFEASIBLE);
    }
    node.ranges = narrowing.ranges();
    node.solution = null;
    rootRanges = node.parent < 0 ? node.ranges : rootRanges;
    lp = new GridLp(layout, node.ranges, node.start, !hasRay);
    rounds = 0;
    phase = Phase.BOUND;
    return Narrowing.largestCut(before, node.ranges) > 0 ? narrator.narrowed(node, before) : null;
  }

  private Narrator.Event solve(Node node) {
    Status outcome = lp.solve(this::mustStop);
    if (outcome == Status.PAUSED) {
      return stopped(node);
    }
    rounds++;
    if (outcome == Status.UNBOUNDED && !hasRay) {
      hasRay = true;
      phase = Phase.NARROW;
      return narrator.ray(node);
    }
    if (outcome != Status.OPTIMAL && outcome != Status.INFEASIBLE) {
      return failed(node);
    }
    PricedRows prices = lp.prices();
    candidates = rounds < ROUND_LIMIT ? lp.candidates(prices) : List.of();
    if (outcome == Status.INFEASIBLE) {
      if (prices.floor() > prices.tolerance()) {
        return close(narrator.infeasible(node, prices), Outcome.INFEASIBLE);
      }
      phase = Phase.INTERPOLATE;
      return candidates.isEmpty() ? failed(node) : narrator.tooFewPoints(node, lp, prices);
    }
    latest = lp.solution(prices, settings.pseudoPrice());
    node.solution = latest;
    node.bound = hasRay ? node.bound : Math.max(node.bound, latest.bound());
    phase = cannotWin(node) ? Phase.SETTLE : wantsPoints(node) ? Phase.INTERPOLATE : Phase.CORRECT;
    return narrator.solved(node, lp, candidates.isEmpty());
  }

  /** Whether more points could fathom the node, or gain much beside what a split would. */
  private boolean wantsPoints(Node node) {
    double value = node.solution.objective();
    double atStake = value - node.bound;
    if (candidates.isEmpty() || hasRay || atStake <= 0.05 * best.gap * Math.abs(value)) {
      return false;
    }
    return value >= best.cutoff() || atStake > 0.2 * node.solution.pricedError();
  }

  private Narrator.Event interpolate(Node node) {
    lp.add(candidates);
    phase = Phase.BOUND;
    return narrator.interpolated(node, candidates);
  }

  /** A failed LP is no information: the node keeps the bound that it had. */
  private Narrator.Event failed(Node node) {
    if (lp.loosen()) {
      phase = Phase.BOUND;
      return null;
    }
    node.start = GridLp.Start.COLD;
    lp = null;
    phase = node.solution == null ? Phase.SETTLE : Phase.CORRECT;
    return narrator.failed(node);
  }

  private Narrator.Event correct(Node node) {
    Optional<double[]> point =
        NewtonCorrection.of(layout, node.solution.values, node.ranges, this::mustStop);
    if (point.isEmpty() && mustStop()) {
      return stopped(node);
    }
    phase = Phase.SETTLE;
    if (point.isEmpty()) {
      return null;
    }
    double objective = best.objectiveAt(point.get());
    if (!hasRay && objective >= best.ceiling()) {
      return null;
    }
    if (!settings.acceptance().test(point.get().clone())) {
      node.failures++;
      return null;
    }
    best.replaceWith(point.get());
    node.gaveIncumbent = true;
    return hasRay ? finish(Status.UNBOUNDED) : narrator.incumbent(node, best.values(), objective);
  }

  private Narrator.Event settle(Node node) {
    if (cannotWin(node)) {
      return prune(node);
    }
    node.start = lp == null ? node.start : lp.start();
    frontier.park();
    phase = Phase.NEXT;
    return null;
  }

  private Narrator.Event next() {
    if (frontier.takeChild()) {
      phase = Phase.NARROW;
    } else if (frontier.takeBounded()) {
      phase = Phase.DIVIDE;
    } else {
      return finish(verdict());
    }
    return null;
  }

  private Narrator.Event divide(Node node) {
    if (cannotWin(node)) {
      return prune(node);
    }
    if (settings.narrowing()
        && node.solution != null
        && !hasRay
        && Double.isFinite(best.ceiling())) {
      Interval[] before = node.ranges;
      Narrowing narrowing =
          new Narrowing(layout, before)
              .keepBelow(node.solution.prices, best.ceiling(), "objective");
      if (narrowing.conflict() != null) {
        node.bound = best.ceiling();
        return prune(node);
      }
      if (Narrowing.largestCut(before, narrowing.ranges()) >= WORTH_BOUNDING_AGAIN) {
        frontier.setAside(best.ceiling());
        node.ranges = narrowing.ranges();
        phase = Phase.NARROW;
        return narrator.narrowedByPrices(node, before, best.ceiling());
      }
    }
    return split(node);
  }

  private Narrator.Event split(Node node) {
    Interval[] yardstick = settings.narrowing() ? rootRanges : null;
    Optional<Split> split =
        Optional.ofNullable(node.solution)
            .flatMap(s -> Split.ofWorstSet(s, node.ranges, yardstick));
    if (split.isEmpty()) {
      node.failures++;
      split = Split.ofWidest(layout, node.ranges);
    }
    if (split.isEmpty() || node.failures > FAILURE_LIMIT) {
      return close(narrator.undecided(node), Outcome.OPEN);
    }
    latest = node.solution == null ? latest : node.solution;
    Narrator.Event event = narrator.split(node, split.get(), frontier.nextId());
    frontier.split(split.get());
    phase = Phase.NEXT;
    return event;
  }

  private Narrator.Event prune(Node node) {
    boolean own =
        node.gaveIncumbent && node.bound < best.objective() + best.gap * Math.abs(best.objective());
    return close(
        narrator.pruned(node, best.ceiling(), best.exists(), own),
        own ? Outcome.INCUMBENT : Outcome.PRUNED);
  }

  private Narrator.Event close(Narrator.Event event, Outcome outcome) {
    frontier.close(outcome);
    phase = Phase.NEXT;
    return event;
  }

  private Narrator.Event finish(Status ending) {
    status = ending;
    return narrator.finished(result());
  }

  /** What the closed tree proves. */
  private Status verdict() {
    if (frontier.bound() < best.cutoff()) {
      return Status.NOT_CONVERGED;
    }
    if (layout.codedCurves().stream().anyMatch(CodedCurve::isSampled)) {
      return best.exists() ? Status.CONVERGED : Status.NOT_CONVERGED;
    }
    return best.exists() ? Status.OPTIMAL : Status.INFEASIBLE;
  }

  private boolean cannotWin(Node node) {
    return node.bound >= best.cutoff();
  }

  private double bound() {
    return hasRay && status != Status.INFEASIBLE
        ? Double.NEGATIVE_INFINITY
        : Math.min(best.objective(), frontier.bound());
  }
}
