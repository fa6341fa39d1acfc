package org.brattice.vent.flow;

/**
 * How far to go along a circulation. Solutions are the stationary points of the network's content,
 * the sum of ∫ drop·dQ over its branches (Millar, 1951), and the stable ones are its minima. So a
 * step ends where the content has about stopped falling.
 */
final class LineSearch {
  private static final double FLAT_ENOUGH = 0.25;
  private static final int MOST_TRIALS = 100;

  private final BranchLaws laws;
  private final double[] flows;
  private final double[] losses;
  private final double[] direction;
  private final double initialSlope;

  LineSearch(
      Circuit circuit,
      BranchLaws laws,
      double[] flows,
      double[] losses,
      double[] imbalances,
      double[] direction) {
    this.laws = laws;
    this.flows = flows;
    this.losses = losses;
    this.direction = direction;
    double slope = 0;
    for (int j : circuit.chords) {
      slope += imbalances[j] * direction[j];
    }
    initialSlope = slope;
  }

  boolean startsUphill() {
    return initialSlope > 0;
  }

  /** The multiple of the direction to take, starting with a trial of 1. */
  double length() {
    double low = 0;
    double lowSlope = initialSlope;
    double high = Double.POSITIVE_INFINITY;
    double highSlope = 0;
    double steepest = -initialSlope;
    double length = 1;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double slope = slopeAt(length);
      if (Math.abs(slope) <= FLAT_ENOUGH * steepest || high - low < 1e-3 * low) {
        break;
      }
      if (slope < 0) {
        low = length;
        lowSlope = slope;
        steepest = Math.max(steepest, -slope);
      } else {
        high = length;
        highSlope = slope;
      }
      double share = Math.min(0.9, Math.max(0.1, lowSlope / (lowSlope - highSlope)));
      length = Double.isInfinite(high) ? 2 * length : low + share * (high - low);
    }
    return length;
  }

  /** The content's slope; 0 where it is lost in rounding. */
  private double slopeAt(double length) {
    double slope = initialSlope;
    double noise = 0;
    for (int j = 0; j < flows.length; j++) {

      slope += (laws.loss(j, flows[j] + length * direction[j]) - losses[j]) * direction[j];
      noise += laws.magnitude(j, flows[j]) * Math.abs(direction[j]);
    }
    return Math.abs(slope) < 1e-14 * noise ? 0 : slope;
  }
}
