package org.brattice.hydro;

import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import org.brattice.core.Checks;

/**
 * The figures that belong to a whole study. Storage figures refer to the reservoir with the widest
 * storage range; the others get the same fraction of their own range.
 */
public enum HydroSetting {
  /** The yearly rate at which each period's money is discounted from its end; 0 unless set. */
  DISCOUNT_RATE(0, Checks::fraction),
  /** The most LPs that an iteration solves; 30 unless set. */
  MAX_ITERATIONS(30, HydroSetting::count),
  /** How far an LP may move a storage, in flow-days; the storage range unless set. */
  TRUST_RADIUS(Double.NaN, Checks::positive),
  /** What the radius is multiplied by after an LP that is no better; 0.3 unless set. */
  SHRINK_FACTOR(0.3, Checks::fraction),
  /** The storage change that counts as none, in flow-days; a tenth of the range unless set. */
  STORAGE_TOLERANCE(Double.NaN, Checks::positive),
  /** The fraction by which EMSLP may change a release estimate; 0.3 unless set. */
  MAX_RELEASE_CHANGE(0.3, Checks::positive),
  /** How near two objectives of EMSLP are when it has cycled, in dollars; 0.01 unless set. */
  CYCLE_TOLERANCE(0.01, Checks::nonNegative),
  /** What Grygier's method multiplies the radius by after every LP; 0.9 unless set. */
  GRYGIER_DECAY(0.9, Checks::fraction),
  /** The relative change of a constant coefficient that counts as none; 0.05 unless set. */
  EMMA_TOLERANCE(0.05, Checks::positive),
  /** The fraction by which a constant coefficient may change; 0.3 unless set. */
  EMMA_MAX_CHANGE(0.3, Checks::positive);

  private final double fallback;

  @SuppressWarnings("ImmutableEnumChecker") // references to static methods
  private final ObjDoubleConsumer<String> rule;

  HydroSetting(double fallback, ObjDoubleConsumer<String> rule) {
    this.fallback = fallback;
    this.rule = rule;
  }

  /** The name in a table of parameters, such as {@code trust_radius}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The value, unless this setting cannot take it. */
  public double checked(double value) {
    rule.accept(key(), value);
    return value;
  }

  double fallback() {
    return fallback;
  }

  private static void count(String what, double value) {
    Checks.that(value >= 1 && value % 1 == 0, what, "a whole number, 1 or more", value);
  }
}
