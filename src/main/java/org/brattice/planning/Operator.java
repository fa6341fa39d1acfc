package org.brattice.planning;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * An operator or function of a formula. Truth is 1 or 0, and NaN where a side has no value; a false
 * side still settles an 'and' and a true one an 'or', so that {@code x>0 & log(x)>1} is safe.
 *
 * @param fewest the least number of arguments
 * @param most the greatest
 */
record Operator(int fewest, int most, Rule rule) {

  /** Computes from the arguments {@code stack[from]} to {@code stack[to - 1]}. */
  interface Rule {
    double apply(double[] stack, int from, int to);
  }

  static final Operator NEGATE = unary(x -> -x);
  static final Operator NOT = unary(x -> Double.isNaN(x) ? x : x == 0 ? 1 : 0);
  static final Map<String, Operator> INFIX = infix();
  static final Map<String, Operator> FUNCTIONS = functions();

  private static Map<String, Operator> infix() {
    Map<String, Operator> all = new HashMap<>();
    all.put("+", binary((a, b) -> a + b));
    all.put("-", binary((a, b) -> a - b));
    all.put("*", binary((a, b) -> a * b));
    all.put("/", binary((a, b) -> b == 0 ? Double.NaN : a / b));
    all.put("**", binary(Math::pow));
    all.put("\"", binary((a, b) -> b == Math.rint(b) ? Math.pow(a, b) : Double.NaN));
    all.put(">", binary((a, b) -> truth(a > b, a, b)));
    all.put("<", binary((a, b) -> truth(a < b, a, b)));
    all.put(">=", binary((a, b) -> truth(a >= b, a, b)));
    all.put("<=", binary((a, b) -> truth(a <= b, a, b)));
    all.put("=", binary((a, b) -> truth(a == b, a, b)));
    all.put(".ne.", binary((a, b) -> truth(a != b, a, b)));
    all.put("&", binary((a, b) -> a == 0 || b == 0 ? 0 : truth(true, a, b)));
    all.put(".or.", binary((a, b) -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : truth(false, a, b)));
    return Map.copyOf(all);
  }

  private static Map<String, Operator> functions() {
    Map<String, Operator> all = new HashMap<>();
    all.put("abs", unary(Math::abs));
    all.put("atan", unary(Math::atan));
    all.put("cos", unary(Math::cos));
    all.put("cosd", unary(x -> Math.cos(Math.toRadians(x))));
    all.put("exp", unary(Math::exp));
    all.put("int", unary(x -> x < 0 ? Math.ceil(x) : Math.floor(x)));
    all.put("log", unary(Math::log));
    all.put("log10", unary(Math::log10));
    all.put("max", folding(Math::max));
    all.put("min", folding(Math::min));
    all.put("mod", binary((a, b) -> a % b));
    all.put("sin", unary(Math::sin));
    all.put("sind", unary(x -> Math.sin(Math.toRadians(x))));
    all.put("sqrt", unary(Math::sqrt));
    all.put("tan", unary(Math::tan));
    all.put("tanh", unary(Math::tanh));
    all.put("npv", new Operator(3, Integer.MAX_VALUE, Operator::presentValue));
    return Map.copyOf(all);
  }

  /** From a rate in per cent, then pairs of an amount and its time in years. */
  private static double presentValue(double[] stack, int from, int to) {
    double sum = 0;
    for (int k = from + 1; k < to; k += 2) {
      sum += stack[k] / Math.pow(1 + stack[from] / 100, stack[k + 1]);
    }
    return sum;
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }

  private static Operator unary(DoubleUnaryOperator function) {
    return new Operator(1, 1, (stack, from, to) -> function.applyAsDouble(stack[from]));
  }

  private static Operator binary(DoubleBinaryOperator function) {
    return new Operator(
        2, 2, (stack, from, to) -> function.applyAsDouble(stack[from], stack[from + 1]));
  }

  private static Operator folding(DoubleBinaryOperator function) {
    return new Operator(
        2,
        Integer.MAX_VALUE,
        (stack, from, to) -> Arrays.stream(stack, from, to).reduce(function).orElseThrow());
  }
}
