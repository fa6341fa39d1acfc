package org.brattice.io.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.brattice.core.BadInputException;
import org.brattice.river.AbatementMeasure;
import org.brattice.river.AbatementPlan;
import org.brattice.river.Basin;
import org.brattice.river.RiverSetting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasinsTest {
  @TempDir Path folder;

  /** A synthetic river whose tributary has two sections, one with a standard of its own. */
  @BeforeEach
  void writeBasin() throws IOException {
    write(
        "sections",
        "section,tributary,flows_into,do_standard_mg_l,length_mi,k1_at_20c_per_day,"
            + "reaeration_alpha_per_day,reaeration_beta,velocity_gamma_ft_s,velocity_sigma",
        "head,no,,,4,0.3,2,0,0.05,0.5",
        "beck,yes,pool,,2,0.3,2,0,0.05,0.5",
        "pool,yes,,6,1,0.3,2,0,0.05,0.5",
        "mouth,no,,,5,0.3,2,0,0.05,0.5");
    write(
        "incremental_flows",
        "section,flow_cfs,bod_mg_l,do_mg_l",
        "head,50,2,8",
        "beck,10,1,9",
        "mouth,-7,,");
    write(
        "polluters",
        "name,section,flow_cfs,raw_bod_mg_l,do_mg_l",
        "mill,beck,3,200,1",
        "town,beck,2,150,2");
    write("plants", "name,section", "works,head");
    write(
        "augmentation",
        "section,max_flow_cfs,bod_mg_l,do_mg_l,cost_usd_per_year_per_cfs",
        "head,20,1,9,700");
    write("pipes", "section,to_section,length_mi", "mouth,beck,1.5");
    write("scenarios", "scenario,temperature_c,min_removal", "spring,12,0.5", "summer,25,0.5");
  }

  private void write(String table, String... lines) throws IOException {
    Files.write(folder.resolve(table + ".csv"), List.of(lines));
  }

  @Test
  void readsEveryTable() {
    Basin basin = Basins.read(folder, "summer");

    AbatementPlan plan =
        basin
            .presentPlan()
            .treatAt("mill", "works")
            .bypass("town", "mouth")
            .augmentation("head", 10);

    assertThat(basin.warnings()).isEmpty();
    assertThat(basin.setting(RiverSetting.SATURATION)).isCloseTo(8.18, within(0.005));
    assertThat(plan.measures())
        .extracting(AbatementMeasure::length)
        .containsExactly(7.0, 1.5, Double.NaN);
    assertThat(plan.profile().ends())
        .extracting(end -> end.flow())
        .containsExactly(63.0, 10.0, 10.0, 68.0);
    assertThat(plan.profile().ends())
        .extracting(end -> end.standard())
        .containsExactly(5.0, Double.NaN, 6.0, 5.0);
    assertThat(Basins.read(folder).setting(RiverSetting.TEMPERATURE)).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sections          | pool,yes,,6,1 | pool,yes,,6,-1 | row 4: the length must be 0 or more
          sections          | beck,yes,pool | beck,yes,head  | listed after this one
          sections          | mouth,no      | mouth,yes      | no main-stem section follows
          sections          | tributary     | tributery      | Should it be
          polluters         | town          | mill           | is taken
          polluters         | town,beck     | town,brook     | has no section
          incremental_flows | head,50,2,8   | head,50,,8     | a number is needed
          scenarios         | 12,0.5        | 12,50          | min_removal must be from 0 to 1
          scenarios         | temperature_c | temperature_f  | Should it be
          """)
  void rejects(String table, String old, String replacement, String message) throws IOException {
    Path file = folder.resolve(table + ".csv");
    Files.writeString(file, Files.readString(file).replace(old, replacement));

    assertThatThrownBy(() -> Basins.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(table + ".csv")
        .hasMessageContaining(message);
  }

  @Test
  void doesNotPassOverAMisnamedOrEmptyTable() throws IOException {
    write("scenarios", "scenario,temperature_c");
    assertThatThrownBy(() -> Basins.read(folder)).hasMessageContaining("no rows");

    Files.move(folder.resolve("pipes.csv"), folder.resolve("pipe.csv"));
    assertThatThrownBy(() -> Basins.read(folder)).hasMessageContaining("Should it be 'pipes'?");
  }

  @Test
  void listsTheScenariosAndWarnsOfUnusedColumns() throws IOException {
    write("plants", "name,section,owner", "works,head,county");

    assertThatThrownBy(() -> Basins.read(folder, "winter")).hasMessageContaining("spring, summer");
    assertThat(Basins.read(folder).warnings()).singleElement().asString().contains("'owner'");
  }
}
