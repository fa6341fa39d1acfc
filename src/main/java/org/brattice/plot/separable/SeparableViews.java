package org.brattice.plot.separable;

import org.brattice.plot.ViewCatalog;

/** The views of the separable package. */
public final class SeparableViews {
  private SeparableViews() {}

  /** Adds these views to a catalog. */
  public static void addTo(ViewCatalog catalog) {}
}
