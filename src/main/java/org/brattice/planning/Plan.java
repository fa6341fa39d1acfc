package org.brattice.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;

/**
 * A weight for every schedule and a value for every z-variable, and what they add up to. Totals are
 * in their variable's unit of measure. A parameter of type {@code Object} is a unit's id, and a
 * unit's schedules count from 1, as do rows.
 */
public sealed class Plan permits PlanResult {
  private static final double NO_WEIGHT = 1e-10;

  final PlanModel model;
  final Mix mix;

  Plan(PlanModel model, Mix mix) {
    this.model = model;
    this.mix = mix;
  }

  /** The forest, after any transformations. */
  public Forest forest() {
    return model.forest;
  }

  /** The objective's value; 0 where the problem has none. */
  public double objective() {
    return mix.value(model.rows[model.objective]);
  }

  /** The rows, in order. */
  public List<PlanRow> rows() {
    return IntStream.rangeClosed(1, model.statedRows).mapToObj(this::row).toList();
  }

  /** The row of this number. */
  public PlanRow row(int number) {
    if (number < 1 || number > model.statedRows) {
      throw new BadInputException(
          "The rows are 1 to " + model.statedRows + ", not " + number + ".");
    }
    ModelRow row = model.rows[number - 1];
    double value = mix.value(row);
    double size = mix.magnitude(row);
    double nearest =
        value - row.limits.lower() < row.limits.upper() - value
            ? row.limits.lower()
            : row.limits.upper();
    value = Math.abs(value - nearest) <= 1e-13 * size ? nearest : value;
    double violation = row.limits.violation(value);
    return new PlanRow(
        number,
        row.domain.name(),
        row.sum.toString(),
        value,
        row.limits,
        rowPrice(number - 1),
        violation > 2 * Proof.TOLERANCE * size + 1e-12 ? violation : 0);
  }

  /** The domains of the rows, each once, and {@code all}. */
  public List<String> domains() {
    List<String> names = new ArrayList<>(model.domains().stream().map(Domain::name).toList());
    if (!names.contains("all")) {
      names.add("all");
    }
    return List.copyOf(names);
  }

  /** A schedule variable's total over the forest. */
  public double total(String variable) {
    return total(variable, "all");
  }

  /** A schedule variable's total over the units that meet a condition, such as {@code site<3}. */
  public double total(String variable, String domain) {
    double[] amounts = yieldOf(variable);
    return mix.total(domain(domain), schedule -> amounts[schedule]);
  }

  /** The names in the problem that are not schedule variables. */
  public List<String> zVariables() {
    return model.zNames;
  }

  /** A z-variable's value. */
  public double z(String name) {
    return Math.max(0, mix.z(zIndex(name)));
  }

  /** The share of a unit that follows a schedule, from 0 to 1. */
  public double weight(Object unit, int schedule) {
    int place = model.forest.index.unit(unit);
    double weight = mix.weight(place, model.forest.index.schedule(place, schedule));
    return weight < NO_WEIGHT ? 0 : weight > 1 - NO_WEIGHT ? 1 : weight;
  }

  /** The schedules that a unit follows, with a weight above 0. */
  public List<Integer> schedules(Object unit) {
    return IntStream.rangeClosed(1, model.forest.scheduleCount(unit))
        .filter(schedule -> weight(unit, schedule) > 0)
        .boxed()
        .toList();
  }

  /**
   * The ids of the units that follow more than one schedule: no more than there are constraints.
   */
  public List<String> splitUnits() {
    return mix.columns.stream()
        .map(Member::unit)
        .filter(unit -> unit >= 0)
        .distinct()
        .sorted()
        .map(model.forest.index.ids::get)
        .filter(id -> schedules(id).size() > 1)
        .toList();
  }

  /**
   * The plan in which each unit follows its heaviest schedule alone, and the z-variables stay as
   * they are. It may violate rows.
   */
  public Plan integerApproximation() {
    List<Member> zs = mix.columns.stream().filter(column -> column.unit() < 0).toList();
    double[] values = zs.stream().mapToDouble(column -> mix.z(column.index())).toArray();
    return new Plan(model, new Mix(mix.heaviest(), zs, values, List.of(), new double[0]));
  }

  double rowPrice(int row) {
    return Double.NaN;
  }

  Domain domain(String text) {
    Formula condition = Domain.parse(text);
    return model.domains().stream()
        .filter(domain -> domain.isStatedBy(condition))
        .findFirst()
        .orElseGet(() -> new Domain(condition, model.forest));
  }

  double[] yieldOf(String variable) {
    if (!model.forest.isYield(variable)) {
      throw new BadInputException(
          "There is no schedule variable %s. There are %s."
              .formatted(variable, Names.listed(model.forest.scheduleVariables())));
    }
    return model.forest.variables.get(variable).values;
  }

  int zIndex(String name) {
    if (!model.zNames.contains(name)) {
      throw new BadInputException(
          "There is no z-variable " + name + ". There are " + Names.listed(model.zNames) + ".");
    }
    return model.zNames.indexOf(name);
  }

  /** The objective's expression and value, for a sentence. */
  String objectiveText() {
    return model.objective < model.statedRows
        ? model.rows[model.objective].sum + " = " + Numbers.brief(objective(), 8)
        : "no objective";
  }

  @Override
  public String toString() {
    long violated = rows().stream().filter(row -> row.violation() > 0).count();
    return "Whole units: %s, and %s."
        .formatted(
            objectiveText(),
            violated == 0
                ? "all rows hold"
                : Numbers.count(violated, "row is", "rows are") + " violated");
  }
}
