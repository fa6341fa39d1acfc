package org.brattice.vent.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.RootedForest;
import org.brattice.vent.network.Wording;

/**
 * A network made ready for solving, and checked to be solvable. Its forest takes the free branches
 * by rising resistance. The nodes of one tree are a zone: only fixed flows join it to the others.
 */
final class Circuit {
  private static final double ROUNDING = 1e-9;

  final Network network;
  final Figures figures;
  final BranchLaws laws;
  final RootedForest forest;

  /** The chords whose flows the pressures decide. */
  final int[] chords;

  /** The chords of loops with no resistance at all, round which any flow may circle. */
  final int[] slackChords;

  final int[] fixed;

  /** By branch, the pressure that drives its mesh at zero flow, Pa. */
  private final double[] meshHeads;

  Circuit(Network network) {
    this.network = network;
    figures = Figures.of(network);
    laws = new BranchLaws(network);
    int size = laws.size();
    long[] keys = new long[size];
    int[] held = new int[size];
    int free = 0;
    for (int j = 0; j < size; j++) {
      if (laws.isFixed(j)) {
        held[j - free] = j;
      } else {
        long rank = (Double.doubleToLongBits(laws.stiffness(j)) + Integer.MAX_VALUE) >>> 32;
        keys[free++] = (rank << 32) | j;
      }
    }
    fixed = Arrays.copyOf(held, size - free);
    Arrays.sort(keys, 0, free);
    int[] order = new int[free];
    Arrays.setAll(order, i -> (int) keys[i]);
    forest = RootedForest.of(network, order);
    chords = chords(false);
    slackChords = chords(true);
    meshHeads = meshHeads();
    requireFixedFlowsBalance();
    requireSlackLoopsUndriven();
  }

  /** Flows that balance at every node: these on the chords, and each fixed flow. */
  double[] balanced(double[] guess) {
    double[] flows = withFixedFlows(guess);
    forest.balance(flows);
    return flows;
  }

  /** By branch, the sum of the drops round its mesh in Pa; 0 for a branch of the forest. */
  double[] imbalances(BranchLaws by, double[] flows) {
    return imbalances(by.losses(flows));
  }

  /**
   * The same for given losses. Heads are summed apart, as they may cancel and hide small losses.
   */
  double[] imbalances(double[] losses) {
    double[] sums = forest.loopSums(losses);
    for (int j = 0; j < sums.length; j++) {
      sums[j] -= meshHeads[j];
    }
    return sums;
  }

  /** Whether no mesh is driven, so that only fixed flows move any air. */
  boolean isAtRest() {
    return worstChord(meshHeads) == 0
        && worstChord(imbalances(laws.rising(), balanced(new double[laws.size()]))) == 0;
  }

  /** The largest size of these values on the chords. */
  double worstChord(double[] values) {
    double worst = 0;
    for (int j : chords) {
      worst = Math.max(worst, Math.abs(values[j]));
    }
    return worst;
  }

  /** The largest pressure at work in a free branch, Pa. */
  double pressureScale(double[] flows) {
    double scale = 0;
    for (int j = 0; j < flows.length; j++) {
      double size = laws.magnitude(j, flows[j]);
      if (size > scale && !laws.isFixed(j)) {
        scale = size;
      }
    }
    return scale;
  }

