package org.brattice.hydro;

import static org.brattice.hydro.HydroSetting.CYCLE_TOLERANCE;
import static org.brattice.hydro.HydroSetting.MAX_RELEASE_CHANGE;
import static org.brattice.hydro.HydroSetting.SHRINK_FACTOR;
import static org.brattice.hydro.HydroSetting.STORAGE_TOLERANCE;
import static org.brattice.hydro.HydroSetting.TRUST_RADIUS;

import java.util.ArrayList;
import java.util.List;
import org.brattice.core.Numbers;
import org.brattice.hydro.HydroResult.Ending;

/**
 * Energy management by successive linear programming (Reznicek, 1988). The first level moves the
 * estimates to each better LP solution; the second looks for one within a shrinking radius.
 */
public final class Emslp extends HydroIteration {
  private final List<Double> firstLevelObjectives = new ArrayList<>();
  private double reference = Double.NEGATIVE_INFINITY;
  private Trajectory fallback;

  private Emslp(HydroSystem system) {
    super("EMSLP", system, system.setting(TRUST_RADIUS));
  }

  /** A run that has not yet solved an LP. */
  public static Emslp of(HydroSystem system) {
    return new Emslp(system);
  }

  @Override
  String judge(double objective, Trajectory solution) {
    keep();
    if (level == 1) {
      double near = system.setting(CYCLE_TOLERANCE);
      if (firstLevelObjectives.stream().anyMatch(z -> Math.abs(z - objective) <= near)) {
        end(Ending.CYCLE);
        return "That objective has come up before, so the method is cycling.";
      }
      firstLevelObjectives.add(objective);
      fallback = solution;
      netIterations++;
    }
    double tolerance = system.setting(STORAGE_TOLERANCE);
    if (solution.distance(estimate) <= tolerance * (1 + 1e-9)) {
      end(Ending.CONVERGED);
      return "Every storage is within the tolerance of its estimate: converged.";
    }
    if (objective > reference) {
      accept(objective, solution);
      return "The solution is accepted, and the estimates move towards it.";
    }
    radius *= system.setting(SHRINK_FACTOR);
    if (radius > tolerance) {
      level = 2;
      return "That is no gain, so the radius shrinks to " + Numbers.brief(radius, 4) + ".";
    }
    accept(firstLevelObjectives.get(netIterations - 1), fallback);
    return "That is no gain and the radius can shrink no more, so the first-level solution is"
        + " accepted after all.";
  }

  private void accept(double objective, Trajectory solution) {
    double[][] trial = system.grid();
    double change = system.setting(MAX_RELEASE_CHANGE);
    for (int r = 0; r < trial.length; r++) {
      for (int t = 0; t < trial[r].length; t++) {
        trial[r][t] = clamp(solution.release(r, t), estimate.release(r, t), change);
      }
    }
    estimate = Trajectory.route(system, trial);
    reference = objective;
    radius = system.setting(TRUST_RADIUS);
    level = 1;
  }
}
