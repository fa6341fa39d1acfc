package org.brattice.planning;

import java.util.BitSet;
import java.util.function.DoubleSupplier;

/** The units that meet a condition. */
final class Domain {
  final Formula condition;
  final BitSet units = new BitSet();

  Domain(Formula condition, Forest forest) {
    this.condition = condition;
    Scope scope = new Scope(forest, Level.UNIT);
    DoubleSupplier holds = condition.text().equals("all") ? () -> 1 : scope.bind(condition);
    for (int i = 0; i < forest.index.units(); i++) {
      scope.moveTo(i, forest.index.first[i]);
      units.set(i, holds.getAsDouble() != 0);
    }
  }

  /** The condition that a text states, with or without a final colon. */
  static Formula parse(String text) {
    Statement in = Lexer.statement(text, "a condition on units, or all");
    Formula condition = new Formula(in);
    in.take(":");
    in.expectEnd();
    return condition;
  }

  String name() {
    return condition.text();
  }

  boolean isStatedBy(Formula other) {
    return condition.meaning().equals(other.meaning());
  }
}
