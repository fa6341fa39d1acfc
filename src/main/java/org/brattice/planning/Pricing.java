package org.brattice.planning;

import java.util.Arrays;

/** A basis's prices for pushing one row, the goal, up or down; and what would push it further. */
final class Pricing {
  /** A gain must be this share of its terms, and of the prices, to count as more than rounding. */
  private static final double OF_TERMS = 1e-11;

  private static final double OF_PRICES = 1e-13;

  /** Row weights, such that a column's worth is its scaled gain in the goal. */
  final Valuation valuation;

  private final GubBasis basis;
  private final PlanModel model;
  private final double[] prices;
  private double priceSize;
  private double leniency = 1;
  private int cursor;

  /** Null where every unit is visited in turn. */
  private Shortlist shortlist;

  Pricing(GubBasis basis) {
    this.basis = basis;
    model = basis.model;
    valuation = new Valuation(model);
    prices = new double[model.rows.length];
  }

  /** Computes the prices of the present basis, for the direction +1 or −1. */
  void update(int goal, int direction) {
    basis.inverse.solveTransposed(basis.entriesOfRow(goal), prices);
    Arrays.fill(valuation.weights, 0);
    valuation.weights[goal] = direction * basis.scales.row[goal];
    priceSize = 1;
    for (int p = 0; p < basis.size; p++) {
      int row = basis.binding[p].index();
      prices[p] *= direction;
      priceSize += Math.abs(prices[p]);
      valuation.weights[row] -= prices[p] * basis.scales.row[row];
    }
    valuation.changed();
  }

  /** The row weights in the user's units, 1 for the goal, with mere rounding set to 0. */
  double[] goalWeights(int goal) {
    double[] weights = valuation.weights.clone();
    for (int t = 0; t < weights.length; t++) {
      boolean counts = Math.abs(weights[t]) > 0.01 * OF_PRICES * priceSize * basis.scales.row[t];
      weights[t] = counts || t == goal ? weights[t] / valuation.weights[goal] : 0;
    }
    return weights;
  }

  /** Looks for schedules first among those that are nearly best at an estimate of the prices. */
  void siftAround(Valuation estimate) {
    shortlist = new Shortlist(basis, estimate);
  }

  /** Takes gains up to this many times the usual size for rounding. */
  void setLeniency(double factor) {
    leniency = factor;
  }

  /**
   * The next to enter, or null if nothing gains: the best z-variable, else the best row to release,
   * else the best schedule of the first unit that can improve, going round from the last such unit.
   */
  Member candidate() {
    Member best = null;
    double most = 0;
    for (int k = 0; k < model.zNames.size(); k++) {
      double gain = gainOfZ(k);
      best = gain > most ? Member.z(k) : best;
      most = Math.max(most, gain);
    }
    if (best != null) {
      return best;
    }
    for (int p = 0; p < basis.size; p++) {
      double gain = gainOfRelease(p);
      best = gain > most ? basis.binding[p] : best;
      most = gain > most ? gain : most;
    }
    if (best != null) {
      return best;
    }
    return shortlist == null ? nextSchedule() : shortlist.next(this);
  }

  /** The goal's gain from one more of a z-variable; 0 for a basic one, or for rounding. */
  double gainOfZ(int variable) {
    double scale = basis.scales.z[variable];
    double gain = valuation.worthOfZ(variable) * scale;
    boolean counts = isReal(gain, valuation.termSizeOfZ(variable) * scale);
    return counts && basis.find(Member.z(variable)) < 0 ? gain : 0;
  }

  /** The gain as the p-th binding row moves inwards; 0 for an equality, or for rounding. */
  double gainOfRelease(int p) {
    RowLimits limits = model.rows[basis.binding[p].index()].limits;
    double gain = -basis.binding[p].side() * prices[p];
    return limits.lower() < limits.upper() && isReal(gain, 0) ? gain : 0;
  }

  /** The gain from a schedule; 0 for a basic one, or for rounding. */
  double gainOfSchedule(int unit, int schedule) {
    int key = basis.keys[unit];
    double gain = valuation.gain(unit, key, schedule);
    boolean counts = isReal(gain, valuation.termSize(unit, key, schedule));
    return counts && basis.find(Member.schedule(unit, schedule)) < 0 ? gain : 0;
  }

  private Member nextSchedule() {
    int units = model.units();
    for (int visited = 0; visited < units; visited++) {
      int unit = cursor;
      cursor = unit + 1 == units ? 0 : unit + 1;
      int best = valuation.best(unit, basis.keys[unit]);
      if (best != basis.keys[unit] && gainOfSchedule(unit, best) > 0) {
        return Member.schedule(unit, best);
      }
    }
    return null;
  }

  private boolean isReal(double gain, double termSize) {
    return Math.abs(gain) > leniency * (OF_TERMS * termSize + OF_PRICES * priceSize);
  }
}
