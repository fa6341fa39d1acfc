package org.brattice.river;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.brattice.Cases;
import org.brattice.io.river.Basins;
import org.brattice.river.RiverSection.FlowLaw;

/** Basins and plans for tests. All but the White River are synthetic. */
final class TestBasins {
  private TestBasins() {}

  static Basin whiteRiver(String scenario) {
    return Basins.read(Cases.lesson("../studies/data/white-river"), scenario);
  }

  static AbatementPlan printed(Basin basin) {
    return basin.presentPlan().treatAt(40, 46).removal(6, 0.93).removal(16, 0.86).removal(46, 0.95);
  }

  /** A section that water passes in a day, whatever its flow. */
  static RiverSection section(String name, String below, double k1, double k2) {
    return new RiverSection(
        name,
        Optional.ofNullable(below),
        false,
        1,
        k1,
        new FlowLaw(k2, 0),
        new FlowLaw(5280 / 86_400.0, 0),
        OptionalDouble.empty());
  }

  /**
   * A random tree of sections with three polluters, a spare plant, withdrawals and bought water.
   */
  static Basin random(Random random) {
    int count = random.nextInt(3, 9);
    List<RiverSection> sections = new ArrayList<>();
    List<RiverSite> sites = new ArrayList<>();
    for (int s = 0; s < count; s++) {
      int below = Math.min(count - 1, s + random.nextInt(1, 3));
      sections.add(
          new RiverSection(
              "" + s,
              s == count - 1 ? Optional.empty() : Optional.of("" + below),
              false,
              random.nextDouble(1, 6),
              random.nextDouble(0.1, 0.7),
              new FlowLaw(random.nextDouble(0.3, 3), random.nextDouble(-0.3, 0.1)),
              new FlowLaw(random.nextDouble(0.02, 0.06), random.nextDouble(0.4, 0.7)),
              OptionalDouble.empty()));
      sites.add(new RiverSite.Inflow("" + s, random.nextDouble(10, 30), random.nextDouble(4), 8));
      sites.add(new RiverSite.Inflow("" + s, -random.nextDouble(5), 0, 0));
    }
    for (String name : List.of("a", "b", "c")) {
      sites.add(
          new RiverSite.Polluter(
              name,
              "" + random.nextInt(count),
              random.nextDouble(2, 20),
              random.nextDouble(50, 300),
              random.nextDouble(5)));
    }
    sites.add(new RiverSite.Plant("spare", "" + random.nextInt(count)));
    sites.add(new RiverSite.Augmentation("dam", "0", 40, 1, 9, random.nextDouble(500, 5000)));
    return new Basin(
        sections,
        sites,
        Map.of(
            RiverSetting.TEMPERATURE,
            random.nextDouble(10, 27),
            RiverSetting.MIN_REMOVAL,
            0.3 * random.nextInt(3),
            RiverSetting.MAX_REMOVAL,
            0.98));
  }

  /** A plan that uses every means of abatement at once. */
  static AbatementPlan tangled(Basin basin, Random random) {
    int count = basin.sections().size();
    return basin
        .presentPlan()
        .treatAt("a", "spare", random.nextDouble(0.1, 0.9))
        .treatAt("b", "spare", random.nextDouble(0.1, 0.9))
        .bypass("b", random.nextInt(count), random.nextDouble(0.1, 0.9))
        .treatAt("c", "a")
        .discharge("spare", 0)
        .discharge("spare", random.nextInt(1, count), random.nextDouble(0.1, 0.9))
        .removal("a", random.nextDouble(0.6, 0.98))
        .removal("spare", random.nextDouble(0.6, 0.98))
        .augmentation("dam", random.nextDouble(40));
  }
}
