package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.core.SearchStep;
import org.brattice.core.SearchStep.Kind;
import org.brattice.core.SearchTree.TreeNode;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.brattice.separable.OrderedSet;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;

class WuSearchTest {
  private static final FanSite MAIN = FanSite.required().withMaxPressure(5000);

  private final Network mine = Networks.read(Cases.lesson("wu-1992.csv"));

  /** A fan, and a face that needs 20 m³/s and so 400 Pa and 8 kW. */
  private static Network loop(FanSite site) {
    return Network.of(
        Branch.of("fan", "B", "A", 0).withSite(site),
        Branch.of("face", "A", "B", 1).withMinFlow(20));
  }

  @Test
  void aBranchThatDependsOnOneFreeChordSharesItsSet() {
    WuSearch search = WuSearch.plain(Design.of(mine).fans(12));
    search.runUntil(step -> step.kind() == Kind.SPLIT);
    // Branch 3 goes with 4, 10 with 8, 9 with 11, and 2 and 5 with 12. Branches 1 and 6 are fixed.
    assertThat(search.sets().stream().map(OrderedSet::variable).distinct())
        .containsExactlyInAnyOrder("Q4", "Q7", "Q8", "Q11", "Q12");
    assertThat(search.set("Q12").factor()).contains("fan12");
  }

  @Test
  void aLinkedSetsErrorInFanPowerCountsAsDegradation() {
    WuSearch search = WuSearch.plain(Design.of(mine).fans(12));
    search.runUntil(step -> step.sentence().contains("Set Q12 × fan12 has the largest"));
    OrderedSet power = search.set("Q12").in("objective");
    assertThat(power.error()).isGreaterThan(1);
    assertThat(power.degradation()).isGreaterThanOrEqualTo(power.error());
  }

  @Test
  void aRegulatorIsNeverAFreeFanAndCanSealALeakFromEitherSide() {
    for (Branch leak : List.of(Branch.of("leak", "A", "B", 4), Branch.of("leak", "B", "A", 4))) {
      for (Branch limited : List.of(leak, leak.withMinFlow(0))) {
        Design problem = Design.of(loop(MAIN).plus(limited.withRegulatorAllowed(true)));
        assertPower(WuSearch.of(problem).run(), 8);
        assertPower(WuSearch.plain(problem).run(), 8);
      }
    }
  }

  @Test
  void leastPowerAndLeastPressureBind() {
    assertPower(solved(loop(MAIN.withMinPower(27))), 27);
    assertPower(solved(loop(MAIN.withMinPressure(900))), 27);
  }

  @Test
  void anExistingFanAndNaturalVentilationMayNeedNoNewFan() {
    Network network =
        loop(MAIN).vary("fan", b -> b.withFan(new FanCurve(1000, 10, -0.5)).withNvp(50));
    DesignResult result = solved(network);
    assertThat(result.flow("face")).isCloseTo(30, within(1e-6));
    assertPower(result, 30 * 0.85);
    DesignResult natural = solved(loop(MAIN.withRequired(false)).vary("face", b -> b.withNvp(500)));
    assertPower(natural, 0);
    assertThat(natural.gap()).isZero();
  }

  @Test
  void separatePartsDeadEndsAndFixedFlowsThatAddUpAreDesignedTogether() {
    Network network =
        loop(MAIN)
            .plus(
                Branch.of("blind", "A", "C", 3).withRegulatorAllowed(true),
                Branch.of("fan 2", "Y", "X", 0).withSite(MAIN).withFixedFlow(0.3),
                Branch.of("a", "X", "Y", 1000).withFixedFlow(0.1).withRegulatorAllowed(true),
                Branch.of("b", "X", "Y", 1000).withFixedFlow(0.2));
    assertPower(solved(network), 8 + 0.3 * 0.04);
    assertThat(solved(network.vary("fan 2", b -> b.withFixedFlow(0.31))).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void rangesComeFromAFirstDesignWhereNoLimitGivesThem() {
    Network unlimited =
        mine.varyAll(
            b ->
                b.site()
                    .map(site -> b.withSite(site.withMaxPressure(Double.POSITIVE_INFINITY)))
                    .orElse(b));
    DesignResult result = solved(unlimited);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(141_582.48, within(14.2));
  }

  @Test
  void namesTheLimitThatAProofLacks() {
    Network impossible =
        loop(FanSite.required()).plus(Branch.of("bypass", "A", "B", 1).withMaxFlow(5));
    assertThatThrownBy(() -> solved(loop(FanSite.required()).withPowerCost(0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("fan_max_pressure");
    assertThat(solved(impossible.vary("fan", b -> b.withSite(MAIN))).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aLimitOnFansLeavesOutTheLargerSets() {
    WuSearch search = WuSearch.of(Design.of(mine).maxFans(2));
    assertThat(search.run().fans()).containsExactly("10", "12");
    assertThat(search.comparison().partialSolutions())
        .extracting(WuPartialSolution::label)
        .containsExactly("fan 12", "fans 3, 12", "fans 4, 12", "fans 10, 12");
    assertThat(WuSearch.of(Design.of(mine).maxFans(0)).run().status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void anEarlierDesignsFansAreTriedFirstAndOnlyOnce() {
    WuSearch search = WuSearch.of(Design.of(mine).startingFrom(solved(mine)));
    search.run();
    assertThat(search.comparison().partialSolutions())
        .extracting(WuPartialSolution::label)
        .startsWith("fans 3, 4, 12")
        .doesNotHaveDuplicates()
        .hasSize(8);
  }

  @Test
  void stepsRaiseTheBoundAndNameNodesOfOneTree() {
    WuSearch search = WuSearch.of(Design.of(mine));
    DesignResult result = search.run();
    List<SearchStep> steps = search.history();
    List<TreeNode> nodes = search.tree().nodes();
    assertThat(steps).extracting(SearchStep::kind).contains(Kind.values());
    assertThat(steps).extracting(SearchStep::bound).isSorted();
    assertThat(steps).extracting(step -> -step.incumbent()).isSorted();
    assertThat(steps).allMatch(step -> step.node() < nodes.size());
    assertThat(nodes).hasSize(result.nodes());
    assertThat(nodes)
        .allMatch(node -> node.parent() < node.id() && nodes.get(node.id()).equals(node));
  }

  @Test
  void interruptionsKeepTheBestDesignAndTheSearchResumes() {
    WuSearch search = WuSearch.of(Design.of(mine));
    while (!search.isDone()) {
      double before = search.result().objective();
      Thread.currentThread().interrupt();
      DesignResult paused = search.run();
      assertThat(Thread.interrupted()).isTrue();
      assertThat(paused.objective()).isLessThanOrEqualTo(before);
      search.step();
    }
    assertThat(search.result().status()).isEqualTo(Status.OPTIMAL);
    assertThat(search.result().objective()).isCloseTo(141_582.48, within(14.2));
  }

  @Test
  void runningOutOfTimeClaimsNothing() {
    DesignResult result = WuSearch.of(Design.of(mine).timeLimit(1e-9)).run();
    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.bound()).isLessThan(141_582.48);
  }

  private static DesignResult solved(Network network) {
    return Design.of(network).method(SearchMethod.WU).solve();
  }

  private static void assertPower(DesignResult result, double kilowatts) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).isCloseTo(kilowatts, within(1e-4 * kilowatts + 1e-9));
    DesignLaws.assertObeyed(result);
  }
}
