package org.brattice.vent.sensitivity;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.brattice.core.BadInputException;
import org.brattice.core.Numbers;
import org.brattice.vent.network.Branch;

/** One face's flow in each sample of a Monte Carlo study, in m³/s along its arrow. Immutable. */
public final class FaceFlows {
  /** A flow within this share of its requirement meets it. */
  private static final double ROUNDING = 1e-6;

  private final Branch branch;
  private final double planned;
  private final double[] samples;

  FaceFlows(Branch branch, double planned, double[] samples) {
    this.branch = branch;
    this.planned = planned;
    this.samples = samples;
  }

  static double required(Branch branch) {
    return branch.minFlow() > 0 ? branch.minFlow() : Math.min(0, branch.maxFlow());
  }

  /** The branch's id. */
  public String id() {
    return branch.id();
  }

  /** The flow that the face needs, m³/s: below 0 against the arrow, and 0 where it needs none. */
  public double required() {
    return required(branch);
  }

  /** The flow with every resistance as given, m³/s. */
  public double planned() {
    return planned;
  }

  /** The flows, m³/s, in the order drawn. */
  public double[] samples() {
    return samples.clone();
  }

  /** The mean flow, m³/s. */
  public double mean() {
    return StatUtils.mean(samples);
  }

  /** The standard deviation of the flow, m³/s. */
  public double deviation() {
    return Math.sqrt(StatUtils.variance(samples));
  }

  /** The flow, m³/s, below which this percentage of the samples lies. */
  public double percentile(double percent) {
    if (!(percent > 0 && percent <= 100)) {
      throw new BadInputException(
          "A percentile must be above 0 and at most 100, but is " + percent + ".");
    }
    return StatUtils.percentile(samples, percent);
  }

  /** The share of samples that give less than the face needs; NaN where it needs nothing. */
  public double chanceShort() {
    return chanceShortBy(0);
  }

  /** The share of samples that fall short by more than this fraction of the requirement. */
  public double chanceShortBy(double fraction) {
    double needed = required();
    long count =
        Arrays.stream(samples).filter(flow -> flow / needed < 1 - fraction - ROUNDING).count();
    return needed == 0 ? Double.NaN : (double) count / samples.length;
  }

  @Override
  public String toString() {
    return "Branch %s: %s ± %s m³/s%s."
        .formatted(
            id(),
            Numbers.brief(mean(), 4),
            Numbers.brief(deviation(), 2),
            required() == 0 ? "" : ", short in " + Numbers.percent(chanceShort()) + " of samples");
  }
}
