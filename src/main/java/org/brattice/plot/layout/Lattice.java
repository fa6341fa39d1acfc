package org.brattice.plot.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Tidies a layout by simulated annealing (after Davidson and Harel, 1996) on a lattice of half
 * branch lengths. It removes crossings, keeps nodes off other branches, and lines branches up.
 */
final class Lattice {
  private static final double PITCH = 0.5;
  private static final double CROSSING = 4;
  private static final double CROWDING = 6;
  private static final double SLANT = 0.4;
  private static final double NODE_ROOM = 0.7;
  private static final double BRANCH_ROOM = 0.42;
  private static final double BUNDLE_ROOM = 0.7;
  private static final double UNTWISTING_BUDGET = 2e6;
  private static final double HOT = 0.7;
  private static final double COLD = 0.03;

  private final Skeleton graph;
  private final int first;
  private final int last;
  private final double[] x;
  private final double[] y;

  /** No node may lie left of {@code first} or right of {@code last}; both −1 for no such rule. */
  Lattice(Skeleton graph, PagePoint[] start, int first, int last) {
    this.graph = graph;
    this.first = first;
    this.last = last;
    PagePoint origin = start[Math.max(0, first)];
    x = Arrays.stream(start).mapToDouble(p -> snap(p.x() - origin.x())).toArray();
    y = Arrays.stream(start).mapToDouble(p -> snap(p.y() - origin.y())).toArray();
  }

  PagePoint[] points() {
    PagePoint[] points = new PagePoint[graph.size];
    Arrays.setAll(points, node -> new PagePoint(x[node], y[node]));
    return points;
  }

  /** How untidy the layout is, to compare one attempt with another. */
  double cost() {
    double total = 0;
    for (int node = 0; node < graph.size; node++) {
      total += costAt(node, Double.POSITIVE_INFINITY);
    }
    return total;
  }

