package org.brattice.dynamic;

import java.util.List;
import org.brattice.core.BadInputException;

/**
 * A state or a control, which has a value in every period. In dynamics and rows a state stands for
 * its value at the start of the period; in the objective and in results, for its value at the end.
 */
public final class DynamicVariable extends DynamicSum {
  /** The part that a variable plays. */
  public enum Role {
    /** Carried from one period to the next by its dynamics. */
    STATE,
    /** Chosen afresh in each period. */
    CONTROL,
    /** A control that is used only where it cannot be avoided, such as load that is shed. */
    SHORTFALL
  }

  private final String name;
  private final Role role;

  DynamicVariable(String name, Role role, int periods) {
    super(List.of(), new double[periods]);
    this.name = name;
    this.role = role;
  }

  /** Its name. */
  public String name() {
    return name;
  }

  /** The part that it plays. */
  public Role role() {
    return role;
  }

  /** Its value so many periods earlier. Values before period 0 come from its history. */
  public DynamicSum lagged(int periods) {
    if (periods < 0) {
      throw new BadInputException(
          "The lag of " + name + " is " + periods + "; it cannot be negative.");
    }
    double[] ones = spread(new double[] {1}, constant.length);
    return new DynamicSum(List.of(new Term(this, periods, ones)), constant);
  }

  @Override
  List<Term> terms() {
    return lagged(0).terms();
  }

  @Override
  public String toString() {
    return name;
  }
}
