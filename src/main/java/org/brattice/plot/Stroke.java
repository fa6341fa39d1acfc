package org.brattice.plot;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.brattice.plot.layout.NetworkLayout;
import org.brattice.plot.layout.PagePoint;

/**
 * A line to be drawn.
 *
 * @param branch the place of the branch that it stands for
 */
record Stroke(int branch, Polyline line) {
  private static final int MOST = 6000;

  /**
   * The lines of these branches, in order. Where there are too many, their ends move onto a grid
   * just coarse enough for the rest to coincide, and the earliest branch stands for each group.
   */
  static List<Stroke> ofAll(NetworkLayout layout, List<Integer> branches) {
    if (branches.size() <= MOST) {
      return branches.stream().map(j -> new Stroke(j, new Polyline(layout.route(j)))).toList();
    }
    List<Stroke> strokes = List.of();
    for (double cell = 2; strokes.isEmpty() || strokes.size() > MOST; cell *= 1.5) {
      strokes = merged(layout, branches, cell);
    }
    return strokes;
  }

  /** Stops as soon as there are too many. */
  private static List<Stroke> merged(NetworkLayout layout, List<Integer> branches, double cell) {
    List<Stroke> strokes = new ArrayList<>();
    Set<List<PagePoint>> drawn = new HashSet<>();
    for (int i = 0; i < branches.size() && strokes.size() <= MOST; i++) {
      List<PagePoint> route = layout.route(branches.get(i));
      PagePoint from = snapped(route.get(0), cell);
      PagePoint to = snapped(route.get(route.size() - 1), cell);
      boolean visible = !from.equals(to) || strokes.isEmpty();
      if (visible && !drawn.contains(List.of(to, from)) && drawn.add(List.of(from, to))) {
        strokes.add(new Stroke(branches.get(i), new Polyline(List.of(from, to))));
      }
    }
    return strokes;
  }

  private static PagePoint snapped(PagePoint point, double cell) {
    return new PagePoint(
        Math.rint(cell * Math.floor(point.x() / cell)), Math.rint(cell * Math.floor(point.y() / cell)));
  }
}
