package org.brattice.lp;

import java.util.Random;
import java.util.stream.IntStream;

/** Small programs with whole-number data, so that ties and degenerate vertices are common. */
final class RandomPrograms {
  private static final double INF = Double.POSITIVE_INFINITY;

  private RandomPrograms() {}

  /** Most ranges hold the origin, so all three outcomes occur. */
  static LinearProgram of(Random random, int size) {
    LinearProgram program = new LinearProgram();
    int columns = 1 + random.nextInt(size);
    for (int j = 0; j < columns; j++) {
      double[] range = range(random);
      program.addColumn(random.nextInt(11) - 5, range[0], range[1]);
    }
    for (int i = random.nextInt(size + 1); i > 0; i--) {
      double[] range = range(random);
      int[] indices = indices(random, columns);
      program.addRow(range[0], range[1], indices, values(random, indices.length));
    }
    program.setObjectiveConstant(random.nextInt(3));
    return random.nextBoolean() ? program.maximize() : program;
  }

  /** A feasible, boxed staircase with so many blocks of so many rows. */
  static LinearProgram staircase(Random random, int blocks, int size) {
    LinearProgram program = new LinearProgram();
    int width = 2 * size;
    for (int block = 0; block < blocks; block++) {
      for (int j = 0; j < width; j++) {
        program.addColumn(random.nextGaussian(), -random.nextInt(3), 1 + random.nextInt(5));
      }
      for (int i = 0; i < size; i++) {
        int[] columns =
            random.ints(4, Math.max(0, block - 1) * width, (block + 1) * width).toArray();
        program.addRow(-random.nextInt(2), 0, columns, values(random, columns.length));
      }
    }
    return program;
  }

  /**
   * A network's flows and pressures under nearly parallel tangents to its square law, within ranges
   * of the given relative width about a point that is known to be feasible.
   */
  static LinearProgram tangents(Random random, int nodes, double width) {
    LinearProgram program = new LinearProgram();
    double[] pressure = random.doubles(nodes, 0, 1000).toArray();
    for (double p : pressure) {
      program.addColumn(0, p - 2000, p + 2000);
    }
    double[][] balance = new double[nodes][3 * nodes];
    double[] supply = new double[nodes];
    for (int e = 0; e < 2 * nodes; e++) {
      int a = e % nodes;
      int b = (a + 1 + random.nextInt(3)) % nodes;
      int from = pressure[a] > pressure[b] ? a : b;
      int to = a + b - from;
      double flow = Math.pow(10, 2 * random.nextDouble());
      double resistance = (pressure[from] - pressure[to]) / (flow * flow);
      double low = flow * (1 - width * random.nextDouble());
      double high = flow * (1 + width * random.nextDouble());
      int[] columns = {from, to, program.addColumn(0, low, high)};
      for (double q : new double[] {low, flow, high}) {
        program.addRow(
            -resistance * q * q, INF, columns, new double[] {1, -1, -2 * resistance * q});
      }
      program.addRow(
          -INF,
          -resistance * low * high,
          columns,
          new double[] {1, -1, -resistance * (low + high)});
      balance[from][columns[2]] = 1;
      balance[to][columns[2]] = -1;
      supply[from] += flow;
      supply[to] -= flow;
    }
    for (int node = 0; node < nodes; node++) {
      program.addRow(
          supply[node], supply[node], IntStream.range(0, 3 * nodes).toArray(), balance[node]);
    }
    return program;
  }

  static double[] range(Random random) {
    double shift = random.nextInt(8) == 0 ? random.nextInt(7) - 3 : 0;
    double lower = shift - random.nextInt(4);
    double upper = shift + random.nextInt(6);
    return switch (random.nextInt(12)) {
      case 0 -> new double[] {-INF, INF};
      case 1 -> new double[] {shift, shift};
      case 2, 3, 4 -> new double[] {lower, INF};
      case 5, 6 -> new double[] {-INF, upper};
      default -> new double[] {lower, upper};
    };
  }

  static int[] indices(Random random, int limit) {
    return limit == 0 ? new int[0] : random.ints(random.nextInt(7), 0, limit).toArray();
  }

  static double[] values(Random random, int count) {
    return random.ints(count, -4, 5).asDoubleStream().toArray();
  }
}
