package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.brattice.lp.LinearPrograms;
import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;

class ControlledSplittingTest {
  /** The hard face loses 1,600 Pa, the easy one 100 Pa and the shaft 250 Pa. */
  private static final Network TWO_FACES =
      Network.of(
          Branch.of("hard", "A", "B", 1).withFixedFlow(40),
          Branch.of("easy", "A", "B", 1).withFixedFlow(10).withRegulatorAllowed(true),
          Branch.of("shaft", "B", "A", 0.1).withSite(FanSite.required()));

  @Property(tries = 150, seed = "1992")
  void aLoneFansPressureIsTheLongestPath(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int nodes) {
    Random random = new Random(seed);
    List<Branch> branches = new ArrayList<>();
    double[] longest = new double[nodes];
    double[][] flows = randomRoutes(random, nodes);
    Arrays.fill(longest, 1, nodes, Double.NEGATIVE_INFINITY);
    for (int a = 0; a < nodes; a++) {
      for (int b = a + 1; b < nodes; b++) {
        if (flows[a][b] > 0) {
          double resistance = Math.pow(10, -3 * random.nextDouble());
          double nvp = -20 * random.nextInt(2);
          longest[b] =
              Math.max(longest[b], longest[a] + resistance * flows[a][b] * flows[a][b] - nvp);
          int way = random.nextBoolean() ? 1 : -1;
          branches.add(
              Branch.of(a + "-" + b, way > 0 ? a : b, way > 0 ? b : a, resistance)
                  .withNvp(way * nvp)
                  .withFixedFlow(way * flows[a][b])
                  .withRegulatorAllowed(true));
        }
      }
    }
    branches.add(Branch.of("fan", nodes - 1, 0, 0).withSite(FanSite.required()));
    Network mine = Network.of(branches);

    ControlledResult result = ControlledSplitting.of(mine).solve();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.airflow().fanPressure("fan")).isCloseTo(longest[nodes - 1], within(1e-6));
    assertThat(result.criticalPath()).endsWith("fan");
    double lost = 0;
    for (String id : result.criticalPath()) {
      double flow = result.airflow().flow(id);
      lost +=
          mine.branch(id).resistance() * flow * flow - Math.signum(flow) * mine.branch(id).nvp();
    }
    assertThat(lost).isCloseTo(longest[nodes - 1], within(1e-6));
  }

  @Property(tries = 30, seed = "3")
  void theChosenFansAreTheBestOfAllSets(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] flows = randomRoutes(random, 5);
    List<Branch> branches = new ArrayList<>();
    for (int pair = 0; pair < 25; pair++) {
      double flow = flows[pair / 5][pair % 5];
      if (flow > 0) {
        Branch airway =
            Branch.of(pair, pair / 5, pair % 5, random.nextDouble()).withFixedFlow(flow);
        FanSite site =
            FanSite.allowed().withCost(5000 * random.nextDouble()).withMinPower(random.nextInt(3));
        branches.add(
            (branches.size() < 3 ? airway.withSite(site) : airway)
                .withRegulatorAllowed(random.nextInt(8) > 0));
      }
    }
    branches.add(Branch.of("fan", 4, 0, 0.01).withSite(FanSite.required()));
    ControlledSplitting problem = ControlledSplitting.of(Network.of(branches).withPowerCost(500));
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 8; set++) {
      List<String> fans = new ArrayList<>(List.of("fan"));
      for (int site = 0; site < 3; site++) {
        if ((set >> site & 1) == 1) {
          fans.add(branches.get(site).id());
        }
      }
      least = Math.min(least, problem.fans(fans).solve().objective());
    }
    ControlledResult best = problem.solve();
    assertThat(best.status())
        .isEqualTo(Double.isFinite(least) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(best.objective()).isCloseTo(least, within(0.5));
  }

  /** The flows between nodes of a few streams that each rise from the first node to the last. */
  private static double[][] randomRoutes(Random random, int nodes) {
    double[][] flows = new double[nodes][nodes];
    for (int stream = 0; stream < 8; stream++) {
      double flow = 1 + 20 * random.nextDouble();
      for (int at = 0; at < nodes - 1; ) {
        int next = Math.min(nodes - 1, at + 1 + random.nextInt(4));
        flows[at][next] += flow;
        at = next;
      }
    }
    return flows;
  }

  @Test
  void theEasyFaceIsRegulatedAndTheBuiltMineDeliversTheFlows() {
    ControlledResult result = ControlledSplitting.of(TWO_FACES).solve();
    assertThat(result.airflow().fanPressure("shaft")).isCloseTo(1850, within(1e-9));
    assertThat(result.airflow().regulatorPressure("easy")).isCloseTo(1500, within(1e-9));
    assertThat(result.criticalPath()).containsExactly("hard", "shaft");
    assertThat(LinearPrograms.solve(result.program()).objective()).isCloseTo(92.5, within(1e-9));
    assertThat(Splitting.of(result.design().asBuilt()).solve().airflow().flows())
        .containsExactly(new double[] {40, 10, 50}, within(1e-6));
  }

  @Test
  void aBoosterIsChosenOnlyIfItPays() {
    // It saves the 15 kW that the regulator wastes.
    assertThat(withBooster(1490).fans()).containsExactly("hard", "shaft");
    assertThat(withBooster(1490).criticalPath()).containsExactly("easy", "shaft");
    assertThat(withBooster(1490).objective()).isCloseTo(7750 + 1490, within(1e-6));
    assertThat(withBooster(1510).fans()).containsExactly("shaft");
  }

  private static ControlledResult withBooster(double cost) {
    return ControlledSplitting.of(
            TWO_FACES
                .withPowerCost(100)
                .vary("hard", b -> b.withSite(FanSite.allowed().withCost(cost))))
        .solve();
  }

  @Test
  void wusPrintedFlowsGiveHisPrintedPressures() {
    Network mine =
        Networks.read(Cases.lesson("wu-1992.csv")).varyAll(b -> b.withRegulatorAllowed(true));
    List<Map<String, String>> rows =
        Cases.rows(Cases.lesson("wu-1992.printed.csv")).stream()
            .filter(row -> row.get("fans").equals("12"))
            .toList();
    var tree = mine.tree();
    double[] chordFlows =
        tree.chords().stream()
            .mapToDouble(id -> Double.parseDouble(rows.get(mine.indexOf(id)).get("flow")))
            .toArray();
    Airflow airflow = ControlledSplitting.of(tree.airflow(chordFlows)).fans(12).solve().airflow();
    assertThat(airflow.fanPressure(12)).isCloseTo(1927, withinPercentage(0.1));
  }

  @Test
  void aLoopThatNoDeviceCanBalanceIsNamed() {
    ControlledResult result =
        ControlledSplitting.of(TWO_FACES.vary("easy", b -> b.withRegulatorAllowed(false))).solve();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.warnings()).singleElement().asString().contains("easy", "hard");
  }

  @Test
  void aFanKeepsToItsLimits() {
    assertThat(withShaft(FanSite.required().withMaxPressure(1849)).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(withShaft(FanSite.required().withMaxPressure(1900).withMinPower(100)).warnings())
        .singleElement()
        .asString()
        .contains("least power");
    Network open = TWO_FACES.varyAll(b -> b.withRegulatorAllowed(true));
    ControlledResult strong =
        ControlledSplitting.of(
                open.vary("shaft", b -> b.withSite(FanSite.required().withMinPower(100))))
            .solve();
    assertThat(strong.airflow().fanPressure("shaft")).isCloseTo(2000, within(1e-9));
    assertThat(strong.criticalPath()).isEmpty();
  }

  private static ControlledResult withShaft(FanSite site) {
    return ControlledSplitting.of(TWO_FACES.vary("shaft", b -> b.withSite(site))).solve();
  }

  @Test
  void aStoppingAndAnExistingFanTakeTheirPart() {
    Network mine =
        TWO_FACES
            .vary("hard", b -> b.withFan(new FanCurve(1000, 0, -0.25)))
            .plus(
                Branch.of("seal", "B", "A", 1).withFixedFlow(0).withRegulatorAllowed(true),
                Branch.of("loop", "A", "A", 1).withFixedFlow(0));
    Airflow airflow = ControlledSplitting.of(mine).solve().airflow();
    assertThat(airflow.fanPressure("shaft")).isCloseTo(1250, within(1e-9));
    assertThat(airflow.regulatorPressure("seal")).isCloseTo(-1000, within(1e-9));
  }

  @Test
  void flowsThatAreMissingOrInConflictAreRefused() {
    assertThatThrownBy(() -> ControlledSplitting.of(TWO_FACES.vary("easy", Branch::withFreeFlow)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("leave 1 mesh free");
    assertThatThrownBy(
            () -> ControlledSplitting.of(TWO_FACES.vary("shaft", b -> b.withMaxFlow(45))))
        .hasMessage("Branch shaft would carry 50 m³/s, but must carry at most 45 m³/s.");
    Airflow leaky = new Airflow(TWO_FACES, new double[] {40, 10, 55}, new double[3], new double[3]);
    assertThatThrownBy(() -> ControlledSplitting.of(leaky))
        .hasMessageContaining("node A are out of balance by 5 m³/s");
  }
}
