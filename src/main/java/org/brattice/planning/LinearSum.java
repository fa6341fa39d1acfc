package org.brattice.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brattice.core.BadInputException;
import org.brattice.planning.Token.Kind;

/**
 * The left side of a row.
 *
 * @param terms the coefficient of each variable, in order of first mention
 */
record LinearSum(Map<String, Double> terms) {
  /** While a sum is read, its plain number is kept under this key. */
  private static final String ONE = "";

  LinearSum {
    terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
    if (terms.isEmpty()) {
      throw new BadInputException("A row needs at least one variable.");
    }
    terms.forEach(
        (name, coefficient) -> {
          if (!Lexer.isName(name) || !Double.isFinite(coefficient)) {
            throw new BadInputException(
                "A row needs names with finite coefficients, not "
                    + coefficient
                    + "*"
                    + name
                    + ".");
          }
        });
  }

  /** Reads one sum, or a list of names that are each a sum. */
  static List<LinearSum> read(Statement in) {
    if (in.peek().kind() == Kind.NAME && in.peek(1).is(",")) {
      return Names.list(in).stream().map(name -> new LinearSum(Map.of(name, 1.0))).toList();
    }
    Token start = in.peek();
    Map<String, Double> terms = new LinkedHashMap<>();
    sum(in, terms);
    Double number = terms.remove(ONE);
    if (terms.isEmpty() || (number != null && number != 0)) {
      throw start.fault("variables go on the left of a row, and plain numbers on the right.");
    }
    if (!terms.values().stream().allMatch(Double::isFinite)) {
      throw start.fault("a coefficient of this row is too large.");
    }
    return List.of(new LinearSum(terms));
  }

  private static void sum(Statement in, Map<String, Double> total) {
    do {
      product(in).forEach((name, coefficient) -> total.merge(name, coefficient, Double::sum));
    } while (in.peek().is("+") || in.peek().is("-"));
  }

  private static Map<String, Double> product(Statement in) {
    Map<String, Double> product = factor(in);
    while (in.peek().is("*") || in.peek().is("/")) {
      Token sign = in.next();
      Map<String, Double> next = factor(in);
      if (!isNumber(next) && (sign.is("/") || !isNumber(product))) {
        throw sign.fault("a row must be linear. Compute this as a new variable, with xtran.");
      }
      double number = isNumber(next) ? next.get(ONE) : product.get(ONE);
      if (sign.is("/") && number == 0) {
        throw sign.fault("this divides by 0.");
      }
      product = isNumber(next) ? product : next;
      product.replaceAll((name, value) -> sign.is("/") ? value / number : value * number);
    }
    return product;
  }

  private static Map<String, Double> factor(Statement in) {
    double sign = 1;
    while (in.peek().is("+") || in.peek().is("-")) {
      sign = in.next().is("-") ? -sign : sign;
    }
    Map<String, Double> terms = new LinkedHashMap<>();
    Token token = in.next();
    if (token.is("(")) {
      in.nested(() -> sum(in, terms));
      in.expect(")");
    } else if (token.kind() == Kind.NUMBER) {
      terms.put(ONE, Double.parseDouble(token.text()));
      if (in.peek().kind() == Kind.NAME && !in.peek().is("max") && !in.peek().is("min")) {
        throw in.peek().fault("a * is needed between a number and a name.");
      }
    } else if (token.kind() == Kind.NAME && !token.is("max") && !token.is("min")) {
      terms.put(token.text(), 1.0);
    } else {
      throw token.expected("a variable");
    }
    if (sign < 0) {
      terms.replaceAll((name, value) -> -value);
    }
    return terms;
  }

  private static boolean isNumber(Map<String, Double> terms) {
    return terms.size() == 1 && terms.containsKey(ONE);
  }

  @Override
  public String toString() {
    List<String> words = new ArrayList<>();
    terms.forEach(
        (name, value) -> {
          String times = Math.abs(value) == 1 ? "" : RowLimits.text(Math.abs(value)) + "*";
          String sign = words.isEmpty() ? (value < 0 ? "-" : "") : (value < 0 ? "- " : "+ ");
          words.add(sign + times + name);
        });
    return String.join(" ", words);
  }
}
