package org.brattice.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.brattice.core.Stepper;
import org.brattice.vent.flow.FlowResult;
import org.brattice.vent.flow.FlowStep;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Unit;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The charts of how a natural splitting converges. */
final class FlowCharts {
  private static final int MOST_STEPS = 400;
  private static final int MOST_FLOWS = 8;

  /** An imbalance below this, in Pa, is rounding error. */
  private static final double NOISE = 1e-12;

  private FlowCharts() {}

  static XYChart imbalance(List<List<FlowStep>> runs) {
    List<List<FlowStep>> started = runs.stream().filter(run -> !run.isEmpty()).toList();
    if (started.isEmpty()) {
      return Charts.xy("No step has been taken yet", "Iteration", "Imbalance");
    }
    Unit unit = Unit.pressure(started.get(0).get(0).network().units());
    XYChart chart =
        Charts.xy("Pressure left over in the worst mesh", "Iteration", unit.label("Imbalance"));
    List<Double> all = new ArrayList<>();
    int last = 0;
    for (List<FlowStep> run : started) {
      List<FlowStep> steps = SearchCharts.thinned(lastOfEachIteration(run), MOST_STEPS);
      double[] x = steps.stream().mapToDouble(FlowStep::iteration).toArray();
      double[] y =
          steps.stream()
              .mapToDouble(
                  step -> Math.log10(unit.fromSi(Math.max(NOISE, step.largestImbalance()))))
              .toArray();
      boolean byMesh = run.stream().anyMatch(step -> !step.mesh().isEmpty());
      int place = chart.getSeriesMap().size();
      XYSeries series =
          Charts.line(chart, byMesh ? "Hardy Cross" : "Newton", x, y, Palette.series(place));
      series.setMarker(steps.size() > 60 ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
      Arrays.stream(y).forEach(all::add);
      last = Math.max(last, run.get(run.size() - 1).iteration());
    }
    chart.getStyler().setMarkerSize(6);
    SearchCharts.decades(chart, all.stream().mapToDouble(value -> value).toArray());
    SearchCharts.wholeSteps(chart, last);
    return chart;
  }

  static XYChart flows(Stepper<FlowStep, FlowResult> run, Object... ids) {
    List<FlowStep> steps = SearchCharts.thinned(run.history(), MOST_STEPS);
    if (steps.isEmpty()) {
      return Charts.xy("No step has been taken yet", "Step", "Flow");
    }
    Network network = steps.get(0).network();
    Unit unit = Unit.flow(network.units());
    List<double[]> flows = steps.stream().map(FlowStep::flows).toList();
    int[] branches =
        ids.length == 0
            ? movedMost(flows)
            : Arrays.stream(ids).mapToInt(network::indexOf).toArray();
    XYChart chart = Charts.xy("The flows, step by step", "Step", unit.label("Flow"));
    double[] x = steps.stream().mapToDouble(FlowStep::number).toArray();
    for (int i = 0; i < branches.length; i++) {
      int j = branches[i];
      double[] y = flows.stream().mapToDouble(all -> unit.fromSi(all[j])).toArray();
      String id = network.branches().get(j).id();
      Charts.line(chart, id.length() < 4 ? "branch " + id : id, x, y, Palette.series(i));
    }
    SearchCharts.wholeSteps(chart, x[x.length - 1]);
    return chart;
  }

  private static int[] movedMost(List<double[]> flows) {
    double[] first = flows.get(0);
    double[] last = flows.get(flows.size() - 1);
    return IntStream.range(0, first.length)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -Math.abs(last[j] - first[j])))
        .limit(MOST_FLOWS)
        .mapToInt(j -> j)
        .sorted()
        .toArray();
  }

  private static List<FlowStep> lastOfEachIteration(List<FlowStep> steps) {
    return IntStream.range(0, steps.size())
        .filter(
            i -> i + 1 == steps.size() || steps.get(i + 1).iteration() != steps.get(i).iteration())
        .mapToObj(steps::get)
        .toList();
  }
}
