package org.brattice.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.core.Status;

/**
 * The plan at which the solver stopped and, where that is optimal, its marginal analysis. Prices
 * and costs are in the objective's unit of measure, per unit of what they price.
 */
public final class PlanResult extends Plan {
  private final PlanProblem problem;
  private final int side;
  private final Status status;
  private final String reason;
  private final boolean isFeasible;
  private final long changes;
  private final double seconds;

  /** 1 for the objective, and each other row's price negated. */
  private final double[] weights;

  PlanResult(Planning planning, GubSimplex simplex, Status status, double seconds) {
    super(simplex.model, simplex.basis.mix());
    this.status = status;
    this.seconds = seconds;
    problem = planning.problem;
    side = planning.side;
    reason = simplex.reason;
    isFeasible =
        simplex.isFeasible() && status != Status.INFEASIBLE && status != Status.NOT_CONVERGED;
    changes = simplex.changes;
    weights = simplex.pricing.goalWeights(simplex.goal);
  }

  /** How the solver ended. */
  public Status status() {
    return status;
  }

  /** The problem that was solved. */
  public PlanProblem problem() {
    return problem;
  }

  /** The number of the right-hand side that was solved, from 1. */
  public int rightHandSide() {
    return side;
  }

  /** Whether the plan meets every row. If not, it is only where the solver stopped. */
  public boolean isFeasible() {
    return isFeasible;
  }

  /** The objective's value: NaN without a feasible plan, and infinite if it has no limit. */
  @Override
  public double objective() {
    if (status == Status.UNBOUNDED) {
      return model.sense * Double.POSITIVE_INFINITY;
    }
    return isFeasible ? super.objective() : Double.NaN;
  }

  /** The number of changes of basis. */
  public long changes() {
    return changes;
  }

  /** The solver's time, in seconds. */
  public double seconds() {
    return seconds;
  }

  /** The worth of one more of a schedule variable, got from outside, by the rows of {@code all}. */
  public double price(String variable) {
    return price(variable, "all");
  }

  /**
   * The worth of one more of a schedule variable, got from outside, by the rows of this domain. A
   * unit in several domains earns the sum of their prices.
   */
  public double price(String variable, String domain) {
    requireOptimal();
    yieldOf(variable);
    Domain chosen = domain(domain);
    double price = 0;
    for (int t = 0; t < model.statedRows; t++) {
      ModelRow row = model.rows[t];
      price += row.domain == chosen ? weights[t] * row.sum.terms().getOrDefault(variable, 0.0) : 0;
    }
    return price;
  }

  /** The loss for each unit that the forest's total is forced up by; +∞ if it cannot be. */
  public double costOfIncrease(String variable) {
    return costOfIncrease(variable, "all");
  }

  /** The loss for each unit that a domain's total is forced up by; +∞ if it cannot be. */
  public double costOfIncrease(String variable, String domain) {
    return costOfChange(variable, domain, 1);
  }

  /** The loss for each unit that the forest's total is forced down by; +∞ if it cannot be. */
  public double costOfDecrease(String variable) {
    return costOfDecrease(variable, "all");
  }

  /** The loss for each unit that a domain's total is forced down by; +∞ if it cannot be. */
  public double costOfDecrease(String variable, String domain) {
    return costOfChange(variable, domain, -1);
  }

  /** A schedule's yields at their prices. */
  public double schedulePrice(Object unit, int schedule) {
    int place = model.forest.index.unit(unit);
    return worth(place, model.forest.index.schedule(place, schedule));
  }

  /**
   * What a unit adds to the objective at the margin: the price of the schedules that it follows.
   */
  public double unitPrice(Object unit) {
    int place = model.forest.index.unit(unit);
    return worth(place, mix.keys[place]);
  }

  /**
   * The loss for each share of a unit that is put on this schedule. It is negative only for a
   * rejected schedule that would have improved the plan.
   */
  public double reducedCost(Object unit, int schedule) {
    double loss = model.sense * (unitPrice(unit) - schedulePrice(unit, schedule));
    if (model.forest.isRejected(unit, schedule)) {
      return loss;
    }
    return weight(unit, schedule) > 0 ? 0 : Math.abs(loss);
  }

  /** The loss for each unit that a z-variable is forced above 0. */
  public double reducedCost(String zVariable) {
    requireOptimal();
    int k = zIndex(zVariable);
    double worth = 0;
    for (int t = 0; t < weights.length; t++) {
      worth += weights[t] * model.rows[t].z[k];
    }
    return mix.columns.contains(Member.z(k)) ? 0 : Math.abs(worth);
  }

  /** What the user should know about the input. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(model.forest.warnings());
    warnings.addAll(Doubts.about(model));
    return List.copyOf(warnings);
  }

  /** Each unit's heaviest schedule, if another forest has the same schedules; otherwise null. */
  int[] schedulesFor(Forest other) {
    return Arrays.equals(other.index.first, model.first) ? mix.heaviest() : null;
  }

  @Override
  double rowPrice(int row) {
    if (status != Status.OPTIMAL) {
      return Double.NaN;
    }
    return row == model.objective ? 1 : 0 - weights[row];
  }

  private double worth(int unit, int schedule) {
    requireOptimal();
    double worth = 0;
    for (int t : model.rowsOf(unit)) {
      worth += weights[t] * model.rows[t].at(schedule);
    }
    return worth;
  }

  private double costOfChange(String variable, String domain, int direction) {
    requireOptimal();
    yieldOf(variable);
    return ChangeCost.of(model.withTotal(variable, domain(domain)), mix, direction);
  }

  private void requireOptimal() {
    if (status != Status.OPTIMAL) {
      throw new BadInputException("Only an optimal plan has prices. " + this);
    }
  }

  @Override
  public String toString() {
    String which = problem.rightHandSides() > 1 ? " for right-hand side " + side : "";
    String standing = isFeasible ? objectiveText() + " so far." : "no feasible plan so far.";
    return switch (status) {
      case OPTIMAL ->
          problem.hasObjective()
              ? "Optimal" + which + ": " + objectiveText() + splitText()
              : "Feasible" + which + ": all rows hold" + splitText();
      case INFEASIBLE -> "Infeasible" + which + ". " + reason;
      case UNBOUNDED -> "Unbounded" + which + ". " + reason;
      case TIME_LIMIT -> "Out of time" + which + ": " + standing;
      case PAUSED -> "Paused" + which + ": " + standing;
      default -> "Not solved" + which + ". " + reason;
    };
  }

  private String splitText() {
    int split = splitUnits().size();
    return split == 0 ? "." : ", with " + Numbers.count(split, "unit", "units") + " split.";
  }
}
