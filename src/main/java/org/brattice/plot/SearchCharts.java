package org.brattice.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.brattice.core.BranchAndBound;
import org.brattice.core.Numbers;
import org.brattice.core.SearchStep;
import org.brattice.vent.design.DesignResult;
import org.knowm.xchart.XYChart;

/** The charts of how a search's bound closes on its best solution. */
final class SearchCharts {
  private static final int MOST_STEPS = 600;
  private static final double SMALLEST_GAP = 1e-9;

  private SearchCharts() {}

  static XYChart reservoir(BranchAndBound<?> search) {
    List<SearchStep> steps = thinned(search.history(), MOST_STEPS);
    Object result = steps.isEmpty() ? null : search.result();
    String measure = "Objective";
    if (result instanceof DesignResult design) {
      measure = design.network().powerCost().isPresent() ? "Cost (money a year)" : "Air power (kW)";
    }
    XYChart chart = Charts.xy(title(steps), "Step", measure);
    double[] bound = held(steps, SearchStep::bound);
    double[] best = held(steps, SearchStep::incumbent);
    double[] window = window(bound, best);
    if (window.length == 0) {
      return chart;
    }
    double[] x = edges(steps);
    double[] floor = new double[x.length];
    Arrays.fill(floor, window[0]);
    double[] level = clamped(bound, window[0], window[1]);
    double[] brim = clamped(best, window[0], window[1]);
    Charts.band(chart, "gap", x, level, brim, Palette.translucent(Palette.ORANGE, 0.18));
    Charts.band(chart, "ruled out", x, floor, level, Palette.translucent(Palette.SKY, 0.45));
    Charts.line(chart, "proven bound", x, bound, Palette.BLUE);
    Charts.line(chart, "best so far", x, best, Palette.VERMILION);
    markImprovements(chart, steps);
    chart.getStyler().setYAxisMin(window[0]).setYAxisMax(window[1]).setPlotContentSize(1);
    wholeSteps(chart, x[x.length - 1]);
    chart.getStyler().setXAxisMin(x[0]);
    return chart;
  }

  static XYChart gap(BranchAndBound<?> search) {
    XYChart chart = Charts.xy("The gap, on a logarithmic scale", "Step", "Gap (share of the best)");
    List<SearchStep> steps = thinned(search.history(), MOST_STEPS);
    if (steps.stream().anyMatch(step -> Double.isFinite(step.gap()))) {
      double[] x = edges(steps);
      double[] gaps = held(steps, step -> Math.log10(Math.max(SMALLEST_GAP, step.gap())));
      Charts.line(chart, "", x, gaps, Palette.BLUE);
      chart.getStyler().setLegendVisible(false);
      decades(chart, gaps);
      wholeSteps(chart, x[x.length - 1]);
    }
    return chart;
  }

  /**
   * Labels a y axis of common logarithms with powers of ten. XChart's own logarithmic axis rules
   * nine lines to the decade, which hides the data over many decades.
   */
  static void decades(XYChart chart, double[] logarithms) {
    var range = Arrays.stream(logarithms).filter(Double::isFinite).summaryStatistics();
    double high = range.getCount() == 0 ? 0 : Math.ceil(range.getMax());
    chart.getStyler().setYAxisMin(Math.min(high - 3, Math.floor(range.getMin()))).setYAxisMax(high);
    chart.getStyler().setyAxisTickLabelsFormattingFunction(SearchCharts::powerOfTen);
  }

  private static String powerOfTen(double exponent) {
    StringBuilder text = new StringBuilder("10");
    for (char digit : Long.toString(Math.round(exponent)).toCharArray()) {
      text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(digit)));
    }
    return text.toString();
  }

  /** Keeps the x axis's ticks on whole numbers when there are only a few. */
  static void wholeSteps(XYChart chart, double last) {
    chart.getStyler().setXAxisMin(0.0).setXAxisMax(Math.max(1, last));
    chart.getStyler().setxAxisTickLabelsFormattingFunction(step -> Numbers.fixed(step, 0));
  }

  /** At most so many steps, evenly chosen, with the first and the last. */
  static <S> List<S> thinned(List<S> steps, int most) {
    if (steps.size() <= most) {
      return steps;
    }
    return IntStream.range(0, most)
        .mapToObj(i -> steps.get((int) ((long) i * (steps.size() - 1) / (most - 1))))
        .toList();
  }

  /** Two x values for each step: its own number, and that of the next. */
  static double[] edges(List<SearchStep> steps) {
    double[] x = new double[2 * steps.size()];
    Arrays.setAll(x, i -> steps.get(Math.min((i + 1) / 2, steps.size() - 1)).number());
    x[x.length - 1] += Math.max(0.5, 0.02 * x[x.length - 1]);
    return x;
  }

  /** Each step's value twice, to go with {@link #edges}. */
  private static double[] held(List<SearchStep> steps, ToDoubleFunction<SearchStep> value) {
    double[] y = new double[2 * steps.size()];
    Arrays.setAll(y, i -> value.applyAsDouble(steps.get(i / 2)));
    return y;
  }

  static double[] clamped(double[] values, double low, double high) {
    return Arrays.stream(values).map(value -> Math.max(low, Math.min(high, value))).toArray();
  }

  /** The y range, without the wild values of the first steps; empty if nothing is known yet. */
  private static double[] window(double[] bound, double[] best) {
    double[] bounds = Arrays.stream(bound).filter(Double::isFinite).sorted().toArray();
    double[] bests = Arrays.stream(best).filter(Double::isFinite).sorted().toArray();
    if (bounds.length + bests.length == 0) {
      return new double[0];
    }
    double goal = bests.length > 0 ? bests[0] : bounds[bounds.length - 1];
    double latest = bounds.length > 0 ? bounds[bounds.length - 1] : goal;
    double typical = bounds.length > 0 ? bounds[bounds.length / 4] : goal;
    double reach = Math.max(Math.abs(goal), 2 * (goal - Math.min(latest, typical)));
    double low = Math.max(bounds.length > 0 ? bounds[0] : goal, goal - reach);
    double high = Math.min(bests.length > 0 ? bests[bests.length - 1] : goal, goal + reach);
    double margin = Math.max(0.1 * (high - low), Math.max(1e-4 * Math.abs(goal), 1e-6));
    return new double[] {low >= 0 ? Math.max(0, low - margin) : low - margin, high + margin};
  }

  private static void markImprovements(XYChart chart, List<SearchStep> steps) {
    List<double[]> marks = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      double before = i == 0 ? Double.POSITIVE_INFINITY : steps.get(i - 1).incumbent();
      if (BranchAndBound.gap(before, steps.get(i).incumbent()) > 1e-6
          && Double.isFinite(steps.get(i).incumbent())) {
        marks.add(new double[] {steps.get(i).number(), steps.get(i).incumbent()});
      }
    }
    if (!marks.isEmpty()) {
      double[] x = marks.stream().mapToDouble(mark -> mark[0]).toArray();
      double[] y = marks.stream().mapToDouble(mark -> mark[1]).toArray();
      Charts.points(chart, "", x, y, Palette.VERMILION);
    }
  }

  private static String title(List<SearchStep> steps) {
    if (steps.isEmpty()) {
      return "The search has not started";
    }
    SearchStep last = steps.get(steps.size() - 1);
    if (last.bound() == Double.POSITIVE_INFINITY) {
      return "Everything is ruled out: there is no solution";
    }
    return Double.isFinite(last.gap())
        ? "The bound rises to meet the best: gap " + Numbers.percent(last.gap())
        : Double.isFinite(last.incumbent()) ? "No bound yet" : "No solution yet";
  }
}
