package org.brattice.lp;

import java.util.List;
import org.brattice.core.Numbers;

/**
 * How the basis factorisation fared during a solve.
 *
 * @param kind the factorisation that was asked for
 * @param factorizations how often the basis was factorised afresh
 * @param meanNonzeros the mean size of the factors after a change of basis
 * @param blocks the number of blocks; this and the rest are zero for the general factorisation
 * @param carriedColumns the columns with a pivot past their home block, at the end
 * @param mostCarriedColumns the most such columns after any step
 * @param largestMultiplier the largest multiplier in a stage-wise row operation
 * @param freeIterations the iterations spent in fall-backs
 * @param fallbacks the cause of each fall-back to free pivoting
 */
public record FactorReport(
    BasisKind kind,
    int factorizations,
    double meanNonzeros,
    int blocks,
    int carriedColumns,
    int mostCarriedColumns,
    double largestMultiplier,
    long freeIterations,
    List<String> fallbacks) {

  /** Copies the list. */
  public FactorReport {
    fallbacks = List.copyOf(fallbacks);
  }

  List<String> warnings() {
    if (fallbacks.isEmpty()) {
      return List.of();
    }
    return List.of(
        "The stage-wise factorisation gave way to free pivoting "
            + Numbers.count(fallbacks.size(), "time", "times")
            + ", first because "
            + fallbacks.get(0)
            + ".");
  }
}
