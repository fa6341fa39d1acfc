package org.brattice.planning;

import java.util.Arrays;

/**
 * The worth of schedules when each row has a weight, in the user's units. The weights are gathered
 * into a price for each yield, once for each group of units, so a schedule costs a product a yield
 * however many rows there are.
 */
final class Valuation {
  /** The weight of each row. Call {@link #changed()} after setting them. */
  final double[] weights;

  private final PlanModel model;
  private final double[][] prices;
  private final double[][] priceSizes;
  private final long[] stamps;
  private final double[] worths;
  private int offset;
  private long stamp = 1;

  Valuation(PlanModel model) {
    this.model = model;
    weights = new double[model.rows.length];
    int most = 0;
    for (int i = 0; i < model.units(); i++) {
      most = Math.max(most, model.first[i + 1] - model.first[i]);
    }
    worths = new double[most];
    prices = new double[model.rowsOfGroup.length][model.yields.length];
    priceSizes = new double[model.rowsOfGroup.length][model.yields.length];
    stamps = new long[model.rowsOfGroup.length];
  }

  void changed() {
    stamp++;
  }

  /** Values all of a unit's schedules at once, for {@link #worth}. */
  void value(int unit) {
    double[] price = pricesFor(model.groupOf[unit]);
    int first = model.first[unit];
    int count = model.first[unit + 1] - first;
    offset = first;
    Arrays.fill(worths, 0, count, 0);
    for (int k = 0; k < price.length; k++) {
      double factor = price[k];
      double[] amounts = model.yields[k];
      if (factor != 0) {
        for (int j = 0; j < count; j++) {
          worths[j] += factor * amounts[first + j];
        }
      }
    }
  }

  /** Values a unit, and gives its best schedule that is not rejected: {@code present} in a tie. */
  int best(int unit, int present) {
    value(unit);
    int first = model.first[unit];
    int count = model.first[unit + 1] - first;
    int best = present;
    double most = worths[present - first];
    for (int j = 0; j < count; j++) {
      if (worths[j] > most && !model.rejected.get(first + j)) {
        most = worths[j];
        best = first + j;
      }
    }
    return best;
  }

  /** The worth of a schedule of the unit last valued. */
  double worth(int schedule) {
    return worths[schedule - offset];
  }

  /** How much more one schedule of any unit is worth than another. */
  double gain(int unit, int from, int to) {
    double[] price = pricesFor(model.groupOf[unit]);
    double total = 0;
    for (int k = 0; k < price.length; k++) {
      if (price[k] != 0) {
        total += price[k] * (model.yields[k][to] - model.yields[k][from]);
      }
    }
    return total;
  }

  /** The size of the terms behind a gain, to judge its rounding by. */
  double termSize(int unit, int from, int to) {
    pricesFor(model.groupOf[unit]);
    double[] sizes = priceSizes[model.groupOf[unit]];
    double total = 0;
    for (int k = 0; k < sizes.length; k++) {
      if (sizes[k] != 0) {
        total += sizes[k] * (Math.abs(model.yields[k][from]) + Math.abs(model.yields[k][to]));
      }
    }
    return total;
  }

  /** The worth of one more of a z-variable. */
  double worthOfZ(int variable) {
    double total = 0;
    for (int t = 0; t < weights.length; t++) {
      total += weights[t] * model.rows[t].z[variable];
    }
    return total;
  }

  double termSizeOfZ(int variable) {
    double total = 0;
    for (int t = 0; t < weights.length; t++) {
      total += Math.abs(weights[t] * model.rows[t].z[variable]);
    }
    return total;
  }

  private double[] pricesFor(int group) {
    double[] price = prices[group];
    if (stamps[group] != stamp) {
      stamps[group] = stamp;
      Arrays.fill(price, 0);
      Arrays.fill(priceSizes[group], 0);
      for (int t : model.rowsOfGroup[group]) {
        ModelRow row = model.rows[t];
        for (int k = 0; weights[t] != 0 && k < row.yields.length; k++) {
          price[row.yields[k]] += weights[t] * row.coefficients[k];
          priceSizes[group][row.yields[k]] += Math.abs(weights[t] * row.coefficients[k]);
        }
      }
    }
    return price;
  }
}
