package org.brattice.io.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brattice.core.Numbers;
import org.brattice.core.Progress;
import org.brattice.core.Status;
import org.brattice.planning.Forest;
import org.brattice.planning.Plan;
import org.brattice.planning.PlanResult;
import org.brattice.planning.PlanRow;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Forests and plans as tables. Values are in the data's own units of measure, and prices in the
 * objective's for each of those. Only an optimal plan has the columns of prices and costs.
 */
public final class PlanTables {
  private record Schedule(String unit, int number) {}

  private record Total(String domain, String variable) {}

  private PlanTables() {}

  /** A row per variable: its level, its unit of measure, and its least, mean and greatest value. */
  public static Table variables(Forest forest) {
    List<String> names = new ArrayList<>(forest.constants());
    names.addAll(forest.unitVariables());
    names.addAll(forest.scheduleVariables());
    var figures =
        names.stream().map(n -> Arrays.stream(forest.values(n)).summaryStatistics()).toList();
    return Table.create(
        "Variables",
        text("variable", names, name -> name),
        text("of", names, name -> level(forest, name)),
        text("measure", names, forest::measure),
        numbers("least", figures, each -> each.getMin()),
        numbers("mean", figures, each -> each.getAverage()),
        numbers("greatest", figures, each -> each.getMax()));
  }

  /** A row per unit, with its variables. */
  public static Table units(Forest forest) {
    Table table = Table.create("Units", text("unit", forest.units(), id -> id));
    table.addColumns(
        IntColumn.create("ns", forest.units().stream().mapToInt(forest::scheduleCount)));
    forest.unitVariables().forEach(name -> add(table, header(forest, name), forest.values(name)));
    return table;
  }

  /** A row per schedule, with its variables, and {@code reject} if any schedule is rejected. */
  public static Table schedules(Forest forest) {
    Table table = keys("Schedules", schedules(forest, forest.units()));
    forest
        .scheduleVariables()
        .forEach(name -> add(table, header(forest, name), forest.values(name)));
    if (forest.rejectedCount() > 0) {
      add(table, "reject", forest.values("reject"));
    }
    return table;
  }

  /** A row per row of the problem: its value, its limits, and its price or its violation. */
  public static Table rows(Plan plan) {
    List<PlanRow> rows = plan.rows();
    Table table =
        Table.create(
            "Rows",
            IntColumn.create("row", rows.stream().mapToInt(PlanRow::number)),
            text("domain", rows, PlanRow::domain),
            text("expression", rows, PlanRow::expression),
            numbers("value", rows, PlanRow::value),
            numbers("lower", rows, row -> finite(row.limits().lower())),
            numbers("upper", rows, row -> finite(row.limits().upper())));
    return isOptimal(plan)
        ? table.addColumns(numbers("price", rows, PlanRow::price))
        : table.addColumns(numbers("violation", rows, PlanRow::violation));
  }

  /** A row per domain and schedule variable: its total and its price. */
  public static Table totals(Plan plan) {
    List<Total> totals = totalsOf(plan);
    Table table =
        Table.create(
            "Totals",
            text("domain", totals, Total::domain),
            text("variable", totals, total -> header(plan.forest(), total.variable)),
            numbers("total", totals, total -> plan.total(total.variable, total.domain)));
    if (plan instanceof PlanResult result && isOptimal(plan)) {
      table.addColumns(numbers("price", totals, t -> result.price(t.variable, t.domain)));
    }
    return table;
  }

  /**
   * The totals with the cost of forcing each down or up: infinite where no plan can. Each cost
   * takes a pass over the data; those that an interruption cuts off stay empty.
   */
  public static Table marginalCosts(PlanResult result) {
    List<Total> totals = totalsOf(result);
    double[] down = new double[totals.size()];
    double[] up = new double[totals.size()];
    Arrays.fill(down, Double.NaN);
    Arrays.fill(up, Double.NaN);
    Progress progress = Progress.start();
    for (int k = 0; k < down.length && !Thread.currentThread().isInterrupted(); k++) {
      Total total = totals.get(k);
      progress.report(() -> "Costs of changing " + total.variable + " in " + total.domain);
      down[k] = result.costOfDecrease(total.variable, total.domain);
      up[k] = result.costOfIncrease(total.variable, total.domain);
    }
    return totals(result)
        .addColumns(
            DoubleColumn.create("cost_of_decrease", down),
            DoubleColumn.create("cost_of_increase", up));
  }

