package org.brattice.vent.flow;

import org.brattice.core.Numbers;

/**
 * Natural splitting by Newton's method on flows and node pressures together (Todini and Pilati,
 * 1988), with a line search. Every iterate balances at the nodes.
 *
 * <p>It first solves the {@linkplain BranchLaws#rising() rising laws}. If that leaves a fan stalled
 * or reversed, it goes on downhill with the true curves, and away from unstable points.
 */
final class Newton extends SplittingRun {
  private static final int MOST_ITERATIONS = 300;

  /** The last change of flow, as a share of the largest flow. */
  private static final double FLOW_TOLERANCE = 1e-7;

  /** The imbalance of any mesh, as a share of the largest pressure. */
  private static final double PRESSURE_TOLERANCE = 1e-11;

  private BranchLaws laws;
  private double[] imbalances;
  private boolean needsStart;

  /** By branch, the loss in Pa that the last linear solve expected; null where there is none. */
  private double[] expectedLosses;

  Newton(Splitting problem) {
    super(problem);
    laws = circuit.laws.rising();
    double[] guess = circuit.isAtRest() ? new double[laws.size()] : problem.guess();
    needsStart = Circuit.largest(guess) == 0;
    moveTo(circuit.balanced(guess));
  }

  @Override
  protected FlowStep advance(int number) {
    double[] before = flows;
    String action = needsStart ? start() : iterate();
    if (!isDone() && iterations >= MOST_ITERATIONS) {
      giveUp("Newton's method did not settle in " + MOST_ITERATIONS + " iterations.");
    }
    double[] after = flows;
    double change = 0;
    for (int j = 0; j < after.length; j++) {
      change = Math.max(change, Math.abs(after[j] - before[j]));
    }
    return FlowStep.ofIteration(
        number,
        iterations,
        circuit.network,
        action,
        ending(),
        before,
        after,
        change,
        circuit.worstChord(imbalances));
  }

  /** Solves a linear network in which parallel airways share the air as under the square law. */
  private String start() {
    double typicalLoss = circuit.pressureScale(new double[flows.length]) / Math.sqrt(flows.length);
    double[] slopes = new double[flows.length];
    double[] losses = new double[flows.length];
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = Math.sqrt(laws.stiffness(j) * (typicalLoss > 0 ? typicalLoss : 1));
      double origin = laws.nearestRising(j, 0);
      losses[j] = laws.loss(j, origin) + slopes[j] * (flows[j] - origin);
    }
    if (!jacobian().factorise(slopes)) {
      return "Interrupted";
    }
    iterations++;
    needsStart = false;
    moveTo(along(jacobian().correction(circuit.imbalances(losses)), 1));
    return "Took first flows from a linear network";
  }

  private String iterate() {
    double[] slopes = slopes();
    if (!jacobian().factorise(slopes)) {
      return "Interrupted";
    }
    if (!jacobian().isStable()) {
      return leaveInstability(slopes);
    }
    iterations++;
    double[] correction = jacobian().correction(imbalances);
    double length = new LineSearch(circuit, laws, flows, imbalances, correction).length();
    expectedLosses = new double[flows.length];
    for (int j = 0; j < flows.length; j++) {
      expectedLosses[j] = laws.loss(j, flows[j]) + slopes[j] * correction[j];
    }
    if (moveTo(along(correction, length)) && hasSettled(correction)) {
      if (laws != circuit.laws && !circuit.laws.agreeAt(flows)) {
        laws = circuit.laws;
        expectedLosses = null;
        moveTo(flows);
        return "Found that not every fan can run on the falling part of its curve, and turned to the whole curves";
      }
      finish();
    }
    return length == 1
        ? "Corrected all meshes at once"
        : "Corrected all meshes at once, by " + Numbers.brief(length, 2) + " of a full step";
  }

  /** Steps downhill as if every slope were positive, then follows a circulation that grows. */
  private String leaveInstability(double[] slopes) {
    double[] sizes = new double[slopes.length];
    for (int j = 0; j < sizes.length; j++) {
      sizes[j] = Math.abs(slopes[j]);
    }
    if (!jacobian().factorise(sizes)) {
      return "Interrupted";
    }
    iterations++;
    expectedLosses = null;
    double[] correction = jacobian().correction(imbalances);
    double[] circulation = jacobian().unstableCirculation(slopes);
    if (descend(correction, 1) && circulation != null) {
      descend(circulation, 1e-3 * Math.max(Circuit.largest(flows), 1e-3));
    } else if (!isDone() && hasSettled(correction)) {
      finish();
    }
    return "Moved away from flows at which the fans would be unstable";
  }

  private boolean descend(double[] direction, double firstTrial) {
    boolean uphill = new LineSearch(circuit, laws, flows, imbalances, direction).startsUphill();
    double[] downhill = new double[direction.length];
    for (int j = 0; j < downhill.length; j++) {
      downhill[j] = (uphill ? -firstTrial : firstTrial) * direction[j];
    }
    return moveTo(
        along(downhill, new LineSearch(circuit, laws, flows, imbalances, downhill).length()));
  }

  /**
   * The slope of each law, kept away from 0: far enough that a mesh of still air is not given more
   * flow than its imbalance could drive, and that rounding in the node pressures moves no air.
   */
  private double[] slopes() {
    double flowScale = Circuit.largest(flows);
    double pressureScale = circuit.pressureScale(flows);
    double aboveRounding = flowScale > 0 ? 1e-10 * circuit.worstChord(imbalances) / flowScale : 0;
    double[] slopes = new double[flows.length];
    for (int j = 0; j < slopes.length; j++) {
      double stiffness = laws.stiffness(j);
      if (stiffness > 0 && !laws.isFixed(j)) {
        double slope =
            expectedLosses != null && laws.isSquare(j) ? secant(j) : laws.slope(j, flows[j]);
        double least =
            Math.max(aboveRounding, Jacobian.leastSlope(stiffness, flowScale, pressureScale));
        double driven = 0.1 * stiffness * Math.abs(imbalances[j]);
        least = slope * slope < driven ? Math.max(least, Math.sqrt(driven)) : least;
        slopes[j] = Math.abs(slope) < least ? least : slope;
      }
    }
    return slopes;
  }

  /**
   * The slope of the square law between the branch's flow and the flow that its expected loss would
   * drive. Near the solution this is the tangent; far from it, or where a flow tends to 0, the
   * tangent would only halve the error.
   */
  private double secant(int j) {
    double resistance = laws.stiffness(j);
    double flow = Math.abs(flows[j]);
    double driven = Math.sqrt(Math.abs(expectedLosses[j]) / resistance);
    return flows[j] * expectedLosses[j] >= 0
        ? resistance * (flow + driven)
        : resistance * (flow * flow + driven * driven) / (flow + driven);
  }

  private boolean hasSettled(double[] correction) {
    return Circuit.largest(correction) <= FLOW_TOLERANCE * Circuit.largest(flows)
        && circuit.worstChord(imbalances) <= PRESSURE_TOLERANCE * circuit.pressureScale(flows);
  }

  private double[] along(double[] direction, double length) {
    double[] moved = new double[flows.length];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = flows[j] + length * direction[j];
    }
    return moved;
  }

  /** Takes new flows, unless they have run away. */
  private boolean moveTo(double[] moved) {
    if (flows != null && !(Circuit.largest(moved) < RUNAWAY)) {
      giveUp("The flows grow without limit.");
      return false;
    }
    flows = moved;
    imbalances = circuit.imbalances(laws, flows);
    return true;
  }
}
