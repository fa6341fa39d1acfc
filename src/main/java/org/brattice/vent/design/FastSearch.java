package org.brattice.vent.design;

import org.brattice.core.BranchAndBound;

/** The entry point of a search method that is not available yet. */
final class FastSearch {
  private FastSearch() {}

  @SuppressWarnings("DoNotCallSuggester")
  static BranchAndBound<DesignResult> of(Design problem) {
    throw new UnsupportedOperationException("Not available yet for " + problem.network());
  }
}
