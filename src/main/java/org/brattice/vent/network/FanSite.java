package org.brattice.vent.network;

import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/**
 * A place where the optimiser may, or must, install a fan.
 *
 * @param isRequired whether a fan must stand here
 * @param minPressure the least pressure of an installed fan, Pa
 * @param maxPressure the greatest pressure, Pa; +∞ for no limit
 * @param minPower the least air power of an installed fan, kW
 * @param cost the cost of having the fan, money per year
 */
public record FanSite(
    boolean isRequired, double minPressure, double maxPressure, double minPower, double cost) {

  /** Checks the limits. */
  public FanSite {
    requireAmount(minPressure, "least pressure");
    requireAmount(minPower, "least power");
    requireAmount(cost, "cost");
    if (!(maxPressure >= minPressure)) {
      throw new BadInputException(
          "A fan's greatest pressure, "
              + Numbers.brief(maxPressure)
              + " Pa, is below its least, "
              + Numbers.brief(minPressure)
              + " Pa.");
    }
  }

  /** An optional fan with no limits and no cost. */
  public static FanSite allowed() {
    return new FanSite(false, 0, Double.POSITIVE_INFINITY, 0, 0);
  }

  /** A fan that must be installed, with no limits and no cost. */
  public static FanSite required() {
    return allowed().withRequired(true);
  }

  /** This site, required or optional. */
  public FanSite withRequired(boolean required) {
    return new FanSite(required, minPressure, maxPressure, minPower, cost);
  }

  /** This site with a least pressure, Pa. */
  public FanSite withMinPressure(double pressure) {
    return new FanSite(isRequired, pressure, maxPressure, minPower, cost);
  }

  /** This site with a greatest pressure, Pa. */
  public FanSite withMaxPressure(double pressure) {
    return new FanSite(isRequired, minPressure, pressure, minPower, cost);
  }

  /** This site with a least air power, kW. */
  public FanSite withMinPower(double power) {
    return new FanSite(isRequired, minPressure, maxPressure, power, cost);
  }

  /** This site with a cost, money per year. */
  public FanSite withCost(double annualCost) {
    return new FanSite(isRequired, minPressure, maxPressure, minPower, annualCost);
  }

  private static void requireAmount(double value, String what) {
    if (!(value >= 0) || Double.isInfinite(value)) {
      throw new BadInputException(
          "A fan's " + what + " must be a finite number, 0 or more, but is " + value + ".");
    }
  }
}
