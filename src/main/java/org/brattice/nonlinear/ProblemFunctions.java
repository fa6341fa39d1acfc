package org.brattice.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.brattice.core.BadInputException;
import org.brattice.nonlinear.NonlinearProblem.Block;
import org.brattice.nonlinear.NonlinearProblem.LinearRow;
import org.brattice.nonlinear.NonlinearProblem.Variable;

/** A fixed copy of a problem, which evaluates its functions and their derivatives. */
final class ProblemFunctions {
  /** Near the cube root of the machine precision, which is best for a second-order formula. */
  private static final double DIFFERENCE_STEP = 6e-6;

  private final List<Variable> variables;
  private final Block objective;
  private final List<Block> constraints;
  private final List<LinearRow> linearRows;
  private final List<String> names = new ArrayList<>();
  private final List<Boolean> equalities = new ArrayList<>();

  ProblemFunctions(
      List<Variable> variables, Block objective, List<Block> constraints, List<LinearRow> rows) {
    this.variables = List.copyOf(variables);
    this.objective = objective;
    this.constraints = List.copyOf(constraints);
    linearRows = List.copyOf(rows);
    for (Block block : constraints) {
      names.addAll(block.names());
      equalities.addAll(Collections.nCopies(block.names().size(), block.equalities()));
    }
  }

  List<Variable> variables() {
    return variables;
  }

  List<LinearRow> linearRows() {
    return linearRows;
  }

  int constraintCount() {
    return names.size();
  }

  String name(int constraint) {
    return names.get(constraint);
  }

  boolean isEquality(int constraint) {
    return equalities.get(constraint);
  }

  double[] start() {
    return variables.stream().mapToDouble(v -> v.clamp(v.start())).toArray();
  }

  /** The point y + k·Δ, with rounding kept from crossing a bound. */
  double[] moved(double[] y, double k, double[] delta) {
    double[] moved = new double[y.length];
    Arrays.setAll(moved, j -> variables.get(j).clamp(y[j] + k * delta[j]));
    return moved;
  }

  double objective(double[] y) {
    return values(objective, y)[0];
  }

  double[] gradient(double[] y) {
    return jacobian(objective, y)[0];
  }

  double[] constraints(double[] y) {
    return constraints.stream().flatMapToDouble(block -> Arrays.stream(values(block, y))).toArray();
  }

  double[][] jacobian(double[] y) {
    return constraints.stream()
        .flatMap(b -> Arrays.stream(jacobian(b, y)))
        .toArray(double[][]::new);
  }

  double derivativeError(double[] y) {
    double worst = 0;
    for (Block block : Stream.concat(Stream.of(objective), constraints.stream()).toList()) {
      double[][] given = jacobian(block, y);
      double[][] measured = differences(block, y);
      for (int i = 0; i < given.length; i++) {
        double size = Double.MIN_NORMAL;
        double error = 0;
        for (int j = 0; j < y.length; j++) {
          if (variables.get(j).scale(y[j]) > 0) {
            size = Math.max(size, Math.max(Math.abs(given[i][j]), Math.abs(measured[i][j])));
            error = Math.max(error, Math.abs(given[i][j] - measured[i][j]));
          }
        }
        worst = Math.max(worst, error / size);
      }
    }
    return worst;
  }

  private static double[] values(Block block, double[] y) {
    double[] values = block.values().apply(y.clone());
    if (values.length != block.names().size()) {
      throw new BadInputException(
          "There are " + values.length + " values for the constraints " + block.names() + ".");
    }
    return values;
  }

  private double[][] jacobian(Block block, double[] y) {
    double[][] rows =
        block
            .jacobian()
            .map(given -> given.apply(y.clone()))
            .orElseGet(() -> differences(block, y));
    if (rows.length != block.names().size()
        || Arrays.stream(rows).anyMatch(row -> row.length != y.length)) {
      throw new BadInputException(
          "The gradient of "
              + block.names()
              + " needs an entry for each of the "
              + y.length
              + " variables.");
    }
    return rows;
  }

  /** Central differences; next to a bound, the one-sided formula of the same order. */
  private double[][] differences(Block block, double[] y) {
    double[][] rows = new double[block.names().size()][y.length];
    double[] here = values(block, y);
    for (int j = 0; j < y.length; j++) {
      Variable variable = variables.get(j);
      double size = DIFFERENCE_STEP * variable.scale(y[j]);
      double h = y[j] + 2 * size <= variable.upper() ? size : -size;
      if (h == 0) {
        continue;
      }
      boolean central = variable.clamp(y[j] - h) == y[j] - h;
      double[] near = shifted(block, y, j, h);
      double[] other = shifted(block, y, j, central ? -h : 2 * h);
      for (int i = 0; i < rows.length; i++) {
        double rise = central ? near[i] - other[i] : 4 * (near[i] - here[i]) - (other[i] - here[i]);
        rows[i][j] = rise / (2 * h);
      }
    }
    return rows;
  }

  private static double[] shifted(Block block, double[] y, int variable, double shift) {
    double[] moved = y.clone();
    moved[variable] += shift;
    return values(block, moved);
  }
}
