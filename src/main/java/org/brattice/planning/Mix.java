package org.brattice.planning;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A basis and its plan at one moment, in the user's units. Never changed. */
final class Mix {
  /** Each unit's key schedule, which has whatever weight the others leave. */
  final int[] keys;

  /** The other basic schedules and z-variables, and their values. */
  final List<Member> columns;

  final double[] values;

  /** The binding rows, and the value at which each is held. */
  final List<Member> binding;

  final double[] levels;

  Mix(int[] keys, List<Member> columns, double[] values, List<Member> binding, double[] levels) {
    this.keys = keys;
    this.columns = columns;
    this.values = values;
    this.binding = binding;
    this.levels = levels;
  }

  /** Each unit wholly on one schedule, and every z-variable at 0. */
  static Mix of(int[] keys) {
    return new Mix(keys, List.of(), new double[0], List.of(), new double[0]);
  }

  double weight(int unit, int schedule) {
    double weight = schedule == keys[unit] ? 1 : 0;
    for (int c = 0; c < values.length; c++) {
      if (columns.get(c).unit() == unit) {
        weight +=
            schedule == keys[unit]
                ? -values[c]
                : columns.get(c).index() == schedule ? values[c] : 0;
      }
    }
    return weight;
  }

  double z(int variable) {
    int c = columns.indexOf(Member.z(variable));
    return c < 0 ? 0 : values[c];
  }

  /** The weighted sum over a domain of a figure by schedule, with Kahan's (1965) compensation. */
  double total(Domain domain, IntToDoubleFunction figure) {
    double total = 0;
    double lost = 0;
    for (int i = domain.units.nextSetBit(0); i >= 0; i = domain.units.nextSetBit(i + 1)) {
      double term = figure.applyAsDouble(keys[i]) - lost;
      double sum = total + term;
      lost = (sum - total) - term;
      total = sum;
    }
    for (int c = 0; c < values.length; c++) {
      Member column = columns.get(c);
      if (column.unit() >= 0 && domain.units.get(column.unit())) {
        double key = figure.applyAsDouble(keys[column.unit()]);
        total += values[c] * (figure.applyAsDouble(column.index()) - key);
      }
    }
    return total;
  }

  double value(ModelRow row) {
    double total = total(row.domain, row::at);
    for (int c = 0; c < values.length; c++) {
      total += columns.get(c).unit() < 0 ? values[c] * row.z[columns.get(c).index()] : 0;
    }
    return total;
  }

  /** The size of a row's terms, against which its errors are judged. */
  double magnitude(ModelRow row) {
    double size = row.magnitude;
    for (int c = 0; c < values.length; c++) {
      size += columns.get(c).unit() < 0 ? Math.abs(values[c] * row.z[columns.get(c).index()]) : 0;
    }
    return size;
  }

  /** Each unit's schedule of the greatest weight. */
  int[] heaviest() {
    int[] chosen = keys.clone();
    for (Member column : columns) {
      int unit = column.unit();
      if (unit >= 0 && weight(unit, column.index()) > weight(unit, chosen[unit])) {
        chosen[unit] = column.index();
      }
    }
    return chosen;
  }
}
