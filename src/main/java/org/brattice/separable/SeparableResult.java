package org.brattice.separable;

import java.util.List;
import org.brattice.core.BadInputException;
import org.brattice.core.BranchAndBound;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.core.Status;

/** The best solution that a search found, and the proven bound that no solution can pass. */
public final class SeparableResult {
  private final Layout layout;
  private final double sense;
  private final Status status;
  private final double[] values;
  private final double minimum;
  private final double floor;
  private final int nodes;
  private final double seconds;

  /** The minimum and its floor are of {@code sense} times the objective. No values is null. */
  SeparableResult(
      Layout layout,
      double sense,
      Status status,
      double[] values,
      double minimum,
      double floor,
      int nodes,
      double seconds) {
    this.layout = layout;
    this.sense = sense;
    this.status = status;
    this.values = values;
    this.minimum = minimum;
    this.floor = floor;
    this.nodes = nodes;
    this.seconds = seconds;
  }

  /**
   * How the search stands. {@code CONVERGED} is what {@code OPTIMAL} becomes when a curve's
   * curvature was only sampled.
   */
  public Status status() {
    return status;
  }

  /** Whether a solution was found. */
  public boolean hasSolution() {
    return values != null;
  }

  /** The objective of the solution; infinitely bad where there is none. */
  public double objective() {
    return sense * minimum + 0.0;
  }

  /** No solution is better than this. */
  public double bound() {
    return sense * floor + 0.0;
  }

  /** The distance from the objective to the bound, as a share of the objective. */
  public double gap() {
    return BranchAndBound.gap(minimum, floor);
  }

  /** The value in the solution of a variable, or of any expression. */
  public double value(SeparableSum expression) {
    if (values == null) {
      throw new BadInputException("There are no values to give. " + this);
    }
    return expression.value(variable -> values[variable.indexIn(layout.variables)]);
  }

  /** The number of tree nodes made. */
  public int nodes() {
    return nodes;
  }

  /** The solver's time, in seconds. */
  public double seconds() {
    return seconds;
  }

  /** What the result rests on besides arithmetic. */
  public List<String> warnings() {
    return layout.codedCurves().stream().map(CodedCurve::caveat).toList();
  }

  /** Each variable's value between its bounds; no table without a solution. */
  public List<Facts> facts() {
    if (values == null) {
      return List.of();
    }
    Facts.Builder table = Facts.titled("Solution", "Variable", "From", "Value", "To");
    layout.variables.forEach(
        v -> table.row(layout.label(v.name()), v.low(), values[v.index()], v.high()));
    return List.of(table.build());
  }

  @Override
  public String toString() {
    String standing =
        switch (status) {
          case OPTIMAL -> "Optimal";
          case CONVERGED -> "Optimal as far as samples show";
          case INFEASIBLE -> "Infeasible";
          case UNBOUNDED -> "Unbounded";
          case TIME_LIMIT -> "Out of time";
          case PAUSED -> "Paused";
          case NOT_CONVERGED -> "Not proved";
        };
    if (status == Status.UNBOUNDED) {
      return standing + ": the objective improves without limit.";
    }
    if (status == Status.INFEASIBLE) {
      boolean cutOff = Double.isFinite(floor);
      return standing + (cutOff ? ": nothing beats the cutoff." : ": no point meets every row.");
    }
    if (values == null) {
      return standing + ": no solution found.";
    }
    return "%s: %s (bound %s, %s)."
        .formatted(
            standing,
            Numbers.brief(objective(), 8),
            Numbers.brief(bound(), 8),
            Numbers.count(nodes, "node", "nodes"));
  }
}
