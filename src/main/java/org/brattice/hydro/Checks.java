package org.brattice.hydro;

import org.brattice.core.BadInputException;

/** The checks that the model's records make of their arguments. */
final class Checks {
  private Checks() {}

  static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }

  static void finite(String what, double value) {
    that(Double.isFinite(value), what, "a finite number", value);
  }

  static void nonNegative(String what, double value) {
    that(Double.isFinite(value) && value >= 0, what, "0 or more", value);
  }

  static void positive(String what, double value) {
    that(Double.isFinite(value) && value > 0, what, "above 0", value);
  }

  static void fraction(String what, double value) {
    that(value >= 0 && value < 1, what, "a fraction from 0 to below 1", value);
  }

  static void that(boolean holds, String what, String rule, double value) {
    if (!holds) {
      throw new BadInputException(what + " must be " + rule + ", but is " + value + ".");
    }
  }
}
