package org.brattice.river;

import java.util.Optional;
import java.util.OptionalDouble;
import org.brattice.core.Checks;

/**
 * A stretch of river. All that enters it is mixed at its head, and oxygen is checked at its end.
 *
 * @param name its label
 * @param flowsInto the section at whose head it ends; empty at the mouth
 * @param tributary whether it is off the main stem, and so exempt from the basin's standard
 * @param length its length in miles
 * @param deoxygenation K1 at 20 °C, per day
 * @param reaeration K2 at 20 °C, per day
 * @param velocity the speed of the water, in the basin's unit of velocity
 * @param standard an oxygen standard of its own, in mg/l
 */
public record RiverSection(
    String name,
    Optional<String> flowsInto,
    boolean tributary,
    double length,
    double deoxygenation,
    FlowLaw reaeration,
    FlowLaw velocity,
    OptionalDouble standard) {

  /**
   * A quantity that varies as a power of the flow in cfs.
   *
   * @param factor its value at 1 cfs
   * @param exponent the power
   */
  public record FlowLaw(double factor, double exponent) {
    double at(double flow) {
      return factor * Math.pow(flow, exponent);
    }
  }

  /** Checks the figures. */
  public RiverSection {
    Checks.nonNegative("The length", length);
    Checks.nonNegative("The deoxygenation rate", deoxygenation);
    Checks.nonNegative("The reaeration factor", reaeration.factor());
    Checks.finite("The reaeration exponent", reaeration.exponent());
    Checks.positive("The velocity factor", velocity.factor());
    Checks.finite("The velocity exponent", velocity.exponent());
    standard.ifPresent(value -> Checks.nonNegative("The oxygen standard", value));
  }
}
