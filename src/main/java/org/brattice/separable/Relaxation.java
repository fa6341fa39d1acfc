package org.brattice.separable;

import java.util.Comparator;
import java.util.List;
import org.brattice.separable.Layout.Row;

/** A solution of a node's LP, with what its prices prove and what its errors may cost. */
final class Relaxation {
  final Interval[] ranges;
  final List<WeightedGrid> sets;

  /** By variable: its weighted mean, or the value of its column. */
  final double[] values;

  /** By row: its value in the LP. That of row 0 is the objective, with its constant. */
  final double[] activities;

  /** The Lagrangian of the LP's prices. A row's multiplier is minus its price. */
  final PricedRows prices;

  private final Layout layout;
  private final double pseudoPrice;

  Relaxation(
      Layout layout,
      Interval[] ranges,
      List<WeightedGrid> sets,
      double[] values,
      PricedRows prices,
      double pseudoPrice) {
    this.layout = layout;
    this.ranges = ranges;
    this.sets = sets;
    this.values = values;
    this.prices = prices;
    this.pseudoPrice = pseudoPrice;
    activities = new double[layout.rows.size()];
    activities[Layout.OBJECTIVE] = layout.constant;
    for (WeightedGrid set : sets) {
      add(set.block, set.counted);
    }
    for (Block block : layout.blocks) {
      if (!block.isSet()) {
        add(block, block.entries(values[block.x.index()], 0));
      }
    }
  }

  private void add(Block block, double[] entries) {
    for (int r = 0; r < entries.length; r++) {
      activities[block.rows[r]] += entries[r];
    }
  }

  double objective() {
    return activities[Layout.OBJECTIVE];
  }

  /** The LP's value plus the sets' least reduced costs. */
  double bound() {
    return prices.floor();
  }

  /** The sets, the one with the largest estimated degradation first. */
  List<WeightedGrid> byDegradation() {
    return sets.stream().sorted(Comparator.comparingDouble(set -> -degradation(set))).toList();
  }

  /** What the prices alone make of all the errors: the part of the gap that only a split closes. */
  double pricedError() {
    double total = 0;
    for (WeightedGrid set : sets) {
      double sum = 0;
      for (int r = 0; r < set.errors.length; r++) {
        sum += prices.multipliers[set.block.rows[r]] * set.errors[r];
      }
      total += Math.max(0, sum);
    }
    return total;
  }

  double degradation(WeightedGrid set) {
    return degradation(set.block, set.errors);
  }

  /**
   * The estimated rise in the objective from putting these errors right: for each row, the greater
   * of what its price and the pseudo price make of the error. An error that leaves an inequality
   * satisfied costs nothing.
   */
  double degradation(Block block, double[] errors) {
    double sum = 0;
    for (int r = 0; r < errors.length; r++) {
      sum += degradation(block.rows[r], errors[r]);
    }
    return sum;
  }

  double degradation(int row, double error) {
    Row limits = layout.rows.get(row);
    boolean limited = Double.isFinite(error > 0 ? limits.high() : limits.low());
    return Math.max(limited ? pseudoPrice * Math.abs(error) : 0, prices.multipliers[row] * error);
  }
}
