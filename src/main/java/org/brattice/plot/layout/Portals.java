package org.brattice.plot.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.brattice.vent.network.Network;

/**
 * The surface is one node, but it is everywhere. In a layout by coordinates, a branch that would
 * cross the mine to reach that node rises a short way to an opening of its own.
 */
final class Portals {
  private static final double STUB = 56;

  /** A branch that reaches further than this share of the picture's width crosses the mine. */
  private static final double FAR = 0.3;

  private Portals() {}

  /** The lines of those branches by place, for nodes and a usual branch length in pixels. */
  static Map<Integer, List<PagePoint>> of(Network network, List<PagePoint> nodes, double usual) {
    int surface = Schematic.intake(network);
    PagePoint at = nodes.get(surface);
    Comparator<Integer> byLength =
        Comparator.comparingDouble(
            j -> nodes.get(network.fromIndex(j)).distance(nodes.get(network.toIndex(j))));
    List<Integer> branches =
        IntStream.range(0, network.branches().size())
            .filter(j -> (network.fromIndex(j) == surface) != (network.toIndex(j) == surface))
            .boxed()
            .sorted(byLength)
            .toList();
    double far = Math.max(FAR * Extent.of(nodes).width(), 3 * usual);
    Map<Integer, List<PagePoint>> lines = new HashMap<>();
    for (int j : branches.stream().skip(1).toList()) {
      PagePoint mouth = nodes.get(network.fromIndex(j) + network.toIndex(j) - surface);
      // A node that is merely the first counts as the surface only for what returns to it.
      boolean opens =
          network.toIndex(j) == surface || Schematic.isOpenAir(network.nodes().get(surface));
      if (opens && Math.abs(mouth.x() - at.x()) > far) {
        PagePoint opening = mouth.plus(STUB, PagePoint.towards(-0.3 * Math.PI));
        lines.put(
            j, network.toIndex(j) == surface ? List.of(mouth, opening) : List.of(opening, mouth));
      }
    }
    return lines;
  }
}
