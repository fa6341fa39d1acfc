package org.brattice.nonlinear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The step lengths k in (0, 1] at which every row's parabola g + k·∇g·Δ + k²·e stays at or below a
 * level, D·SUPG.
 *
 * @param low the shortest such step
 * @param high the longest
 * @param allowance D, the fraction of the worst violation that remains
 */
record StepInterval(double low, double high, double allowance) {
  private static final int BISECTIONS = 30;

  /** Rounding in a row that the LP has made exactly 0 must not close the interval. */
  private static final double SLACK = 1e-3 * Linearization.FEASIBILITY;

  /** The interval for the least D that leaves one; empty if no D below 1 does. */
  static Optional<StepInterval> find(double[] rows, double[] slopes, double[] errors) {
    double violation = Linearization.violation(rows);
    DoubleFunction<Optional<StepInterval>> allowing =
        allowance -> {
          List<StepInterval> pieces = List.of(new StepInterval(0, 1, allowance));
          for (int i = 0; i < rows.length; i++) {
            double excess = rows[i] - allowance * violation - SLACK;
            pieces = whereNegative(pieces, errors[i], slopes[i], excess);
          }
          return pieces.stream().reduce((shorter, longer) -> longer);
        };
    Optional<StepInterval> found = allowing.apply(0);
    if (found.isPresent() || violation == 0) {
      return found;
    }
    double empty = 0;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (empty + found.map(StepInterval::allowance).orElse(1.0)) / 2;
      Optional<StepInterval> trial = allowing.apply(middle);
      if (trial.isPresent()) {
        found = trial;
      } else {
        empty = middle;
      }
    }
    return found;
  }

  /** The parts of some intervals, in order, where a·k² + b·k + c ≤ 0. */
  private static List<StepInterval> whereNegative(
      List<StepInterval> pieces, double a, double b, double c) {
    if (c + Math.max(0, b) + Math.max(0, a) <= 0) {
      return pieces;
    }
    double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
    double[] roots = DoubleStream.of(q / a, c / q).filter(Double::isFinite).sorted().toArray();
    List<StepInterval> parts = new ArrayList<>();
    for (StepInterval piece : pieces) {
      double from = piece.low;
      for (int r = 0; r <= roots.length; r++) {
        double to = r < roots.length ? Math.min(roots[r], piece.high) : piece.high;
        if (to > from) {
          double middle = (from + to) / 2;
          if ((a * middle + b) * middle + c <= 0) {
            parts.add(new StepInterval(from, to, piece.allowance));
          }
          from = to;
        }
      }
    }
    return parts;
  }
}
