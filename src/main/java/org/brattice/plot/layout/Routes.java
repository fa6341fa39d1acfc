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

  private final Network network;
  private final List<PagePoint> nodes;
  private final double unit;
  private final int closing;
  private final Map<Integer, List<PagePoint>> lines = new HashMap<>();

  private Routes(Network network, List<PagePoint> nodes, double unit, int closing) {
    this.network = network;
    this.nodes = nodes;
    this.unit = unit;
    this.closing = closing;
  }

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
    Routes routes = new Routes(network, nodes, unit, closing);
    bundles.forEach(
        (ends, bundle) -> {
          if (bundle.size() > 1 && !ends.get(0).equals(ends.get(1))) {
            routes.bows(bundle, ends.get(0), ends.get(1));
          }
        });
    bundles.forEach(
        (ends, bundle) -> {
          if (ends.get(0).equals(ends.get(1))) {
            routes.loops(bundle, ends.get(0));
          }
        });
    if (closing >= 0) {
      routes.roundBelow();
    }
    return routes.lines;
  }

  /** Parallel branches, the first on top, leaning away from a branch that leaves close beside. */
  private void bows(List<Integer> bundle, int a, int b) {
    int from = nodes.get(a).x() <= nodes.get(b).x() ? a : b;
    int to = a + b - from;
    double above = Math.min(room(from, to, -1), room(to, from, 1));
    double below = Math.min(room(from, to, 1), room(to, from, -1));
    int gaps = bundle.size() - 1;
    int pieces = gaps < 50 ? PIECES : 2;
    double wanted =
        unit * (nodes.size() > 4 ? Math.min(0.36 * gaps, 1.6) : Math.min(0.6 * gaps, 4));
    double width = Math.max(0.6 * wanted, Math.min(wanted, above + below));
    double top = width * above / (above + below);
    if (width <= above + below) {
      top = Math.max(width - below, Math.min(above, width / 2));
    }
    PagePoint step = nodes.get(to).minus(nodes.get(from));
    for (int k = 0; k <= gaps; k++) {
      double bulge = top - width * k / gaps;
      List<PagePoint> line = new ArrayList<>();
      for (int i = 0; i <= pieces; i++) {
        double t = (double) i / pieces;
        line.add(nodes.get(from).plus(t, step).plus(4 * t * (1 - t) * bulge, step.normal()));
      }
      if (network.fromIndex(bundle.get(k)) != from) {
        Collections.reverse(line);
      }
      lines.put(bundle.get(k), line);
    }
  }

  /** How far a bow from one node to another may bulge, clockwise (1) or anticlockwise (−1). */
  private double room(int node, int other, int turn) {
    double heading = nodes.get(other).minus(nodes.get(node)).angle();
    double nearest = Math.PI;
    for (double angle : departures(node, other)) {
      nearest = Math.min(nearest, (turn * (angle - heading) + 4 * Math.PI) % (2 * Math.PI));
    }
    double length = nodes.get(node).distance(nodes.get(other));
    return 1e-9 + length / 4 * Math.tan(Math.min(1.4, 0.6 * nearest));
  }

  /** Petals side by side in the widest angle at their node that no branch leaves by. */
  private void loops(List<Integer> bundle, int node) {
    List<Double> angles = departures(node, node);
    if (angles.isEmpty()) {
      angles.add(Math.PI / 2);
    }
    Collections.sort(angles);
    angles.add(angles.get(0) + 2 * Math.PI);
    double start = 0;
    double opening = 0;
    for (int i = 1; i < angles.size(); i++) {
      if (angles.get(i) - angles.get(i - 1) > opening) {
        start = angles.get(i - 1);
        opening = angles.get(i) - start;
      }
    }
    double share = opening / bundle.size();
    double spread = Math.min(Math.PI / 2, 0.9 * share);
    for (int k = 0; k < bundle.size(); k++) {
      List<PagePoint> line = new ArrayList<>();
      for (int i = 0; i <= 2 * PIECES; i++) {
        double t = i / (2.0 * PIECES);
        PagePoint direction = PagePoint.towards(start + share * (k + 0.5) + spread * (t - 0.5));
        line.add(nodes.get(node).plus(0.5 * unit * Math.sin(Math.PI * t), direction));
      }
      lines.put(bundle.get(k), line);
    }
  }

  /** The angles at which branches leave a node, but for loops and those to one other node. */
  private List<Double> departures(int node, int except) {
    List<Double> angles = new ArrayList<>();
    for (int j = 0; j < network.branches().size(); j++) {
      int other = network.fromIndex(j) + network.toIndex(j) - node;
      if ((network.fromIndex(j) == node) != (network.toIndex(j) == node) && other != except) {
        List<PagePoint> bent = lines.get(j);
        PagePoint next =
            bent == null
                ? nodes.get(other)
                : bent.get(network.fromIndex(j) == node ? 1 : bent.size() - 2);
        angles.add(j == closing ? Math.PI / 2 : next.minus(nodes.get(node)).angle());
      }
    }
    return angles;
  }

  /** Down from the right-hand node, along below everything else, and up to the left-hand one. */
  private void roundBelow() {
    List<PagePoint> all = new ArrayList<>(nodes);
    lines.values().forEach(all::addAll);
    double radius = unit / 5;
    double level = Extent.of(all).bottom() + 0.6 * unit - radius;
    PagePoint from = nodes.get(network.fromIndex(closing));
    PagePoint to = nodes.get(network.toIndex(closing));
    List<PagePoint> line = new ArrayList<>(List.of(from));
    for (int corner = 0; corner < 2; corner++) {
      PagePoint centre = new PagePoint(corner == 0 ? from.x() - radius : to.x() + radius, level);
      for (int i = 0; i <= 6; i++) {
        line.add(centre.plus(radius, PagePoint.towards((corner + i / 6.0) * Math.PI / 2)));
      }
    }
    line.add(to);
    lines.put(closing, line);
  }
}