  void anneal(int sweeps, SplittableRandom random) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double temperature = HOT * Math.pow(COLD / HOT, sweep / (sweeps - 1.0));
      for (int node = 0; node < graph.size; node++) {
        improve(node, temperature, random);
      }
      if (sweep == sweeps / 2 || sweep == sweeps - 3) {
        untwist();
      }
    }
  }

  /** A twist in a ladder is beyond single nodes: this tries turning over all that lies past it. */
  private void untwist() {
    int tries = (int) (UNTWISTING_BUDGET / (graph.size * (graph.size + graph.edges.length + 1.0)));
    double present = cost();
    for (int e = 0; e < graph.edges.length; e++) {
      for (int f = 0; f < e && tries > 0; f++) {
        int[] one = graph.edges[e];
        int[] other = graph.edges[f];
        if (cross(one[0], one[1], other)) {
          tries--;
          double pivot = (x[one[0]] + x[one[1]] + x[other[0]] + x[other[1]]) / 4;
          double mirror = snap((y[one[0]] + y[one[1]] + y[other[0]] + y[other[1]]) / 2);
          turnOver(pivot, mirror);
          double turned = cost();
          if (turned < present) {
            present = turned;
          } else {
            turnOver(pivot, mirror);
          }
        }
      }
    }
  }

  private void turnOver(double pivot, double mirror) {
    Arrays.setAll(y, node -> x[node] > pivot ? mirror - y[node] : y[node]);
  }

  /** Tries the node a step away, and at places round one of its neighbours. */
  private void improve(int node, double temperature, SplittableRandom random) {
    double present = costAt(node, Double.POSITIVE_INFINITY);
    int[] neighbours = graph.neighbours[node];
    for (int attempt = 0; attempt < 6; attempt++) {
      boolean jump = attempt % 2 == 1 && neighbours.length > 0;
      int centre = jump ? neighbours[random.nextInt(neighbours.length)] : node;
      int reach = jump ? 2 : 1;
      double oldX = x[node];
      double oldY = y[node];
      x[node] = x[centre] + PITCH * random.nextInt(-reach, reach + 1);
      y[node] = y[centre] + PITCH * random.nextInt(-reach, reach + 1);
      double allowed = present - temperature * Math.log(1 - random.nextDouble());
      double cost = costAt(node, allowed);
      if (cost <= allowed) {
        present = cost;
      } else {
        x[node] = oldX;
        y[node] = oldY;
      }
    }
  }

  /** Every term that depends on where the node is. Stops early once past the limit. */
  private double costAt(int node, double limit) {
    double cost = 0;
    for (int other = 0; other < graph.size && cost <= limit; other++) {
      if (other != node) {
        cost += pairCost(node, other);
      }
    }
    for (int next : graph.neighbours[node]) {
      if (cost <= limit) {
        cost += branchCost(node, next);
      }
    }
    for (int e = 0; e < graph.edges.length && cost <= limit; e++) {
      cost += nearness(node, graph.edges[e][0], graph.edges[e][1]);
    }
    return cost;
  }

  private double pairCost(int a, int b) {
    double dx = x[a] - x[b];
    double dy = y[a] - y[b];
    double actual = Math.sqrt(dx * dx + dy * dy);
    double strain = actual / graph.distance[a][b] - 1;
    boolean outside =
        ((a == first || b == last) && dx >= 0) || ((b == first || a == last) && dx <= 0);
    return strain * strain
        + (actual < NODE_ROOM ? 2 * CROWDING * (2 - actual) : 0)
        + (outside ? 2 * CROWDING * (1 + Math.abs(dx)) : 0);
  }

  private double branchCost(int a, int b) {
    double dx = Math.abs(x[a] - x[b]);
    double dy = Math.abs(y[a] - y[b]);
    double cost = dx == 0 || dy == 0 ? 0 : SLANT;
    cost += dx + dy <= 2 * PITCH && dx * dy > 0 ? SLANT : 0;
    for (int[] edge : graph.edges) {
      if (cross(a, b, edge)) {
        cost += CROSSING;
      }
    }
    for (int other = 0; other < graph.size; other++) {
      cost += nearness(other, a, b);
    }
    return cost;
  }

  private boolean cross(int a, int b, int[] edge) {
    return straddles(a, b, edge[0], edge[1]) && straddles(edge[0], edge[1], a, b);
  }

  /** Whether c and d lie on opposite sides of the line through a and b. */
  private boolean straddles(int a, int b, int c, int d) {
    double dx = x[b] - x[a];
    double dy = y[b] - y[a];
    return (dx * (y[c] - y[a]) - dy * (x[c] - x[a])) * (dx * (y[d] - y[a]) - dy * (x[d] - x[a]))
        < 0;
  }

  /** The cost of a node's lying beside the branch from a to b. */
  private double nearness(int node, int a, int b) {
    double dx = x[b] - x[a];
    double dy = y[b] - y[a];
    double along = (x[node] - x[a]) * dx + (y[node] - y[a]) * dy;
    double square = dx * dx + dy * dy;
    if (node == a || node == b || (graph.joins[a][b] == 1 && (along <= 0 || along >= square))) {
      return 0;
    }
    double across = Math.abs((x[node] - x[a]) * dy - (y[node] - y[a]) * dx);
    if (graph.joins[a][b] > 1) {
      // Parallel branches bow out, so others must leave their ends at a wide angle.
      boolean sharp =
          (graph.joins[node][a] > 0 && across < 0.9 * along)
              || (graph.joins[node][b] > 0 && across < 0.9 * (square - along));
      if (sharp || along <= 0 || along >= square) {
        return sharp ? 2 * CROWDING : 0;
      }
    }
    double room =
        across / (Math.sqrt(square) * (graph.joins[a][b] > 1 ? BUNDLE_ROOM : BRANCH_ROOM));
    return room >= 1 ? 0 : CROWDING * (2 - 1.8 * room);
  }

  private static double snap(double value) {
    return PITCH * Math.rint(value / PITCH);
  }
}
