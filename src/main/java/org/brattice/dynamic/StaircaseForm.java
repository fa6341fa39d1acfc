package org.brattice.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.dynamic.DynamicProblem.Goal;
import org.brattice.dynamic.DynamicProblem.Limit;
import org.brattice.dynamic.DynamicSum.Term;
import org.brattice.lp.Basis;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.Stages;

/**
 * A dynamic problem laid out as a staircase. The columns run u(0), x(1), u(1), … x(T), and each
 * period has a block of rows followed by a block of dynamics. Lags become {@link Transit} states.
 */
final class StaircaseForm {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_COLUMNS = 1_000_000;

  /** A copy, safe from later changes. */
  final DynamicProblem problem;

  private final List<Declaration> controls = new ArrayList<>();
  private final List<Declaration> states = new ArrayList<>();
  private final Map<String, Transit> transits = new LinkedHashMap<>();

  /** By name: the place of a variable among a period's columns, and of a row among its rows. */
  private final Map<String, Integer> columnPlace = new HashMap<>();

  private final Map<String, Integer> rowPlace = new HashMap<>();
  private final List<String> rowOwners = new ArrayList<>();
  private final LinearProgram program = new LinearProgram();
  private int stateCount;

  StaircaseForm(DynamicProblem original) {
    problem = original.repeated(1);
    if (problem.declarations.isEmpty()) {
      throw new BadInputException("The problem has no states and no controls.");
    }
    problem.declarations.values().forEach(d -> (d.isState() ? states : controls).add(d));
    controls.forEach(control -> columnPlace.put(control.variable.name(), columnPlace.size()));
    states.forEach(state -> columnPlace.put(state.variable.name(), columnPlace.size()));
    stateCount = states.size();
    problem.limits.forEach(limit -> declareRow(limit.name(), limit.sum()));
    for (Declaration state : states) {
      if (state.next == null) {
        throw new BadInputException("The state " + state.variable + " has no dynamics.");
      }
      declareRow(state.variable.name(), state.next);
    }
    transits
        .values()
        .forEach(chain -> IntStream.range(0, chain.length).forEach(k -> rowOwners.add(chain.name)));
    long columns = (long) problem.periods() * (controls.size() + stateCount);
    if (columns > MOST_COLUMNS) {
      throw new BadInputException(
          "With its lags the problem would have "
              + Numbers.fixed((double) columns, 0)
              + " columns; the limit is "
              + Numbers.fixed(MOST_COLUMNS, 0)
              + ". Use fewer, longer periods.");
    }
    for (int t = 0; t < problem.periods(); t++) {
      addColumns(t);
      addRows(t);
    }
  }

  private void declareRow(String name, DynamicSum sum) {
    rowPlace.put(name, rowPlace.size());
    rowOwners.add(name);
    Transit chain = new Transit(problem, name, sum, stateCount);
    transits.put(name, chain);
    stateCount += chain.length;
  }

  private void addColumns(int t) {
    controls.forEach(control -> addColumn(control, t, t));
    states.forEach(state -> addColumn(state, t, t + 1));
    for (Transit chain : transits.values()) {
      for (int k = 0; k < chain.length; k++) {
        program.addColumn(transitName(chain, k) + "(" + (t + 1) + ")", 0, -INFINITY, INFINITY);
      }
    }
  }

  private static String transitName(Transit chain, int k) {
    return chain.name + ".transit" + (k + 1);
  }

  private void addColumn(Declaration declaration, int t, int label) {
    double lower = declaration.lower[t % problem.cycle];
    double upper = declaration.upper[t % problem.cycle];
    if (t == problem.periods() - 1) {
      lower = Math.max(lower, declaration.finalLower);
      upper = Math.min(upper, declaration.finalUpper);
      if (lower > upper) {
        throw new BadInputException(
            "The final bounds of " + declaration.variable + " lie outside its other bounds.");
      }
    }
    program.addColumn(declaration.variable + "(" + label + ")", 0, lower, upper);
  }

  private void addRows(int t) {
    for (Limit limit : problem.limits) {
      expand(limit.name(), limit.sum(), t).addAs(limit.name(), limit.lower(), limit.upper());
    }
    for (Declaration state : states) {
      String name = state.variable.name();
      Line line = expand(name, state.next, t);
      line.add(column(name, t), -1);
      line.addAs(name + " dynamics", 0, 0);
    }
    for (Transit chain : transits.values()) {
      for (int k = 0; k < chain.length; k++) {
        Line line = new Line(t);
        if (k + 1 < chain.length) {
          line.addTransit(chain, k + 1);
        }
        for (Term term : chain.terms) {
          if (term.lag == k + 1) {
            line.addVariable(term.variable, term.coefficient[(t + term.lag) % problem.cycle]);
          }
        }
        line.add(transitColumn(chain, k, t), -1);
        line.addAs(transitName(chain, k) + " dynamics", 0, 0);
      }
    }
  }

