package org.brattice.io.dynamic;

import static org.brattice.io.table.Spelling.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brattice.core.BadInputException;
import org.brattice.dynamic.DynamicProblem;
import org.brattice.dynamic.DynamicSum;
import org.brattice.dynamic.DynamicVariable;

/** Reads a linear formula such as {@code x + inflow + u(t-9) - 0.5 * (v + w)}. */
final class Formula {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|[^\\s\\h]");
  private static final int DEEPEST = 50;

  private final DynamicProblem problem;
  private final Function<String, DynamicSum> names;
  private final List<String> tokens = new ArrayList<>();
  private int next;

  private Formula(String text, DynamicProblem problem, Function<String, DynamicSum> names) {
    this.problem = problem;
    this.names = names;
    Matcher matcher = TOKEN.matcher(text.replaceAll("[−–]", "-").replaceAll("[×·]", "*"));
    while (matcher.find()) {
      tokens.add(matcher.group());
    }
  }

  /** The sum that a text stands for; {@code names} says what each name in it means. */
  static DynamicSum read(String text, DynamicProblem problem, Function<String, DynamicSum> names) {
    Formula formula = new Formula(text, problem, names);
    DynamicSum sum = formula.sum(0);
    if (formula.next < formula.tokens.size()) {
      throw formula.expected("+, -, * or /");
    }
    return sum;
  }

  private DynamicSum sum(int depth) {
    DynamicSum sum = product(depth);
    while (peek().equals("+") || peek().equals("-")) {
      sum = take().equals("+") ? sum.plus(product(depth)) : sum.minus(product(depth));
    }
    return sum;
  }

  private DynamicSum product(int depth) {
    DynamicSum product = factor(depth);
    while (peek().equals("*") || peek().equals("/")) {
      product =
          take().equals("*") ? product.times(factor(depth)) : product.dividedBy(factor(depth));
    }
    return product;
  }

  private DynamicSum factor(int depth) {
    if (depth > DEEPEST) {
      throw new BadInputException("The formula is nested too deeply.");
    }
    if (peek().equals("+") || peek().equals("-")) {
      double sign = take().equals("+") ? 1 : -1;
      return factor(depth + 1).times(sign);
    }
    if (accept("(")) {
      DynamicSum inner = sum(depth + 1);
      close();
      return inner;
    }
    if (NUMBER.matcher(peek()).matches()) {
      return problem.series(Double.parseDouble(take()));
    }
    if (NAME.matcher(peek()).matches()) {
      return named(take());
    }
    throw expected("A number or a name");
  }

  private DynamicSum named(String name) {
    DynamicSum meaning = names.apply(name);
    if (!accept("(")) {
      return meaning;
    }
    boolean timed = accept("t");
    if (timed && accept(")")) {
      return meaning;
    }
    if (!timed || !accept("-") || !peek().matches("\\d{1,6}")) {
      throw new BadInputException(
          "Write an earlier value as "
              + name
              + "(t-1), "
              + name
              + "(t-2) and so on, and a product with *.");
    }
    int lag = Integer.parseInt(take());
    close();
    if (meaning instanceof DynamicVariable variable) {
      return variable.lagged(lag);
    }
    throw new BadInputException(
        "Only a state or a control can be lagged, and " + quote(name) + " is neither.");
  }

  private void close() {
    if (!accept(")")) {
      throw expected("A closing bracket");
    }
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private String take() {
    return tokens.get(next++);
  }

  private boolean accept(String token) {
    boolean present = peek().equals(token);
    next += present ? 1 : 0;
    return present;
  }

  private BadInputException expected(String what) {
    if (peek().equals(",")) {
      return new BadInputException("Numbers in a formula take a decimal point and no commas.");
    }
    String place = peek().isEmpty() ? "at the end" : "before " + quote(peek());
    return new BadInputException(what + " is needed " + place + ".");
  }
}
