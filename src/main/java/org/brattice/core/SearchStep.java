package org.brattice.core;

import java.util.List;

/**
 * One step of a branch-and-bound search for a minimum.
 *
 * @param number the step's place in the run, from 1
 * @param kind what sort of thing happened
 * @param node the id of the tree node worked on
 * @param sentence what happened
 * @param facts the figures behind it
 * @param bound the proven lower bound on the whole problem; −∞ while there is none
 * @param incumbent the objective of the best solution so far; +∞ while there is none
 * @param seconds solver time so far
 * @param ranges the variables at this node; for a ventilation design, each branch's flow in m³/s
 */
public record SearchStep(
    int number,
    Kind kind,
    int node,
    String sentence,
    List<Facts> facts,
    double bound,
    double incumbent,
    double seconds,
    List<VariableRange> ranges)
    implements Step {

  /** The sorts of step. */
  public enum Kind {
    /** A problem, or one set of fans, was set up. */
    START,
    /** A relaxation was solved. */
    BOUND,
    /** Grid points were added. */
    INTERPOLATE,
    /** Ranges were narrowed. */
    TIGHTEN,
    /** A node was divided in two. */
    SPLIT,
    /** A node was closed. */
    FATHOM,
    /** A better solution was found. */
    INCUMBENT,
    /** The search ended. */
    FINISH
  }

  /**
   * A variable at a node.
   *
   * @param name the variable's name, or the branch's id
   * @param low the least value still open
   * @param value its value in the relaxation; NaN where there is none
   * @param high the greatest value still open
   */
  public record VariableRange(String name, double low, double value, double high) {}

  /** Copies the lists. */
  public SearchStep {
    facts = List.copyOf(facts);
    ranges = List.copyOf(ranges);
  }

  /** The relative gap, (incumbent − bound) / |incumbent|; +∞ while either is missing. */
  public double gap() {
    return BranchAndBound.gap(incumbent, bound);
  }

  @Override
  public String toString() {
    return "Step " + number + ": " + sentence;
  }
}
