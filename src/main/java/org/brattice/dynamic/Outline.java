package org.brattice.dynamic;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.dynamic.DynamicProblem.Goal;
import org.brattice.dynamic.DynamicProblem.Limit;
import org.brattice.dynamic.DynamicSum.Term;

/** A problem written out for people. A number that varies by period is shown as its range. */
final class Outline {
  private Outline() {}

  static Facts of(DynamicProblem problem) {
    Facts.Builder table =
        Facts.titled("Model", "name", "kind", "start", "lower", "upper", "unit", "formula");
    for (Declaration d : problem.declarations.values()) {
      table.row(
          d.variable.name(),
          d.variable.role().name().toLowerCase(Locale.ROOT),
          d.isState() ? Numbers.brief(d.initial) : "",
          range(d.lower),
          range(d.upper),
          d.unit,
          d.next == null ? "" : formula(d.next));
    }
    for (Limit limit : problem.limits) {
      String relation =
          limit.lower() == limit.upper() ? " = 0" : limit.lower() == 0 ? " ≥ 0" : " ≤ 0";
      table.row(limit.name(), "row", "", "", "", "", formula(limit.sum()) + relation);
    }
    for (Goal goal : problem.goals) {
      String kind =
          (goal.maximize() ? "maximize" : "minimize") + (goal.finalOnly() ? " final" : "");
      table.row("", kind, "", "", "", "", formula(goal.sum()));
    }
    return table.build();
  }

  private static String formula(DynamicSum sum) {
    StringBuilder text = new StringBuilder();
    for (Term term : sum.terms()) {
      append(text, term.coefficient, term.variable + (term.lag > 0 ? "(t−" + term.lag + ")" : ""));
    }
    append(text, sum.constant, "");
    return text.isEmpty() ? "0" : text.toString();
  }

  private static void append(StringBuilder text, double[] values, String name) {
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      return;
    }
    boolean negative = Arrays.stream(values).allMatch(value -> value <= 0);
    String size = range(Arrays.stream(values).map(value -> negative ? -value : value).toArray());
    text.append(negative ? (text.isEmpty() ? "−" : " − ") : (text.isEmpty() ? "" : " + "));
    text.append(name.isEmpty() ? size : size.equals("1") ? name : size + " " + name);
  }

  private static String range(double[] values) {
    DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
    return span.getMin() == span.getMax()
        ? Numbers.brief(span.getMin())
        : "[" + Numbers.brief(span.getMin()) + " … " + Numbers.brief(span.getMax()) + "]";
  }
}
