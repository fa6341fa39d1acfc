package org.brattice.hydro;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.brattice.core.Numbers;
import org.brattice.core.Progress;
import org.brattice.core.Status;
import org.brattice.lp.Simplex;

/**
 * Successive LPs that move only to a policy with a higher true value, and halve the radius
 * otherwise. It gives the exact search a good policy on systems too large for a proof.
 */
final class TrueValueAscent {
  private static final int MOST_LPS = 60;
  private static final double LEAST_RADIUS = 1e-3;

  private TrueValueAscent() {}

  /** The best policy found before the condition to stop holds; empty if none meets the load. */
  static Optional<HydroPolicy> climb(HydroSystem system, BooleanSupplier stop) {
    double widest = system.setting(HydroSetting.TRUST_RADIUS);
    double radius = widest;
    Trajectory estimate = Trajectory.start(system);
    Optional<HydroPolicy> best = Optional.empty();
    Progress progress = Progress.start();
    for (int lps = 0;
        lps < MOST_LPS && radius >= LEAST_RADIUS * widest && !stop.getAsBoolean();
        lps++) {
      OperationProgram lp = OperationProgram.linearized(system, estimate, radius);
      Simplex simplex = new Simplex(lp.program());
      if (simplex.solve(stop) != Status.OPTIMAL) {
        break;
      }
      Trajectory solution = lp.read(simplex::value);
      HydroPolicy policy = new HydroPolicy(system, solution);
      progress.report(() -> "Trying a policy worth " + Numbers.fixed(policy.trueValue(), 2));
      double before = best.map(HydroPolicy::trueValue).orElse(Double.NEGATIVE_INFINITY);
      if (policy.trueValue() > before) {
        best = Optional.of(policy);
        estimate = solution;
      } else {
        estimate = best.isEmpty() ? solution : estimate;
        radius /= 2;
      }
      if (Math.abs(simplex.objective() - policy.trueValue())
          <= 1e-9 * Math.abs(simplex.objective())) {
        break;
      }
    }
    return best;
  }
}
