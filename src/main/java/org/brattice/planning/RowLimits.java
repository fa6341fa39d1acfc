package org.brattice.planning;

import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/**
 * The range of a row, in the row's own unit of measure. Both ends belong to it.
 *
 * @param lower the least value; −∞ for none
 * @param upper the greatest value; +∞ for none
 */
public record RowLimits(double lower, double upper) {
  static final RowLimits FREE = new RowLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Checks that some number lies in the range. */
  public RowLimits {
    if (!(lower <= upper)
        || lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY) {
      throw new BadInputException("No number lies between " + lower + " and " + upper + ".");
    }
  }

  /** This value or more. */
  public static RowLimits atLeast(double value) {
    return new RowLimits(value, Double.POSITIVE_INFINITY);
  }

  /** This value or less. */
  public static RowLimits atMost(double value) {
    return new RowLimits(Double.NEGATIVE_INFINITY, value);
  }

  /** Exactly this value. */
  public static RowLimits exactly(double value) {
    return new RowLimits(value, value);
  }

  /** From one value to the other. */
  public static RowLimits between(double lower, double upper) {
    return new RowLimits(lower, upper);
  }

  /** How far a value lies outside the range; 0 inside it. */
  public double violation(double value) {
    return Math.max(0, Math.max(lower - value, value - upper));
  }

  /** The range as a problem paragraph has it. */
  @Override
  public String toString() {
    if (lower == upper) {
      return "= " + text(lower);
    }
    String above = Double.isFinite(lower) ? "> " + text(lower) : "";
    return (above + (Double.isFinite(upper) ? " < " + text(upper) : "")).strip();
  }

  /** A number as a paragraph has it, with every digit that it needs. */
  static String text(double value) {
    String brief = Numbers.brief(value, 15).replace(",", "");
    return Double.parseDouble(brief) == value ? brief : Double.toString(value);
  }
}
