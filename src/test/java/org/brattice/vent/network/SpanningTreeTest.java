package org.brattice.vent.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.Cases;
import org.brattice.vent.flow.RandomNetworks;
import org.junit.jupiter.api.Test;

class SpanningTreeTest {
  private final Network five =
      Network.of(
          Cases.rows(Cases.lesson("five-nodes.csv")).stream()
              .map(row -> Branch.of(row.get("branch"), row.get("from"), row.get("to"), 1))
              .toList());
  private final SpanningTree tree = five.tree(1, 2, 5, 8);

  @Test
  void matricesAreThosePublished() {
    assertThat(tree.meshMatrix().rowLabels()).containsExactly("3", "4", "6", "7");
    assertThat(tree.meshMatrix().toRealMatrix().getData())
        .isDeepEqualTo(
            new double[][] {
              {1, -1, 1, 0, 0, 0, 0, 0},
              {0, 1, 0, 1, 0, 0, 0, 1},
              {1, -1, 0, 0, -1, 1, 0, 0},
              {0, 1, 0, 0, 1, 0, 1, 1}
            });
    assertThat(tree.cutsetMatrix().toRealMatrix().getData())
        .isDeepEqualTo(
            new double[][] {
              {1, 0, -1, 0, 0, -1, 0, 0},
              {0, 1, 1, -1, 0, 1, -1, 0},
              {0, 0, 0, 0, 1, 1, -1, 0},
              {0, 0, 0, -1, 0, 0, -1, 1}
            });
    assertThat(tree.flows(2, 4, 1, 2)).containsExactly(3, 3, 2, 4, 1, 1, 2, 6);
  }

  @Test
  void meshesRunInOrderAndCutsetsStartWithTheirBranch() {
    assertThat(tree.mesh(7)).containsExactly("7", "8", "2", "5");
    assertThat(tree.cutset(5)).containsExactly("5", "6", "7");
  }

  @Test
  void ranksCountTreeBranchesAndChords() {
    assertThat(five.incidenceMatrix().rank()).isEqualTo(tree.branches().size());
    assertThat(tree.meshMatrix().rank()).isEqualTo(tree.chords().size());
    assertThat(five.incidenceMatrix().times(tree.meshMatrix().transpose()).rank()).isZero();
  }

  @Test
  void matrixIsCutByIds() {
    assertThat(tree.meshMatrix().columns(tree.chords()).toRealMatrix().getTrace()).isEqualTo(4);
    assertThat(five.incidenceMatrix().withoutRow(1).rowLabels())
        .containsExactly("2", "3", "4", "5");
    assertThat(five.incidenceMatrix().withoutRow(1).at(3, 2)).isEqualTo(-1);
    LabelledMatrix chordsFirst = tree.meshMatrix().columns(tree.chords(), tree.branches());
    assertThat(five.incidenceMatrix().times(chordsFirst.transpose()).isZero()).isTrue();
    assertThat(chordsFirst.isZero()).isFalse();
  }

  @Test
  void defaultTreeLeavesFixedFlowsFansAndHighResistancesAsChords() {
    Network varied =
        five.vary(1, b -> b.withFixedFlow(3))
            .vary(2, b -> b.withFan(100))
            .vary(4, b -> b.withResistance(9));
    assertThat(varied.tree().chords()).contains("1", "2", "4");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> five.tree(1, 2, 3, 4)).hasMessageContaining("branches 3, 2 and 1");
    assertThatThrownBy(() -> five.tree(List.of(1, 2, 5)))
        .hasMessageContainingAll("node 4", "4 branches");
    assertThatThrownBy(() -> five.tree(1, 1)).hasMessageContaining("twice");
    assertThatThrownBy(() -> tree.mesh(1)).hasMessageContaining("3, 4, 6 and 7");
    assertThatThrownBy(() -> tree.flows(1, 2)).hasMessageContaining("4 chords");
    assertThatThrownBy(() -> tree.meshMatrix().times(tree.cutsetMatrix()))
        .hasMessageContaining("cannot be multiplied");
  }

  @Property(tries = 100, seed = "1")
  void identitiesHoldOnAnyGraph(@ForAll long seed) {
    Network network = RandomNetworks.awkward(seed);
    SpanningTree any = network.tree();
    assertThat(network.incidenceMatrix().times(any.meshMatrix().transpose()).isZero()).isTrue();
    assertThat(any.meshMatrix().times(any.cutsetMatrix().transpose()).isZero()).isTrue();
    assertThat(network.tree(any.branches()).meshMatrix()).isEqualTo(any.meshMatrix());
  }
}
