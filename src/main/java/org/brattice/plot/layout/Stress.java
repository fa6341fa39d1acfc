package org.brattice.plot.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Places nodes so that distances on the page match distances through the network, by stochastic
 * gradient descent on the stress (Zheng, Pawar and Goodman, 2019).
 */
final class Stress {
  private static final double LAST_STEP = 0.05;
  private static final double PAIR_BUDGET = 1e7;

  private Stress() {}

  static PagePoint[] place(Skeleton graph, SplittableRandom random) {
    double[] x = random.doubles(graph.size).toArray();
    double[] y = random.doubles(graph.size).toArray();
    int[] pairs = shuffledPairs(graph.size, random);
    int rounds = (int) Math.max(15, Math.min(120, PAIR_BUDGET / (pairs.length + 1)));
    double diameter = Math.max(1, graph.diameter());
    boolean strip = diameter >= 10 && graph.size < Math.min(0.4 * diameter, 9) * diameter;
    if (strip) {
      // A long, thin mine starts straight and moves gently, or it would settle in a bow.
      int end = graph.furthestFrom(0);
      int otherEnd = graph.furthestFrom(end);
      Arrays.setAll(x, node -> (graph.distance[end][node] - graph.distance[otherEnd][node]) / 2);
    }
    double firstStep = strip ? 9 : diameter * diameter;
    for (int round = 0; round < rounds; round++) {
      double step = firstStep * Math.pow(LAST_STEP / firstStep, round / (rounds - 1.0));
      int start = random.nextInt(pairs.length + 1);
      for (int k = 0; k < pairs.length; k++) {
        int pair = pairs[(start + k) % pairs.length];
        int a = pair >>> 16;
        int b = pair & 0xFFFF;
        double wanted = graph.distance[a][b];
        double dx = x[a] - x[b];
        double dy = y[a] - y[b];
        double actual = Math.sqrt(dx * dx + dy * dy) + 1e-9;
        double pull = Math.min(1, step / (wanted * wanted)) * (actual - wanted) / (2 * actual);
        x[a] -= pull * dx;
        y[a] -= pull * dy;
        x[b] += pull * dx;
        y[b] += pull * dy;
      }
    }
    PagePoint[] points = new PagePoint[graph.size];
    Arrays.setAll(
        points, node -> new PagePoint(x[node], y[node] - (strip ? drift(x, y, x[node]) : 0)));
    return points;
  }

  /** The mean height of a strip near a place along it. */
  private static double drift(double[] x, double[] y, double place) {
    double sum = 0;
    double weights = 0;
    for (int node = 0; node < x.length; node++) {
      double weight = Math.exp(-(x[node] - place) * (x[node] - place) / 12);
      sum += weight * y[node];
      weights += weight;
    }
    return sum / weights;
  }

  /** Every pair of nodes, packed into the two halves of an int. */
  private static int[] shuffledPairs(int size, SplittableRandom random) {
    int[] pairs = new int[size * (size - 1) / 2];
    int count = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        int place = random.nextInt(count + 1);
        pairs[count++] = pairs[place];
        pairs[place] = a << 16 | b;
      }
    }
    return pairs;
  }
}
