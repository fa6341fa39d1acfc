package org.brattice.vent.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.Network;

/** Seeded synthetic networks for tests. */
public final class RandomNetworks {
  private RandomNetworks() {}

  /** A ring with cross-cuts and ordinary resistances, falling fan curves and some nvp. */
  public static Network ordinary(long seed) {
    Random random = new Random(seed);
    int nodes = 3 + random.nextInt(12);
    List<Branch> branches = new ArrayList<>();
    for (int j = 0; j < 2 * nodes; j++) {
      int from = j % nodes;
      int to = (from + 1 + (j < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
      Branch branch = Branch.of("b" + j, from, to, power(random, -1.5, 0.5));
      if (j == 0 || random.nextInt(10) == 0) {
        branch =
            branch.withFan(new FanCurve(random.nextDouble(300, 2000), -random.nextDouble(), -0.05));
      } else if (j == nodes && random.nextBoolean()) {
        branch = branch.withFixedFlow(random.nextDouble(-10, 10));
      }
      branches.add(random.nextInt(5) == 0 ? branch.withNvp(random.nextDouble(-80, 80)) : branch);
    }
    return Network.of(branches);
  }

  /**
   * Any graph at all, with loops, islands and dead ends; resistances from 1e-9 to 1e7 and 0;
   * humped, stopped and fixed-pressure fans; and fixed flows, which may conflict.
   */
  public static Network awkward(long seed) {
    Random random = new Random(seed);
    int nodes = 2 + random.nextInt(random.nextInt(10) == 0 ? 150 : 12);
    int size = 1 + nodes + random.nextInt(2 * nodes);
    boolean extreme = random.nextBoolean();
    int fanOdds = 2 + random.nextInt(12);
    int zeroOdds = random.nextBoolean() ? 5 : 1000;
    int fixedOdds = random.nextBoolean() ? 8 : 1000;
    List<Branch> branches = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      double resistance = extreme ? power(random, -9, 7) : power(random, -3, 1);
      Branch branch =
          Branch.of(
              j,
              random.nextInt(nodes),
              random.nextInt(nodes),
              random.nextInt(zeroOdds) == 0 ? 0 : resistance);
      if (random.nextInt(fanOdds) == 0) {
        branch = branch.withFan(fan(random));
      }
      if (random.nextInt(15) == 0) {
        branch = branch.withNvp(random.nextDouble(-100, 100));
      }
      branches.add(
          random.nextInt(fixedOdds) == 0
              ? branch.withFixedFlow(10 * random.nextInt(-1, 3))
              : branch);
    }
    return Network.of(branches);
  }

  /** A square grid ventilated from corner to corner. */
  public static Network grid(int side) {
    Random random = new Random(side);
    List<Branch> branches = new ArrayList<>();
    for (int node = 0; node < side * side; node++) {
      if (node % side + 1 < side) {
        branches.add(Branch.of("e" + node, node, node + 1, power(random, -2, 0)));
      }
      if (node + side < side * side) {
        branches.add(Branch.of("s" + node, node, node + side, power(random, -2, 0)));
      }
    }
    branches.add(Branch.of("fan", side * side - 1, 0, 0.01).withFan(new FanCurve(3000, 2, -0.05)));
    return Network.of(branches);
  }

  private static FanCurve fan(Random random) {
    double c = -power(random, -2, 0);
    return switch (random.nextInt(8)) {
      case 0 -> FanCurve.constant(random.nextDouble(100, 3000));
      case 1 -> new FanCurve(0, 0, c);
      case 2 -> new FanCurve(random.nextDouble(100, 3000), -random.nextDouble(10), c);
      case 3, 4 -> new FanCurve(600, 40, -1);
      default -> new FanCurve(random.nextDouble(1500), -c * random.nextDouble(150), c);
    };
  }

  private static double power(Random random, double low, double high) {
    return Math.pow(10, random.nextDouble(low, high));
  }
}
