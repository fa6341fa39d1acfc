package org.brattice.plot.separable;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brattice.core.Numbers;
import org.brattice.plot.Charts;
import org.brattice.plot.Palette;
import org.brattice.separable.OrderedSet;
import org.brattice.separable.OrderedSet.WeightedPoint;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Pictures of one special ordered set. */
public final class SetCharts {
  private static final int SAMPLES = 400;
  private static final List<Marker> MARKERS =
      List.of(SeriesMarkers.CIRCLE, SeriesMarkers.SQUARE, SeriesMarkers.TRIANGLE_UP);

  private SetCharts() {}

  /**
   * The set's function in one row, with the grid, the weights, the point that the LP makes of them
   * and its distance from the true curve. A linked set has a curve for each end of its factor's
   * range, and its true curve is that of the factor's mean.
   */
  public static XYChart curve(OrderedSet set) {
    XYChart chart =
        Charts.xy(
            Charts.label("Set " + set.name() + " in " + set.row()),
            Charts.label(set.label(set.variable())),
            Charts.label("Part of " + set.label(set.row())));
    addCurves(chart, set, set::value, "true curve");
    if (set.factor().isPresent()) {
      String name = "true curve, " + factorAt(set, set.factorMean());
      addCurve(chart, set, name, set::value, set.factorMean(), Palette.BLUE);
    }
    List<WeightedPoint> weighted = set.points().stream().filter(p -> p.weight() > 0).toList();
    List<WeightedPoint> idle = set.points().stream().filter(p -> p.weight() == 0).toList();
    if (weighted.size() > 1) {
      addMixture(chart, set, weighted);
    }
    addPoints(chart, "no weight", idle, set::value, Palette.GREY);
    for (int k = 0; k < weighted.size(); k++) {
      WeightedPoint point = weighted.get(k);
      double[] height = {set.value(point.x(), point.y())};
      // A series needs a name of its own, and two points of a linked set may read alike.
      Charts.points(chart, "weight " + k, new double[] {point.x()}, height, Palette.GREEN)
          .setMarker(MARKERS.get(k % MARKERS.size()))
          .setLabel(
              "weight " + Numbers.brief(point.weight(), 3) + " at " + Numbers.brief(point.x(), 4));
    }
    return chart;
  }

  /**
   * The reduced cost that a new grid point would have at the LP's prices. It is zero at the points
   * with weight, and interpolation adds the point where it is most negative.
   */
  public static XYChart reducedCost(OrderedSet set) {
    XYChart chart =
        Charts.xy(
            Charts.label("Reduced cost of a new point in set " + set.name()),
            Charts.label(set.label(set.variable())),
            Charts.label("Change in " + set.label("objective")));
    addCurves(chart, set, set::reducedCost, "reduced cost");
    double[] ends = {low(set), high(set)};
    Charts.dashed(chart, "zero", ends, new double[2], Palette.GREY).setShowInLegend(false);
    addPoints(chart, "grid", set.points(), set::reducedCost, Palette.GREEN);
    return chart;
  }

  /** One curve, or one for each end of a linked factor's range. */
  private static void addCurves(
      XYChart chart, OrderedSet set, DoubleBinaryOperator f, String name) {
    if (set.factor().isEmpty()) {
      addCurve(chart, set, name, f, 0, Palette.BLUE);
      return;
    }
    double[] levels = set.points().stream().mapToDouble(WeightedPoint::y).sorted().toArray();
    addCurve(chart, set, "least: " + factorAt(set, levels[0]), f, levels[0], Palette.SKY);
    double top = levels[levels.length - 1];
    addCurve(chart, set, "greatest: " + factorAt(set, top), f, top, Palette.PURPLE);
  }

  private static void addCurve(
      XYChart chart, OrderedSet set, String name, DoubleBinaryOperator f, double y, Color color) {
    double low = low(set);
    double width = high(set) - low;
    double[] xs =
        DoubleStream.concat(
                IntStream.range(0, SAMPLES).mapToDouble(k -> low + width * k / SAMPLES),
                set.points().stream().mapToDouble(WeightedPoint::x))
            .sorted()
            .toArray();
    Charts.line(
        chart, name, xs, Arrays.stream(xs).map(x -> f.applyAsDouble(x, y)).toArray(), color);
  }

  /** The LP's point, its error, and a line to it from each weighted point: for two, their chord. */
  private static void addMixture(XYChart chart, OrderedSet set, List<WeightedPoint> weighted) {
    for (int k = 0; k < weighted.size(); k++) {
      WeightedPoint point = weighted.get(k);
      double[] x = {point.x(), set.mean()};
      double[] y = {set.value(point.x(), point.y()), set.counted()};
      Charts.dashed(chart, "spoke " + k, x, y, Palette.GREY).setShowInLegend(false);
    }
    double[] x = {set.mean(), set.mean()};
    double[] y = {set.counted(), set.counted() + set.error()};
    Charts.line(chart, "error " + Numbers.brief(set.error(), 4), x, y, Palette.VERMILION);
    Charts.points(
            chart,
            "what the LP counts",
            new double[] {x[0]},
            new double[] {y[0]},
            Palette.VERMILION)
        .setMarker(SeriesMarkers.DIAMOND);
  }

  private static void addPoints(
      XYChart chart, String name, List<WeightedPoint> points, DoubleBinaryOperator f, Color color) {
    if (!points.isEmpty()) {
      double[] x = points.stream().mapToDouble(WeightedPoint::x).toArray();
      double[] y = points.stream().mapToDouble(p -> f.applyAsDouble(p.x(), p.y())).toArray();
      Charts.points(chart, name, x, y, color);
    }
  }

  private static String factorAt(OrderedSet set, double y) {
    return set.factor().orElseThrow() + " = " + Numbers.brief(y, 4);
  }

  private static double low(OrderedSet set) {
    return set.points().get(0).x();
  }

  private static double high(OrderedSet set) {
    return set.points().get(set.points().size() - 1).x();
  }
}
