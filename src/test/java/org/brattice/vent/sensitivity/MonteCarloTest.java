package org.brattice.vent.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
  private static Network mine(Branch face) {
    return Network.of(Branch.of("fan", "S", "A", 0).withFan(400), face);
  }

  private final Network open = mine(Branch.of("face", "A", "S", 1).withMinFlow(19));

  /** The flow is 20 / √R, so its logarithm is normal. */
  @Test
  void chanceOfFallingShortIsThatOfTheLogNormal() {
    FaceFlows face = MonteCarlo.of(open).spread(0.2).samples(5000).run().face("face");
    NormalDistribution logFlow =
        new NormalDistribution(Math.log(20), Math.sqrt(Math.log(1.04)) / 2);
    assertThat(face.chanceShort())
        .isCloseTo(logFlow.cumulativeProbability(Math.log(19)), within(0.02));
    assertThat(face.percentile(5))
        .isCloseTo(Math.exp(logFlow.inverseCumulativeProbability(0.05)), within(0.15));
  }

  /** Of the face's 4 N·s²/m⁸ as built, 3 are its regulator's. */
  @Test
  void regulatorKeepsItsResistance() {
    double[] free = MonteCarlo.of(open).samples(20).run().face("face").samples();
    double[] held =
        MonteCarlo.of(mine(Branch.of("face", "A", "S", 1).withFixedFlow(10)))
            .samples(20)
            .run()
            .face("face")
            .samples();
    for (int s = 0; s < free.length; s++) {
      assertThat(held[s]).isCloseTo(Math.sqrt(400 / (3 + 400 / (free[s] * free[s]))), within(1e-8));
    }
  }

  @Test
  void requirementAgainstTheArrowIsShortWhenTooLittleRunsThatWay() {
    MonteCarloResult turned =
        MonteCarlo.of(mine(Branch.of("face", "S", "A", 1).withMaxFlow(-19))).run();
    assertThat(turned.face("face").chanceShort())
        .isEqualTo(MonteCarlo.of(open).run().face("face").chanceShort())
        .isPositive();
  }

  @Test
  void seedFixesTheSamples() {
    MonteCarlo study = MonteCarlo.of(open).samples(120);
    assertThat(study.seed(7).run().face("face").samples())
        .isEqualTo(study.seed(7).run().face("face").samples())
        .isNotEqualTo(study.seed(8).run().face("face").samples());
  }

  @Test
  void branchKeepsItsOwnSpread() {
    MonteCarloResult result = MonteCarlo.of(open).spread(0, "face").spread(0.5).samples(10).run();
    assertThat(result.face("face").deviation()).isCloseTo(0, within(1e-9));
    assertThat(result.toString()).startsWith("No face falls short");
  }

  @Test
  void interruptedStudyKeepsWhatItHas() {
    MonteCarlo study = MonteCarlo.of(open);
    Thread.currentThread().interrupt();
    MonteCarloResult result = study.run();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.isComplete()).isFalse();
    assertThat(result.warnings()).singleElement().asString().startsWith("Interrupted");
  }

  @Test
  void percentageForAFractionIsRefused() {
    assertThatThrownBy(() -> MonteCarlo.of(open).spread(20)).hasMessageContaining("0.2 for 20%");
  }
}