  /** A row per z-variable: its value and its reduced cost. */
  public static Table zVariables(Plan plan) {
    List<String> names = plan.zVariables();
    Table table =
        Table.create(
            "z-variables: the names that are not schedule variables",
            text("variable", names, name -> name),
            numbers("value", names, plan::z));
    if (plan instanceof PlanResult result && isOptimal(plan)) {
      table.addColumns(numbers("reduced_cost", names, result::reducedCost));
    }
    return table;
  }

  /** A row per unit: the schedules that it follows, its price and its variables. */
  public static Table units(Plan plan) {
    Forest forest = plan.forest();
    List<String> ids = forest.units();
    Table table =
        Table.create(
            "Units", text("unit", ids, id -> id), text("schedule", ids, id -> mix(plan, id)));
    if (plan instanceof PlanResult result && isOptimal(plan)) {
      table.addColumns(numbers("price", ids, result::unitPrice));
    }
    forest.unitVariables().forEach(name -> add(table, header(forest, name), forest.values(name)));
    return table;
  }

  /** A row per schedule that the plan uses: its weight and its price. */
  public static Table schedules(Plan plan) {
    List<Schedule> used = new ArrayList<>();
    for (String id : plan.forest().units()) {
      plan.schedules(id).forEach(number -> used.add(new Schedule(id, number)));
    }
    return weights("Schedules in the plan", plan, used);
  }

  /** A row per schedule of one unit, used or not: its weight, its price and its reduced cost. */
  public static Table schedules(Plan plan, Object unit) {
    List<Schedule> all = schedules(plan.forest(), List.of(String.valueOf(unit)));
    Table table = weights("Schedules of unit " + unit, plan, all);
    if (plan instanceof PlanResult result && isOptimal(plan)) {
      table.addColumns(numbers("reduced_cost", all, s -> result.reducedCost(s.unit, s.number)));
    }
    if (all.stream().anyMatch(s -> plan.forest().isRejected(s.unit, s.number))) {
      table.addColumns(
          text("rejected", all, s -> plan.forest().isRejected(s.unit, s.number) ? "yes" : ""));
    }
    return table;
  }

  private static Table weights(String title, Plan plan, List<Schedule> schedules) {
    Table table = keys(title, schedules);
    table.addColumns(numbers("weight", schedules, s -> plan.weight(s.unit, s.number)));
    if (plan instanceof PlanResult result && isOptimal(plan)) {
      table.addColumns(numbers("price", schedules, s -> result.schedulePrice(s.unit, s.number)));
    }
    return table;
  }

  private static Table keys(String title, List<Schedule> schedules) {
    return Table.create(
        title,
        text("unit", schedules, Schedule::unit),
        IntColumn.create("s", schedules.stream().mapToInt(Schedule::number)));
  }

  private static List<Schedule> schedules(Forest forest, List<String> ids) {
    return ids.stream()
        .flatMap(
            id ->
                IntStream.rangeClosed(1, forest.scheduleCount(id))
                    .mapToObj(s -> new Schedule(id, s)))
        .toList();
  }

  private static List<Total> totalsOf(Plan plan) {
    return plan.domains().stream()
        .flatMap(
            domain -> plan.forest().scheduleVariables().stream().map(v -> new Total(domain, v)))
        .toList();
  }

  private static String mix(Plan plan, String id) {
    List<Integer> used = plan.schedules(id);
    return used.stream()
        .map(s -> s + (used.size() == 1 ? "" : " (" + Numbers.percent(plan.weight(id, s)) + ")"))
        .collect(Collectors.joining(", "));
  }

  private static String level(Forest forest, String name) {
    if (forest.constants().contains(name)) {
      return "the forest";
    }
    return forest.unitVariables().contains(name) ? "a unit" : "a schedule";
  }

  private static String header(Forest forest, String name) {
    return forest.measure(name).isEmpty() ? name : name + " (" + forest.measure(name) + ")";
  }

  /** Adds a variable's column. A table's names ignore case, and a variable's do not. */
  private static void add(Table table, String header, double[] values) {
    String name = header;
    while (table.columnNames().stream().anyMatch(name::equalsIgnoreCase)) {
      name += "_";
    }
    table.addColumns(DoubleColumn.create(name, values));
  }

  private static boolean isOptimal(Plan plan) {
    return plan instanceof PlanResult result && result.status() == Status.OPTIMAL;
  }

  private static double finite(double limit) {
    return Double.isFinite(limit) ? limit : Double.NaN;
  }

  private static <T> StringColumn text(String name, List<T> items, Function<T, String> cell) {
    return StringColumn.create(name, items.stream().map(cell).toList());
  }

  private static <T> DoubleColumn numbers(String name, List<T> items, ToDoubleFunction<T> cell) {
    return DoubleColumn.create(name, items.stream().mapToDouble(cell).toArray());
  }
}
