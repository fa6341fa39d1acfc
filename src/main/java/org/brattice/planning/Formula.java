package org.brattice.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.brattice.planning.Token.Kind;

/** An arithmetic or logical expression, kept in postfix order so that no length needs recursion. */
final class Formula {
  private static final Set<String> COMPARISONS = Set.of(">", "<", ">=", "<=", "=", ".ne.");

  /** An operator on the last {@code arguments} values; without an operator, a number or a name. */
  private record Item(Token token, Operator operator, int arguments) {}

  private final List<Item> items = new ArrayList<>();
  private final Token start;
  private final String text;

  /** Reads as much of the statement as is a formula. */
  Formula(Statement in) {
    int place = in.place();
    start = in.peek();
    either(in);
    text = in.writtenSince(place);
  }

  Token start() {
    return start;
  }

  String text() {
    return text;
  }

  /** The same for formulas that differ only in spaces and in the spelling of their operators. */
  List<String> meaning() {
    return items.stream().map(item -> item.token.text() + "/" + item.arguments).toList();
  }

  /** The formula as a computation, given a reader for each variable. Not thread-safe. */
  DoubleSupplier bind(Function<Token, DoubleSupplier> variables) {
    DoubleSupplier[] operands = new DoubleSupplier[items.size()];
    for (int k = 0; k < operands.length; k++) {
      Token token = items.get(k).token;
      if (items.get(k).operator != null) {
        continue;
      }
      if (token.kind() == Kind.NAME) {
        operands[k] = variables.apply(token);
      } else {
        double value = token.is(".pi") ? Math.PI : Double.parseDouble(token.text());
        operands[k] = () -> value;
      }
    }
    double[] stack = new double[operands.length];
    return () -> {
      int size = 0;
      for (int k = 0; k < operands.length; k++) {
        Item item = items.get(k);
        int from = size - item.arguments;
        stack[from] =
            item.operator == null
                ? operands[k].getAsDouble()
                : item.operator.rule().apply(stack, from, size);
        size = from + 1;
      }
      return stack[0];
    };
  }

  private void either(Statement in) {
    chain(in, Set.of(".or."), () -> chain(in, Set.of("&"), () -> negation(in)));
  }

  private void negation(Statement in) {
    if (in.peek().is(".not.")) {
      Token not = in.next();
      in.nested(() -> negation(in));
      items.add(new Item(not, Operator.NOT, 1));
      return;
    }
    sum(in);
    if (COMPARISONS.contains(in.peek().text())) {
      Token comparison = in.next();
      sum(in);
      addInfix(comparison);
      if (COMPARISONS.contains(in.peek().text())) {
        throw in.peek().fault("comparisons do not chain. Join them with &, as in 1<a & a<3.");
      }
    }
  }

  private void sum(Statement in) {
    chain(in, Set.of("+", "-"), () -> chain(in, Set.of("*", "/"), () -> signed(in)));
  }

  private void chain(Statement in, Set<String> signs, Runnable operand) {
    operand.run();
    while (signs.contains(in.peek().text())) {
      Token sign = in.next();
      operand.run();
      addInfix(sign);
    }
  }

  /** A power binds more tightly than a sign, and from the right. */
  private void signed(Statement in) {
    if (in.peek().is("-") || in.peek().is("+")) {
      Token sign = in.next();
      in.nested(() -> signed(in));
      if (sign.is("-")) {
        items.add(new Item(sign, Operator.NEGATE, 1));
      }
      return;
    }
    primary(in);
    if (in.peek().is("**") || in.peek().is("\"")) {
      Token power = in.next();
      in.nested(() -> signed(in));
      addInfix(power);
    }
  }

  private void primary(Statement in) {
    Token token = in.next();
    if (token.is("(")) {
      in.nested(() -> either(in));
      in.expect(")");
    } else if (token.kind() == Kind.NAME && !token.is("then") && in.take("(")) {
      call(token, in);
    } else if (token.kind() == Kind.NUMBER
        || token.is(".pi")
        || (token.kind() == Kind.NAME && !token.is("then"))) {
      items.add(new Item(token, null, 0));
    } else {
      throw token.expected("a number, a name or '('");
    }
  }

  private void call(Token name, Statement in) {
    Operator function = Operator.FUNCTIONS.get(name.text());
    if (function == null) {
      String known = Names.listed(new TreeSet<>(Operator.FUNCTIONS.keySet()));
      throw name.fault("there is no function " + name.text() + ". There are " + known + ".");
    }
    int count = 0;
    do {
      in.nested(() -> either(in));
      count++;
    } while (in.take(","));
    in.expect(")");
    if (name.is("npv") && (count < 3 || count % 2 == 0)) {
      throw name.fault("npv takes a rate in per cent, then pairs of an amount and its time.");
    }
    if (count < function.fewest() || count > function.most()) {
      String wanted = function.fewest() == 1 ? "1 argument" : function.fewest() + " arguments";
      String more = function.most() > function.fewest() ? " or more" : "";
      throw name.fault(name.text() + " takes " + wanted + more + ", not " + count + ".");
    }
    items.add(new Item(name, function, count));
  }

  private void addInfix(Token sign) {
    items.add(new Item(sign, Operator.INFIX.get(sign.text()), 2));
  }
}
