package org.brattice.lp;

import java.util.Arrays;

/**
 * Where each column and each row stands at a vertex. Immutable. A basis may be handed to a program
 * of another size: columns that it lacks start at a bound, and rows that it lacks start basic.
 */
public final class Basis {
  /** Where a column's value, or a row's activity, stands. */
  public enum State {
    /** Determined by the others. */
    BASIC,
    /** At its lower bound. */
    LOWER,
    /** At its upper bound. */
    UPPER,
    /** Not basic, and without a bound to rest on. */
    FREE
  }

  private final State[] columns;
  private final State[] rows;

  /** From a state for each column and for each row. The count of basic ones need not be right. */
  public Basis(State[] columns, State[] rows) {
    this.columns = columns.clone();
    this.rows = rows.clone();
  }

  /** The number of columns described. */
  public int columnCount() {
    return columns.length;
  }

  /** The number of rows described. */
  public int rowCount() {
    return rows.length;
  }

  /** A column's state; {@link State#FREE} past the last one described. */
  public State column(int column) {
    return column < columns.length && columns[column] != null ? columns[column] : State.FREE;
  }

  /** A row's state; {@link State#BASIC} past the last one described. */
  public State row(int row) {
    return row < rows.length && rows[row] != null ? rows[row] : State.BASIC;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Basis basis
        && Arrays.equals(columns, basis.columns)
        && Arrays.equals(rows, basis.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(columns) + Arrays.hashCode(rows);
  }

  @Override
  public String toString() {
    long basic = Arrays.stream(columns).filter(state -> state == State.BASIC).count();
    return "Basis of " + rows.length + " rows, with " + basic + " basic columns";
  }
}
