package org.brattice.planning;

/**
 * Checks the simplex's claims against the data, in the user's units and without the inverse.
 *
 * <p>Optimality rests on weak duality. With any weights on the rows, of the right signs, no plan is
 * worth more than the sum of each unit's best schedule. So the plan is optimal if that sum exceeds
 * its own worth by no more than rounding.
 */
final class Proof {
  /** The error allowed in a row, a weight or the goal, as a share of the size of its terms. */
  static final double TOLERANCE = 1e-9;

  private final PlanModel model;
  private final Scales scales;
  private final Mix mix;
  private final double[] values;

  Proof(GubBasis basis) {
    model = basis.model;
    scales = basis.scales;
    mix = basis.mix();
    values = new double[model.rows.length];
    for (int t = 0; t < values.length; t++) {
      values[t] = mix.value(model.rows[t]);
    }
  }

  /** The violation of a row that counts as rounding. */
  double allowance(int row) {
    return TOLERANCE * (mix.magnitude(model.rows[row]) + 1e-3 / scales.row[row]);
  }

  /** Whether no weight or z-variable is negative, and each enforced row is within its limits. */
  boolean isFeasible(boolean[] enforced) {
    for (int c = 0; c < mix.values.length; c++) {
      Member column = mix.columns.get(c);
      int unit = column.unit();
      double least =
          unit < 0
              ? mix.values[c] / scales.z[column.index()]
              : Math.min(mix.values[c], mix.weight(unit, mix.keys[unit]));
      if (!(least >= -10 * TOLERANCE)) {
        return false;
      }
    }
    for (int t = 0; t < values.length; t++) {
      if (enforced[t] && !(model.rows[t].limits.violation(values[t]) <= 2 * allowance(t))) {
        return false;
      }
    }
    return true;
  }

  /** Whether these row weights show that the goal row can be pushed no further. */
  boolean isOptimal(int goal, Valuation valuation) {
    double gap = 0;
    double size = 0;
    double weightSize = 0;
    for (int t = 0; t < values.length; t++) {
      weightSize += Math.abs(valuation.weights[t]) / scales.row[t];
    }
    for (int t = 0; t < values.length; t++) {
      double weight = valuation.weights[t];
      RowLimits limits = model.rows[t].limits;
      size += Math.abs(weight) * allowance(t);
      if (t != goal && Math.abs(weight) / scales.row[t] > 0.1 * TOLERANCE * weightSize) {
        gap += weight * (values[t] - (weight > 0 ? limits.lower() : limits.upper()));
      }
    }
    for (int k = 0; k < model.zNames.size(); k++) {
      double worth = valuation.worthOfZ(k);
      if (worth > TOLERANCE * (valuation.termSizeOfZ(k) + 0.1 * weightSize / scales.z[k])) {
        return false;
      }
      gap -= worth * mix.z(k);
    }
    for (int i = 0; i < model.units(); i++) {
      gap += valuation.gain(i, mix.keys[i], valuation.best(i, mix.keys[i]));
    }
    for (int c = 0; c < mix.values.length; c++) {
      int unit = mix.columns.get(c).unit();
      if (unit >= 0) {
        gap -= mix.values[c] * valuation.gain(unit, mix.keys[unit], mix.columns.get(c).index());
      }
    }
    return gap <= size;
  }

  /** Whether growing the z-variables at these rates breaks no limit and improves the objective. */
  boolean isRay(double[] rates) {
    for (int t = 0; t < values.length; t++) {
      double change = 0;
      double noise = 0;
      for (int k = 0; k < rates.length; k++) {
        change += model.rows[t].z[k] * Math.max(0, rates[k]);
        noise += TOLERANCE * Math.abs(model.rows[t].z[k] * rates[k]);
      }
      RowLimits limits = model.rows[t].limits;
      boolean limited = Double.isFinite(change > 0 ? limits.upper() : limits.lower());
      if (t == model.objective
          ? model.sense * change <= noise
          : limited && Math.abs(change) > noise) {
        return false;
      }
    }
    return true;
  }
}
