package org.brattice.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.brattice.core.Status;
import org.brattice.lp.Basis;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.Simplex;

/**
 * The LP that stands for a nonlinear problem near one point. Its unknown is the step Δ from that
 * point: minimise slope·Δ within limits on each Δ and on each row's gradient·Δ.
 *
 * <p>A method of successive LPs keeps one of these and refills it at each point. While the number
 * of rows stays the same, each solve starts from the last one's basis.
 */
public final class LinearizedProgram {

  /** How the rows marked elastic are treated. */
  private enum Slack {
    NONE,
    EACH,
    SHARED
  }

  /** A row. Its arrays are the caller's, and are read at each solve. */
  private static final class Limit {
    private double least;
    private double most;
    private int[] variables;
    private double[] gradient;
    private boolean elastic;
  }

  private final double[] slopes;
  private final double[] leastSteps;
  private final double[] mostSteps;
  private final List<Limit> rows = new ArrayList<>();
  private double magnification = 1;
  private BooleanSupplier stop = () -> false;
  private Simplex solved;
  private Basis basis;
  private List<Object> basisShape = List.of();
  private double violation;

  /** An LP in so many steps, each frozen at zero until it is given limits. */
  public LinearizedProgram(int variables) {
    slopes = new double[variables];
    leastSteps = new double[variables];
    mostSteps = new double[variables];
  }

  /** Sets the objective's slope along a variable, and the limits of its step. */
  public void variable(int variable, double slope, double leastStep, double mostStep) {
    slopes[variable] = slope;
    leastSteps[variable] = leastStep;
    mostSteps[variable] = mostStep;
  }

  /** Removes all rows, to be added again at a new point. */
  public void clearRows() {
    rows.clear();
  }

  /**
   * Adds the row least ≤ gradient·Δ ≤ most.
   *
   * @param elastic whether the solves that allow violations may break it
   * @return the row's number
   */
  public int row(double least, double most, int[] variables, double[] gradient, boolean elastic) {
    Limit row = new Limit();
    row.variables = variables;
    row.gradient = gradient;
    row.elastic = elastic;
    rows.add(row);
    limitRow(rows.size() - 1, least, most);
    return rows.size() - 1;
  }

  /** Changes a row's limits. */
  public void limitRow(int row, double least, double most) {
    rows.get(row).least = least;
    rows.get(row).most = most;
  }

  /** Solves for so many times Δ, so that very small steps stay above the LP's tolerances. */
  public void magnify(double factor) {
    magnification = factor;
  }

  /** Lets a long solve end as {@code PAUSED} once a condition holds, as an interruption does. */
  public void stopWhen(BooleanSupplier condition) {
    stop = condition;
  }

  /** Minimises slope·Δ with every row kept. */
  public Status minimize() {
    return solve(Slack.NONE, 1, 0);
  }

  /** Minimises slope·Δ plus a penalty times the sum of the elastic rows' violations. */
  public Status minimizePenalized(double penalty) {
    return solve(Slack.EACH, 1, penalty);
  }

  /**
   * Minimises the worst violation of the elastic rows, each of which must have one finite limit.
   */
  public Status minimizeWorstViolation() {
    return solve(Slack.SHARED, 0, 1);
  }

  /** A variable's step in the last solution, within its limits. */
  public double step(int variable) {
    double step = solved.value(variable) / magnification;
    return Math.max(leastSteps[variable], Math.min(mostSteps[variable], step));
  }

  /** The change in the objective that the last solution predicts, slope·Δ. */
  public double predictedChange() {
    double change = 0;
    for (int j = 0; j < slopes.length; j++) {
      change += slopes[j] * step(j);
    }
    return change;
  }

  /** The violation left in the last solution: the sum or the worst, whichever was minimised. */
  public double violation() {
    return violation;
  }

  /** The change in the last solve's objective per unit rise of a row's active limit. */
  public double price(int row) {
    return solved.dual(row);
  }

  private Status solve(Slack slack, double slopeWeight, double penalty) {
    LinearProgram lp = new LinearProgram();
    for (int j = 0; j < slopes.length; j++) {
      lp.addColumn(
          slopeWeight * slopes[j], magnification * leastSteps[j], magnification * mostSteps[j]);
    }
    int shared = slack == Slack.SHARED ? lp.addColumn(penalty, 0, Double.POSITIVE_INFINITY) : -1;
    for (Limit row : rows) {
      int own = row.variables.length;
      int extra = !row.elastic || slack == Slack.NONE ? 0 : slack == Slack.EACH ? 2 : 1;
      int[] columns = Arrays.copyOf(row.variables, own + extra);
      double[] values = Arrays.copyOf(row.gradient, own + extra);
      for (int k = own; k < own + extra; k++) {
        columns[k] = shared >= 0 ? shared : lp.addColumn(penalty, 0, Double.POSITIVE_INFINITY);
        values[k] = (shared >= 0 ? Double.isInfinite(row.most) : k == own) ? 1 : -1;
      }
      lp.addRow(magnification * row.least, magnification * row.most, columns, values);
    }
    solved = new Simplex(lp);
    List<Object> shape = List.of(lp.rowCount(), lp.columnCount());
    if (shape.equals(basisShape)) {
      solved.setBasis(basis);
    }
    Status status = solved.solve(stop);
    basis = solved.basis();
    basisShape = shape;
    violation = 0;
    for (int j = slopes.length; status == Status.OPTIMAL && j < lp.columnCount(); j++) {
      violation += Math.max(0, solved.value(j)) / magnification;
    }
    return status;
  }
}
