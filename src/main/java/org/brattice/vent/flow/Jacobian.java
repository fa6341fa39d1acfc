package org.brattice.vent.flow;

import java.util.Random;

/** A circuit with each branch law replaced by a straight line, factorised. Not thread-safe. */
final class Jacobian {
  /** The conductance that stands for no resistance: it makes one node of a branch's two ends. */
  private static final double SHORT_CIRCUIT = 1e60;

  /** No slope is taken as less than this share of the branch's slope at full flow. */
  static final double LEAST_SLOPE = 1e-9;

  private static final int POWER_ITERATIONS = 50;

  private final Circuit circuit;
  private final LinearNetwork matrix;
  private final double[] conductances;
  private int negativeSlopes;

  Jacobian(Circuit circuit, Ordering ordering) {
    this.circuit = circuit;
    matrix = new LinearNetwork(ordering);
    conductances = new double[circuit.laws.size()];
  }

  /** The slope, Pa·s/m³, that stands in for the 0 of a branch in which the air is still. */
  static double leastSlope(double stiffness, double flowScale, double pressureScale) {
    double full = stiffness * flowScale;
    return LEAST_SLOPE
        * (full * flowScale > pressureScale ? Math.sqrt(stiffness * pressureScale) : full);
  }

  /** The slope of each true law at these flows, Pa·s/m³. */
  static double[] tangents(Circuit circuit, double[] flows) {
    double flowScale = Math.max(Circuit.largest(flows), 1e-6);
    double pressureScale = Math.max(circuit.pressureScale(flows), 1e-12);
    double[] slopes = new double[flows.length];
    for (int j = 0; j < slopes.length; j++) {
      double slope = circuit.laws.slope(j, flows[j]);
      double least = leastSlope(circuit.laws.stiffness(j), flowScale, pressureScale);
      slopes[j] = Math.abs(slope) < least ? least : slope;
    }
    return slopes;
  }

  /** Factorises for slopes in Pa·s/m³; false if interrupted. */
  boolean factorise(double[] slopes) {
    negativeSlopes = 0;
    for (int j = 0; j < slopes.length; j++) {
      if (circuit.laws.isFixed(j)) {
        conductances[j] = 0;
      } else if (circuit.laws.stiffness(j) == 0 || slopes[j] == 0) {
        conductances[j] = circuit.forest.contains(j) ? SHORT_CIRCUIT : 0;
      } else {
        conductances[j] = 1 / slopes[j];
        negativeSlopes += slopes[j] < 0 ? 1 : 0;
      }
    }
    return matrix.factorise(conductances);
  }

  /**
   * Whether air that is pushed round any loop meets a rising pressure, so that small disturbances
   * die away. By Sylvester's law of inertia, that takes a negative pivot for each negative slope.
   */
  boolean isStable() {
    return matrix.negativePivots() == negativeSlopes;
  }

  /** The changes of flow, m³/s, that cancel these mesh imbalances and keep the nodes balanced. */
  double[] correction(double[] imbalances) {
    double[] changes = new double[conductances.length];
    for (int j : circuit.chords) {
      changes[j] = -conductances[j] * imbalances[j];
    }
    double[] drops = matrix.drops(changes);
    for (int j : circuit.chords) {
      changes[j] = conductances[j] * (drops[j] - imbalances[j]);
    }
    circuit.forest.balance(changes);
    return changes;
  }

  /**
   * A circulation that grows by itself under these slopes, with a largest flow of 1; null if none
   * is found. It is sought by power iteration, with the sizes of the slopes factorised.
   */
  double[] unstableCirculation(double[] slopes) {
    double[] circulation = new Random(1).doubles(slopes.length, -1, 1).toArray();
    for (int round = 0; round < POWER_ITERATIONS; round++) {
      double[] drops = new double[slopes.length];
      for (int j = 0; j < slopes.length; j++) {
        drops[j] = Math.min(0, slopes[j]) * circulation[j];
      }
      circulation = correction(circuit.forest.loopSums(drops));
      double size = Circuit.largest(circulation);
      double curvature = 0;
      for (int j = 0; j < slopes.length; j++) {
        circulation[j] /= size;
        curvature += slopes[j] * circulation[j] * circulation[j];
      }
      if (curvature < 0) {
        return circulation;
      }
    }
    return null;
  }

  /**
   * Divides the air in loops without resistance as equal linear resistances would, which leaves
   * none circling. This uses up the factorisation.
   *
   * @return false, with the flows as they were, if interrupted
   */
  boolean shareSlackLoops(double[] flows) {
    double[] driven = new double[flows.length];
    for (int j = 0; j < flows.length; j++) {
      conductances[j] = circuit.laws.stiffness(j) == 0 && !circuit.laws.isFixed(j) ? 1 : 0;
      driven[j] = -conductances[j] * flows[j];
    }
    if (!matrix.factorise(conductances)) {
      return false;
    }
    double[] drops = matrix.drops(driven);
    for (int j = 0; j < flows.length; j++) {
      flows[j] = conductances[j] == 0 ? flows[j] : drops[j];
    }
    return true;
  }
}
