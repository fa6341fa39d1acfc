package org.brattice.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;

/** A fan or a regulator at work, with its flow in m³/s and its pressure in Pa. */
record Device(String branch, String kind, double flow, double pressure) {
  private static final String FAN = "fan";

  /** A pressure below this, in Pa, is rounding error. */
  private static final double NOISE = 1e-6;

  /** The fans, then the regulators. */
  static List<Device> allOf(Airflow airflow) {
    double[] flows = airflow.flows();
    double[] fanPressures = airflow.fanPressures();
    double[] regulatorPressures = airflow.regulatorPressures();
    List<Device> fans = new ArrayList<>();
    List<Device> regulators = new ArrayList<>();
    for (int j = 0; j < flows.length; j++) {
      Branch branch = airflow.network().branches().get(j);
      if (Math.abs(fanPressures[j]) > NOISE || branch.fan().isPresent()) {
        fans.add(new Device(branch.id(), FAN, flows[j], fanPressures[j]));
      }
      if (Math.abs(regulatorPressures[j]) > NOISE) {
        regulators.add(new Device(branch.id(), "regulator", flows[j], regulatorPressures[j]));
      }
    }
    fans.addAll(regulators);
    return fans;
  }

  /** So many devices of most power, in their own order. */
  static List<Device> strongest(List<Device> devices, int count) {
    List<Device> kept =
        devices.stream()
            .sorted(Comparator.comparingDouble(device -> -Math.abs(device.powerKw())))
            .limit(count)
            .toList();
    return devices.stream().filter(kept::contains).toList();
  }

  /** The power given to the air; negative for what a regulator takes from it. */
  double powerKw() {
    return (kind.equals(FAN) ? 1 : -1) * flow * pressure / 1000;
  }
}
