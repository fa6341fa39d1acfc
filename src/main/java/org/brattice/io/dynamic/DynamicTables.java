package org.brattice.io.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.brattice.core.Facts;
import org.brattice.dynamic.DynamicProblem;
import org.brattice.dynamic.DynamicResult;
import org.brattice.dynamic.DynamicVariable;
import org.brattice.io.Tables;
import org.brattice.lp.FactorReport;
import org.brattice.lp.LpResult;
import tech.tablesaw.api.Table;

/** The results of dynamic problems as tables. */
public final class DynamicTables {
  private DynamicTables() {}

  /** A row for each period: the controls in it and the states at its end. */
  public static Table of(DynamicResult result) {
    DynamicProblem problem = result.problem();
    List<String> names = problem.variables().stream().map(DynamicVariable::name).toList();
    Function<String, String> header =
        name -> problem.unitOf(name).isEmpty() ? name : name + " (" + problem.unitOf(name) + ")";
    return byPeriod(
        "Schedule, with states at the end of each period", problem, names, header, result::values);
  }

  /** A row for each period: what one more unit of each state, or on each row's right, is worth. */
  public static Table prices(DynamicResult result) {
    DynamicProblem problem = result.problem();
    List<String> names = new ArrayList<>(problem.rowNames());
    problem.variables().stream()
        .filter(variable -> variable.role() == DynamicVariable.Role.STATE)
        .forEach(state -> names.add(state.name()));
    return byPeriod(
        "Change in the objective for one more unit", problem, names, name -> name, result::prices);
  }

  /** A row for each step of the solve, with what the stability watch saw. */
  public static Table steps(DynamicResult result) {
    Facts.Builder table =
        Facts.titled(
            "Steps",
            "step",
            "status",
            "objective",
            "iterations",
            "most carried columns",
            "fall-backs");
    for (int k = 0; k < result.solves().size(); k++) {
      LpResult solve = result.solves().get(k);
      FactorReport factors = solve.factors();
      boolean shortfall = k == 0 && result.problem().hasShortfalls();
      table.row(
          shortfall ? "least shortfall" : "best objective",
          solve.status().key(),
          solve.objective(),
          solve.iterations(),
          factors.mostCarriedColumns(),
          factors.fallbacks().size());
    }
    return Tables.of(table.build());
  }

  private static Table byPeriod(
      String title,
      DynamicProblem problem,
      List<String> names,
      Function<String, String> header,
      Function<String, double[]> values) {
    List<String> headers = new ArrayList<>(List.of("period"));
    names.stream().map(header).forEach(headers::add);
    List<double[]> columns = names.stream().map(values).toList();
    List<List<Object>> rows =
        IntStream.range(0, problem.periods())
            .mapToObj(
                t -> {
                  List<Object> row = new ArrayList<>(List.of(t));
                  columns.forEach(column -> row.add(column[t]));
                  return row;
                })
            .toList();
    return Tables.of(new Facts(title, headers, rows));
  }
}
