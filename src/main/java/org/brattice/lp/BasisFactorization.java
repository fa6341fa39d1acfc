package org.brattice.lp;

/**
 * A representation of the inverse of the basis matrix B. The simplex knows no more of it than this,
 * so one can be swapped for another without touching pricing or the ratio tests.
 *
 * <p>Column p of B is the column of the variable at <em>position</em> p. All solves work in place.
 */
public interface BasisFactorization {

  /** The general one: a Markowitz LU with Forrest-Tomlin updates. */
  static BasisFactorization general() {
    return new SparseLu();
  }

  /**
   * Factorises afresh.
   *
   * @param matrix the columns; its size may differ from one call to the next
   * @param basic the variable at each position. The method may reorder it, and replaces each
   *     variable that makes B singular by the logical of a row that lacks a pivot
   */
  void factorize(ScaledMatrix matrix, int[] basic);

  /** Solves B·x = b: takes a vector over rows and leaves one over positions. */
  void solve(IndexedVector vector);

  /** Solves Bᵀ·y = c: takes a vector over positions and leaves one over rows. */
  void solveTransposed(IndexedVector vector);

  /** As {@link #solve}, for the column that the next {@link #update} will bring in. */
  default void solveEntering(IndexedVector column) {
    solve(column);
  }

  /** As {@link #solveTransposed}, for the unit vector of the position that will be replaced. */
  default void solveLeaving(IndexedVector unit) {
    solveTransposed(unit);
  }

  /**
   * {@link #solveLeaving} and {@link #solveTransposed} together, which may share one pass.
   * Afterwards {@code other} need only be fit for {@link IndexedVector#get} and clearing.
   */
  default void solveLeaving(IndexedVector unit, IndexedVector other) {
    solveLeaving(unit);
    solveTransposed(other);
  }

  /**
   * Puts a variable in the place of another. The other variables keep their positions.
   *
   * @param column the result of {@link #solveEntering} for the variable
   * @return false to ask for {@link #factorize} before the next solve
   */
  boolean update(int position, int variable, IndexedVector column);

  /** How many numbers the factors hold. */
  int nonzeroCount();
}
