package org.brattice.plot.hydro;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.brattice.core.Checks;
import org.brattice.hydro.HydroComparison;
import org.brattice.hydro.HydroOptimum;
import org.brattice.hydro.HydroPeriod;
import org.brattice.hydro.HydroPolicy;
import org.brattice.hydro.HydroPolicy.Dispatch;
import org.brattice.hydro.HydroReservoir;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.hydro.HydroResult;
import org.brattice.hydro.HydroStep;
import org.brattice.hydro.HydroStudy;
import org.brattice.hydro.HydroSystem;
import org.brattice.plot.Charts;
import org.brattice.plot.Palette;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;

/** Charts of hydro operation. */
public final class HydroCharts {
  /** With more lines than this, the legend names only the first and the last. */
  private static final int NAMED_LINES = 8;

  private HydroCharts() {}

  /** The first reservoir's storage through time, as each LP of a run planned it. */
  public static XYChart levels(HydroResult result) {
    return levels(result, 0);
  }

  /** A reservoir's storage through time, as each LP planned it. Reservoirs count from 0. */
  public static XYChart levels(HydroResult result, int reservoir) {
    XYChart chart = storageChart(result.policy().system(), reservoir, "LP by LP");
    List<HydroStep> solved = result.trace().stream().filter(s -> s.policy().isPresent()).toList();
    for (HydroStep step : solved) {
      boolean last = step.number() == solved.size();
      boolean named = last || step.number() == 1 || solved.size() <= NAMED_LINES;
      Color color =
          last
              ? Palette.VERMILION
              : Palette.sequential(0.15 + 0.85 * step.number() / solved.size());
      String name = "LP " + step.number() + (step.level() == 2 ? ", level 2" : "");
      XYSeries line = storageLine(chart, name, step.policy().orElseThrow(), reservoir, color);
      line.setLineWidth(step.level() == 2 ? 1 : 2.5f).setShowInLegend(named);
    }
    return chart;
  }

  /** A reservoir's storage through time under each method's policy. Reservoirs count from 0. */
  public static XYChart levels(HydroComparison comparison, int reservoir) {
    HydroOptimum optimum = comparison.optimum();
    HydroSystem system = optimum.policy().system();
    XYChart chart = storageChart(system, reservoir, "by method");
    storageLine(chart, "Exact", optimum.policy(), reservoir, Palette.MIST).setLineWidth(7);
    for (int m = 0; m < comparison.iterations().size(); m++) {
      HydroResult result = comparison.iterations().get(m);
      if (result.answer().isPresent()) {
        storageLine(chart, result.method(), result.policy(), reservoir, Palette.series(m));
      }
    }
    return chart;
  }

  /** Each LP's objective beside the true value of its policy. */
  public static XYChart objectives(HydroResult result) {
    XYChart chart =
        Charts.xy(result.method() + ": promised and true value", "LP", "Net benefit ($)");
    double[] numbers = each(result.trace(), HydroStep::number);
    dotted(chart, "LP objective", numbers, each(result.trace(), HydroStep::lpObjective), 0);
    dotted(chart, "True value", numbers, each(result.trace(), HydroStep::trueValue), 1);
    return chart;
  }

  /** The energy produced, imported and exported in each period. */
  public static CategoryChart dispatch(HydroPolicy policy) {
    CategoryChart chart = Charts.category("Energy by period", "Period", "Energy (GWh)");
    List<String> names = policy.system().periods().stream().map(HydroPeriod::name).toList();
    boolean readable = names.size() <= 12 && Set.copyOf(names).size() == names.size();
    List<String> labels =
        IntStream.range(0, names.size())
            .mapToObj(t -> readable ? Charts.label(names.get(t)) : String.valueOf(t + 1))
            .toList();
    chart.addSeries("Hydro", labels, totals(policy, Dispatch::hydro));
    chart.addSeries("Import", labels, totals(policy, Dispatch::imported));
    chart.addSeries("Export", labels, totals(policy, energy -> -energy.exported()));
    chart.getStyler().setStacked(true).setXAxisMaxLabelCount(Math.min(24, names.size()));
    return chart;
  }

  /** What each method gives away against the optimum, at each value of a study's parameter. */
  public static XYChart losses(HydroStudy study) {
    XYChart chart =
        Charts.xy("What each method gives away", study.parameter(), "Below the optimum ($)");
    List<HydroStudy.Case> cases =
        study.cases().stream().sorted(Comparator.comparingDouble(HydroStudy.Case::value)).toList();
    List<HydroResult> methods = cases.get(0).results().iterations();
    for (int m = 0; m < methods.size(); m++) {
      int method = m;
      double[] losses =
          each(cases, c -> c.results().givenAway(c.results().iterations().get(method)));
      dotted(chart, methods.get(m).method(), each(cases, HydroStudy.Case::value), losses, m);
    }
    return chart;
  }

  private static XYChart storageChart(HydroSystem system, int reservoir, String aspect) {
    int count = system.reservoirs().size();
    Checks.that(
        reservoir >= 0 && reservoir < count,
        "The reservoir",
        "from 0 to " + (count - 1),
        reservoir);
    HydroReservoir chosen = system.reservoirs().get(reservoir);
    String title = (count == 1 ? "Storage" : Charts.label(chosen.name())) + ", " + aspect;
    XYChart chart = Charts.xy(title, "End of period", "Storage (" + system.volumeUnit() + ")");
    chart
        .getStyler()
        .setXAxisTickMarkSpacingHint(Math.max(75, 560 / (chosen.seasons().size() + 1)));
    double[] ends = IntStream.rangeClosed(1, chosen.seasons().size()).asDoubleStream().toArray();
    Charts.dashed(chart, "Limits", ends, each(chosen.seasons(), Season::maxStorage), Palette.GREY);
    Charts.dashed(chart, "", ends, each(chosen.seasons(), Season::minStorage), Palette.GREY);
    return chart;
  }

  private static XYSeries storageLine(
      XYChart chart, String name, HydroPolicy policy, int reservoir, Color color) {
    double[] ends =
        IntStream.rangeClosed(0, policy.system().periods().size()).asDoubleStream().toArray();
    double[] storages = new double[ends.length];
    Arrays.setAll(storages, t -> policy.storage(reservoir, t - 1));
    return Charts.line(chart, name, ends, storages, color);
  }

  private static List<Double> totals(HydroPolicy policy, ToDoubleFunction<Dispatch> energy) {
    List<Double> totals = new ArrayList<>();
    for (HydroPeriod period : policy.system().periods()) {
      int t = totals.size();
      totals.add(
          IntStream.range(0, period.strips().size())
              .mapToDouble(s -> energy.applyAsDouble(policy.dispatch(t, s)))
              .filter(Double::isFinite)
              .sum());
    }
    return totals;
  }

  private static void dotted(XYChart chart, String name, double[] x, double[] y, int series) {
    Charts.line(chart, name, x, y, Palette.series(series));
    Charts.points(chart, "", x, y, Palette.series(series));
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).toArray();
  }
}
