package org.brattice.vent.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.brattice.Cases;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
  private static final Branch MAIN =
      Branch.of("main", "S", "A", 0).withSite(FanSite.required().withMaxPressure(1000));

  /** The fan can drive √1000 = 31.62 m³/s through the face, and 40 takes 1,600 Pa. */
  private static final Network WEAK_FAN =
      Network.of(
          MAIN,
          Branch.of("face", "A", "S", 1).withMinFlow(40).withName("East"),
          Branch.of("shop", "A", "S", 4).withMinFlow(2));

  private static Diagnosis diagnose(Design problem) {
    Diagnosis diagnosis = Diagnosis.of(problem.solve(), Double.POSITIVE_INFINITY);
    diagnosis.remedies().forEach(DiagnosisTest::assertWorks);
    return diagnosis;
  }

  /** Builds the remedy's design and lets the air split by itself. */
  private static void assertWorks(Remedy remedy) {
    Airflow built = Splitting.of(remedy.result().asBuilt()).solve().airflow();
    for (Branch branch : remedy.result().network().branches()) {
      assertThat(built.flow(branch.id()))
          .as(remedy.sentence())
          .isBetween(branch.minFlow() - 1e-3, branch.maxFlow() + 1e-3);
    }
  }

  @Test
  void aWeakFanNeedsLessAirMorePressureOrABooster() {
    Diagnosis diagnosis = diagnose(Design.of(WEAK_FAN));
    assertThat(diagnosis.isMinimal()).isTrue();
    assertThat(diagnosis.conflict())
        .map(Requirement::sentence)
        .containsExactly(
            "Branch face (East) needs at least 40 m³/s.",
            "A fan in branch main can give at most 1,000 Pa.");
    assertThat(diagnosis.remedies()).hasSize(3);
    assertThat(diagnosis.toString())
        .contains("Ask for only 31.6 m³/s in branch face (East) instead of 40 m³/s.")
        .containsPattern("give up to 1,6[01]0 Pa instead of 1,000 Pa")
        .contains("Allow a booster in branch face (East, 1,000 Pa)");
  }

  @Test
  void speaksInTheNetworksUnits() {
    assertThat(diagnose(Design.of(WEAK_FAN.withUnits(UnitSystem.IMPERIAL))).toString())
        .contains("needs at least 84.755 kcfm", "Ask for only 67 kcfm", "in. w.g.")
        .doesNotContain("m³/s", " Pa");
  }

  @Test
  void twoFixedFlowsInParallelNeedARegulator() {
    Network mine =
        Network.of(
            MAIN,
            Branch.of("far", "A", "S", 2).withFixedFlow(20),
            Branch.of("near", "A", "S", 0.5).withFixedFlow(20));
    Diagnosis diagnosis = diagnose(Design.of(mine));
    assertThat(diagnosis.branches()).containsExactly("far", "near");
    assertThat(diagnosis.toString()).contains("Allow a regulator in branch near (600 Pa)");
  }

  @Test
  void flowsThatCannotBalanceAreSaidToBeBeyondAnyDevice() {
    Network mine =
        WEAK_FAN.vary("main", b -> b.withMaxFlow(25)).vary("face", b -> b.withMinFlow(24));
    Diagnosis diagnosis = diagnose(Design.of(mine));
    assertThat(diagnosis.sentence()).contains("cannot balance");
    assertThat(diagnosis.branches()).containsExactly("main", "face", "shop");
    assertThat(diagnosis.toString()).contains("Let branch main carry up to 36");
  }

  @Test
  void separateConflictsAreMendedTogether() {
    Network mine = WEAK_FAN.vary("shop", b -> b.withMinFlow(20));
    Diagnosis diagnosis = diagnose(Design.of(mine));
    assertThat(diagnosis.conflict()).hasSize(2);
    assertThat(diagnosis.toString())
        .containsPattern("21(\\.\\d)?% less air in each of branches face and shop");
  }

  @Test
  void aChoiceOfFansOrTheirNumberCanBeTheCause() {
    Network mine = WEAK_FAN.vary("face", b -> b.withSite(FanSite.allowed().withMaxPressure(900)));
    assertThat(diagnose(Design.of(mine).maxFans(1)).toString())
        .contains("At most 1 fan may be installed.", "Allow 2 fans, not 1.");
    assertThat(diagnose(Design.of(mine).fans("main")).toString())
        .contains("Allow a booster in branch face (East, 900 Pa)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tangle-02", "tangle-03"})
  void aTanglesConflictIsInfeasibleByItself(String name) {
    Network tangle = Networks.read(Cases.shared("tangles/" + name + ".csv"));
    Diagnosis diagnosis = diagnose(Design.of(tangle));
    List<String> named = diagnosis.branches();
    Network rest = tangle.varyAll(b -> named.contains(b.id()) ? b : b.withFreeFlow());
    assertThat(Design.of(rest).solve().status()).isEqualTo(Status.INFEASIBLE);
    assertThat(diagnosis.remedies()).isNotEmpty();
  }

  @Test
  void anInterruptedDiagnosisClaimsNothingItHasNotShown() {
    DesignResult infeasible = Design.of(WEAK_FAN).solve();
    Thread.currentThread().interrupt();
    Diagnosis diagnosis = Diagnosis.of(infeasible);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(diagnosis.isMinimal()).isFalse();
    assertThat(diagnosis.branches()).containsExactly("main", "face", "shop");
    assertThat(diagnosis.remedies()).isEmpty();
  }

  @Test
  void aFeasibleProblemHasNoDiagnosis() {
    DesignResult feasible = Design.of(WEAK_FAN.vary("face", b -> b.withMinFlow(30))).solve();
    assertThatThrownBy(() -> Diagnosis.of(feasible)).hasMessageContaining("Only an infeasible");
  }
}
