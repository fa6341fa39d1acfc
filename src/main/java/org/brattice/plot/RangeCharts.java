package org.brattice.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.brattice.core.BadInputException;
import org.brattice.core.BranchAndBound;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchStep.VariableRange;
import org.brattice.vent.design.DesignResult;
import org.brattice.vent.network.Unit;
import org.knowm.xchart.XYChart;

/** Each variable of a search as a trajectory inside its shrinking range. */
final class RangeCharts {
  private static final int MOST_PANELS = 12;
  private static final int MOST_STEPS = 200;

  /** One variable's range and value at each step, twice over; NaN where a step has none. */
  private static final class Track {
    final String name;
    final double[] low;
    final double[] value;
    final double[] high;

    Track(String name, int length) {
      this.name = name;
      low = new double[length];
      Arrays.fill(low, Double.NaN);
      value = low.clone();
      high = low.clone();
    }

    /** The mean width of the range: how much of the search this variable stayed open for. */
    double openness() {
      double sum = 0;
      for (int i = 0; i < low.length; i++) {
        sum += Double.isFinite(high[i] - low[i]) ? high[i] - low[i] : 0;
      }
      return sum / low.length;
    }
  }

  private RangeCharts() {}

  static XYChart of(BranchAndBound<?> search, Object... names) {
    List<SearchStep> steps =
        SearchCharts.thinned(
            search.history().stream().filter(step -> !step.ranges().isEmpty()).toList(),
            MOST_STEPS);
    if (steps.isEmpty()) {
      return Charts.xy("No step has a range to show yet", "Step", "Value");
    }
    DesignResult design = search.result() instanceof DesignResult result ? result : null;
    Unit unit = design == null ? null : Unit.flow(design.network().units());
    double factor = unit == null ? 1 : unit.fromSi(1);
    Map<String, Track> tracks = tracks(steps, factor);
    List<Track> chosen = names.length == 0 ? mostOpen(tracks) : named(tracks, design, names);
    double[] x = SearchCharts.edges(steps);
    List<XYChart> panels = new ArrayList<>();
    for (Track track : chosen) {
      boolean solved = design != null && design.hasDesign();
      double best = solved ? factor * design.flow(track.name) : Double.NaN;
      panels.add(panel((design == null ? "" : "Branch ") + track.name, x, track, best));
    }
    return Panels.of(
        (design == null ? "Each variable" : "Each flow") + " inside its shrinking range",
        "Shaded: the range still open.  Blue: the relaxation"
            + (design != null && design.hasDesign() ? ".  Dashed: the best design." : "."),
        "Step",
        unit == null ? "Value" : unit.label("Flow"),
        panels);
  }

  private static Map<String, Track> tracks(List<SearchStep> steps, double factor) {
    Map<String, Track> tracks = new LinkedHashMap<>();
    for (int i = 0; i < steps.size(); i++) {
      for (VariableRange range : steps.get(i).ranges()) {
        Track track = tracks.computeIfAbsent(range.name(), n -> new Track(n, 2 * steps.size()));
        Arrays.fill(track.low, 2 * i, 2 * i + 2, factor * range.low());
        // A step that solves nothing keeps the last value, as long as that is still in range.
        double last = i == 0 ? Double.NaN : track.value[2 * i - 1];
        boolean kept =
            Double.isNaN(range.value())
                && last >= factor * range.low()
                && last <= factor * range.high();
        Arrays.fill(track.value, 2 * i, 2 * i + 2, kept ? last : factor * range.value());
        Arrays.fill(track.high, 2 * i, 2 * i + 2, factor * range.high());
      }
    }
    return tracks;
  }

  /** The variables that stay open longest, in their own order; fixed ones only if all are. */
  private static List<Track> mostOpen(Map<String, Track> tracks) {
    List<Track> widest =
        tracks.values().stream()
            .sorted(Comparator.comparingDouble(track -> -track.openness()))
            .limit(MOST_PANELS)
            .toList();
    boolean anyOpen = widest.get(0).openness() > 0;
    return tracks.values().stream()
        .filter(track -> widest.contains(track) && (track.openness() > 0 || !anyOpen))
        .toList();
  }

  private static List<Track> named(Map<String, Track> tracks, DesignResult design, Object[] names) {
    if (names.length > 2 * MOST_PANELS) {
      throw new BadInputException(
          "One chart shows up to " + 2 * MOST_PANELS + " ranges, not " + names.length + ".");
    }
    List<Track> chosen = new ArrayList<>();
    for (Object name : names) {
      String key = design == null ? String.valueOf(name) : design.network().branch(name).id();
      if (!tracks.containsKey(key)) {
        throw new BadInputException("The search has no variable " + key + ".");
      }
      chosen.add(tracks.get(key));
    }
    return chosen;
  }

  private static XYChart panel(String title, double[] x, Track track, double best) {
    XYChart chart = Panels.panel(title);
    double[] window = window(track, best);
    double[] low = SearchCharts.clamped(orElse(track.low, window[0]), window[0], window[1]);
    double[] high = SearchCharts.clamped(orElse(track.high, window[0]), window[0], window[1]);
    Charts.band(chart, "range", x, low, high, Palette.translucent(Palette.SKY, 0.35));
    Charts.line(chart, "relaxation", x, track.value, Palette.BLUE)
        .setLineStyle(HouseStyle.stroke(1.5));
    if (Double.isFinite(best)) {
      double[] ends = {0, x[x.length - 1]};
      Charts.dashed(chart, "best", ends, new double[] {best, best}, Palette.VERMILION);
    }
    chart.getStyler().setYAxisMin(window[0]).setYAxisMax(window[1]);
    SearchCharts.wholeSteps(chart, x[x.length - 1]);
    return chart;
  }

  /** The y range: all the values, and as much of the range as does not dwarf them. */
  private static double[] window(Track track, double best) {
    var values = Arrays.stream(track.value).filter(Double::isFinite).summaryStatistics();
    var limits = Arrays.stream(track.low).filter(Double::isFinite).summaryStatistics();
    Arrays.stream(track.high).filter(Double::isFinite).forEach(limits);
    if (Double.isFinite(best)) {
      values.accept(best);
    }
    limits.combine(values);
    if (limits.getCount() == 0) {
      return new double[] {-1, 1};
    }
    double reach = 2 * Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
    boolean zoom = values.getCount() > 0 && reach > 1e-3 * (limits.getMax() - limits.getMin());
    double low = zoom ? Math.max(limits.getMin(), values.getMin() - reach) : limits.getMin();
    double high = zoom ? Math.min(limits.getMax(), values.getMax() + reach) : limits.getMax();
    double margin =
        high - low > 1e-4 * (1 + Math.abs(high)) ? 0 : Math.max(1, 0.1 * Math.abs(high));
    return new double[] {low - margin, high + margin};
  }

  private static double[] orElse(double[] values, double fallback) {
    return Arrays.stream(values).map(value -> Double.isNaN(value) ? fallback : value).toArray();
  }
}
