package org.brattice.separable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.brattice.core.Numbers;

/** Formulas as plain text. */
final class Notation {
  private Notation() {}

  /** The text, in brackets if it is a sum or starts with a sign. */
  static String factor(String text) {
    int depth = 0;
    boolean inBars = false;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      inBars ^= c == '|' && depth == 0;
      if (depth == 0 && !inBars && (c == '+' || c == '−')) {
        return "(" + text + ")";
      }
    }
    return text;
  }

  static String power(String base, double exponent) {
    String raised = exponent == 2 ? "²" : exponent == 3 ? "³" : "^" + Numbers.brief(exponent);
    boolean compound = base.chars().anyMatch(c -> "·^²³".indexOf(c) >= 0);
    return exponent == 1 ? base : (compound ? "(" + base + ")" : factor(base)) + raised;
  }

  /** A multiple of a text, which may be empty. */
  static String multiple(double coefficient, String text) {
    String sign = coefficient < 0 ? "−" : "";
    String size = Numbers.brief(Math.abs(coefficient));
    if (text.isEmpty()) {
      return sign + size;
    }
    return coefficient == 1 ? text : sign + (coefficient == -1 ? "" : size + "·") + factor(text);
  }

  static String sum(List<String> terms) {
    if (terms.size() == 2 && terms.get(0).startsWith("−") && !terms.get(1).startsWith("−")) {
      return sum(List.of(terms.get(1), terms.get(0)));
    }
    return terms.isEmpty() ? "0" : String.join(" + ", terms).replace("+ −", "− ");
  }

  static String polynomial(double[] coefficients, String argument) {
    List<String> terms = new ArrayList<>();
    for (int k = coefficients.length - 1; k >= 0; k--) {
      if (coefficients[k] != 0) {
        terms.add(multiple(coefficients[k], k == 0 ? "" : power(argument, k)));
      }
    }
    return sum(terms);
  }

  /** A name with its unit, where it has one. */
  static String label(String name, Map<String, String> units) {
    return units.containsKey(name) ? name + " (" + units.get(name) + ")" : name;
  }

  static String range(Interval range) {
    return Numbers.brief(range.low()) + " to " + Numbers.brief(range.high());
  }
}
