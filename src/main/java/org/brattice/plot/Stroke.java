package org.brattice.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.brattice.plot.layout.NetworkLayout;
import org.brattice.plot.layout.PagePoint;

/**
 * A line to be drawn.
 *
 * @param branch the place of the branch that it stands for
 * @param anchor the distance along the line at which its arrow, devices and label go
 */
record Stroke(int branch, Polyline line, double anchor) {
  private static final int MOST = 6000;
  private static final int MOST_CHECKED_FOR_CROSSINGS = 1200;
  private static final double CELL = 3;

  private Stroke(int branch, Polyline line) {
    this(branch, line, line.length() / 2);
  }

  /**
   * The lines of these branches, in order. Where there are too many, their ends move onto a grid
   * just coarse enough for the rest to coincide, and the earliest branch stands for each group.
   */
  static List<Stroke> ofAll(NetworkLayout layout, List<Integer> branches) {
    if (branches.size() <= MOST) {
      List<Stroke> all =
          branches.stream().map(j -> new Stroke(j, new Polyline(layout.route(j)))).toList();
      return all.size() <= MOST_CHECKED_FOR_CROSSINGS ? clearOfCrossings(all) : all;
    }
    List<Stroke> strokes = List.of();
    for (double cell = 2; strokes.isEmpty() || strokes.size() > MOST; cell *= 1.5) {
      strokes = merged(layout, branches, cell);
    }
    return strokes;
  }

  /** Moves each anchor to the middle of the longest stretch that no other line crosses. */
  private static List<Stroke> clearOfCrossings(List<Stroke> strokes) {
    Map<PagePoint, Integer> owners = new HashMap<>();
    for (Stroke stroke : strokes) {
      for (double at = 0; at < stroke.line.length(); at++) {
        owners.merge(
            snapped(stroke.line.at(at), CELL), stroke.branch, (a, b) -> a.equals(b) ? a : -1);
      }
    }
    return strokes.stream().map(stroke -> stroke.anchoredApart(owners)).toList();
  }

  private Stroke anchoredApart(Map<PagePoint, Integer> owners) {
    double length = line.length();
    double start = 0;
    double longest = 0;
    double middle = anchor;
    for (double at = Math.ceil(0.22 * length); at < 0.78 * length; at++) {
      if (owners.get(snapped(line.at(at), CELL)) < 0) {
        if (at - start > longest) {
          longest = at - start;
          middle = (start + at) / 2;
        }
        start = at;
      }
    }
    return new Stroke(branch, line, length - start > longest ? (start + length) / 2 : middle);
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
        Math.rint(cell * Math.floor(point.x() / cell)),
        Math.rint(cell * Math.floor(point.y() / cell)));
  }
}
