package org.brattice.core;

import java.util.List;

/**
 * A branch-and-bound tree as it stood at one moment.
 *
 * @param nodes the nodes in order of creation, so that a node's id is its place in the list
 */
public record SearchTree(List<TreeNode> nodes) {

  /** What became of a node. */
  public enum Outcome {
    /** Not yet finished with. */
    OPEN,
    /** Divided into children. */
    SPLIT,
    /** Its bound cannot beat the incumbent. */
    PRUNED,
    /** It holds no solution. */
    INFEASIBLE,
    /** Closed with a new incumbent. */
    INCUMBENT
  }

  /**
   * A node.
   *
   * @param id its number, from 0
   * @param parent the parent's id; −1 for a root
   * @param label the decision that leads to it, such as "fan 3 on"
   * @param bound its proven lower bound
   * @param outcome what became of it
   */
  public record TreeNode(int id, int parent, String label, double bound, Outcome outcome) {}

  /** Copies the list. */
  public SearchTree {
    nodes = List.copyOf(nodes);
  }
}
