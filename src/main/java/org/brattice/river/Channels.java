package org.brattice.river;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.brattice.core.BadInputException;
import org.brattice.core.Checks;
import org.brattice.river.RiverSite.PipeRoute;

/** How a basin's sections join up, and how far apart their heads are. Sections go by index. */
final class Channels {
  private final List<RiverSection> sections;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<List<Integer>, Double> routes = new HashMap<>();
  private final int[] next;
  private final double[] toMouth;

  Channels(List<RiverSection> sections, List<PipeRoute> pipeRoutes) {
    Checks.require(!sections.isEmpty(), "A basin needs at least one section.");
    this.sections = sections;
    for (RiverSection section : sections) {
      Checks.require(
          indices.put(section.name(), indices.size()) == null,
          "Two sections are named " + section.name() + ".");
    }
    int count = sections.size();
    next = sections.stream().mapToInt(s -> s.flowsInto().map(this::index).orElse(-1)).toArray();
    toMouth = new double[count];
    for (int s = count - 1; s >= 0; s--) {
      Checks.require(
          next[s] > s || (next[s] < 0 && s == count - 1),
          "Section "
              + sections.get(s).name()
              + " must flow into a section listed after it."
              + " List the sections downstream, with the mouth last.");
      toMouth[s] = sections.get(s).length() + (next[s] < 0 ? 0 : toMouth[next[s]]);
    }
    for (PipeRoute route : pipeRoutes) {
      routes.put(pair(index(route.section()), index(route.otherSection())), route.length());
    }
  }

  int index(Object section) {
    Integer index = indices.get(String.valueOf(section));
    if (index == null) {
      throw new BadInputException("There is no section " + section + ".");
    }
    return index;
  }

  /** The section that this one flows into; −1 at the mouth. */
  int next(int section) {
    return next[section];
  }

  /** Miles from the end of a section to the mouth. */
  double endToMouth(int section) {
    return toMouth[section] - sections.get(section).length();
  }

  /** Miles of pipe between two heads: along the river, unless a route is given. */
  double pipeLength(int from, int to) {
    if (from == to) {
      return 0;
    }
    int upper = Math.min(from, to);
    int lower = Math.max(from, to);
    while (upper != lower) {
      int moved = next[upper];
      upper = Math.min(moved, lower);
      lower = Math.max(moved, lower);
    }
    return routes.getOrDefault(pair(from, to), toMouth[from] + toMouth[to] - 2 * toMouth[upper]);
  }

  private static List<Integer> pair(int one, int other) {
    return List.of(Math.min(one, other), Math.max(one, other));
  }
}
