package org.brattice.plot;

import java.util.Set;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Network;

/**
 * What a drawing says about a network.
 *
 * @param airflow the flows and devices; null for the network alone
 * @param chords the branches outside a spanning tree; null where no tree is shown
 * @param highlighted the branches picked out
 * @param highlightMeaning what those are, for the legend; may be empty
 * @param shading the values that colour the branches; null for none
 */
record Scene(
    Network network,
    Airflow airflow,
    Set<String> chords,
    Set<String> highlighted,
    String highlightMeaning,
    Shading shading) {

  static Scene of(Network network, Airflow airflow, Set<String> chords) {
    return new Scene(network, airflow, chords, Set.of(), "", null);
  }

  Scene withHighlight(Set<String> ids, String meaning) {
    return new Scene(network, airflow, chords, ids, meaning, shading);
  }

  Scene withShading(Shading values) {
    return new Scene(network, airflow, chords, highlighted, highlightMeaning, values);
  }
}
