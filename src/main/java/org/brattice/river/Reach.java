package org.brattice.river;

/**
 * The solution of Streeter and Phelps (1925) over one section, with its partial derivatives.
 *
 * @param flow the flow after any withdrawal, in cfs
 * @param days the travel time
 * @param k1 the deoxygenation rate, per day
 * @param k2 the reaeration rate, per day
 * @param bodLeft the fraction of the BOD at the head that reaches the end
 * @param deficitLeft the fraction of the oxygen deficit at the head that reaches the end
 * @param sag the deficit at the end caused by a unit of BOD at the head
 * @param sagPerK2 the derivative of {@code sag} by the reaeration rate
 */
record Reach(
    double flow,
    double days,
    double k1,
    double k2,
    double bodLeft,
    double deficitLeft,
    double sag,
    double sagPerK2) {

  /** Below this difference of the exponents the closed form cancels, and its series is used. */
  private static final double NEARLY_EQUAL = 1e-3;

  static Reach of(double flow, double days, double k1, double k2) {
    double bodLeft = Math.exp(-k1 * days);
    double deficitLeft = Math.exp(-k2 * days);
    double x = (k2 - k1) * days;
    double mean;
    double meanSlope;
    if (Math.abs(x) < NEARLY_EQUAL) {
      mean = bodLeft * (1 - x / 2 + x * x / 6 - x * x * x / 24);
      meanSlope = bodLeft * (-0.5 + x / 3 - x * x / 8);
    } else {
      mean = (bodLeft - deficitLeft) / x;
      meanSlope = (deficitLeft - mean) / x;
    }
    return new Reach(
        flow, days, k1, k2, bodLeft, deficitLeft, k1 * days * mean, k1 * days * days * meanSlope);
  }

  double endBod(double bod) {
    return bod * bodLeft;
  }

  double endDeficit(double bod, double deficit) {
    return bod * sag + deficit * deficitLeft;
  }
}
