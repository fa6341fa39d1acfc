package org.brattice.vent.design;

import java.util.List;
import java.util.Optional;
import org.brattice.vent.network.Wording;

/**
 * What became of one set of fans in a {@link WuSearch}. Costs are in the units of {@link
 * DesignResult#objective()}.
 *
 * @param fans the ids of the sites with a fan
 * @param installationCost the cost of having those fans
 * @param design the best design with them, unless none was found that beat the earlier sets
 * @param bound no design with these fans costs less; +∞ where there is none at all
 * @param nodes the size of the set's tree
 */
public record WuPartialSolution(
    List<String> fans,
    double installationCost,
    Optional<DesignResult> design,
    double bound,
    int nodes) {

  /** Copies the list. */
  public WuPartialSolution {
    fans = List.copyOf(fans);
  }

  /** The cost of the design; +∞ without one. */
  public double cost() {
    return design.map(DesignResult::objective).orElse(Double.POSITIVE_INFINITY);
  }

  /** The fans in words, as in "fans 3, 12". */
  public String label() {
    return Wording.fans(fans);
  }
}
