package org.brattice.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them in sentences and tables, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** With thousands separators and so many decimals, as in 141,582.48; never "-0.00". */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    double shown = Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0 : value;
    return String.format(Locale.ROOT, "%,." + decimals + "f", shown);
  }

  /** To six significant digits, without trailing zeros. */
  public static String brief(double value) {
    return brief(value, 6);
  }

  /** To so many significant digits, without trailing zeros, as in 0.25, 1,122 or 3e-9. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -5 || exponent >= 12) {
      return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
    return fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
  }

  /** A fraction as a percentage to three significant digits. */
  public static String percent(double fraction) {
    return brief(100 * fraction, 3) + "%";
  }

  /** A count with its noun, as in "1 fan" or "3 fans". */
  public static String count(long count, String one, String many) {
    return fixed((double) count, 0) + " " + (count == 1 ? one : many);
  }

  private static String special(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value > 0 ? "∞" : "-∞";
  }
}
