package org.brattice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.brattice.core.Facts;
import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.Network;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;

class TablesTest {
  @Test
  void anImperialMineHasImperialResults() {
    // 100 kcfm through 0.4 P.U. loses 4 in. w.g., and air power is H·Q/6,345 hp.
    Network mine =
        Networks.parse("from,to,R (P.U.),fan_pressure (in. w.g.)\nS,A,0.1,4\nA,S,0.3,\n");
    Table table = Tables.of(Splitting.of(mine).solve());
    assertThat(table.doubleColumn("flow (kcfm)").get(0)).isCloseTo(100, within(1e-6));
    assertThat(table.doubleColumn("friction_loss (in. w.g.)").get(1)).isCloseTo(3, within(1e-6));
    assertThat(table.doubleColumn("air_power (hp)").get(0)).isCloseTo(63.04, within(0.03));
    assertThat(table.column("air_power (hp)").isMissing(1)).isTrue();
  }

  @Test
  void aRegulatorIsGivenAsResistanceAndOpening() {
    Network mine =
        Network.of(
            Branch.of("f", "S", "A", 0).withFan(500),
            Branch.of("r", "A", "S", 1).withFixedFlow(10));
    Airflow airflow = Splitting.of(mine).solve().airflow();
    Table table = Tables.of(airflow);
    assertThat(table.doubleColumn("regulator_resistance (N·s²/m⁸)").get(1))
        .isCloseTo(4, within(1e-6));
    assertThat(table.doubleColumn("regulator_area (m²)").get(1)).isCloseTo(0.596, within(1e-3));
    assertThat(Tables.ofNodes(airflow).doubleColumn("pressure (Pa)").get(1))
        .isCloseTo(500, within(1e-6));
  }

  @Test
  void idsThatDifferInCaseKeepTheirOwnColumns() {
    Network mine = Network.of(Branch.of("a", 1, 2, 1), Branch.of("A", 2, 1, 1));
    Table table = Tables.of(mine.incidenceMatrix());
    assertThat(table.columnNames()).containsExactly("node", "a", "A (2)");
    assertThat(table.doubleColumn(2).asDoubleArray()).containsExactly(-1, 1);
  }

  @Test
  void factsKeepNumbersAsNumbers() {
    Table table = Tables.of(Facts.titled("t", "a", "b").row(1, "x").row("", 2.5).build());
    assertThat(table.types()).containsExactly(ColumnType.DOUBLE, ColumnType.STRING);
    assertThat(table.getString(1, "b")).isEqualTo("2.5");
  }
}
