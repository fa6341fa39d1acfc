package org.brattice.plot.dynamic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.dynamic.DynamicProblem;
import org.brattice.dynamic.DynamicResult;
import org.brattice.dynamic.DynamicStep;
import org.brattice.dynamic.DynamicStepper;
import org.brattice.dynamic.DynamicVariable;
import org.brattice.lp.SimplexStep;
import org.brattice.plot.Charts;
import org.brattice.plot.Palette;
import org.knowm.xchart.XYChart;

/** Charts of dynamic problems, in the house style. */
public final class DynamicCharts {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 320;

  private DynamicCharts() {}

  /** Some variables over time: a control holds through each period, and a state moves across it. */
  public static XYChart schedule(DynamicResult result, String... names) {
    if (names.length == 0) {
      throw new BadInputException("Name at least one state or control to chart.");
    }
    DynamicProblem problem = result.problem();
    String units =
        Arrays.stream(names)
            .map(problem::unitOf)
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    String title = Charts.label("Schedule of " + String.join(", ", names));
    XYChart chart =
        Charts.xy(
            title,
            "Time (periods)",
            units.isEmpty() ? "Value" : Charts.label("Value (" + units + ")"),
            WIDTH,
            HEIGHT);
    int periods = problem.periods();
    double[] time = IntStream.rangeClosed(0, periods).asDoubleStream().toArray();
    for (int k = 0; k < names.length; k++) {
      double[] values = result.values(names[k]);
      double[] shown = new double[periods + 1];
      if (problem.variable(names[k]).role() == DynamicVariable.Role.STATE) {
        double initial = problem.initialValue(names[k]);
        Arrays.setAll(shown, t -> t == 0 ? initial : values[t - 1]);
        Charts.line(chart, names[k], time, shown, Palette.series(k));
      } else {
        Arrays.setAll(shown, t -> values[Math.min(t, periods - 1)]);
        Charts.steps(chart, names[k], time, shown, Palette.series(k));
      }
    }
    return chart;
  }

  /** The bounds still violated and the columns carried, after each iteration so far. */
  public static XYChart progress(DynamicStepper run) {
    List<DynamicStep> steps = run.history();
    if (steps.isEmpty()) {
      throw new BadInputException("There is nothing to chart before the first step.");
    }
    XYChart chart =
        Charts.xy("Progress of the staircase simplex", "Iteration", "Count", WIDTH, HEIGHT);
    double[] numbers = numbers(steps);
    Charts.line(
        chart, "bounds violated", numbers, each(steps, SimplexStep::violatedBounds), Palette.BLUE);
    Charts.line(
        chart, "carried columns", numbers, each(steps, SimplexStep::carriedColumns), Palette.GREEN);
    List<DynamicStep> fallbacks =
        steps.stream().filter(step -> step.iteration().fellBack()).toList();
    if (!fallbacks.isEmpty()) {
      double[] carried = each(fallbacks, SimplexStep::carriedColumns);
      Charts.points(chart, "fall-back", numbers(fallbacks), carried, Palette.VERMILION);
    }
    return chart;
  }

  private static double[] numbers(List<DynamicStep> steps) {
    return steps.stream().mapToDouble(DynamicStep::number).toArray();
  }

  private static double[] each(List<DynamicStep> steps, ToDoubleFunction<SimplexStep> figure) {
    return steps.stream().map(DynamicStep::iteration).mapToDouble(figure).toArray();
  }
}