  private Line expand(String name, DynamicSum sum, int t) {
    Line line = new Line(t);
    line.constant = sum.constant[t % problem.cycle];
    for (Term term : sum.terms()) {
      if (term.lag == 0) {
        line.addVariable(term.variable, term.coefficient[t % problem.cycle]);
      }
    }
    if (transits.get(name).length > 0) {
      line.addTransit(transits.get(name), 0);
    }
    return line;
  }

  /** A row of period t under construction. States at the start of period 0 are constants. */
  private final class Line {
    private final int t;
    private final Map<Integer, Double> entries = new LinkedHashMap<>();
    private double constant;

    Line(int t) {
      this.t = t;
    }

    void add(int column, double coefficient) {
      entries.merge(column, coefficient, Double::sum);
    }

    void addVariable(DynamicVariable variable, double coefficient) {
      Declaration declaration = problem.declared(variable);
      if (declaration.isState() && t == 0) {
        constant += coefficient * declaration.initial;
      } else {
        add(column(variable.name(), declaration.isState() ? t - 1 : t), coefficient);
      }
    }

    void addTransit(Transit chain, int k) {
      if (t == 0) {
        constant += chain.arrival(k);
      } else {
        add(transitColumn(chain, k, t - 1), 1);
      }
    }

    void addAs(String name, double lower, double upper) {
      program.addRow(
          name + "(" + t + ")",
          lower - constant,
          upper - constant,
          entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
          entries.values().stream().mapToDouble(Double::doubleValue).toArray());
    }
  }

  /** The column of a control in period t, or of a state at the end of it. */
  int column(String name, int t) {
    return t * (controls.size() + stateCount) + columnPlace.get(name);
  }

  private int transitColumn(Transit chain, int k, int t) {
    return t * (controls.size() + stateCount) + controls.size() + chain.firstState + k;
  }

  /** The row with this name in period t, or the dynamics of the state with this name. */
  int row(String name, int t) {
    if (!rowPlace.containsKey(name)) {
      throw new BadInputException("There is no row or state named " + name + ".");
    }
    return t * rowOwners.size() + rowPlace.get(name);
  }

  int periodOf(int row) {
    return row / rowOwners.size();
  }

  /** The user's row or state that a row of the program serves. */
  String ownerOf(int row) {
    return rowOwners.get(row % rowOwners.size());
  }

  Stages stages() {
    return Stages.ofSizes(
        IntStream.range(0, 2 * problem.periods())
            .map(block -> block % 2 == 0 ? problem.limits.size() : stateCount)
            .toArray());
  }

  /** A start in which the transit states, which have no bounds, already follow their dynamics. */
  Basis startingBasis() {
    Basis.State[] columns = new Basis.State[program.columnCount()];
    Basis.State[] rows = new Basis.State[program.rowCount()];
    int firstColumn = controls.size() + states.size();
    Arrays.setAll(
        columns,
        j ->
            j % (controls.size() + stateCount) < firstColumn
                ? Basis.State.FREE
                : Basis.State.BASIC);
    Arrays.setAll(
        rows, i -> i % rowOwners.size() < rowPlace.size() ? Basis.State.BASIC : Basis.State.LOWER);
    return new Basis(columns, rows);
  }

  private int[] shortfallColumns() {
    return controls.stream()
        .filter(control -> control.variable.role() == DynamicVariable.Role.SHORTFALL)
        .flatMapToInt(
            c -> IntStream.range(0, problem.periods()).map(t -> column(c.variable.name(), t)))
        .toArray();
  }

  /** The program that minimises the total shortfall. */
  LinearProgram withLeastShortfall() {
    LinearProgram copy = program.copy();
    for (int column : shortfallColumns()) {
      copy.setCost(column, 1);
    }
    return copy;
  }

  /** The program with the problem's objective, and no shortfall allowed. */
  LinearProgram withObjective() {
    LinearProgram copy = program.copy();
    for (int column : shortfallColumns()) {
      copy.setBounds(column, 0, 0);
    }
    if (!problem.goals.isEmpty() && problem.goals.get(0).maximize()) {
      copy.maximize();
    }
    for (Goal goal : problem.goals) {
      double sign = goal.maximize() == copy.isMaximizing() ? 1 : -1;
      for (int t = goal.finalOnly() ? problem.periods() - 1 : 0; t < problem.periods(); t++) {
        int phase = t % problem.cycle;
        copy.setObjectiveConstant(copy.objectiveConstant() + sign * goal.sum().constant[phase]);
        for (Term term : goal.sum().terms()) {
          int column = column(term.variable.name(), t);
          copy.setCost(column, copy.cost(column) + sign * term.coefficient[phase]);
        }
      }
    }
    return copy;
  }
}
