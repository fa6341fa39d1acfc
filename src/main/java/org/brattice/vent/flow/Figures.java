package org.brattice.vent.flow;

import org.brattice.core.Numbers;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Unit;

/** Values in SI as they read in a sentence, in a network's units and to so many digits. */
record Figures(Unit flowUnit, Unit pressureUnit, Unit slopeUnit) {

  static Figures of(Network network) {
    return new Figures(
        Unit.flow(network.units()),
        Unit.pressure(network.units()),
        Unit.of(Unit.Measure.FAN_SLOPE, network.units()));
  }

  static String text(Unit unit, double value, int digits) {
    return Numbers.brief(unit.fromSi(value), digits) + " " + unit.symbol();
  }

  String flow(double value, int digits) {
    return text(flowUnit, value, digits);
  }

  String pressure(double value, int digits) {
    return text(pressureUnit, value, digits);
  }

  String slope(double value, int digits) {
    return text(slopeUnit, value, digits);
  }
}
