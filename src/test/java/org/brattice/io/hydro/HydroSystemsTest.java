package org.brattice.io.hydro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.hydro.Emslp;
import org.brattice.hydro.HydroSystem;
import org.brattice.io.table.SheetWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class HydroSystemsTest {
  @TempDir Path folder;

  private void copy(String study) throws IOException {
    try (Stream<Path> files = Files.list(Cases.lesson("../studies/data/" + study))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }

  private void edit(String table, String old, String replacement) throws IOException {
    Path file = folder.resolve(table + ".csv");
    assertThat(Files.readString(file)).contains(old);
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  @Test
  void readsLinkedReservoirsWithEachKindOfRate() throws IOException {
    copy("three-lakes");

    HydroSystem system = HydroSystems.read(folder);

    assertThat(system.volumeUnit()).isEqualTo("m³/s-days");
    assertThat(system.warnings()).isEmpty();
    assertThat(system.periods()).hasSize(4).allMatch(period -> period.strips().size() == 3);
    assertThat(system.reservoirs().get(1).flowsInto()).contains("Lower");
    assertThat(system.reservoirs().get(1).energyRate().at(1000)).isCloseTo(0.43, within(1e-12));
    assertThat(system.reservoirs().get(2).energyRate().at(1100)).isCloseTo(0.325, within(1e-12));
  }

  @Test
  void readsAWorkbookAsItReadsAFolder() {
    Path source = Cases.lesson("../studies/data/hydro-1988");
    Table[] sheets =
        Stream.of("Strips", "Periods", "Parameters")
            .map(
                n ->
                    Table.read()
                        .csv(source.resolve(n.toLowerCase(Locale.ROOT) + ".csv").toFile())
                        .setName(n))
            .toArray(Table[]::new);
    SheetWriter.write(folder.resolve("study.xlsx"), sheets);

    HydroSystem system = HydroSystems.read(folder.resolve("study.xlsx"));

    assertThat(Emslp.of(system).run().lpObjective()).isCloseTo(-126205.41, within(0.005));
  }

  @Test
  void reportsEveryFaultOnceWithItsPlace() throws IOException {
    copy("hydro-1988");
    edit("periods", "2,OCT,31,0.35", "2,OCT,31,wet");
    edit("strips", "3,on,6,0.57", "3,on,6,0.75");
    edit("parameters", "shrink_factor,0.3", "shrink_factor,30");

    assertThatThrownBy(() -> HydroSystems.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("periods.csv, row 3, column 'inflow_kcfs'")
        .hasMessageContaining("must add up to 1, but add up to 1.18")
        .hasMessageContaining("shrink_factor must be a fraction")
        .message()
        .hasLineCount(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hydro-1988  | periods      | value_usd_per_kcfs_day | value        | Should it be
          hydro-1988  | parameters   | trust_radius           | trust_radios | Should it be
          hydro-1988  | parameters   | initial_storage        | water        | no row for
          hydro-1988  | parameters   | -9.0836254             | -90          | energy rate
          hydro-1988  | periods      | 5,JAN                  | 4,JAN        | already has a row
          hydro-1988  | strips       | 5,o                    | 6,o          | no period
          hydro-1988  | periods      | 280,300,3700           | 310,300,3700 | row 6: the greatest
          three-lakes | reservoirs   | Lower,,                | Lower,North, | in a circle
          three-lakes | reservoirs   | North,Lower            | North,Sea    | no reservoir
          three-lakes | reservoirs   | 2400,0.52              | 2400,        | a number is needed
          three-lakes | reservoirs   | 1500,,,                | 1500,1,,     | one energy rate
          three-lakes | periods      | Spring,South,91        | Spring,South,9 | differs from row
          three-lakes | periods      | Spring,South           | Spring,West  | has no row for
          three-lakes | energy_rates | 1100                   | 600          | listed twice
          """)
  void rejects(String study, String table, String old, String replacement, String message)
      throws IOException {
    copy(study);
    edit(table, old, replacement);

    assertThatThrownBy(() -> HydroSystems.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void saysWhatIsMissing() throws IOException {
    assertThatThrownBy(() -> HydroSystems.read(folder)).hasMessageContaining("no file periods.csv");
    assertThatThrownBy(() -> HydroSystems.read(folder.resolve("x")))
        .hasMessageContaining("no folder");
    copy("hydro-1988");
    assertThatThrownBy(() -> HydroSystems.read(folder.resolve("periods.csv")))
        .hasMessageContaining("Give their folder");
  }
}
