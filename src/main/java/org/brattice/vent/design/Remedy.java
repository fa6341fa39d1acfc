package org.brattice.vent.design;

import java.util.List;

/**
 * A change that makes an infeasible problem feasible, with a design that shows it.
 *
 * @param sentence the change in words, in the network's units
 * @param branches the ids of the branches that change
 * @param result a design for the changed problem, whose network is its {@link
 *     DesignResult#network()}; proved cheapest only if its status says so
 */
public record Remedy(String sentence, List<String> branches, DesignResult result) {

  /** Copies the list. */
  public Remedy {
    branches = List.copyOf(branches);
  }

  @Override
  public String toString() {
    return sentence;
  }
}
