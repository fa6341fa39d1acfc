package org.brattice.planning;

import java.util.List;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.core.Status;
import org.brattice.core.Stepper;
import org.brattice.planning.Member.Kind;

/**
 * The planning simplex, a step at a time. A step is one change of basis; with more than 500 units
 * or 40 rows it is a batch of them.
 */
public final class PlanStepper extends Stepper<PlanStep, PlanResult> {
  private static final int FEW_ROWS = 40;

  private final Planning planning;
  private final PlanModel model;
  private final GubSimplex simplex;
  private final StartingKeys start;
  private final int batch;
  private final double setUpSeconds;
  private boolean hasBegun;
  private boolean isOutOfTime;

  /** {@code keys} are an earlier plan's schedules, or null. */
  PlanStepper(Planning planning, int[] keys) {
    long started = System.nanoTime();
    this.planning = planning;
    model = PlanModel.of(planning.forest, planning.problem, planning.side);
    start =
        new StartingKeys(
            model,
            planning,
            keys,
            () ->
                Thread.currentThread().isInterrupted()
                    || (System.nanoTime() - started) * 1e-9 > planning.timeLimit);
    simplex = new GubSimplex(model, start);
    boolean isSmall = model.units() <= StartingKeys.FEW_UNITS && model.statedRows <= FEW_ROWS;
    batch = isSmall ? 1 : Math.max((int) Math.sqrt(10.0 * model.units()), model.statedRows);
    setUpSeconds = (System.nanoTime() - started) * 1e-9;
  }

  @Override
  public boolean isDone() {
    return hasBegun && (isOutOfTime || simplex.status != Status.PAUSED);
  }

  @Override
  public PlanResult result() {
    Status status = isOutOfTime ? Status.TIME_LIMIT : simplex.status;
    return new PlanResult(planning, simplex, status, setUpSeconds + seconds());
  }

  @Override
  protected PlanStep advance(int number) {
    long before = simplex.changes;
    String aim = aim();
    int size = simplex.basis.size;
    while (hasBegun && !isDone() && simplex.changes < before + batch) {
      simplex.iterate();
      if (simplex.changes % 16 == 0 || simplex.changes == before || batch == 1) {
        isOutOfTime = !isDone() && setUpSeconds + seconds() > planning.timeLimit;
        if (Thread.currentThread().isInterrupted()) {
          break;
        }
      }
    }
    long made = simplex.changes - before;
    String sentence;
    if (simplex.status != Status.PAUSED || isOutOfTime) {
      sentence = result().toString();
    } else if (!hasBegun) {
      sentence = start.sentence + " No row binds yet. The aim is to " + aim + ".";
    } else if (made == 1 && batch == 1) {
      sentence = "To " + aim + ": " + exchange(size);
    } else {
      sentence = Numbers.count(made, "change", "changes") + " of basis, to " + aim() + ".";
    }
    hasBegun = true;
    return new PlanStep(
        number,
        sentence,
        facts(),
        simplex.changes,
        simplex.value(model.objective),
        simplex.isFeasible(),
        simplex.basis.size);
  }

  @Override
  protected String progressLine(PlanStep step) {
    return Numbers.count(step.changes(), "change", "changes")
        + " of basis; objective "
        + Numbers.brief(step.objective(), 9)
        + (step.isFeasible() ? "" : ", not yet feasible");
  }

  private String aim() {
    if (simplex.goal >= model.statedRows) {
      return "meet the rows";
    }
    String verb = simplex.direction > 0 ? "raise " : "lower ";
    return verb + (simplex.isFeasible() ? "the objective" : model.describe(simplex.goal));
  }

  private String exchange(int sizeBefore) {
    Member entering = simplex.move.entering;
    Member leaving = simplex.move.leaving;
    int size = simplex.basis.size;
    return "%s %s, and %s %s. The working basis %s %s × %s."
        .formatted(
            entering.describe(model),
            entering.kind() == Kind.ROW ? "is released" : "enters",
            leaving.describe(model),
            leaving.kind() == Kind.ROW ? "becomes binding" : "leaves",
            size == sizeBefore ? "stays" : size > sizeBefore ? "grows to" : "shrinks to",
            size,
            size);
  }

  private List<Facts> facts() {
    GubBasis basis = simplex.basis;
    double[] weights = simplex.pricing.valuation.weights;
    Facts.Builder rows = Facts.titled("Rows", "Row", "Value", "State", "Price for the aim");
    for (int t = 0; t < model.statedRows; t++) {
      ModelRow row = model.rows[t];
      double value = simplex.value(t);
      boolean binds = basis.placeOf[t] >= 0;
      boolean holds = row.limits.violation(value) <= Proof.TOLERANCE * (1 + row.magnitude);
      String state = t == model.objective ? "objective" : holds ? "holds" : "violated";
      rows.row(
          t + 1,
          binds ? basis.levels[basis.placeOf[t]] / basis.scales.row[t] : value,
          binds ? "binding" : state,
          binds ? -weights[t] / weights[simplex.goal] : Double.NaN);
    }
    Facts.Builder columns = Facts.titled("Working basis", "Column", "Value");
    for (int c = 0; c < basis.size; c++) {
      Member member = basis.members[c];
      double scale = member.kind() == Kind.Z ? basis.scales.z[member.index()] : 1;
      columns.row(member.describe(model), basis.values[c] * scale);
    }
    return basis.size == 0 ? List.of(rows.build()) : List.of(rows.build(), columns.build());
  }
}
