package org.brattice.separable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.brattice.core.SearchTree;
import org.brattice.core.SearchTree.Outcome;

/**
 * The tree and its depth-first order. Both children of a split are bounded; the one with the better
 * bound is taken next, and the other waits on a stack.
 */
final class Frontier {
  private final List<Node> nodes = new ArrayList<>();
  private final Deque<Node> unbounded = new ArrayDeque<>();
  private final List<Node> siblings = new ArrayList<>();
  private final Deque<Node> stack = new ArrayDeque<>();
  private Node current;

  /** The least bound of all that has been set aside. */
  private double closedBound = Double.POSITIVE_INFINITY;

  Frontier(int firstId, Interval[] ranges) {
    current = new Node(firstId, ranges);
    nodes.add(current);
  }

  /** The node being worked on; null between nodes. */
  Node current() {
    return current;
  }

  /** Takes a child that has not been bounded yet, if there is one. */
  boolean takeChild() {
    current = unbounded.poll();
    return current != null;
  }

  /** Takes the better of the children just bounded, or else the top of the stack, if any. */
  boolean takeBounded() {
    siblings.sort(Comparator.comparingDouble(node -> -node.bound));
    siblings.forEach(stack::push);
    siblings.clear();
    current = stack.poll();
    return current != null;
  }

  /** Sets the current node aside, bounded, until its sibling is too. */
  void park() {
    siblings.add(current);
    current = null;
  }

  void split(Split split) {
    for (Split.Side side : List.of(split.first(), split.second())) {
      Node child = new Node(nextId(), current, side);
      nodes.add(child);
      unbounded.add(child);
    }
    current.close(Outcome.SPLIT);
    current = null;
  }

  void close(Outcome outcome) {
    if (outcome == Outcome.INFEASIBLE) {
      current.bound = Double.POSITIVE_INFINITY;
    }
    setAside(current.bound);
    current.close(outcome);
    current = null;
  }

  /** Notes that solutions with this objective or more have been given up. */
  void setAside(double bound) {
    closedBound = Math.min(closedBound, bound);
  }

  /** No solution anywhere has a lower objective. */
  double bound() {
    double least = current == null ? closedBound : Math.min(closedBound, current.bound);
    for (Iterable<Node> waiting : List.of(unbounded, siblings, stack)) {
      for (Node node : waiting) {
        least = Math.min(least, node.bound);
      }
    }
    return least;
  }

  int nextId() {
    return nodes.get(0).id + nodes.size();
  }

  int size() {
    return nodes.size();
  }

  SearchTree tree() {
    return new SearchTree(nodes.stream().map(Node::snapshot).toList());
  }
}
