package org.brattice.plot.planning;

import org.brattice.plot.ViewCatalog;

/** The views of the planning package. */
public final class PlanningViews {
  private PlanningViews() {}

  /** Adds these views to a catalog. */
  public static void addTo(ViewCatalog catalog) {}
}
