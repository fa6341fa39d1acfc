package org.brattice.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.brattice.Cases;
import org.brattice.hydro.HydroPeriod.LoadStrip;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.io.hydro.HydroSystems;

/** Systems for tests. All but the published one are synthetic. */
final class TestSystems {
  private TestSystems() {}

  static HydroSystem published() {
    return HydroSystems.read(Cases.lesson("../studies/data/hydro-1988"));
  }

  /** Ten-day periods of one strip, with a lossless tie line and one price each. */
  static List<HydroPeriod> market(double load, double capacity, double... prices) {
    return Arrays.stream(prices)
        .mapToObj(price -> new LoadStrip("all", load, 1, price, price, capacity, capacity))
        .map(strip -> new HydroPeriod("p", 10, 0, 0, List.of(strip)))
        .toList();
  }

  /** Up to three reservoirs, linked at random, over a few periods. */
  static HydroSystem random(long seed) {
    Random random = new Random(seed);
    List<HydroPeriod> periods = new ArrayList<>();
    for (int t = 1 + random.nextInt(3); t > 0; t--) {
      int count = 1 + random.nextInt(3);
      List<LoadStrip> strips = new ArrayList<>();
      for (int s = 0; s < count; s++) {
        double price = random.nextDouble(5_000, 30_000);
        strips.add(
            new LoadStrip(
                "s" + s,
                random.nextDouble(20),
                1.0 / count,
                price,
                price * random.nextDouble(0.8, 2),
                10 * random.nextInt(3),
                10 + 10 * random.nextInt(2)));
      }
      periods.add(
          new HydroPeriod("t" + t, random.nextInt(5, 15), random.nextDouble(0.1), 0.05, strips));
    }
    List<HydroReservoir> reservoirs = new ArrayList<>();
    for (int r = 1 + random.nextInt(3); r > 0; r--) {
      int target = random.nextInt(reservoirs.size() + 1);
      Optional<String> below =
          reservoirs.stream().skip(target).findFirst().map(HydroReservoir::name);
      reservoirs.add(reservoir(random, "r" + r, below, periods.size()));
    }
    return new HydroSystem(
        "m³/s", periods, reservoirs, Map.of(HydroSetting.DISCOUNT_RATE, random.nextDouble(0.2)));
  }

  private static HydroReservoir reservoir(
      Random random, String name, Optional<String> below, int periods) {
    double range = 40 * random.nextInt(4);
    List<Season> seasons = new ArrayList<>();
    for (int t = 1; t <= periods; t++) {
      double value = t == periods ? random.nextDouble(800) : 0;
      seasons.add(
          new Season(
              random.nextDouble(8),
              Double.NaN,
              random.nextDouble(2, 12),
              50,
              50 + range,
              value,
              50 * random.nextInt(2),
              random.nextDouble(500)));
    }
    EnergyRate rate =
        EnergyRate.polynomial(0.3, random.nextDouble(0.004, 0.01), -1e-5 * random.nextInt(2));
    return new HydroReservoir(name, below, 50 + range * random.nextDouble(), rate, seasons);
  }
}
