package org.brattice.hydro;

import static org.brattice.hydro.HydroSetting.GRYGIER_DECAY;
import static org.brattice.hydro.HydroSetting.SHRINK_FACTOR;
import static org.brattice.hydro.HydroSetting.STORAGE_TOLERANCE;
import static org.brattice.hydro.HydroSetting.TRUST_RADIUS;

import org.brattice.core.Numbers;
import org.brattice.hydro.HydroResult.Ending;

/**
 * Grygier's successive linear programming, as Reznicek (1988) describes it: the radius only ever
 * shrinks, and the LP with the highest objective is returned.
 */
public final class Grygier extends HydroIteration {
  private static final double LEAST_GAIN = 1e-6;

  private double best = Double.NEGATIVE_INFINITY;

  private Grygier(HydroSystem system) {
    super("Grygier", system, system.setting(TRUST_RADIUS));
  }

  /** A run that has not yet solved an LP. */
  public static Grygier of(HydroSystem system) {
    return new Grygier(system);
  }

  @Override
  String judge(double objective, Trajectory solution) {
    radius *= system.setting(GRYGIER_DECAY);
    if (objective > best + LEAST_GAIN) {
      keep();
      best = objective;
      estimate = solution;
      netIterations++;
      return "It is the best objective yet, so its solution becomes the estimate.";
    }
    radius *= system.setting(SHRINK_FACTOR);
    if (radius < system.setting(STORAGE_TOLERANCE) || radius == 0) {
      end(Ending.CONVERGED);
      return "That is no gain, and the radius is now below the tolerance: converged.";
    }
    return "That is no gain, so the radius shrinks to " + Numbers.brief(radius, 4) + ".";
  }
}
