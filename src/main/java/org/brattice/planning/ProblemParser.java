package org.brattice.planning;

import java.util.ArrayList;
import java.util.List;
import org.brattice.planning.PlanProblem.Line;
import org.brattice.planning.Token.Kind;

/** Reads the lines of a problem paragraph: domains, constraints and the objective. */
final class ProblemParser {
  private ProblemParser() {}

  static PlanProblem parse(List<Statement> lines) {
    PlanProblem problem = new PlanProblem();
    for (Statement in : lines) {
      problem = in.contains(":") ? problem.within(domains(in)) : problem.with(rows(in, problem));
    }
    return problem;
  }

  private static List<Formula> domains(Statement in) {
    List<Formula> domains = new ArrayList<>();
    while (!in.atEnd()) {
      Formula condition = new Formula(in);
      if (!in.take(":")) {
        throw in.peek().expected("':' after a domain, on a line that holds only domains");
      }
      domains.add(condition);
    }
    return domains;
  }

  private static List<Line> rows(Statement in, PlanProblem before) {
    List<LinearSum> sums = LinearSum.read(in);
    if (in.peek().is("max") || in.peek().is("min")) {
      Token sense = in.next();
      in.expectEnd();
      if (before.hasObjective() || sums.size() > 1) {
        throw sense.fault("a problem has only one objective.");
      }
      return List.of(new Line(sums.get(0), List.of(), sense.is("max") ? 1 : -1));
    }
    List<RowLimits> sides = new ArrayList<>();
    do {
      sides.add(range(in, sides.isEmpty()));
    } while (in.take("/"));
    in.expectEnd();
    return sums.stream().map(sum -> new Line(sum, sides, 0)).toList();
  }

  private static RowLimits range(Statement in, boolean isFirst) {
    if (in.take("=")) {
      return RowLimits.exactly(limit(in));
    }
    Token start = in.peek();
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 2; k++) {
      if (Double.isInfinite(lower) && (in.take(">") || in.take(">="))) {
        lower = limit(in);
      } else if (Double.isInfinite(upper) && (in.take("<") || in.take("<="))) {
        upper = limit(in);
      } else if (k == 0) {
        throw start.expected("a range such as > 0 or = 800" + (isFirst ? ", or max or min" : ""));
      }
    }
    if (lower > upper) {
      throw start.fault("this range is empty: its lower end is above its upper end.");
    }
    return new RowLimits(lower, upper);
  }

  private static double limit(Statement in) {
    if (in.peek().kind() == Kind.NAME) {
      throw in.peek().fault("a limit is a plain number. Move variables to the left: a - b > 0.");
    }
    double value = in.number();
    if (in.peek().is(",") || in.peek().kind() == Kind.NUMBER) {
      throw in.peek()
          .fault("write a number with a decimal point and no separators, as in 28000.5.");
    }
    return value;
  }
}
