package org.brattice.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brattice.river.Link.Kind;

/** The layouts from which a search starts, and those next to a given one. */
final class LayoutMoves {
  /** How many of the heaviest polluters are paired at regional plants to start from. */
  private static final int HEAVIEST = 3;

  private static final double[] SPLITS = {0.2, 0.5};

  /** A layout, and how it came about, as a phrase. */
  record Move(Supplier<String> description, AbatementPlan plan) {}

  private final Basin basin;
  private final List<Link> candidates;

  LayoutMoves(Basin basin) {
    this.basin = basin;
    candidates = Link.candidates(basin);
  }

  /** On-site treatment, and each pair of the heaviest polluters sharing the lower one's plant. */
  List<Move> starts() {
    List<Move> starts = new ArrayList<>();
    AbatementPlan present = basin.presentPlan();
    starts.add(new Move(() -> "on-site treatment", present));
    List<Integer> heaviest =
        IntStream.range(0, basin.polluters().size())
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -load(basin.polluters().get(p))))
            .limit(HEAVIEST)
            .sorted(Comparator.comparingInt(basin::plantSection))
            .toList();
    for (int lower = 1; lower < heaviest.size(); lower++) {
      for (int upper = 0; upper < lower; upper++) {
        Link feed = Link.feed(heaviest.get(upper), heaviest.get(lower));
        starts.add(new Move(() -> "a pipe from " + feed.name(basin), present.using(feed, 1)));
      }
    }
    return starts;
  }

  /** The layouts in which one polluter or plant sends everything elsewhere, or a plant moves. */
  Stream<Move> reroutings(AbatementPlan plan) {
    Stream<Move> single =
        open(plan)
            .map(link -> new Move(() -> "route all of " + link.name(basin), plan.using(link, 1)));
    Stream<Move> homecomings =
        candidates.stream()
            .filter(link -> link.kind() == Kind.OUTFALL && link.from() < basin.polluters().size())
            .filter(link -> plan.share(Link.feed(link.from(), link.from())) < 1)
            .map(
                link ->
                    new Move(
                        () -> "treat on site and route all of " + link.name(basin),
                        plan.using(Link.feed(link.from(), link.from()), 1).using(link, 1)));
    Stream<Move> relocations =
        IntStream.range(0, basin.plants().size())
            .filter(plant -> feeds(plan, plant).count() > 1)
            .boxed()
            .flatMap(
                from ->
                    IntStream.range(0, basin.plants().size())
                        .filter(to -> to != from)
                        .mapToObj(to -> relocation(plan, from, to)));
    return Stream.concat(single, Stream.concat(homecomings, relocations));
  }

  /** The layouts in which one polluter or plant sends a part of its flow elsewhere. */
  Stream<Move> splits(AbatementPlan plan) {
    return open(plan)
        .filter(link -> plan.share(link) == 0)
        .flatMap(
            link ->
                Arrays.stream(SPLITS)
                    .mapToObj(
                        share ->
                            new Move(
                                () -> "route part of " + link.name(basin),
                                plan.using(link, share))));
  }

  /** The links that could carry more than they do. */
  private Stream<Link> open(AbatementPlan plan) {
    boolean[] working = new boolean[basin.plants().size()];
    plan.links().stream().filter(l -> l.kind() == Kind.FEED).forEach(l -> working[l.to()] = true);
    return candidates.stream()
        .filter(link -> plan.share(link) < 1)
        .filter(link -> link.kind() != Kind.OUTFALL || working[link.from()]);
  }

  private Move relocation(AbatementPlan plan, int from, int to) {
    AbatementPlan moved = plan;
    for (Link feed : feeds(plan, from).toList()) {
      moved = moved.using(Link.feed(feed.from(), to), 1);
    }
    List<RiverSite.Plant> plants = basin.plants();
    return new Move(
        () -> "move the work of plant " + plants.get(from).name() + " to " + plants.get(to).name(),
        moved);
  }

  private static Stream<Link> feeds(AbatementPlan plan, int plant) {
    return plan.links().stream().filter(link -> link.kind() == Kind.FEED && link.to() == plant);
  }

  private static double load(RiverSite.Polluter polluter) {
    return polluter.flow() * polluter.bod();
  }
}
