package org.brattice.plot.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brattice.vent.network.Network;

/** The lines of the branches that cannot be straight: parallel ones, loops and the return. */
final class Routes {
  private static final int PIECES = 16;

  private Routes() {}

  /**
   * The bent branches' lines by place, each from the branch's start to its end.
   *
   * @param unit the usual length of a branch, in the units of the nodes' places
   * @param closing the branch to lead round below everything else, or −1
   */
  static Map<Integer, List<PagePoint>> of(
      Network network, List<PagePoint> nodes, double unit, int closing) {
    Map<List<Integer>, List<Integer>> bundles = new LinkedHashMap<>();
    for (int j = 0; j < network.branches().size(); j++) {
      int a = network.fromIndex(j);
      int b = network.toIndex(j);
      if (j != closing) {
        bundles
            .computeIfAbsent(List.of(Math.min(a, b), Math.max(a, b)), ends -> new ArrayList<>())
            .add(j);
      }
    }
    Map<Integer, List<PagePoint>> routes = new HashMap<>();
    bundles.forEach(
        (ends, bundle) -> {
          PagePoint a = nodes.get(ends.get(0));
          PagePoint b = nodes.get(ends.get(1));
          if (ends.get(0).equals(ends.get(1))) {
            loops(bundle, a, widestOpening(network, nodes, ends.get(0)), unit, routes);
          } else if (bundle.size() > 1) {
            double spacing = unit * Math.min(nodes.size() > 4 ? 0.36 : 0.6, 1.6 / bundle.size());
            for (int k = 0; k < bundle.size(); k++) {
              List<PagePoint> line = bow(a, b, spacing * ((bundle.size() - 1) / 2.0 - k));
              if (network.fromIndex(bundle.get(k)) != ends.get(0)) {
                Collections.reverse(line);
              }
              routes.put(bundle.get(k), line);
            }
          }
        });
    if (closing >= 0) {
      List<PagePoint> all = new ArrayList<>(nodes);
      routes.values().forEach(all::addAll);
      PagePoint from = nodes.get(network.fromIndex(closing));
      PagePoint to = nodes.get(network.toIndex(closing));
      routes.put(closing, roundBelow(from, to, Extent.of(all).bottom() + 0.6 * unit, unit / 5));
    }
    return routes;
  }

  /** A curve that stands off the straight line by {@code bulge} at its middle. */
  static List<PagePoint> bow(PagePoint from, PagePoint to, double bulge) {
    PagePoint step = to.minus(from);
    List<PagePoint> line = new ArrayList<>();
    for (int i = 0; i <= PIECES; i++) {
      double t = (double) i / PIECES;
      line.add(from.plus(t, step).plus(4 * t * (1 - t) * bulge, step.normal()));
    }
    return line;
  }

  /** Petals side by side in the opening, which is its middle angle and its width. */
  private static void loops(
      List<Integer> bundle,
      PagePoint node,
      double[] opening,
      double unit,
      Map<Integer, List<PagePoint>> routes) {
    double share = opening[1] / bundle.size();
    double spread = Math.min(Math.PI / 2, 0.9 * share);
    for (int k = 0; k < bundle.size(); k++) {
      double heading = opening[0] + share * (k - (bundle.size() - 1) / 2.0);
      List<PagePoint> line = new ArrayList<>();
      for (int i = 0; i <= 2 * PIECES; i++) {
        double t = i / (2.0 * PIECES);
        PagePoint direction = PagePoint.towards(heading + spread * (t - 0.5));
        line.add(node.plus(0.5 * unit * Math.sin(Math.PI * t), direction));
      }
      routes.put(bundle.get(k), line);
    }
  }

  /** The middle and the width of the widest angle at a node that no branch leaves by. */
  private static double[] widestOpening(Network network, List<PagePoint> nodes, int node) {
    List<Double> angles = new ArrayList<>();
    for (int j = 0; j < network.branches().size(); j++) {
      if ((network.fromIndex(j) == node) != (network.toIndex(j) == node)) {
        int other = network.fromIndex(j) + network.toIndex(j) - node;
        angles.add(nodes.get(other).minus(nodes.get(node)).angle());
      }
    }
    if (angles.isEmpty()) {
      return new double[] {-Math.PI / 2, 2 * Math.PI};
    }
    Collections.sort(angles);
    angles.add(angles.get(0) + 2 * Math.PI);
    double[] widest = {0, 0};
    for (int i = 1; i < angles.size(); i++) {
      double width = angles.get(i) - angles.get(i - 1);
      if (width > widest[1]) {
        widest = new double[] {angles.get(i) - width / 2, width};
      }
    }
    return widest;
  }

  /** Down from the right-hand node, along a level, and up to the left-hand one. */
  private static List<PagePoint> roundBelow(
      PagePoint from, PagePoint to, double level, double radius) {
    List<PagePoint> line = new ArrayList<>(List.of(from));
    PagePoint[] corners = {
      new PagePoint(from.x() - radius, level - radius),
      new PagePoint(to.x() + radius, level - radius)
    };
    for (int corner = 0; corner < 2; corner++) {
      for (int i = 0; i <= 6; i++) {
        line.add(corners[corner].plus(radius, PagePoint.towards((corner + i / 6.0) * Math.PI / 2)));
      }
    }
    line.add(to);
    return line;
  }
}