  /** The largest pressure at work in a branch with a fixed flow, Pa. */
  double fixedPressureScale(double[] flows) {
    return Arrays.stream(fixed).mapToDouble(j -> laws.magnitude(j, flows[j])).max().orElse(0);
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      // A comparison is several times quicker than Math.max, which only a record or NaN reaches.
      if (!(Math.abs(value) <= largest)) {
        largest = Math.max(largest, Math.abs(value));
      }
    }
    return largest;
  }

  /** The branches of all loops without resistance. */
  BitSet slackLoops() {
    BitSet looped = new BitSet();
    if (slackChords.length > 0) {
      // Random whole flows round these loops add up exactly, and to 0 only off them.
      double[] marks = new double[laws.size()];
      Random random = new Random(1);
      Arrays.stream(slackChords)
          .forEach(chord -> marks[chord] = 1.0 + random.nextInt(Integer.MAX_VALUE));
      forest.balance(marks);
      IntStream.range(0, marks.length).filter(j -> marks[j] != 0).forEach(looped::set);
    }
    return looped;
  }

  int zoneLeft(int branch) {
    return forest.root(network.fromIndex(branch));
  }

  int zoneEntered(int branch) {
    return forest.root(network.toIndex(branch));
  }

  String id(int branch) {
    return network.branches().get(branch).id();
  }

  /** The ids of branches, among which ~j stands for j. */
  List<String> ids(int[] branches) {
    return Arrays.stream(branches).mapToObj(entry -> id(Mesh.branch(entry))).toList();
  }

  private double[] meshHeads() {
    double[] heads = new double[laws.size()];
    Arrays.setAll(heads, laws::head);
    double noise = 1e-14 * largest(heads);
    double[] sums = forest.loopSums(heads);
    Arrays.setAll(sums, j -> Math.abs(sums[j]) > noise ? sums[j] : 0);
    return sums;
  }

  private int[] chords(boolean slack) {
    int[] found = new int[laws.size()];
    int count = 0;
    for (int j = 0; j < found.length; j++) {
      if (!forest.contains(j) && !laws.isFixed(j) && (laws.stiffness(j) == 0) == slack) {
        found[count++] = j;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private double[] withFixedFlows(double[] guess) {
    double[] flows = guess.clone();
    for (int j : fixed) {
      flows[j] = network.branches().get(j).minFlow();
    }
    return flows;
  }

  private void requireFixedFlowsBalance() {
    int nodes = network.nodes().size();
    double[] in = new double[nodes];
    double[] out = new double[nodes];
    for (int j : fixed) {
      double flow = network.branches().get(j).minFlow();
      if (zoneLeft(j) != zoneEntered(j)) {
        in[flow > 0 ? zoneEntered(j) : zoneLeft(j)] += Math.abs(flow);
        out[flow > 0 ? zoneLeft(j) : zoneEntered(j)] += Math.abs(flow);
      }
    }
    List<Integer> zones = new ArrayList<>();
    for (int zone = 0; zone < nodes; zone++) {
      if (Math.abs(in[zone] - out[zone]) > ROUNDING * in[zone]) {
        zones.add(zone);
      }
    }
    if (!zones.isEmpty()) {
      int[] sizes = new int[nodes];
      for (int node = 0; node < nodes; node++) {
        sizes[forest.root(node)]++;
      }
      zones.sort((a, b) -> sizes[a] != sizes[b] ? sizes[a] - sizes[b] : b - a);
      // The largest zone is the rest of the mine, which only mirrors the others' faults.
      int told = Math.min(20, Math.max(1, zones.size() - 1));
      throw new BadInputException(
          zones.stream().limit(told).map(z -> conflict(z, in[z], out[z])).toList());
    }
  }

  private String conflict(int zone, double in, double out) {
    List<String> nodes = new ArrayList<>();
    for (int node = 0; node < network.nodes().size(); node++) {
      if (forest.root(node) == zone) {
        nodes.add(network.nodes().get(node));
      }
    }
    int[] crossing =
        Arrays.stream(fixed)
            .filter(j -> (zoneLeft(j) == zone) != (zoneEntered(j) == zone))
            .toArray();
    return ("The fixed flows do not balance at %s: %s enters and %s leaves, a difference of"
            + " %s. Change or free the flow in %s.")
        .formatted(
            Wording.nodes(nodes),
            figures.flow(in, 6),
            figures.flow(out, 6),
            figures.flow(Math.abs(in - out), 6),
            (crossing.length > 1 ? "one of " : "") + Wording.branches(ids(crossing)));
  }

  private void requireSlackLoopsUndriven() {

    double noise = slackChords.length == 0 ? 0 : ROUNDING * pressureScale(new double[laws.size()]);
    for (int j : slackChords) {
      if (Math.abs(meshHeads[j]) > noise) {
        throw new BadInputException(
            ("The loop through %s has no resistance, yet %s drives air round it, so its flow has"
                    + " no limit. Give one of its branches a resistance, or a fan there a falling curve.")
                .formatted(
                    Wording.branches(ids(forest.loop(j))),
                    figures.pressure(Math.abs(meshHeads[j]), 6)));
      }
    }
  }
}
