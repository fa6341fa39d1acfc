package org.brattice.hydro;

import static org.brattice.hydro.HydroSetting.EMMA_MAX_CHANGE;
import static org.brattice.hydro.HydroSetting.EMMA_TOLERANCE;

import org.brattice.core.Numbers;
import org.brattice.hydro.HydroResult.Ending;

/**
 * The iteration of the EMMA program, as Reznicek (1988) outlines it: each LP takes the energy per
 * unit of release as fixed, and so sees no gain in keeping the head high.
 */
public final class ConstantCoefficients extends HydroIteration {
  private final double[][] coefficients;

  private ConstantCoefficients(HydroSystem system) {
    super("Constant coefficients", system, Double.NaN);
    coefficients = system.grid();
    for (int r = 0; r < coefficients.length; r++) {
      for (int t = 0; t < coefficients[r].length; t++) {
        coefficients[r][t] = estimate.productivity(r, t);
      }
    }
  }

  /** A run that has not yet solved an LP. */
  public static ConstantCoefficients of(HydroSystem system) {
    return new ConstantCoefficients(system);
  }

  @Override
  OperationProgram nextProgram() {
    return OperationProgram.withCoefficients(system, coefficients);
  }

  @Override
  String judge(double objective, Trajectory solution) {
    keep();
    netIterations++;
    estimate = solution;
    double largest = 0;
    for (int r = 0; r < coefficients.length; r++) {
      for (int t = 0; t < coefficients[r].length; t++) {
        double assumed = coefficients[r][t];
        double found = solution.productivity(r, t);
        if (found != assumed) {
          largest = Math.max(largest, Math.abs(found - assumed) / assumed);
        }
        coefficients[r][t] =
            assumed == 0 ? found : clamp(found, assumed, system.setting(EMMA_MAX_CHANGE));
      }
    }
    String finding = "Its storages change the coefficients by up to " + Numbers.percent(largest);
    if (largest < system.setting(EMMA_TOLERANCE)) {
      end(Ending.CONVERGED);
      return finding + ", which is within the tolerance: converged.";
    }
    return finding + ", so they are revised.";
  }
}
