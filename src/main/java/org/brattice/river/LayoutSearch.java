package org.brattice.river;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.brattice.core.Numbers;
import org.brattice.core.Progress;
import org.brattice.core.Status;
import org.brattice.core.Stepper;
import org.brattice.river.AbatementProblem.Freedom;
import org.brattice.river.LayoutMoves.Move;

/**
 * A local search over layouts, from several starts. Each step makes one change of pipes or plants
 * that lowers the cost, with the removals optimised again. At the end the best plan is polished
 * with every decision free. Nothing is proved: a cheaper layout may exist.
 */
public final class LayoutSearch extends Stepper<LayoutStep, AbatementResult> {
  /** A smaller saving, as a fraction of the cost, is not worth a move. */
  private static final double LEAST_SAVING = 1e-6;

  private record Scored(Move move, double score) {}

  private record Solved(String how, AbatementResult result) {}

  private final LayoutMoves moves;
  private final List<Move> starts = new ArrayList<>();
  private final Set<Map<Link, Double>> explored = new HashSet<>();
  private final Map<Map<Link, Double>, AbatementResult> solved = new HashMap<>();
  private final Progress progress = Progress.start();
  private int started;
  private long considered;
  private AbatementResult current;
  private AbatementResult best;
  private Abatement polish;
  private boolean done;

  private LayoutSearch(Basin basin, AbatementPlan[] given) {
    moves = new LayoutMoves(basin);
    basin.presentPlan().requireWater();
    for (AbatementPlan plan : given) {
      AbatementPlan start = plan.on(basin);
      start.requireWater();
      starts.add(new Move(() -> "a given plan", start));
    }
    for (Move start : moves.starts()) {
      boolean repeated =
          starts.stream().anyMatch(s -> s.plan().layout().equals(start.plan().layout()));
      if (!repeated && Double.isFinite(start.plan().river().shortfall())) {
        starts.add(start);
      }
    }
    best = new AbatementResult(Status.PAUSED, "", starts.get(0).plan(), Map.of());
  }

  /**
   * A search that has not yet taken a step. It starts from any plans given, from on-site treatment,
   * and from regional plants for the heaviest polluters.
   */
  public static LayoutSearch of(Basin basin, AbatementPlan... starts) {
    return new LayoutSearch(basin, starts);
  }

  @Override
  protected LayoutStep advance(int number) {
    if (current != null) {
      return descend(number);
    }
    if (started == starts.size()) {
      return polish(number);
    }
    Move start = starts.get(started++);
    String how = "Start " + started + " is " + start.description().get();
    return arrive(number, new Solved(how, optimize(start.plan())));
  }

  private LayoutStep descend(int number) {
    AbatementResult from = current;
    if (explored.contains(from.plan().layout())) {
      current = null;
      return step(number, started, "An earlier start has already passed this way.", from);
    }
    Optional<Solved> next =
        cheaper(moves.reroutings(from.plan()))
            .or(() -> cheaper(moves.splits(from.plan())))
            .or(this::nearerToStandard);
    if (next.isEmpty() && Thread.currentThread().isInterrupted()) {
      return step(number, started, "Interrupted while looking for a better layout.", from);
    }
    explored.add(from.plan().layout());
    if (next.isPresent()) {
      return arrive(number, next.get());
    }
    current = null;
    return step(number, started, "No neighbouring layout is better.", from);
  }

  /** The first move to lower the cost, taken in the order of the estimates. */
  private Optional<Solved> cheaper(Stream<Move> neighbours) {
    double target = current.cost() * (1 - LEAST_SAVING);
    List<Map<String, Double>> prices = new ArrayList<>();
    for (Scored scored :
        rank(neighbours, p -> LayoutScreen.estimate(p, current.prices()), target)) {
      AbatementPlan plan = scored.move().plan();
      if (Thread.currentThread().isInterrupted()) {
        break;
      }
      // The prices of a layout that failed often rule out its like.
      if (LayoutScreen.leastShortfall(plan) == 0
          && prices.stream().allMatch(p -> LayoutScreen.estimate(plan, p) < target)) {
        AbatementResult result = optimize(plan);
        if (result.cost() < target) {
          return Optional.of(new Solved("Change: " + scored.move().description().get(), result));
        }
        prices.add(result.prices());
      }
    }
    return Optional.empty();
  }

