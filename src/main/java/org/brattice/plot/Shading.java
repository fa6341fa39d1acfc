package org.brattice.plot;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.brattice.core.Numbers;
import org.brattice.plot.Svg.Run;
import org.brattice.plot.layout.PagePoint;

/** A value for each of some branches, as colours: one hue for amounts, two if any is negative. */
final class Shading {
  private static final int BAR_STEPS = 24;
  private static final double BAR_STEP = 5;

  private final String title;
  private final Map<String, Double> values;
  private final double largest;
  private final boolean signed;

  Shading(String title, Map<String, Double> values) {
    this.title = title;
    this.values = Map.copyOf(values);
    DoubleSummaryStatistics range =
        values.values().stream().mapToDouble(v -> v).filter(Double::isFinite).summaryStatistics();
    largest = range.getCount() == 0 ? 0 : Math.max(range.getMax(), -range.getMin());
    signed = range.getMin() < -1e-9 * largest;
  }

  String title() {
    return title;
  }

  boolean covers(String id) {
    return !Double.isNaN(values.getOrDefault(id, Double.NaN));
  }

  /** The branch's value as a share of the largest, from −1 to 1; 0 where it has none. */
  double share(String id) {
    double value = covers(id) ? values.get(id) : 0;
    return value == 0 ? 0 : Math.max(-1, Math.min(1, value / largest));
  }

  /** With the decimals that give the largest value three figures. */
  String text(String id) {
    double value = values.get(id);
    int decimals = largest == 0 ? 0 : 2 - (int) Math.floor(Math.log10(largest));
    if (Math.abs(value) < 0.5 * Math.pow(10, -Math.max(0, decimals))) {
      return "0";
    }
    String size =
        decimals > 6 || decimals < -6
            ? Numbers.brief(Math.abs(value), 3)
            : Numbers.fixed(Math.abs(value), Math.max(0, decimals));
    return (value < 0 ? "−" : signed ? "+" : "") + size;
  }

  /** Lines need more ink than areas, so the scale starts from grey and not from white. */
  static Color color(double share) {
    return Palette.mix(
        Palette.MIST, share < 0 ? Palette.VERMILION : Palette.BLUE, Math.sqrt(Math.abs(share)));
  }

  void explainIn(Key key) {
    String most = Numbers.brief(largest, 3);
    Run low = new Run(signed ? "−" + most : "0", Palette.INK);
    Run high = new Run(signed ? "+" + most : most, Palette.INK);
    double left = Svg.width(List.of(low), 12) + 5;
    double right = left + BAR_STEPS * BAR_STEP + 5;
    Svg bar = new Svg().text(new PagePoint(0, 0), "start", 12, low);
    for (int step = 0; step < BAR_STEPS; step++) {
      double along = step / (BAR_STEPS - 1.0);
      Color color = color(signed ? 2 * along - 1 : along);
      bar.box(left + step * BAR_STEP, -5, BAR_STEP + 0.5, 10, Svg.fill(color));
    }
    bar.text(new PagePoint(right, 0), "start", 12, high);
    key.add(title, bar, right + Svg.width(List.of(high), 12));
  }
}
