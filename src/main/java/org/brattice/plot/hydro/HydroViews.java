package org.brattice.plot.hydro;

import org.brattice.plot.ViewCatalog;

/** The views of the hydro package. */
public final class HydroViews {
  private HydroViews() {}

  /** Adds these views to a catalog. */
  public static void addTo(ViewCatalog catalog) {}
}
