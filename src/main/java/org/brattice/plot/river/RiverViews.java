package org.brattice.plot.river;

import org.brattice.plot.ViewCatalog;

/** The views of the river package. */
public final class RiverViews {
  private RiverViews() {}

  /** Adds these views to a catalog. */
  public static void addTo(ViewCatalog catalog) {}
}
