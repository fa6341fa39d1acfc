package org.brattice.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.Network;

/**
 * The branches nearest to one branch, by the number of junctions between.
 *
 * @param part those branches, in the whole network's order
 * @param cutOff the nodes of the part at which further branches join
 */
record Neighbourhood(Network part, Set<String> cutOff) {

  static Neighbourhood of(Network network, String id, int size) {
    // End 2j is where branch j starts and end 2j + 1 where it finishes; each node chains its ends.
    int[] nodeAt = new int[2 * network.branches().size()];
    Arrays.setAll(
        nodeAt, end -> end % 2 == 0 ? network.fromIndex(end / 2) : network.toIndex(end / 2));
    int[] firstEnd = new int[network.nodes().size()];
    int[] nextEnd = new int[nodeAt.length];
    Arrays.fill(firstEnd, -1);
    for (int end = nodeAt.length - 1; end >= 0; end--) {
      nextEnd[end] = firstEnd[nodeAt[end]];
      firstEnd[nodeAt[end]] = end;
    }
    int centre = network.indexOf(id);
    Set<Integer> taken = new HashSet<>(List.of(centre));
    BitSet visited = new BitSet();
    Set<String> cutOff = new HashSet<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(nodeAt[2 * centre], nodeAt[2 * centre + 1]));
    while (!queue.isEmpty()) {
      int node = queue.poll();
      for (int end = visited.get(node) ? -1 : firstEnd[node]; end >= 0; end = nextEnd[end]) {
        if (taken.size() < size && taken.add(end / 2)) {
          queue.add(nodeAt[end ^ 1]);
        } else if (!taken.contains(end / 2)) {
          cutOff.add(network.nodes().get(node));
        }
      }
      visited.set(node);
    }
    List<Branch> branches = new ArrayList<>();
    taken.stream().sorted().forEach(j -> branches.add(network.branches().get(j)));
    return new Neighbourhood(network.withBranches(branches), cutOff);
  }
}
