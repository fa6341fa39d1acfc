package org.brattice.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.brattice.nonlinear.NonlinearProblem.Variable;

/**
 * How far the local LP may move each variable. The limits start wide, and close in on those that
 * swing to and fro. Without that, an optimum that is not at a vertex is approached by ever shorter
 * zigzags.
 */
final class MoveLimits {
  /** The widest first limit, in multiples of the variable's size; bounds may be infinite. */
  private static final double WIDEST = 4;

  private final List<Variable> variables;
  private final double[] limits;
  private double[] lastMove;

  MoveLimits(List<Variable> variables, double[] y) {
    this.variables = variables;
    limits = new double[y.length];
    reset(y);
  }

  void reset(double[] y) {
    for (int j = 0; j < y.length; j++) {
      double range = variables.get(j).upper() - variables.get(j).lower();
      limits[j] = Math.min(range, WIDEST * variables.get(j).scale(y[j]));
    }
    lastMove = new double[y.length];
  }

  /** The limits, with 0 for the variables of classes that have not been admitted. */
  double[] forClass(int priority) {
    return admitted(priority, j -> limits[j]);
  }

  /** The limits of a large move from a point. */
  double[] wide(int priority, double[] y) {
    return admitted(priority, j -> variables.get(j).scale(y[j]));
  }

  void shrink(double factor) {
    Arrays.setAll(limits, j -> factor * limits[j]);
  }

  /** Adapts the limits to a step of length k along a direction. */
  void adapt(double[] delta, double k) {
    for (int j = 0; j < limits.length; j++) {
      Variable variable = variables.get(j);
      boolean held = Math.abs(delta[j]) >= 0.999 * limits[j];
      if (delta[j] * lastMove[j] < 0) {
        limits[j] *= 0.5;
      } else if (held && k >= 0.9) {
        limits[j] = Math.min(2 * limits[j], variable.upper() - variable.lower());
      }
    }
    if (k < 0.5) {
      shrink(Math.max(0.25, 2 * k));
    }
    lastMove = delta;
  }

  private double[] admitted(int priority, IntToDoubleFunction limit) {
    return IntStream.range(0, limits.length)
        .mapToDouble(j -> variables.get(j).priority() <= priority ? limit.applyAsDouble(j) : 0)
        .toArray();
  }
}
