package org.brattice.planning;

/**
 * A row of a problem in a plan. Its value and limits are in the row's own unit of measure.
 *
 * @param number the row's number, from 1
 * @param domain the condition on the units that it totals
 * @param expression its left side
 * @param value its value in the plan
 * @param limits its range; without ends for the objective
 * @param price the change in the objective as the active limit rises by 1: 0 for a row that does
 *     not bind, 1 for the objective, and NaN unless the plan is optimal
 * @param violation how far the value lies outside the range, beyond rounding
 */
public record PlanRow(
    int number,
    String domain,
    String expression,
    double value,
    RowLimits limits,
    double price,
    double violation) {

  /** Whether this is the objective. */
  public boolean isObjective() {
    return limits.equals(RowLimits.FREE);
  }
}
