package org.brattice.vent.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;

/**
 * A random network made to fit a random design, so that a feasible cost is known without a solver.
 * Flows are sums of loops and node pressures are drawn freely; each branch then gets whatever
 * resistance and device its law needs.
 *
 * @param network the network
 * @param cost the cost of the design it was made from
 */
record PlantedDesign(Network network, double cost) {
  private static final double PRICE = 900;

  static PlantedDesign of(long seed) {
    Random random = new Random(seed);
    int nodes = 4 + random.nextInt(4);
    double[] pressure = random.doubles(nodes, 0, 800).toArray();
    double[][] flow = new double[nodes][nodes];
    for (int loop = 0; loop < 3; loop++) {
      List<Integer> path = new ArrayList<>();
      for (int node = 0; node < nodes; node++) {
        if (loop == 0 || random.nextBoolean()) {
          path.add(node);
        }
      }
      // Air runs down the pressures, so that one fan can close each loop.
      path.sort((a, b) -> Double.compare(pressure[b], pressure[a]));
      double amount = 5 + 25 * random.nextDouble();
      for (int k = 0; path.size() > 1 && k < path.size(); k++) {
        flow[path.get(k)][path.get((k + 1) % path.size())] += amount;
      }
    }
    List<Branch> branches = new ArrayList<>();
    double cost = 0;
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < nodes; to++) {
        double q = flow[from][to];
        double drop = pressure[from] - pressure[to];
        Branch bare = Branch.of("b" + branches.size(), "n" + from, "n" + to, 0);
        if (q > 0 && drop > 0) {
          branches.add(airway(bare, q, drop, random));
        } else if (q > 0) {
          double resistance = random.nextInt(4) == 0 ? 0 : 0.2 * random.nextDouble();
          double fan = resistance * q * q - drop;
          Branch branch = fan(bare.withResistance(resistance), q, fan, random);
          cost += PRICE * q * fan / 1000 + branch.site().map(FanSite::cost).orElse(0.0);
          branches.add(branch);
        }
      }
    }
    return new PlantedDesign(Network.of(branches).withPowerCost(PRICE), cost);
  }

  private static Branch airway(Branch bare, double q, double drop, Random random) {
    boolean regulated = random.nextInt(3) == 0;
    double nvp = random.nextInt(5) == 0 ? drop * (random.nextDouble() - 0.5) : 0;
    double friction = (drop + nvp) * (regulated ? 0.2 + 0.8 * random.nextDouble() : 1);
    Branch branch =
        bare.withResistance(friction / (q * q)).withNvp(nvp).withRegulatorAllowed(regulated);
    branch =
        switch (random.nextInt(7)) {
          case 0 -> branch.withFixedFlow(q);
          case 1, 2 -> branch.withMinFlow(q * (0.7 + 0.3 * random.nextDouble()));
          case 3 -> branch.withMaxFlow(q * (1 + 0.3 * random.nextDouble()));
          default -> branch;
        };
    branch = random.nextInt(3) == 0 ? reversed(branch) : branch;
    FanSite site = new FanSite(false, 50 * random.nextInt(2), 2500, random.nextInt(3), 1500);
    return random.nextInt(3) == 0 ? branch.withSite(site) : branch;
  }

  private static Branch fan(Branch branch, double q, double pressure, Random random) {
    if (random.nextInt(4) == 0) {
      double c = -0.1 - 0.2 * random.nextDouble();
      double b = -c * q * random.nextDouble();
      return branch.withFan(new FanCurve(pressure - b * q - c * q * q, b, c));
    }
    double minPower = random.nextInt(3) == 0 ? 0.5 * q * pressure / 1000 : 0;
    return branch.withSite(new FanSite(random.nextBoolean(), 0, 4000, minPower, 3000));
  }

  /** The same airway, described from its other end. */
  static Branch reversed(Branch branch) {
    return branch
        .withEnds(branch.to(), branch.from())
        .withFlowLimits(-branch.maxFlow(), -branch.minFlow())
        .withNvp(-branch.nvp());
  }
}
