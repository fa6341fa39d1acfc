package org.brattice.plot.dynamic;

import org.brattice.plot.ViewCatalog;

/** The views of the dynamic package. */
public final class DynamicViews {
  private DynamicViews() {}

  /** Adds these views to a catalog. */
  public static void addTo(ViewCatalog catalog) {}
}
