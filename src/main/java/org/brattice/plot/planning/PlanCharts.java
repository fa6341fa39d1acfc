package org.brattice.plot.planning;

import java.util.List;
import java.util.function.Predicate;
import org.brattice.core.BadInputException;
import org.brattice.planning.Forest;
import org.brattice.planning.Plan;
import org.brattice.planning.PlanRow;
import org.brattice.planning.PlanStep;
import org.brattice.planning.PlanStepper;
import org.brattice.plot.Charts;
import org.brattice.plot.Palette;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;

/** Charts of forest plans. */
public final class PlanCharts {
  private PlanCharts() {}

  /**
   * A plan's totals by period, as bars.
   *
   * @param stem what the variables' names share, such as {@code income} for income.1, income.2, …
   */
  public static CategoryChart periods(String stem, Plan plan) {
    return periods(stem, List.of("plan"), plan);
  }

  /** Several plans' totals by period, side by side, with a name for each plan. */
  public static CategoryChart periods(String stem, List<String> names, Plan... plans) {
    if (plans.length == 0 || names.stream().map(Charts::label).distinct().count() != plans.length) {
      throw new BadInputException("Give one or more plans, and a different name for each.");
    }
    List<String> variables = numbered(plans[0].forest(), stem);
    CategoryChart chart = bars(plans[0].forest(), stem, variables);
    for (int k = 0; k < plans.length; k++) {
      List<Double> totals = variables.stream().map(plans[k]::total).toList();
      chart.addSeries(Charts.label(names.get(k)), numbers(variables, stem), totals);
    }
    chart.getStyler().setLegendVisible(plans.length > 1);
    return chart;
  }

  /** A plan's totals by period in each of these domains, side by side. */
  public static CategoryChart domains(String stem, Plan plan, String... domains) {
    List<String> variables = numbered(plan.forest(), stem);
    CategoryChart chart = bars(plan.forest(), stem, variables);
    for (String domain : domains.length == 0 ? plan.domains() : List.of(domains)) {
      String label = Charts.label(domain);
      while (chart.getSeriesMap().containsKey(label)) {
        label += " ";
      }
      List<Double> totals = variables.stream().map(name -> plan.total(name, domain)).toList();
      chart.addSeries(label, numbers(variables, stem), totals);
    }
    return chart;
  }

  /** The objective at each step so far, before and after all rows came to hold. */
  public static XYChart progress(PlanStepper stepper) {
    List<PlanStep> steps = stepper.history();
    if (steps.isEmpty()) {
      throw new BadInputException("There is nothing to chart before the first step().");
    }
    XYChart chart =
        Charts.xy("The simplex method's path", "Changes of basis", objectiveName(stepper.result()));
    double[] changes = steps.stream().mapToDouble(step -> (double) step.changes()).toArray();
    int turn = (int) steps.stream().takeWhile(step -> !step.isFeasible()).count();
    if (turn > 0) {
      int last = steps.get(Math.min(turn, steps.size() - 1)).number();
      double[] before = objectives(steps, step -> step.number() <= last);
      Charts.dashed(chart, "meeting the rows", changes, before, Palette.VERMILION);
    }
    if (turn < steps.size()) {
      Charts.line(
          chart, "all rows hold", changes, objectives(steps, PlanStep::isFeasible), Palette.BLUE);
    }
    return chart;
  }

  /** The objective's variable and unit of measure, where it is a single variable. */
  private static String objectiveName(Plan plan) {
    return plan.rows().stream()
        .filter(PlanRow::isObjective)
        .map(PlanRow::expression)
        .filter(plan.forest().scheduleVariables()::contains)
        .map(name -> axis(name, plan.forest().measure(name)))
        .findFirst()
        .orElse("Objective");
  }

  private static String axis(String name, String measure) {
    return Charts.label(name) + (measure.isEmpty() ? "" : " (" + Charts.label(measure) + ")");
  }

  private static double[] objectives(List<PlanStep> steps, Predicate<PlanStep> shown) {
    return steps.stream().mapToDouble(s -> shown.test(s) ? s.objective() : Double.NaN).toArray();
  }

  private static CategoryChart bars(Forest forest, String stem, List<String> variables) {
    String axis = axis(stem, forest.measure(variables.get(0)));
    return Charts.category("Total " + Charts.label(stem) + " by period", "Period", axis);
  }

  private static List<String> numbered(Forest forest, String stem) {
    List<String> found =
        forest.scheduleVariables().stream()
            .filter(name -> name.startsWith(stem))
            .filter(name -> name.substring(stem.length()).matches("[._]?\\d+"))
            .toList();
    if (found.isEmpty()) {
      throw new BadInputException("There are no schedule variables such as " + stem + ".1.");
    }
    return found;
  }

  private static List<String> numbers(List<String> variables, String stem) {
    return variables.stream()
        .map(name -> name.substring(stem.length()).replaceAll("[._]", ""))
        .toList();
  }
}
