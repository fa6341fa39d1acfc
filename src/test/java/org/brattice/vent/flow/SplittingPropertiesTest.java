package org.brattice.vent.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.Network;

class SplittingPropertiesTest {

  @Property(tries = 1500, seed = "1")
  void anySolvableNetworkObeysTheLaws(@ForAll long seed) {
    Network network = RandomNetworks.awkward(seed);
    FlowResult result;
    try {
      result = Splitting.of(network).solve();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageMatching("(?s).*(do not balance|no resistance).*");
      return;
    }
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    Airflow airflow = result.airflow();
    double flowError = 1e-9 * Circuit.largest(airflow.flows());
    double pressureError =
        1e-9
            * (3000
                + Circuit.largest(airflow.pressureDrops())
                + Circuit.largest(airflow.fanPressures()));
    assertThat(Circuit.largest(network.incidenceMatrix().times(airflow.flows())))
        .isLessThanOrEqualTo(flowError);
    assertThat(Circuit.largest(network.tree().meshMatrix().times(airflow.pressureDrops())))
        .isLessThan(pressureError);
    for (Branch branch : network.branches()) {
      double flow = airflow.flow(branch.id());
      assertThat(flow).isEqualTo(branch.fixedFlow().orElse(flow));
      assertThat(flow * airflow.regulatorPressure(branch.id())).isGreaterThanOrEqualTo(-0.0);
    }
  }

  @Property(tries = 300, seed = "2")
  void solutionWithHumpedFansIsStable(@ForAll long seed) {
    Random random = new Random(seed);
    Network network =
        RandomNetworks.ordinary(seed)
            .varyAll(
                b ->
                    random.nextInt(3) > 0
                        ? b.withFreeFlow()
                        : b.withFreeFlow().withResistance(0).withFan(new FanCurve(600, 40, -1)));
    double[] flows = Splitting.of(network).solve().airflow().flows();
    double[] slopes = new double[flows.length];
    for (int j = 0; j < flows.length; j++) {
      Branch branch = network.branches().get(j);
      slopes[j] =
          2 * branch.resistance() * Math.abs(flows[j])
              - branch.fan().orElse(FanCurve.constant(0)).slope(flows[j]);
    }
    RealMatrix meshes = network.tree().meshMatrix().toRealMatrix();
    RealMatrix hessian =
        meshes.multiply(MatrixUtils.createRealDiagonalMatrix(slopes)).multiply(meshes.transpose());
    assertThat(
            Arrays.stream(new EigenDecomposition(hessian).getRealEigenvalues()).min().orElseThrow())
        .isGreaterThan(-1e-6);
  }

  /** Fans are made to suit flows chosen first, so a solution on all falling parts is known. */
  @Property(tries = 300, seed = "3")
  void solutionOnTheFallingPartsIsFoundWhereThereIsOne(@ForAll long seed) {
    Network plain = RandomNetworks.ordinary(seed);
    Airflow chosen = Splitting.of(plain).solve().airflow();
    Random random = new Random(seed);
    Network humped =
        plain.varyAll(
            branch -> {
              double flow = chosen.flow(branch.id());
              if (flow < 1 || branch.fixedFlow().isPresent() || random.nextBoolean()) {
                return branch;
              }
              double b = 10 * flow * random.nextDouble(0.7, 0.999);
              return branch.withFan(
                  new FanCurve(
                      chosen.fanPressure(branch.id()) - b * flow + 5 * flow * flow, b, -5));
            });
    assertThat(Splitting.of(humped).solve().airflow().flows())
        .containsExactly(chosen.flows(), within(1e-5));
  }

  @Property(tries = 200, seed = "4")
  void flowsDoNotDependOnOrderOrArrows(@ForAll long seed) {
    Network network = RandomNetworks.ordinary(seed);
    List<Branch> changed = new ArrayList<>(network.branches());
    Collections.shuffle(changed, new Random(seed));
    Branch plain = changed.get(0);
    Assume.that(plain.fan().isEmpty() && plain.fixedFlow().isEmpty());
    changed.set(0, plain.withEnds(plain.to(), plain.from()).withNvp(-plain.nvp()));
    FlowResult before = Splitting.of(network).solve();
    FlowResult after = Splitting.of(Network.of(changed)).solve();
    for (Branch branch : changed) {
      double sign = branch.id().equals(plain.id()) ? -1 : 1;
      assertThat(sign * after.flow(branch.id())).isCloseTo(before.flow(branch.id()), within(1e-5));
    }
  }

  @Property(tries = 200, seed = "5")
  void asBuiltNetworkGivesTheSameFlows(@ForAll long seed) {
    FlowResult result = Splitting.of(RandomNetworks.ordinary(seed)).solve();
    assertThat(Splitting.of(result.airflow().asBuilt()).solve().airflow().flows())
        .containsExactly(result.airflow().flows(), within(1e-5));
  }
}
