package org.brattice.separable;

import org.brattice.core.SearchTree.Outcome;
import org.brattice.core.SearchTree.TreeNode;

/** A node of the tree. Once closed, it keeps only what the picture of the tree needs. */
final class Node {
  final int id;
  final int parent;
  final String label;

  /** No solution within the ranges has a lower objective. */
  double bound;

  Outcome outcome = Outcome.OPEN;
  Interval[] ranges;
  GridLp.Start start;

  /** The last solution of the node's LP; null while there is none. */
  Relaxation solution;

  boolean gaveIncumbent;

  /** How often, here and above, rounding left no good way on. It limits the splitting. */
  int failures;

  /** The root. */
  Node(int id, Interval[] ranges) {
    this.id = id;
    parent = -1;
    label = "root";
    bound = Double.NEGATIVE_INFINITY;
    start = GridLp.Start.COLD;
    this.ranges = ranges;
  }

  Node(int id, Node parent, Split.Side side) {
    this.id = id;
    this.parent = parent.id;
    label = side.label();
    bound = parent.bound;
    start = parent.start;
    failures = parent.failures;
    ranges = side.ranges().toArray(Interval[]::new);
  }

  void close(Outcome how) {
    outcome = how;
    ranges = null;
    start = null;
    solution = null;
  }

  TreeNode snapshot() {
    return new TreeNode(id, parent, label, bound, outcome);
  }
}
