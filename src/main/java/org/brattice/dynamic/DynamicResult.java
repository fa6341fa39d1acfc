package org.brattice.dynamic;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.core.Status;
import org.brattice.lp.LpResult;

/**
 * A schedule for a dynamic problem, in the problem's own units. Where shortfall cannot be avoided
 * it is the schedule with the least, and the objective is not pursued. Immutable.
 */
public final class DynamicResult {
  private final StaircaseForm form;
  private final List<LpResult> solves;
  private final LpResult last;
  private final boolean endedAtShortfall;
  private final double seconds;

  DynamicResult(
      StaircaseForm form, List<LpResult> solves, boolean endedAtShortfall, double seconds) {
    this.form = form;
    this.solves = List.copyOf(solves);
    last = solves.get(solves.size() - 1);
    this.endedAtShortfall = endedAtShortfall;
    this.seconds = seconds;
  }

  /** A copy of the problem that was solved. */
  public DynamicProblem problem() {
    return form.problem.repeated(1);
  }

  /** How the last step ended. */
  public Status status() {
    return last.status();
  }

  /** The least total of the shortfalls: 0 if none is needed, NaN if it is not known. */
  public double shortfall() {
    if (!endedAtShortfall) {
      return 0;
    }
    if (status() != Status.OPTIMAL) {
      return Double.NaN;
    }
    return last.objective() > DynamicStepper.NO_SHORTFALL ? last.objective() : 0;
  }

  /** The best objective without any shortfall; NaN if there is none or it is not known. */
  public double objective() {
    return endedAtShortfall || status() != Status.OPTIMAL ? Double.NaN : last.objective();
  }

  /** A control's value in each period, or a state's at the end of each. */
  public double[] values(String name) {
    String known = form.problem.variable(name).name();
    requireSchedule();
    return periods().mapToDouble(t -> last.value(form.column(known, t))).toArray();
  }

  /**
   * For each period, the change in the last step's objective when a row's right side, or a state,
   * gains one unit in that period.
   */
  public double[] prices(String name) {
    requireSchedule();
    double sign = form.problem.rowNames().contains(name) ? 1 : -1;
    return periods().mapToDouble(t -> sign * last.dual(form.row(name, t)) + 0.0).toArray();
  }

  private IntStream periods() {
    return IntStream.range(0, form.problem.periods());
  }

  private void requireSchedule() {
    if (status() != Status.OPTIMAL) {
      throw new BadInputException("There is no schedule. " + this);
    }
  }

  /** The linear programs that were solved: one, or two if the shortfall came first and was zero. */
  public List<LpResult> solves() {
    return solves;
  }

  /** The simplex iterations of all steps. */
  public long iterations() {
    return solves.stream().mapToLong(LpResult::iterations).sum();
  }

  /** How often the stage-wise factorisation gave way to free pivoting. */
  public int fallbacks() {
    return solves.stream().mapToInt(solve -> solve.factors().fallbacks().size()).sum();
  }

  /** The solver's time, in seconds. */
  public double seconds() {
    return seconds;
  }

  /** What the user should know about the input or the solve. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(form.problem.warnings());
    for (int k = 0; k < solves.size(); k++) {
      String step = k == 0 && form.problem.hasShortfalls() ? "Least shortfall" : "Best objective";
      solves.get(k).warnings().forEach(warning -> all.add(step + ". " + warning));
    }
    return List.copyOf(all);
  }

  @Override
  public String toString() {
    return switch (status()) {
      case OPTIMAL -> describeOptimum();
      case INFEASIBLE -> "No schedule meets all the limits" + describeConflict() + ".";
      case UNBOUNDED -> "The objective can improve without limit, so some bound is missing.";
      case PAUSED -> "Paused after " + Numbers.count(iterations(), "iteration", "iterations") + ".";
      default -> "The simplex stopped without an answer that it could verify.";
    };
  }

  private String describeOptimum() {
    if (shortfall() > 0) {
      return "Shortfall cannot be avoided: the least total is "
          + Numbers.brief(shortfall(), 10)
          + ".";
    }
    String start = form.problem.hasShortfalls() ? "No shortfall is needed. " : "";
    return form.problem.goals.isEmpty()
        ? start + "This schedule meets all the limits."
        : start + "The best objective is " + Numbers.brief(objective(), 11) + ".";
  }

  private String describeConflict() {
    List<Integer> rows = last.conflictingRows();
    if (rows.isEmpty()) {
      return "";
    }
    IntSummaryStatistics span = rows.stream().mapToInt(form::periodOf).summaryStatistics();
    return ": the conflict involves "
        + String.join(", ", rows.stream().map(form::ownerOf).distinct().toList())
        + (span.getMin() == span.getMax()
            ? " in period " + span.getMin()
            : " in periods " + span.getMin() + " to " + span.getMax());
  }
}
