package org.brattice.plot;

import org.brattice.vent.network.Network;

/** The views of ventilation networks and their results. */
final class VentilationViews {
  private VentilationViews() {}

  static void addTo(ViewCatalog catalog) {
    catalog.add(Network.class, network -> View.empty().headline(network.toString()));
  }
}
