package org.brattice.vent.network;

import java.util.Arrays;

/** Node pressures from branch pressure drops, summed along a breadth-first forest. */
final class NodePressures {
  private NodePressures() {}

  static double[] of(Network network, double[] drops) {
    int nodes = network.nodes().size();
    int[] firstEnd = new int[nodes];
    int[] nextEnd = new int[2 * drops.length];
    Arrays.fill(firstEnd, -1);
    for (int end = nextEnd.length - 1; end >= 0; end--) {
      int node = nodeAt(network, end);
      nextEnd[end] = firstEnd[node];
      firstEnd[node] = end;
    }
    double[] pressures = new double[nodes];
    boolean[] reached = new boolean[nodes];
    int[] queue = new int[nodes];
    int head = 0;
    int tail = 0;
    for (int root = 0; root < nodes; root++) {
      if (!reached[root]) {
        reached[root] = true;
        queue[tail++] = root;
      }
      while (head < tail) {
        int node = queue[head++];
        for (int end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
          int other = nodeAt(network, end ^ 1);
          if (!reached[other]) {
            reached[other] = true;
            pressures[other] = pressures[node] + (end % 2 == 0 ? -1 : 1) * drops[end / 2];
            queue[tail++] = other;
          }
        }
      }
    }
    return pressures;
  }

  /** End 2j is where branch j starts, and end 2j + 1 where it finishes. */
  private static int nodeAt(Network network, int end) {
    return end % 2 == 0 ? network.fromIndex(end / 2) : network.toIndex(end / 2);
  }
}
