package org.brattice.dynamic;

/** What a problem says about one variable. Its arrays are replaced, never changed. */
final class Declaration {
  final DynamicVariable variable;
  String unit = "";
  double[] lower;
  double[] upper;
  double finalLower = Double.NEGATIVE_INFINITY;
  double finalUpper = Double.POSITIVE_INFINITY;

  /** The values before period 0, oldest first. */
  double[] history = {};

  /** For a state: its value at the start, and its value a period later. */
  double initial;

  DynamicSum next;

  Declaration(DynamicVariable variable) {
    this.variable = variable;
  }

  boolean isState() {
    return variable.role() == DynamicVariable.Role.STATE;
  }

  Declaration copy() {
    Declaration copy = new Declaration(variable);
    copy.unit = unit;
    copy.lower = lower;
    copy.upper = upper;
    copy.finalLower = finalLower;
    copy.finalUpper = finalUpper;
    copy.history = history;
    copy.initial = initial;
    copy.next = next;
    return copy;
  }
}
