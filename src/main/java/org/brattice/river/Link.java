package org.brattice.river;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A way for effluent to go. It is a pipe unless both ends are in one section.
 *
 * @param kind what its ends are
 * @param from the index of a polluter or plant
 * @param to the index of a plant or section
 */
record Link(Kind kind, int from, int to) implements Comparable<Link> {
  private static final Comparator<Link> ORDER =
      Comparator.comparing(Link::kind).thenComparingInt(Link::from).thenComparingInt(Link::to);

  /** The kinds, in the order in which effluent passes them. */
  enum Kind {
    /** From a polluter to a plant. */
    FEED,
    /** From a polluter to a section, with no more than the present treatment. */
    BYPASS,
    /** From a plant to a section. */
    OUTFALL
  }

  static Link feed(int polluter, int plant) {
    return new Link(Kind.FEED, polluter, plant);
  }

  static Link bypass(int polluter, int section) {
    return new Link(Kind.BYPASS, polluter, section);
  }

  static Link outfall(int plant, int section) {
    return new Link(Kind.OUTFALL, plant, section);
  }

  /**
   * Every link that a search may use. None leads to another section that has no standard, since
   * that would only hide the effluent.
   */
  static List<Link> candidates(Basin basin) {
    List<Link> links = new ArrayList<>();
    int polluters = basin.polluters().size();
    for (int k = 0; k < basin.plants().size(); k++) {
      for (int p = 0; p < polluters; p++) {
        links.add(feed(p, k));
      }
      for (int s = 0; s < basin.sections().size(); s++) {
        boolean home = s == basin.plantSection(k);
        if (home || !Double.isNaN(basin.standard(s))) {
          links.add(outfall(k, s));
          if (k < polluters) {
            links.add(bypass(k, s));
          }
        }
      }
    }
    Collections.sort(links);
    return links;
  }

  /** A number that is the same for the links that share out one polluter's or one plant's flow. */
  int source() {
    return kind == Kind.OUTFALL ? -1 - from : from;
  }

  /** Miles of pipe. */
  double length(Basin basin) {
    int end = kind == Kind.FEED ? basin.plantSection(to) : to;
    return basin.channels().pipeLength(basin.plantSection(from), end);
  }

  String origin(Basin basin) {
    return (kind == Kind.OUTFALL ? "plant " : "polluter ") + basin.plants().get(from).name();
  }

  String destination(Basin basin) {
    return kind == Kind.FEED
        ? "plant " + basin.plants().get(to).name()
        : "section " + basin.sections().get(to).name();
  }

  String name(Basin basin) {
    return origin(basin) + " to " + destination(basin);
  }

  @Override
  public int compareTo(Link other) {
    return ORDER.compare(this, other);
  }
}
