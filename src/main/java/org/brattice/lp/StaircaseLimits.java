package org.brattice.lp;

import org.brattice.core.BadInputException;

/**
 * When the stage-wise factorisation is no longer trusted. All sizes refer to the scaled problem,
 * whose coefficients are near 1.
 *
 * @param multiplier the largest multiplier allowed in a row operation
 * @param residual the largest error allowed in a row, relative to the size of its terms
 * @param violation how far a variable may stray outside its bounds once the basis is feasible
 * @param freeIterations how long free pivoting lasts after the first fall-back; every fifth doubles
 *     it, so that the solve always gets on
 */
public record StaircaseLimits(
    double multiplier, double residual, double violation, int freeIterations) {

  /** The limits used unless others are given. */
  public static final StaircaseLimits DEFAULT = new StaircaseLimits(1e8, 1e-8, 1e-6, 20);

  /** Checks that all are positive. */
  public StaircaseLimits {
    if (!(multiplier > 0 && residual > 0 && violation > 0 && freeIterations > 0)) {
      throw new BadInputException("Every stability limit must be above zero.");
    }
  }

  /** These limits with another on the multipliers. */
  public StaircaseLimits withMultiplier(double limit) {
    return new StaircaseLimits(limit, residual, violation, freeIterations);
  }
}
