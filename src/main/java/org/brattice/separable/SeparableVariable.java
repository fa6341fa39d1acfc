package org.brattice.separable;

import java.util.List;
import java.util.Map;
import org.brattice.core.BadInputException;

/** A variable of a {@link SeparableProgram}, and the simplest expression. */
public final class SeparableVariable extends SeparableSum {
  private final int index;
  private final String name;
  private final Interval range;

  SeparableVariable(int index, String name, Interval range) {
    super(0, Map.of());
    this.index = index;
    this.name = name;
    this.range = range;
  }

  /** The variable's place in its program, from 0. */
  public int index() {
    return index;
  }

  /** The variable's name. */
  public String name() {
    return name;
  }

  /** The least value allowed. */
  public double low() {
    return range.low();
  }

  /** The greatest value allowed. */
  public double high() {
    return range.high();
  }

  Interval range() {
    return range;
  }

  /** The index, after a check that the variable is among these. */
  int indexIn(List<SeparableVariable> variables) {
    if (index >= variables.size() || !variables.get(index).equals(this)) {
      throw new BadInputException("Variable " + name + " belongs to another program.");
    }
    return index;
  }

  @Override
  Map<Term, Double> terms() {
    return Map.of(new Term(this, PiecewisePolynomial.IDENTITY, null), 1.0);
  }
}
