package org.brattice.plot.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.brattice.vent.network.Network;

/**
 * A network as a layout sees it: which nodes are joined, and how far apart every two should lie, in
 * branch lengths. Parallel branches count once and loops not at all.
 */
final class Skeleton {
  private static final double BETWEEN_PARTS = 1.5;
  private static final int ROOMY_DEGREE = 4;

  final int size;
  final int[][] neighbours;
  final int[][] edges;
  final float[][] distance;

  /** How many branches join two nodes: 0, 1, or 2 for more. */
  final byte[][] joins;

  /** {@code leftOut} is the place of a branch to ignore, or −1. */
  Skeleton(Network network, int leftOut) {
    size = network.nodes().size();
    joins = new byte[size][size];
    List<Set<Integer>> joined = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      joined.add(new LinkedHashSet<>());
    }
    List<int[]> pairs = new ArrayList<>();
    for (int j = 0; j < network.branches().size(); j++) {
      int a = network.fromIndex(j);
      int b = network.toIndex(j);
      if (j == leftOut || a == b) {
        continue;
      }
      if (joined.get(a).add(b)) {
        joined.get(b).add(a);
        pairs.add(new int[] {a, b});
      }
      joins[a][b] = (byte) Math.min(2, joins[a][b] + 1);
      joins[b][a] = joins[a][b];
    }
    edges = pairs.toArray(int[][]::new);
    neighbours = new int[size][];
    Arrays.setAll(neighbours, node -> joined.get(node).stream().mapToInt(i -> i).toArray());
    distance = new float[size][];
    Arrays.setAll(distance, this::distancesFrom);
    chainParts();
  }

  double diameter() {
    double longest = 0;
    for (float[] row : distance) {
      for (float value : row) {
        longest = Math.max(longest, value);
      }
    }
    return longest;
  }

  int furthestFrom(int source) {
    int furthest = source;
    for (int node : reachedFrom(source)) {
      furthest = distance[source][node] > distance[source][furthest] ? node : furthest;
    }
    return furthest;
  }

  /** Branches at a busy junction are longer, so that they have room to fan out. */
  private float length(int a, int b) {
    int degree = Math.max(neighbours[a].length, neighbours[b].length);
    return (float) Math.sqrt(Math.max(1.0, (double) degree / ROOMY_DEGREE));
  }

  private float[] distancesFrom(int source) {
    float[] reach = new float[size];
    Arrays.fill(reach, Float.POSITIVE_INFINITY);
    reach[source] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int node = queue.poll();
      for (int next : neighbours[node]) {
        float through = reach[node] + length(node, next);
        if (through < reach[next]) {
          reach[next] = through;
          queue.add(next);
        }
      }
    }
    return reach;
  }

  /** Sets each unconnected part beyond the far end of those before it. */
  private void chainParts() {
    for (int start = 1; start < size; start++) {
      if (Float.isFinite(distance[0][start])) {
        continue;
      }
      int[] placed = reachedFrom(0);
      int end = furthestFrom(0);
      for (int b : reachedFrom(start)) {
        for (int a : placed) {
          distance[a][b] = (float) (distance[a][end] + BETWEEN_PARTS + distance[start][b]);
          distance[b][a] = distance[a][b];
        }
      }
    }
  }

  private int[] reachedFrom(int source) {
    return IntStream.range(0, size)
        .filter(node -> Float.isFinite(distance[source][node]))
        .toArray();
  }
}
