package org.brattice.plot.layout;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brattice.vent.network.Network;

/**
 * An automatic layout in units of a branch's length, with the intake on the left. It depends only
 * on the ids and ends of the branches, so variants of a network and their results look alike.
 *
 * @param nodes the place of each node
 * @param closing the branch that leads from the far right back to the intake, or −1
 */
record Schematic(List<PagePoint> nodes, int closing) {
  private static final Pattern OPEN_AIR = Pattern.compile("(?i)surface|atmosphere|atm");
  private static final int MOST_NODES_TIDIED = 400;

  /** In branch lengths; a longer layout is folded, and a return round it would be a maze. */
  private static final int LONGEST_RETURN = 16;

  private static final double TIDYING_BUDGET = 6e6;

  static Schematic of(Network network) {
    int intake = intake(network);
    int[] returns =
        IntStream.range(0, network.branches().size())
            .filter(j -> network.toIndex(j) == intake && network.fromIndex(j) != intake)
            .toArray();
    if (returns.length == 1 && network.nodes().size() <= MOST_NODES_TIDIED) {
      Skeleton open = new Skeleton(network, returns[0]);
      int exhaust = network.fromIndex(returns[0]);
      if (open.neighbours[intake].length > 0
          && open.neighbours[exhaust].length > 0
          && open.distance[intake][exhaust] >= 0.75 * open.diameter()
          && open.diameter() <= LONGEST_RETURN
          && open.size > 2) {
        return new Schematic(best(open, intake, exhaust), returns[0]);
      }
    }
    return new Schematic(best(new Skeleton(network, -1), intake, -1), -1);
  }

  /** The node named for the open air, or else the first. */
  static int intake(Network network) {
    return IntStream.range(0, network.nodes().size())
        .filter(node -> isOpenAir(network.nodes().get(node)))
        .findFirst()
        .orElse(0);
  }

  static boolean isOpenAir(String node) {
    return OPEN_AIR.matcher(node).matches();
  }

  /** The tidiest of several attempts; fewer and shorter ones the larger the network. */
  private static List<PagePoint> best(Skeleton graph, int intake, int exhaust) {
    SplittableRandom random = new SplittableRandom(1992);
    if (graph.size > MOST_NODES_TIDIED) {
      return List.of(upright(Stress.place(graph, random), graph, intake, exhaust));
    }
    double sweeps = TIDYING_BUDGET / (graph.size * (graph.size + graph.edges.length + 1.0));
    int attempts = (int) Math.max(1, Math.min(12, sweeps / 80));
    PagePoint[] best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < attempts; attempt++) {
      PagePoint[] start = upright(Stress.place(graph, random), graph, intake, exhaust);
      Lattice lattice = new Lattice(graph, start, exhaust < 0 ? -1 : intake, exhaust);
      lattice.anneal((int) Math.max(12, Math.min(150, sweeps / attempts)), random);
      double cost = lattice.cost();
      if (cost < least) {
        least = cost;
        best = lattice.points();
      }
    }
    return List.of(firstBranchOnTop(exhaust < 0 ? landscape(best, intake) : best, graph));
  }

  /** Turns a layout to run from intake to exhaust, or else along its longest axis. */
  private static PagePoint[] upright(PagePoint[] points, Skeleton graph, int intake, int exhaust) {
    if (exhaust >= 0) {
      return turned(points, -points[exhaust].minus(points[intake]).angle());
    }
    PagePoint centre = centre(points);
    PagePoint axis = new PagePoint(0, 0);
    for (PagePoint point : points) {
      double radius = point.distance(centre);
      axis = axis.plus(radius * radius, PagePoint.towards(2 * point.minus(centre).angle()));
    }
    double angle = axis.angle() / 2;
    if (graph.size < 12) {
      angle += slant(turned(points, -angle), graph);
    }
    boolean backwards = Math.cos(points[intake].minus(centre).angle() - angle) > 0;
    return turned(points, backwards ? Math.PI - angle : -angle);
  }

  /** The angle, within an eighth of a turn, by which the branches miss level and plumb. */
  private static double slant(PagePoint[] points, Skeleton graph) {
    PagePoint sum = new PagePoint(0, 0);
    for (int[] edge : graph.edges) {
      sum = sum.plus(1, PagePoint.towards(4 * points[edge[0]].minus(points[edge[1]]).angle()));
    }
    return sum.angle() / 4;
  }

  /** Annealing may turn a layout: this lays it on its long side again, the intake to the left. */
  private static PagePoint[] landscape(PagePoint[] points, int intake) {
    Extent extent = Extent.of(List.of(points));
    Stream<PagePoint> all = Arrays.stream(points);
    PagePoint[] lying =
        (extent.height() > extent.width() ? all.map(p -> new PagePoint(p.y(), p.x())) : all)
            .toArray(PagePoint[]::new);
    return mirrored(lying, lying[intake].x() > centre(lying).x() ? -1 : 1, 1);
  }

  private static PagePoint[] mirrored(PagePoint[] points, double xSign, double ySign) {
    return Arrays.stream(points)
        .map(p -> new PagePoint(xSign * p.x(), ySign * p.y()))
        .toArray(PagePoint[]::new);
  }

  /** Mirrors the layout, if need be, so that at the first fork the earlier branch is on top. */
  private static PagePoint[] firstBranchOnTop(PagePoint[] points, Skeleton graph) {
    int[] firstTarget = new int[graph.size];
    Arrays.fill(firstTarget, -1);
    for (int[] edge : graph.edges) {
      int earlier = firstTarget[edge[0]];
      if (earlier < 0) {
        firstTarget[edge[0]] = edge[1];
      } else if (points[earlier].y() != points[edge[1]].y()) {
        return mirrored(points, 1, points[earlier].y() < points[edge[1]].y() ? 1 : -1);
      }
    }
    return points;
  }

  private static PagePoint centre(PagePoint[] points) {
    PagePoint sum = new PagePoint(0, 0);
    for (PagePoint point : points) {
      sum = sum.plus(1.0 / points.length, point);
    }
    return sum;
  }

  private static PagePoint[] turned(PagePoint[] points, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return Arrays.stream(points)
        .map(p -> new PagePoint(cos * p.x() - sin * p.y(), sin * p.x() + cos * p.y()))
        .toArray(PagePoint[]::new);
  }
}
