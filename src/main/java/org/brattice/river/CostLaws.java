package org.brattice.river;

/** The yearly cost of pipes and plants, in dollars, with flows in cfs. */
final class CostLaws {
  private static final double MGD_PER_CFS = 0.6463;

  /** Below this flow, a gallon a day, a parabola stands in for the power law's infinite slope. */
  private static final double TRICKLE_MGD = 1e-6;

  private final Basin basin;

  CostLaws(Basin basin) {
    this.basin = basin;
  }

  double pipe(double miles, double flow) {
    return miles == 0 ? 0 : miles * pipeFactor() * size(flow, pipeExponent());
  }

  double pipePerFlow(double miles, double flow) {
    return miles * pipeFactor() * sizePerFlow(flow, pipeExponent());
  }

  double plant(double flow, double removal) {
    return size(flow, plantExponent()) * effort(removal);
  }

  double plantPerFlow(double flow, double removal) {
    return sizePerFlow(flow, plantExponent()) * effort(removal);
  }

  double plantPerRemoval(double flow, double removal) {
    return plantFactor() * size(flow, plantExponent()) * 24 * (removal - 0.5) * (removal - 0.5);
  }

  /** The removal that is cheapest for a plant that is paid so many dollars per unit of removal. */
  double bestRemoval(double flow, double reward) {
    double least = basin.setting(RiverSetting.MIN_REMOVAL);
    if (!(reward > 0)) {
      return least;
    }
    double balanced = 0.5 + Math.sqrt(reward / (24 * plantFactor() * size(flow, plantExponent())));
    double removal = Math.max(least, Math.min(basin.setting(RiverSetting.MAX_REMOVAL), balanced));
    return plant(flow, removal) < reward * (removal - least) ? removal : least;
  }

  /** The cost of a plant of unit size, less that of the removal already in place. */
  private double effort(double removal) {
    double present = basin.setting(RiverSetting.MIN_REMOVAL);
    return plantFactor() * 8 * (cube(removal - 0.5) - cube(present - 0.5));
  }

  private static double cube(double x) {
    return x * x * x;
  }

  private static double size(double flow, double exponent) {
    double u = MGD_PER_CFS * flow / TRICKLE_MGD;
    return u >= 1
        ? Math.pow(MGD_PER_CFS * flow, exponent)
        : Math.pow(TRICKLE_MGD, exponent) * u * (2 - exponent + (exponent - 1) * u);
  }

  private static double sizePerFlow(double flow, double exponent) {
    double u = MGD_PER_CFS * flow / TRICKLE_MGD;
    return u >= 1
        ? exponent * size(flow, exponent) / flow
        : MGD_PER_CFS
            * Math.pow(TRICKLE_MGD, exponent - 1)
            * (2 - exponent + 2 * (exponent - 1) * u);
  }

  private double pipeFactor() {
    return basin.setting(RiverSetting.PIPE_COST);
  }

  private double pipeExponent() {
    return basin.setting(RiverSetting.PIPE_EXPONENT);
  }

  private double plantFactor() {
    return basin.setting(RiverSetting.PLANT_COST);
  }

  private double plantExponent() {
    return basin.setting(RiverSetting.PLANT_EXPONENT);
  }
}
