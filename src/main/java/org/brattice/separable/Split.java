package org.brattice.separable;

import java.util.List;
import java.util.Optional;
import org.brattice.core.Numbers;
import org.brattice.separable.Block.Patch;

/**
 * The division of a node's ranges in two.
 *
 * @param reason why the ranges were divided there, and how, as a sentence
 */
record Split(Side first, Side second, String reason) {
  /** A range no wider than this share of its size cannot be divided. */
  private static final double FINEST = 1e-11;

  /** No child gets less than this share of a range, so that every split gains something. */
  private static final double LEAST_SHARE = 0.01;

  /** How much less settled than x the factor y of a product must be for y to be divided. */
  private static final double PARTNER_RATIO = 2;

  /** One child, with the decision that leads to it. */
  record Side(String label, List<Interval> ranges) {}

  /**
   * Divides a set that breaks its sign rule, or else the one with the largest degradation.
   *
   * @param ranges the node's ranges, which may be narrower than those of the solution
   * @param rootRanges the ranges against which x and y are compared; null never to divide y
   */
  static Optional<Split> ofWorstSet(Relaxation solution, Interval[] ranges, Interval[] rootRanges) {
    for (WeightedGrid set : solution.byDegradation()) {
      List<Patch> patches = set.block.patches(ranges);
      if (patches.size() == 2 && set.hasWrongSign(ranges)) {
        String reason =
            "The LP gives %s a sign that %s forbids, so each child takes one direction."
                .formatted(set.block.y.name(), set.block.x.name());
        return Optional.of(bySign(set.block, ranges, reason));
      }
    }
    for (WeightedGrid set : solution.byDegradation()) {
      double degradation = solution.degradation(set);
      Split split = degradation > 0 ? of(set, solution, ranges, rootRanges) : null;
      if (split != null) {
        String lead =
            "Set %s has the largest estimated degradation, %s. "
                .formatted(set.block.name(), Numbers.brief(degradation, 4));
        return Optional.of(new Split(split.first, split.second, lead + split.reason));
      }
    }
    return Optional.empty();
  }

  /** Halves the nonlinear variable with most of its full range left: for when no LP can advise. */
  static Optional<Split> ofWidest(Layout layout, Interval[] ranges) {
    SeparableVariable widest = null;
    double largest = 0;
    for (Block block : layout.blocks) {
      Interval range = ranges[block.x.index()];
      if (block.isSet() && isDivisible(range) && share(block.x, ranges, null) > largest) {
        largest = share(block.x, ranges, null);
        widest = block.x;
      }
    }
    return Optional.ofNullable(widest)
        .map(x -> at(x, ranges[x.index()].middle(), ranges, "The widest range is halved."));
  }

  private static Split of(
      WeightedGrid set, Relaxation solution, Interval[] ranges, Interval[] rootRanges) {
    Block block = set.block;
    if (block.patches(ranges).size() == 2) {
      return bySign(block, ranges, "Its signs are still open, so each child takes one direction.");
    }
    if (block.y != null
        && rootRanges != null
        && isDivisible(ranges[block.y.index()])
        && set.isMixedInY()
        && share(block.y, ranges, rootRanges)
            > PARTNER_RATIO * share(block.x, ranges, rootRanges)) {
      Interval range = ranges[block.y.index()];
      return at(
          block.y,
          (range.clamp(set.y) + range.middle()) / 2,
          ranges,
          "The factor " + block.y.name() + " has kept much more of its range, so that is divided.");
    }
    if (!isDivisible(ranges[block.x.index()])) {
      return null;
    }
    return at(
        block.x,
        set.furthestFromChord(solution),
        ranges,
        "It is divided where its functions are furthest from their chords.");
  }

  private static Split at(
      SeparableVariable variable, double wanted, Interval[] ranges, String why) {
    Interval range = ranges[variable.index()];
    double inset = LEAST_SHARE * range.width();
    double place = new Interval(range.low() + inset, range.high() - inset).clamp(wanted);
    Interval[] below = ranges.clone();
    Interval[] above = ranges.clone();
    below[variable.index()] = new Interval(range.low(), place);
    above[variable.index()] = new Interval(place, range.high());
    String text = Numbers.brief(place);
    return new Split(
        new Side(variable.name() + " ≤ " + text, List.of(below)),
        new Side(variable.name() + " ≥ " + text, List.of(above)),
        why);
  }

  private static Split bySign(Block block, Interval[] ranges, String why) {
    List<Patch> patches = block.patches(ranges);
    return new Split(side(block, patches.get(0), ranges), side(block, patches.get(1), ranges), why);
  }

  private static Side side(Block block, Patch patch, Interval[] ranges) {
    Interval[] narrowed = ranges.clone();
    narrowed[block.x.index()] = patch.x();
    narrowed[block.y.index()] = patch.y();
    double pivot = block.signRule.pivot();
    boolean above =
        patch.x().width() > 0
            ? patch.x().high() > pivot
            : patch.y().middle() * block.signRule.direction() > 0;
    return new Side(
        "%s %s %s, %s %s 0"
            .formatted(
                block.x.name(),
                above ? "≥" : "≤",
                Numbers.brief(pivot),
                block.y.name(),
                above == block.signRule.direction() > 0 ? "≥" : "≤"),
        List.of(narrowed));
  }

  private static double share(SeparableVariable variable, Interval[] ranges, Interval[] whole) {
    Interval full = whole == null ? variable.range() : whole[variable.index()];
    return full.width() > 0 ? ranges[variable.index()].width() / full.width() : 0;
  }

  private static boolean isDivisible(Interval range) {
    return range.width() > FINEST * range.magnitude() + Double.MIN_NORMAL;
  }
}
