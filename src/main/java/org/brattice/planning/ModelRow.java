package org.brattice.planning;

import java.util.BitSet;
import java.util.List;

/**
 * A row bound to a forest: its yields and z-variables by number, and what the data let it reach.
 */
final class ModelRow {
  final Domain domain;
  final LinearSum sum;
  final RowLimits limits;
  final int[] yields;
  final double[] coefficients;

  /** The coefficient of each z-variable of the model. */
  final double[] z;

  /** The least and greatest total of the row's yields, each unit doing its worst or best. */
  final double least;

  final double most;

  /** The size of the terms, Σ|a·x|: the largest in any schedule, and the sum of each unit's. */
  final double largest;

  final double magnitude;

  private final double[][] data;

  ModelRow(Domain domain, LinearSum sum, RowLimits limits, Forest forest, List<String> zNames) {
    this.domain = domain;
    this.sum = sum;
    this.limits = limits;
    List<String> names = sum.terms().keySet().stream().filter(forest::isYield).toList();
    yields = names.stream().mapToInt(forest.scheduleVariables()::indexOf).toArray();
    coefficients = names.stream().mapToDouble(sum.terms()::get).toArray();
    data = names.stream().map(name -> forest.variables.get(name).values).toArray(double[][]::new);
    z = zNames.stream().mapToDouble(name -> sum.terms().getOrDefault(name, 0.0)).toArray();
    double[] totals = survey(forest.index.first, forest.rejected());
    least = totals[0];
    most = totals[1];
    largest = totals[2];
    magnitude = totals[3];
  }

  /** What a schedule of a unit in the domain adds to the row. */
  double at(int schedule) {
    double total = 0;
    for (int k = 0; k < data.length; k++) {
      total += coefficients[k] * data[k][schedule];
    }
    return total;
  }

  /** What the row gains when a unit in the domain turns from one schedule to another. */
  double change(int from, int to) {
    double total = 0;
    for (int k = 0; k < data.length; k++) {
      total += coefficients[k] * (data[k][to] - data[k][from]);
    }
    return total;
  }

  /** The furthest that the row can go, whatever the others need: up for +1, down for −1. */
  double reach(int direction) {
    for (double coefficient : z) {
      if (coefficient * direction > 0) {
        return direction * Double.POSITIVE_INFINITY;
      }
    }
    return direction > 0 ? most : least;
  }

  private double[] survey(int[] first, BitSet rejected) {
    double[] totals = new double[4];
    for (int i = domain.units.nextSetBit(0); i >= 0; i = domain.units.nextSetBit(i + 1)) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      double size = 0;
      for (int j = first[i]; j < first[i + 1]; j++) {
        if (rejected.get(j)) {
          continue;
        }
        double value = 0;
        double terms = 0;
        for (int k = 0; k < data.length; k++) {
          double term = coefficients[k] * data[k][j];
          value += term;
          terms += Math.abs(term);
        }
        low = value < low ? value : low;
        high = value > high ? value : high;
        size = terms > size ? terms : size;
      }
      totals[0] += low;
      totals[1] += high;
      totals[2] = Math.max(totals[2], size);
      totals[3] += size;
    }
    return totals;
  }
}
