package org.brattice.plot.sensitivity;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.plot.Charts;
import org.brattice.plot.Drawing;
import org.brattice.plot.Palette;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.Unit;
import org.brattice.vent.sensitivity.Comparison;
import org.brattice.vent.sensitivity.DerivativeMatrix;
import org.brattice.vent.sensitivity.FaceFlows;
import org.brattice.vent.sensitivity.Influences;
import org.brattice.vent.sensitivity.MonteCarloResult;
import org.brattice.vent.sensitivity.Stability;
import org.brattice.vent.sensitivity.SweepResult;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.XYChart;

/** The pictures of sensitivity studies, each on its own, in the network's units. */
public final class SensitivityCharts {
  private static final int BINS = 40;

  private SensitivityCharts() {}

  /** Each flow's answer to each change; of a large matrix, the 24 busiest branches each way. */
  public static HeatMapChart heatMap(DerivativeMatrix matrix) {
    return DerivativeCharts.heatMap(matrix);
  }

  /** The change of a face's flow as each leading figure is lowered and raised. */
  public static XYChart tornado(Influences influences) {
    return DerivativeCharts.tornado(influences);
  }

  /** The cost against one parameter, or a map of the winning fans over two. */
  public static XYChart sweep(SweepResult sweep) {
    return sweep.parameters().size() == 1 ? SweepCharts.costs(sweep) : SweepCharts.map(sweep);
  }

  /** The cost of each winning set of fans, with the break-even points. */
  public static XYChart breakEvens(Stability stability) {
    return SweepCharts.breakEvens(stability);
  }

  /** The distribution of one face's flow, with what it needs. */
  public static XYChart histogram(MonteCarloResult result, Object id) {
    FaceFlows face = result.face(id);
    Unit unit = Unit.flow(result.network().units());
    double[] flows = Arrays.stream(face.samples()).map(unit::fromSi).sorted().toArray();
    if (flows.length == 0) {
      throw new BadInputException("There are no samples to chart.");
    }
    double needed = unit.fromSi(face.required());
    double width =
        Math.max(flows[flows.length - 1] - flows[0], 1e-3 * (1 + Math.abs(flows[0]))) / BINS;
    // The requirement falls on the border of two bars, so that each bar is wholly short or not.
    double origin = needed * (1 - 1e-6);
    double start = origin + width * Math.floor((flows[0] - origin) / width);
    double[] shares = new double[BINS + 1];
    for (double flow : flows) {
      shares[Math.max(0, Math.min(BINS, (int) ((flow - start) / width)))] += 100.0 / flows.length;
    }
    XYChart chart =
        Charts.xy(
            "Flow in branch " + Charts.label(face.id()),
            unit.label("Flow"),
            "Share of samples (%)",
            800,
            260);
    Map<Boolean, String> unnamed =
        new HashMap<>(Map.of(true, "short", false, needed == 0 ? "" : "enough"));
    for (int bin = 0; bin <= BINS; bin++) {
      double left = start + bin * width;
      boolean isShort = needed != 0 && (left + width / 2) / needed < 1;
      if (shares[bin] > 0) {
        double[] x = {left + 0.05 * width, left + 0.95 * width};
        Charts.band(
            chart,
            unnamed.put(isShort, ""),
            x,
            new double[2],
            new double[] {shares[bin], shares[bin]},
            isShort ? Palette.VERMILION : Palette.BLUE);
      }
    }
    if (needed != 0) {
      double top = Arrays.stream(shares).max().orElseThrow();
      Charts.dashed(
          chart,
          "required",
          new double[] {needed, needed},
          new double[] {0, 1.05 * top},
          Palette.INK);
    }
    return chart;
  }

  /** The network, with each airway coloured by what more resistance in it does to the face. */
  public static Drawing drawing(Influences influences) {
    Unit unit = Unit.flow(influences.base().network().units());
    Map<String, Double> effects = new HashMap<>();
    influences.all().stream()
        .filter(
            influence ->
                influence.cause() == Influences.Cause.RESISTANCE
                    && Double.isFinite(influence.estimate()))
        .forEach(influence -> effects.put(influence.branch(), unit.fromSi(influence.estimate())));
    String meaning =
        "Change at %s for %s more resistance"
            .formatted(influences.face(), Numbers.percent(influences.fraction()));
    return Drawing.of(influences.base())
        .shade(unit.label(meaning), effects)
        .highlightAs("the face", influences.face());
  }

  /** The second side's airflow, with each branch coloured by how much more air it carries. */
  public static Drawing drawing(Comparison comparison) {
    Airflow before = comparison.before();
    Airflow after = comparison.after();
    Unit unit = Unit.flow(after.network().units());
    Map<String, Double> gains = new HashMap<>();
    for (Branch branch : after.network().branches()) {
      double flow = after.flow(branch.id());
      double earlier = before.flow(branch.id());
      double gain = Math.signum(flow == 0 ? earlier : flow) * (flow - earlier);
      gains.put(branch.id(), Math.abs(gain) < 1e-6 * Math.abs(flow) ? 0 : unit.fromSi(gain));
    }
    return Drawing.of(after).shade(unit.label("Change of flow"), gains);
  }
}
