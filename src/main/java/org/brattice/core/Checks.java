package org.brattice.core;

/**
 * Checks of a model's arguments. Each throws a {@link BadInputException} that says what is wrong.
 */
public final class Checks {
  private Checks() {}

  /** Fails with this message unless the condition holds. */
  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }

  /** Fails on NaN and infinity. */
  public static void finite(String what, double value) {
    that(Double.isFinite(value), what, "a finite number", value);
  }

  /** Fails unless the value is finite and 0 or more. */
  public static void nonNegative(String what, double value) {
    that(Double.isFinite(value) && value >= 0, what, "0 or more", value);
  }

  /** Fails unless the value is finite and above 0. */
  public static void positive(String what, double value) {
    that(Double.isFinite(value) && value > 0, what, "above 0", value);
  }

  /** Fails unless the value is from 0 to below 1. */
  public static void fraction(String what, double value) {
    that(value >= 0 && value < 1, what, "a fraction from 0 to below 1", value);
  }

  /** Unless the condition holds, fails with "WHAT must be RULE, but is VALUE." */
  public static void that(boolean holds, String what, String rule, double value) {
    if (!holds) {
      String shown = Double.isNaN(value) ? "not a number" : Numbers.brief(value, 10);
      throw new BadInputException(what + " must be " + rule + ", but is " + shown + ".");
    }
  }
}
