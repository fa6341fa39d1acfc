package org.brattice.nonlinear;

import java.util.Arrays;
import java.util.stream.Stream;

/** The objective and the rows g ≤ 0 at a point, with their gradients. Never changed. */
final class Linearization {
  /** A row that is no further above 0 counts as satisfied. */
  static final double FEASIBILITY = 1e-7;

  final double[] point;
  final double value;
  final double[] gradient;
  final double[] rows;
  final double[][] jacobian;

  Linearization(
      double[] point, double value, double[] gradient, double[] rows, double[][] jacobian) {
    this.point = point;
    this.value = value;
    this.gradient = gradient;
    this.rows = rows;
    this.jacobian = jacobian;
  }

  /** The worst violation, SUPG in the paper; 0 at a feasible point, and +∞ where a row is NaN. */
  static double violation(double[] rows) {
    double worst = Arrays.stream(rows).reduce(0, Math::max);
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst <= FEASIBILITY ? 0 : worst;
  }

  double violation() {
    return violation(rows);
  }

  static double dot(double[] coefficients, double[] values) {
    double sum = 0;
    for (int j = 0; j < coefficients.length; j++) {
      sum += coefficients[j] * values[j];
    }
    return sum;
  }

  /** A row's value, where an excess that counts as satisfied need not be taken back. */
  double row(int i) {
    return rows[i] <= FEASIBILITY ? Math.min(0, rows[i]) : rows[i];
  }

  /** The first-order change of every row along a direction. */
  double[] slopes(double[] delta) {
    return Arrays.stream(jacobian).mapToDouble(row -> dot(row, delta)).toArray();
  }

  /** The predicted fall of the violation, or at a feasible point of the objective. */
  double predictedGain(double[] delta) {
    if (violation() == 0) {
      return -dot(gradient, delta);
    }
    double[] predicted = slopes(delta);
    Arrays.setAll(predicted, i -> predicted[i] + rows[i]);
    return violation() - violation(predicted);
  }

  /** The size against which a gain is judged. */
  double scale() {
    return violation() > 0 ? violation() : Math.max(1, Math.abs(value));
  }

  boolean isFinite() {
    return Double.isFinite(value)
        && Stream.concat(Stream.of(gradient, rows), Stream.of(jacobian))
            .allMatch(numbers -> Arrays.stream(numbers).allMatch(Double::isFinite));
  }
}