  /** While no neighbour can meet the standards, the one that comes nearest. */
  private Optional<Solved> nearerToStandard() {
    double shortfall = LayoutScreen.leastShortfall(current.plan());
    if (shortfall == 0) {
      return Optional.empty();
    }
    Stream<Move> all =
        Stream.concat(moves.reroutings(current.plan()), moves.splits(current.plan()));
    return rank(all, LayoutScreen::leastShortfall, 0.99 * shortfall).stream()
        .findFirst()
        .map(s -> new Solved("Change: " + s.move().description().get(), optimize(s.move().plan())));
  }

  private List<Scored> rank(Stream<Move> all, ToDoubleFunction<AbatementPlan> score, double limit) {
    return all.takeWhile(move -> !Thread.currentThread().isInterrupted())
        .map(
            move -> {
              considered++;
              progress.report(this::effort);
              return new Scored(move, score.applyAsDouble(move.plan()));
            })
        .filter(scored -> scored.score() < limit)
        .sorted(Comparator.comparingDouble(Scored::score))
        .toList();
  }

  private AbatementResult optimize(AbatementPlan plan) {
    AbatementResult known = solved.get(plan.layout());
    if (known != null) {
      return known;
    }
    AbatementPlan utmost = LayoutScreen.utmost(plan);
    if (utmost.river().shortfall() > 0) {
      return new AbatementResult(Status.NOT_CONVERGED, "", utmost, Map.of());
    }
    AbatementResult result = Progress.quietly(new Abatement(utmost, Freedom.SHARES)::run);
    if (result.status() != Status.PAUSED) {
      solved.put(plan.layout(), result);
    }
    progress.report(this::effort);
    return result;
  }

  private LayoutStep arrive(int number, Solved found) {
    current = found.result();
    keepIfBest(current);
    return step(number, started, found.how() + ". " + outcome(current), current);
  }

  private LayoutStep polish(int number) {
    if (polish == null) {
      polish = Abatement.from(best.plan());
    }
    AbatementResult polished = polish.run();
    done = polish.isDone();
    if (done && polished.status() == Status.CONVERGED) {
      best = polished;
    } else {
      keepIfBest(polished);
    }
    String how = done ? "The best plan is polished with every decision free. " : "Interrupted. ";
    return step(number, 0, how + outcome(best), best);
  }

  private void keepIfBest(AbatementResult result) {
    boolean nearer = result.plan().river().shortfall() < best.plan().river().shortfall();
    if (nearer || (result.meetsStandard() && result.cost() <= best.cost())) {
      best = result;
    }
  }

  private LayoutStep step(int number, int start, String sentence, AbatementResult at) {
    return new LayoutStep(number, start, sentence, at.plan(), at.cost(), best.cost());
  }

  private static String outcome(AbatementResult result) {
    return result.meetsStandard()
        ? "It meets the standard for " + Numbers.fixed(result.cost(), 0) + " dollars a year."
        : "It fails the standard even with the greatest removals.";
  }

  private String effort() {
    return Numbers.count(started, "start", "starts")
        + ", "
        + Numbers.count(considered, "layout", "layouts")
        + " screened, "
        + Numbers.fixed(solved.size(), 0)
        + " optimised";
  }

  @Override
  public boolean isDone() {
    return done;
  }

  @Override
  public AbatementResult result() {
    String claim =
        best.meetsStandard()
            ? "The best of a local search (" + effort() + "). It is not proved best."
            : "A local search ("
                + effort()
                + ") found no plan that meets the standard."
                + " That does not prove that there is none.";
    Status ended = best.status() == Status.CONVERGED ? Status.CONVERGED : Status.NOT_CONVERGED;
    return new AbatementResult(done ? ended : Status.PAUSED, claim, best.plan(), best.prices());
  }
}
