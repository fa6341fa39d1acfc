package org.brattice.river;

import org.brattice.core.Checks;
import org.brattice.core.Numbers;

/** The figures that belong to a whole basin. */
public enum RiverSetting {
  /** The water temperature in °C; 20 unless set. */
  TEMPERATURE("temperature_c", 20, 0, 45),
  /** Dissolved oxygen at saturation, in mg/l; that of fresh water at sea level unless set. */
  SATURATION("saturation_do_mg_l", Double.NaN, 1, 30),
  /** The factor on deoxygenation per °C; 1.047 unless set. */
  THETA1("theta1", 1.047, 0.5, 2),
  /** The factor on reaeration per °C; 1.024 unless set. */
  THETA2("theta2", 1.024, 0.5, 2),
  /** Miles per day in one unit of the sections' velocity; that of ft/s unless set. */
  VELOCITY_UNIT("miles_per_day_per_velocity_unit", 86_400.0 / 5280, 1e-6, 1e6),
  /** The least dissolved oxygen allowed on the main stem, in mg/l; 5 unless set. */
  STANDARD("do_standard_mg_l", 5, 0, 30),
  /** The fraction of BOD that everyone already removes, at no further cost; 0 unless set. */
  MIN_REMOVAL("min_removal", 0, 0, 1),
  /** The greatest fraction of BOD that a plant can remove; 1 unless set. */
  MAX_REMOVAL("max_removal", 1, 0, 1),
  /** Dollars a year for a mile of pipe carrying a million gallons a day; 1,865 unless set. */
  PIPE_COST("pipe_cost", 1865, 0, 1e12),
  /** The power of the flow in a pipe's cost; 0.598 unless set. */
  PIPE_EXPONENT("pipe_exponent", 0.598, 0.1, 2),
  /** Dollars a year to remove half the BOD of a million gallons a day; 49,220 unless set. */
  PLANT_COST("plant_cost", 49_220, 0, 1e12),
  /** The power of the flow in a plant's cost; 0.75 unless set. */
  PLANT_EXPONENT("plant_exponent", 0.75, 0.1, 2);

  private final String key;
  private final double fallback;
  private final double least;
  private final double greatest;

  RiverSetting(String key, double fallback, double least, double greatest) {
    this.key = key;
    this.fallback = fallback;
    this.least = least;
    this.greatest = greatest;
  }

  /** The name in a table, such as {@code temperature_c}. */
  public String key() {
    return key;
  }

  /** The value, unless this setting cannot take it. */
  public double checked(double value) {
    String range = "from " + Numbers.brief(least) + " to " + Numbers.brief(greatest);
    Checks.that(value >= least && value <= greatest, key, range, value);
    return value;
  }

  double fallback() {
    return fallback;
  }
}
