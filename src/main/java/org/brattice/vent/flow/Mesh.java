package org.brattice.vent.flow;

import org.brattice.core.Facts;
import org.brattice.vent.network.Unit;

/** A loop of branches, as Hardy Cross's method works on it. */
final class Mesh {
  private final Circuit circuit;

  /** From the chord onwards; ~j for a branch j that is passed against its arrow. */
  private final int[] loop;

  private final double stiffness;

  Mesh(Circuit circuit, int[] loop) {
    this.circuit = circuit;
    this.loop = loop;
    double sum = 0;
    for (int entry : loop) {
      sum += circuit.laws.stiffness(branch(entry));
    }
    stiffness = sum;
  }

  int[] loop() {
    return loop;
  }

  boolean hasResistance() {
    return stiffness > 0;
  }

  /** The sum of the drops round the mesh in Pa, were this much more air sent round it. */
  double imbalance(BranchLaws laws, double[] flows, double added) {
    double losses = 0;
    double heads = 0;
    for (int entry : loop) {
      int j = branch(entry);
      losses += sign(entry) * laws.loss(j, flows[j] + sign(entry) * added);
      heads += sign(entry) * laws.head(j);
    }
    return losses - heads;
  }

  /** The sum of the slopes round the mesh, Pa·s/m³. */
  double slope(BranchLaws laws, double[] flows) {
    double sum = 0;
    for (int entry : loop) {
      sum += laws.slope(branch(entry), flows[branch(entry)]);
    }
    return sum;
  }

  /**
   * The flow to add round the mesh, m³/s: −imbalance / slope, unless the slope is so slight that
   * this would leave the mesh further out, and then a part of what the imbalance alone could drive.
   */
  double correction(BranchLaws laws, double[] flows) {
    double imbalance = imbalance(laws, flows, 0);
    double slope = slope(laws, flows);
    if (imbalance == 0 || (slope > 0 && !overshoots(laws, flows, -imbalance / slope, imbalance))) {
      return imbalance == 0 ? 0 : -imbalance / slope;
    }
    double added = -Math.copySign(Math.sqrt(Math.abs(imbalance) / stiffness), imbalance);
    while (overshoots(laws, flows, added, imbalance)) {
      added /= 2;
    }
    return added;
  }

  void add(double[] flows, double added) {
    for (int entry : loop) {
      flows[branch(entry)] += sign(entry) * added;
    }
  }

  /** Whether a fan's curve is replaced by its rising extension at these flows. */
  boolean extendsACurve(BranchLaws laws, double[] flows) {
    for (int entry : loop) {
      int j = branch(entry);
      if (laws.loss(j, flows[j]) != circuit.laws.loss(j, flows[j])) {
        return true;
      }
    }
    return false;
  }

  /** The calculation as it is laid out by hand. */
  Facts table(BranchLaws laws, double[] flows, double added) {
    Unit flow = circuit.figures.flowUnit();
    Unit pressure = circuit.figures.pressureUnit();
    Unit slope = circuit.figures.slopeUnit();
    Facts.Builder table =
        Facts.titled(
            "Round the mesh",
            "Branch",
            "Direction",
            flow.label("Flow"),
            pressure.label("Drop round the mesh"),
            slope.label("Slope"),
            flow.label("New flow"));
    for (int entry : loop) {
      int j = branch(entry);
      table.row(
          circuit.id(j),
          entry < 0 ? "against" : "with",
          flow.fromSi(flows[j]),
          pressure.fromSi(sign(entry) * laws.drop(j, flows[j])),
          slope.fromSi(laws.slope(j, flows[j])),
          flow.fromSi(flows[j] + sign(entry) * added));
    }
    double imbalance = pressure.fromSi(imbalance(laws, flows, 0));
    return table
        .row("Sum", "", Double.NaN, imbalance, slope.fromSi(slope(laws, flows)), Double.NaN)
        .build();
  }

  private boolean overshoots(BranchLaws laws, double[] flows, double added, double imbalance) {
    return imbalance(laws, flows, added) / imbalance < -0.9;
  }

  static int branch(int entry) {
    return entry < 0 ? ~entry : entry;
  }

  private static int sign(int entry) {
    return entry < 0 ? -1 : 1;
  }
}
