package org.brattice.plot;

import java.util.List;
import org.brattice.plot.layout.PagePoint;

/** A line through points, measured along its length. */
final class Polyline {
  private final List<PagePoint> points;
  private final double[] reached;

  Polyline(List<PagePoint> points) {
    this.points = points;
    reached = new double[points.size()];
    for (int i = 1; i < reached.length; i++) {
      reached[i] = reached[i - 1] + points.get(i).distance(points.get(i - 1));
    }
  }

  List<PagePoint> points() {
    return points;
  }

  double length() {
    return reached[reached.length - 1];
  }

  /** The point at a distance from the start. */
  PagePoint at(double distance) {
    int i = pieceEnd(distance);
    return points.get(i - 1).plus(distance - reached[i - 1], heading(distance));
  }

  /** The step of length 1 along the line at a distance from the start. */
  PagePoint heading(double distance) {
    int i = pieceEnd(distance);
    return PagePoint.towards(points.get(i).minus(points.get(i - 1)).angle());
  }

  private int pieceEnd(double distance) {
    int i = 1;
    while (i < reached.length - 1 && reached[i] < distance) {
      i++;
    }
    return i;
  }
}
