package org.brattice.hydro;

import java.util.List;

/**
 * The three iterations on one system, beside its exact optimum.
 *
 * @param emslp the result of {@link Emslp}
 * @param grygier the result of {@link Grygier}
 * @param constantCoefficients the result of {@link ConstantCoefficients}
 * @param optimum the result of {@link ExactOperation}
 */
public record HydroComparison(
    HydroResult emslp,
    HydroResult grygier,
    HydroResult constantCoefficients,
    HydroOptimum optimum) {

  /** Runs all four, giving the exact search at most a minute. */
  public static HydroComparison of(HydroSystem system) {
    return of(system, 60);
  }

  /** Runs all four, giving the exact search at most so many seconds. */
  public static HydroComparison of(HydroSystem system, double seconds) {
    return new HydroComparison(
        Emslp.of(system).run(),
        Grygier.of(system).run(),
        ConstantCoefficients.of(system).run(),
        ExactOperation.of(system, ExactOperation.GAP, seconds).run());
  }

  /** The three iterations. */
  public List<HydroResult> iterations() {
    return List.of(emslp, grygier, constantCoefficients);
  }

  /** The dollars by which a result's true value is below that of the best policy known. */
  public double givenAway(HydroResult result) {
    double best =
        iterations().stream()
            .mapToDouble(HydroResult::trueValue)
            .filter(Double::isFinite)
            .reduce(optimum.trueValue(), (a, b) -> a >= b ? a : b);
    return best - result.trueValue();
  }
}
