package org.brattice.vent.flow;

import java.util.Arrays;

/** Nodes by degree, in a doubly linked list for each degree. */
final class DegreeQueue {
  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private int least;
  private int size;

  DegreeQueue(int nodes) {
    first = new int[nodes + 1];
    next = new int[nodes];
    previous = new int[nodes];
    Arrays.fill(first, -1);
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int node, int degree) {
    next[node] = first[degree];
    previous[node] = -1;
    if (first[degree] >= 0) {
      previous[first[degree]] = node;
    }
    first[degree] = node;
    least = Math.min(least, degree);
    size++;
  }

  void remove(int node, int degree) {
    if (previous[node] < 0) {
      first[degree] = next[node];
    } else {
      next[previous[node]] = next[node];
    }
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
    size--;
  }

  int takeLeast() {
    while (first[least] < 0) {
      least++;
    }
    int node = first[least];
    remove(node, least);
    return node;
  }
}
