package org.brattice.lp;

import java.util.Random;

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
