package org.brattice.vent.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Network;

/**
 * The open route of a fan: a way with the air from its outlet back to its inlet that meets no
 * regulator. Where there are several, it is one through the fewest other fans.
 */
final class CriticalPath {
  /** A pressure below this share of the fan's is rounding error. */
  private static final double NOISE = 1e-9;

  private CriticalPath() {}

  /** The ids along the route, the fan's own branch last; empty if every route is regulated. */
  static List<String> of(Airflow airflow, int fan) {
    Network network = airflow.network();
    double[] flows = airflow.flows();
    double[] fans = airflow.fanPressures();
    double[] regulators = airflow.regulatorPressures();
    double noise = NOISE * Math.abs(fans[fan]);
    if (flows[fan] <= 0 || Math.abs(regulators[fan]) > noise) {
      return List.of();
    }
    List<List<Integer>> leaving = new ArrayList<>();
    network.nodes().forEach(node -> leaving.add(new ArrayList<>()));
    for (int j = 0; j < flows.length; j++) {
      if (j != fan && flows[j] != 0 && Math.abs(regulators[j]) <= noise) {
        leaving.get(flows[j] > 0 ? network.fromIndex(j) : network.toIndex(j)).add(j);
      }
    }
    int outlet = network.toIndex(fan);
    int[] fansPassed = new int[leaving.size()];
    int[] arrival = new int[leaving.size()];
    Arrays.fill(fansPassed, Integer.MAX_VALUE);
    fansPassed[outlet] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(outlet));
    while (!queue.isEmpty()) {
      int node = queue.poll();
      for (int j : leaving.get(node)) {
        int next = otherEnd(network, j, node);
        int passed = fansPassed[node] + (Math.abs(fans[j]) > noise ? 1 : 0);
        if (passed < fansPassed[next]) {
          fansPassed[next] = passed;
          arrival[next] = j;
          queue.add(next);
        }
      }
    }
    if (fansPassed[network.fromIndex(fan)] == Integer.MAX_VALUE) {
      return List.of();
    }
    Deque<String> route = new ArrayDeque<>(List.of(network.branches().get(fan).id()));
    for (int at = network.fromIndex(fan); at != outlet; at = otherEnd(network, arrival[at], at)) {
      route.addFirst(network.branches().get(arrival[at]).id());
    }
    return List.copyOf(route);
  }

  private static int otherEnd(Network network, int branch, int node) {
    return network.fromIndex(branch) + network.toIndex(branch) - node;
  }
}
