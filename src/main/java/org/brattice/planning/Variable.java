package org.brattice.planning;

/** The values of a variable, one for each place at its level. Forests share them, unchanged. */
final class Variable {
  final Level level;
  final double[] values;

  /** The unit of measure, such as m3; empty where none is known. */
  final String measure;

  Variable(Level level, double[] values, String measure) {
    this.level = level;
    this.values = values;
    this.measure = measure;
  }

  Variable(Level level, double... values) {
    this(level, values, "");
  }

  /** The variable of a rearranged forest, whose k-th place was place {@code sources[k]}. */
  Variable picked(int[] sources) {
    double[] picked = new double[sources.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[sources[k]];
    }
    return new Variable(level, picked, measure);
  }
}
