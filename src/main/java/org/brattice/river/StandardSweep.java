package org.brattice.river;

import java.util.ArrayList;
import java.util.List;
import org.brattice.core.Checks;
import org.brattice.core.Progress;

/**
 * The least cost of one layout against the oxygen standard.
 *
 * @param name what a legend calls the layout
 * @param points the standards in the order asked for; fewer if the sweep was interrupted
 */
public record StandardSweep(String name, List<Point> points) {

  /**
   * One standard.
   *
   * @param standard mg/l
   * @param result the removals and augmentation chosen for it
   */
  public record Point(double standard, AbatementResult result) {}

  /** Copies the list. */
  public StandardSweep {
    points = List.copyOf(points);
  }

  /** Optimises a plan's layout at evenly spaced standards, in mg/l, both ends included. */
  public static StandardSweep of(
      String name, AbatementPlan layout, double from, double to, int count) {
    Checks.that(count >= 2, "The number of standards", "2 or more", count);
    Progress progress = Progress.start();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < count && (i == 0 || !Thread.currentThread().isInterrupted()); i++) {
      progress.report(() -> "Standard " + (points.size() + 1) + " of " + count);
      double standard = from + (to - from) * i / (count - 1);
      AbatementPlan plan = layout.on(layout.basin().withStandard(standard));
      points.add(new Point(standard, Abatement.forLayout(plan).run()));
    }
    return new StandardSweep(name, points);
  }
}
