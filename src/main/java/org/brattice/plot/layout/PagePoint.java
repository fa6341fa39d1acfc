package org.brattice.plot.layout;

/**
 * A point on the page, or the step from one point to another.
 *
 * @param x to the right
 * @param y downwards
 */
public record PagePoint(double x, double y) {

  /** The step of length 1 at an angle in radians, clockwise from the right. */
  public static PagePoint towards(double angle) {
    return new PagePoint(Math.cos(angle), Math.sin(angle));
  }

  /** This point moved by a multiple of a step. */
  public PagePoint plus(double times, PagePoint step) {
    return new PagePoint(x + times * step.x, y + times * step.y);
  }

  /** The step from another point to this one. */
  public PagePoint minus(PagePoint other) {
    return plus(-1, other);
  }

  /** The distance to another point. */
  public double distance(PagePoint other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** This step's angle in radians, clockwise from the right. */
  public double angle() {
    return Math.atan2(y, x);
  }

  /** The step of length 1 a quarter turn anticlockwise from this one. */
  public PagePoint normal() {
    return towards(angle() - Math.PI / 2);
  }
}
