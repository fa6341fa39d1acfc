package org.brattice.nonlinear;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.nonlinear.StepSearch.Move;

/** Puts a move into words and tables. */
final class StepReport {
  private static final int ROWS_SHOWN = 6;

  private StepReport() {}

  static String sentence(Linearization from, Move move, double objective) {
    String aim =
        move.direction().restoring()
            ? "The local LP is infeasible, so it minimises the worst violation. "
            : "";
    String outcome;
    if (from.violation() == 0) {
      outcome = "brings the objective to " + Numbers.brief(objective, 9);
    } else if (move.arrival().violation() == 0) {
      outcome = "reaches a feasible point, with objective " + Numbers.brief(objective, 9);
    } else {
      outcome =
          "cuts the worst violation from "
              + Numbers.brief(from.violation(), 4)
              + " to "
              + Numbers.brief(move.arrival().violation(), 4);
    }
    StepInterval interval = move.interval();
    String lengths =
        interval.allowance() > 0
            ? "show no step that ends the violation"
            : "allow steps from "
                + Numbers.brief(interval.low(), 3)
                + " to "
                + Numbers.brief(interval.high(), 3);
    return aim
        + "With safety "
        + Numbers.brief(move.safety())
        + ", the error terms "
        + lengths
        + "; a step of "
        + Numbers.brief(move.length(), 3)
        + " "
        + outcome
        + ".";
  }

  static List<Facts> facts(
      ProblemFunctions functions, Linearization from, Move move, IntToDoubleFunction errors) {
    Linearization to = move.arrival();
    Facts.Builder variables =
        Facts.titled("The variables that moved most", "Variable", "Before", "LP's move", "After");
    double[] delta = move.direction().delta();
    for (int j : largest(delta.length, j -> Math.abs(delta[j]))) {
      if (delta[j] != 0) {
        variables.row(functions.variables().get(j).name(), from.point[j], delta[j], to.point[j]);
      }
    }
    Facts.Builder rows =
        Facts.titled(
            "The tightest constraints (met at 0 or less)",
            "Constraint",
            "Before",
            "Error term",
            "After");
    for (int i : largest(to.rows.length, i -> to.rows[i])) {
      rows.row(functions.name(i), from.rows[i], errors.applyAsDouble(i), to.rows[i]);
    }
    return to.rows.length == 0
        ? List.of(variables.build())
        : List.of(variables.build(), rows.build());
  }

  private static List<Integer> largest(int count, IntToDoubleFunction size) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -size.applyAsDouble(i)))
        .limit(ROWS_SHOWN)
        .sorted()
        .toList();
  }
}
