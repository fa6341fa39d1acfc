package org.brattice.plot.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.brattice.core.Checks;
import org.brattice.nonlinear.NonlinearStep;
import org.brattice.plot.Charts;
import org.brattice.plot.Palette;
import org.brattice.river.AbatementPlan;
import org.brattice.river.Basin;
import org.brattice.river.LayoutSearch;
import org.brattice.river.LayoutStep;
import org.brattice.river.OxygenProfile;
import org.brattice.river.OxygenProfile.SectionEnd;
import org.brattice.river.RiverSetting;
import org.brattice.river.RiverSite.Polluter;
import org.brattice.river.StandardSweep;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Charts of river quality, and of the nonlinear method. */
public final class RiverCharts {
  static final String COST = "Cost (million $/year)";
  private static final double MILLION = 1e6;

  /** The width of a character of a label, as a fraction of the x axis. */
  private static final double CHARACTER = 0.013;

  private static final int NAMED_POLLUTERS = 4;

  private RiverCharts() {}

  /** Dissolved oxygen along the main stem under a plan. */
  public static XYChart sag(AbatementPlan plan) {
    return sag(List.of("Oxygen"), plan);
  }

  /** Dissolved oxygen along the main stem under several plans, with a name for each. */
  public static XYChart sag(List<String> names, AbatementPlan... plans) {
    Checks.require(
        plans.length > 0 && names.size() == plans.length,
        "Give one or more plans, and a name for each.");
    XYChart chart =
        Charts.xy("The oxygen sag", "Miles down the main stem", "Dissolved oxygen (mg/l)");
    double lowest = plans[0].basin().setting(RiverSetting.STANDARD);
    for (int p = 0; p < plans.length; p++) {
      List<SectionEnd> stem = mainStem(plans[p].profile());
      double[] oxygen = each(stem, SectionEnd::oxygen);
      Charts.line(chart, names.get(p), each(stem, SectionEnd::mile), oxygen, Palette.series(p));
      lowest = Arrays.stream(oxygen).reduce(lowest, Math::min);
    }
    OxygenProfile profile = plans[0].profile();
    List<SectionEnd> stem = mainStem(profile);
    boolean uniform = stem.stream().map(SectionEnd::standard).distinct().count() == 1;
    List<SectionEnd> corners = uniform ? List.of(stem.get(0), stem.get(stem.size() - 1)) : stem;
    Charts.dashed(
        chart,
        "Standard",
        each(corners, SectionEnd::mile),
        each(corners, SectionEnd::standard),
        Palette.GREY);
    markPolluters(chart, plans[0].basin(), profile, lowest);
    return chart;
  }

  /** The least cost against the oxygen standard. A line ends where its layout can do no more. */
  public static XYChart costs(StandardSweep... sweeps) {
    Checks.require(sweeps.length > 0, "Give one or more sweeps of the standard.");
    XYChart chart = Charts.xy("The cost of the standard", "Oxygen standard (mg/l)", COST);
    for (int s = 0; s < sweeps.length; s++) {
      double[] standards = each(sweeps[s].points(), StandardSweep.Point::standard);
      double[] costs = each(sweeps[s].points(), point -> point.result().cost() / MILLION);
      Charts.line(chart, sweeps[s].name(), standards, costs, Palette.series(s));
      Charts.points(chart, "", standards, costs, Palette.series(s));
    }
    return chart;
  }

  /** The cost after each step of a layout search, a line for each start. */
  public static XYChart descents(LayoutSearch search) {
    Checks.require(
        search.result().meetsStandard(), "The search has no plan yet that meets the standard.");
    XYChart chart = Charts.xy("Descents from each starting layout", "Step", COST);
    search.history().stream()
        .filter(step -> Double.isFinite(step.cost()))
        .collect(Collectors.groupingBy(LayoutStep::start, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (start, steps) -> {
              double[] numbers = each(steps, LayoutStep::number);
              double[] costs = each(steps, step -> step.cost() / MILLION);
              var color = start == 0 ? Palette.INK : Palette.series(start - 1);
              Charts.line(chart, "", numbers, costs, color);
              Charts.points(chart, start == 0 ? "Polish" : "Start " + start, numbers, costs, color);
            });
    return chart;
  }

  /** The objective after each iteration of the nonlinear method, feasible or not. */
  static XYChart objective(List<NonlinearStep> steps, String yTitle) {
    XYChart chart = Charts.xy("The nonlinear method", "Step", yTitle);
    double[] numbers = each(steps, NonlinearStep::number);
    Charts.line(chart, "", numbers, each(steps, NonlinearStep::objective), Palette.MIST);
    for (boolean feasible : new boolean[] {false, true}) {
      List<NonlinearStep> some =
          steps.stream().filter(s -> (s.violation() == 0) == feasible).toList();
      if (!some.isEmpty()) {
        Charts.points(
            chart,
            feasible ? "Feasible" : "Infeasible",
            each(some, NonlinearStep::number),
            each(some, NonlinearStep::objective),
            feasible ? Palette.BLUE : Palette.VERMILION);
      }
    }
    return chart;
  }

  private static List<SectionEnd> mainStem(OxygenProfile profile) {
    List<SectionEnd> stem =
        profile.ends().stream().filter(end -> !end.section().tributary()).toList();
    return (stem.isEmpty() ? profile.ends() : stem)
        .stream().sorted(Comparator.comparingDouble(SectionEnd::mile)).toList();
  }

  /** Marks the heaviest polluters below the curves, naming those whose names do not collide. */
  private static void markPolluters(
      XYChart chart, Basin basin, OxygenProfile profile, double lowest) {
    List<Polluter> heaviest =
        basin.polluters().stream()
            .sorted(Comparator.comparingDouble(p -> -p.flow() * p.bod()))
            .limit(NAMED_POLLUTERS)
            .toList();
    if (heaviest.isEmpty()) {
      return;
    }
    double line = (basin.setting(RiverSetting.SATURATION) - lowest) / 18;
    double[] miles =
        each(
            heaviest,
            p -> profile.at(p.section()).mile() - profile.at(p.section()).section().length());
    Charts.points(
            chart, "Heaviest polluters", miles, each(heaviest, p -> lowest - 2 * line), Palette.INK)
        .setMarker(SeriesMarkers.TRIANGLE_UP);
    double length = profile.ends().get(profile.ends().size() - 1).mile();
    List<Integer> named = new ArrayList<>();
    for (int p = 0; p < miles.length; p++) {
      double mile = miles[p];
      String name = Charts.label(heaviest.get(p).name());
      IntToDoubleFunction room =
          other -> length * CHARACTER * (name.length() + heaviest.get(other).name().length()) / 2;
      if (named.stream()
          .allMatch(other -> Math.abs(miles[other] - mile) > room.applyAsDouble(other))) {
        named.add(p);
        chart.addAnnotation(new AnnotationText(name, mile, lowest - line, false));
      }
    }
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).toArray();
  }
}
