package org.brattice.vent.flow;

import java.util.BitSet;
import java.util.concurrent.CancellationException;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;

/**
 * The factorised Jacobian at a solution: how all flows answer a small extra pressure in one branch.
 * Fixed flows stay fixed. The answer is symmetric, so the same figures tell how one flow answers a
 * pressure in each branch.
 */
public final class FlowResponse {
  private final Circuit circuit;
  private final Jacobian jacobian;
  private final double[] slopes;
  private final BitSet undetermined;
  private final BitSet still = new BitSet();

  private FlowResponse(FlowResult result) {
    circuit = new Circuit(result.network());
    double[] flows = result.airflow().flows();
    slopes = Jacobian.tangents(circuit, flows);
    undetermined = circuit.slackLoops();
    for (int j = 0; j < flows.length; j++) {
      still.set(j, slopes[j] != circuit.laws.slope(j, flows[j]));
    }
    jacobian =
        new Jacobian(
            circuit,
            result.ordering() == null ? new Ordering(result.network()) : result.ordering());
    if (!jacobian.factorise(slopes)) {
      throw new CancellationException("Interrupted while factorising the network.");
    }
  }

  /** The response at a converged result. */
  public static FlowResponse of(FlowResult result) {
    if (result.status() != Status.CONVERGED) {
      throw new BadInputException("Derivatives need flows that have converged. " + result);
    }
    return new FlowResponse(result);
  }

  /**
   * The change of every flow, in m³/s per Pa added along the branch with this id. It is infinite
   * round a loop of still air, whose flow grows as a square root, and NaN in a loop without
   * resistance, whose split is undetermined.
   */
  public double[] toPressureIn(Object id) {
    int pushed = circuit.network.indexOf(id);
    double[] drops = new double[slopes.length];
    drops[pushed] = -1;
    double[] changes = jacobian.correction(circuit.forest.loopSums(drops));
    double heldByStillAir =
        still.stream().mapToDouble(j -> slopes[j] * changes[j] * changes[j]).sum();
    if (changes[pushed] > 0 && heldByStillAir > changes[pushed] / 2) {
      double noise = 1e-5 * Circuit.largest(changes);
      for (int j = 0; j < changes.length; j++) {
        changes[j] =
            Math.abs(changes[j]) > noise ? changes[j] * Double.POSITIVE_INFINITY : changes[j];
      }
    }
    for (int j = 0; j < changes.length; j++) {
      changes[j] = undetermined.get(j) || undetermined.get(pushed) ? Double.NaN : changes[j];
    }
    return changes;
  }
}
