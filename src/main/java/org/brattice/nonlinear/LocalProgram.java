package org.brattice.nonlinear;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.brattice.core.Status;
import org.brattice.core.Uninterrupted;
import org.brattice.nonlinear.NonlinearProblem.LinearRow;
import org.brattice.nonlinear.NonlinearProblem.Variable;

/**
 * The local LP: minimise ∇f·Δ subject to ∇g·Δ ≤ −g − margin. Each move is measured in its own limit
 * and each row in its largest entry, so that the LP stays well scaled as the limits shrink.
 */
final class LocalProgram {

  /** A solution of the LP. */
  static final class Direction {
    private final double[] delta;
    private final double[] multipliers;
    private final boolean restoring;

    private Direction(double[] delta, double[] multipliers, boolean restoring) {
      this.delta = delta;
      this.multipliers = multipliers;
      this.restoring = restoring;
    }

    double[] delta() {
      return delta;
    }

    /** The rise of the objective per unit added to a row. */
    double multiplier(int row) {
      return multipliers[row];
    }

    /** Whether the rows could not all be met, so that the worst violation was minimised. */
    boolean restoring() {
      return restoring;
    }
  }

  private final Linearization here;
  private final double[] limits;
  private final int[] free;
  private final LinearizedProgram program;
  private final double objectiveSize;
  private final double[] rowSizes;

  LocalProgram(ProblemFunctions functions, Linearization here, double[] limits) {
    this.here = here;
    this.limits = limits;
    free = IntStream.range(0, limits.length).filter(j -> limits[j] > 0).toArray();
    program = new LinearizedProgram(free.length);
    objectiveSize = size(here.gradient);
    for (int c = 0; c < free.length; c++) {
      int j = free[c];
      Variable variable = functions.variables().get(j);
      program.variable(
          c,
          here.gradient[j] * limits[j] / objectiveSize,
          Math.max(-1, (variable.lower() - here.point[j]) / limits[j]),
          Math.min(1, (variable.upper() - here.point[j]) / limits[j]));
    }
    rowSizes = Arrays.stream(here.jacobian).mapToDouble(this::size).toArray();
    if (here.violation() > 0) {
      // The worst violation is only the worst while all rows share one unit.
      double largest = Arrays.stream(rowSizes).max().orElseThrow();
      Arrays.fill(rowSizes, Math.min(largest, here.violation()));
    }
    for (int i = 0; i < rowSizes.length; i++) {
      addRow(here.jacobian[i], rowSizes[i], Double.NEGATIVE_INFINITY, 0, true);
    }
    for (LinearRow row : functions.linearRows()) {
      double value = row.at(here.point);
      double least = Math.min(0, row.lower() - value);
      double most = Math.max(0, row.upper() - value);
      if (row.lower() == row.upper()) {
        least = 0;
        most = 0;
      }
      addRow(row.coefficients(), size(row.coefficients()), least, most, false);
    }
  }

  /** The best direction with these safety margins; empty if they leave none. */
  Optional<Direction> solve(double[] margins) {
    for (int i = 0; i < margins.length; i++) {
      program.limitRow(i, Double.NEGATIVE_INFINITY, (-here.row(i) - margins[i]) / rowSizes[i]);
    }
    Status status = Uninterrupted.solve(program::minimize);
    boolean restoring = status != Status.OPTIMAL && here.violation() > 0;
    if (restoring) {
      status = Uninterrupted.solve(program::minimizeWorstViolation);
    }
    if (status != Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] delta = new double[limits.length];
    for (int c = 0; c < free.length; c++) {
      delta[free[c]] = program.step(c) * limits[free[c]];
    }
    double[] multipliers = new double[margins.length];
    Arrays.setAll(multipliers, i -> Math.max(0, -program.price(i)) * objectiveSize / rowSizes[i]);
    return Optional.of(new Direction(delta, multipliers, restoring));
  }

  private void addRow(double[] gradient, double size, double least, double most, boolean elastic) {
    int[] columns =
        IntStream.range(0, free.length)
            .filter(c -> free[c] < gradient.length && gradient[free[c]] != 0)
            .toArray();
    double[] values = new double[columns.length];
    Arrays.setAll(values, k -> gradient[free[columns[k]]] * limits[free[columns[k]]] / size);
    program.row(least / size, most / size, columns, values, elastic);
  }

  /** The most that one variable can change a function, to first order; 1 if none can. */
  private double size(double[] gradient) {
    double size = 0;
    for (int j = 0; j < gradient.length; j++) {
      size = Math.max(size, Math.abs(gradient[j]) * limits[j]);
    }
    return size > 0 ? size : 1;
  }
}
