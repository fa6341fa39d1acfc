package org.brattice.plot.sensitivity;

import org.brattice.plot.ViewCatalog;

/** The views of the sensitivity package. */
public final class SensitivityViews {
  private SensitivityViews() {}

  /** Adds these views to a catalog. */
  public static void addTo(ViewCatalog catalog) {}
}
