package org.brattice.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.vent.design.Design;
import org.brattice.vent.design.DesignResult;
import org.brattice.vent.flow.FlowResult;
import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanCurve;
import org.brattice.vent.network.FanSite;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Position;
import org.brattice.vent.network.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
  private static final List<String> IDS =
      List.of(
          "1", "1.0", "01", "-3", "=A1", "# x: y", "#2", "a,b", "q\"", "Шахта", "from", "-",
          "Total");

  @TempDir Path folder;

  /** The network of the files under saved/, which must stay readable for ever. */
  static Network everything() {
    return Network.of(
            Branch.of("main", "Portal", "Süd", 0.05)
                .withFan(new FanCurve(900, 4, -0.25))
                .withArea(18),
            Branch.of("=face", "Süd", "2", 1.125)
                .withFixedFlow(12)
                .withName("Face, east")
                .withNvp(-30)
                .withRegulatorAllowed(true),
            Branch.of(3, "Süd", "2", 2.5).withFlowLimits(0, 40).withRegulatorAllowed(true),
            Branch.of(4, "2", "Portal", 0.1).withSite(new FanSite(true, 10, 3000, 0.1, 2500)),
            Branch.of(5, "2", "Portal", 7).withFan(150))
        .withPowerCost(700.125)
        .withDensity(1.15)
        .withUnits(UnitSystem.IMPERIAL)
        .withPositions(
            Map.of("Portal", new Position(0, 0, 0), "Süd", new Position(100, -50.5, -20)));
  }

  private static Path fixture(String name) throws URISyntaxException {
    return Path.of(SavingTest.class.getResource("/saved/format-1/" + name).toURI());
  }

  private static double figure(Random random) {
    double value = Math.pow(10, 16 * random.nextDouble() - 9);
    return random.nextBoolean() ? value : (1 + random.nextInt(9999)) / 1000.0;
  }

  private static Branch branch(String id, Random random) {
    Branch plain =
        Branch.of(id, pick(random), pick(random), figure(random))
            .withName(random.nextBoolean() ? "" : pick(random))
            .withRegulatorAllowed(random.nextBoolean());
    double x = figure(random);
    return switch (random.nextInt(7)) {
      case 0 -> plain.withFixedFlow(-x).withArea(figure(random));
      case 1 -> plain.withFlowLimits(-x, figure(random)).withNvp(x);
      case 2 -> plain.withFan(random.nextBoolean() ? 0 : x);
      case 3 -> plain.withFan(new FanCurve(x, figure(random), -figure(random)));
      case 4 -> plain.withSite(new FanSite(random.nextBoolean(), x, 2 * x, figure(random), x));
      case 5 -> plain.withSite(FanSite.allowed()).withMinFlow(0);
      default -> plain;
    };
  }

  private static String pick(Random random) {
    return IDS.get(random.nextInt(IDS.size()));
  }

  @Property(tries = 60, seed = "6")
  void anyNetworkReadsBackEqual(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<Branch> branches = new ArrayList<>();
    IDS.subList(random.nextInt(IDS.size()), IDS.size())
        .forEach(id -> branches.add(branch(id, random)));
    Map<String, Position> positions = new HashMap<>();
    positions.put(branches.get(0).to(), new Position(figure(random), -figure(random), 0));
    Network network =
        Network.of(branches)
            .withUnits(UnitSystem.values()[random.nextInt(2)])
            .withPositions(positions)
            .withDensity(figure(random))
            .withPowerCost(figure(random));
    Path file =
        Files.createTempFile("mine", List.of(".csv", ".tsv", ".xlsx").get(random.nextInt(3)));
    try {
      Networks.write(network, file);
      assertThat(Networks.read(file)).isEqualTo(network);
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 500, seed = "7")
  void aDamagedTableIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(Files.readString(fixture("network.csv")));
    List<String> bits =
        List.of(",", "\"", "\n", "-", "e999", "e-999", "inf", "#", ";", "0", "\1", "(");
    for (int i = 0; i < 3; i++) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(8), bits.get(random.nextInt(bits.size())));
    }
    try {
      assertThat(Networks.parse(text.toString()).branches()).isNotEmpty();
    } catch (BadInputException e) {
      assertThat(e.getMessage().lines()).allMatch(line -> line.startsWith("The table"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void filesOfTheFirstFormatStayReadable(String ending) throws URISyntaxException {
    Network network = Networks.read(fixture("network." + ending));
    assertThat(network).isEqualTo(everything());
    assertThat(network.warnings()).isEmpty();
    SavedResult result = Results.read(fixture("design." + ending));
    assertThat(result.airflow().network()).isEqualTo(everything());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.fans()).containsExactly("4");
    assertThat(result.airflow().flow("=face")).isCloseTo(12, within(1e-6));
    assertThat(result.airflow().pressureImbalance()).isLessThan(1e-3);
    assertThat(result.objective())
        .isCloseTo(700.125 * result.airflow().airPowerKw() + 2500, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void flowsReadBackExactly(String ending) {
    FlowResult result = Splitting.of(everything()).solve();
    Path file = folder.resolve("flows." + ending);
    Results.write(result, file);
    SavedResult saved = Results.read(file);
    assertSame(saved.airflow(), result.airflow());
    assertThat(saved.status()).isEqualTo(Status.CONVERGED);
    assertThat(saved.warnings()).isEqualTo(result.warnings());
    assertThat(Networks.read(file).warnings()).isEmpty();
  }

  @Test
  void aDesignReadsBackAndItsAsBuiltSheetGivesItsFlows() {
    DesignResult design = Design.of(Networks.read(Cases.lesson("wu-1992.csv"))).fans(12).solve();
    Path file = folder.resolve("design.xlsx");
    Results.write(design, file);
    SavedResult saved = Results.read(file);
    assertSame(saved.airflow(), design.airflow());
    assertThat(saved.objective()).isEqualTo(design.objective());
    assertThat(saved.bound()).isEqualTo(design.bound());
    Network built = Networks.from(file).sheet("as built").read();
    assertThat(Splitting.of(built).solve().airflow().flows())
        .containsExactly(design.airflow().flows(), within(1e-4));
  }

  @Test
  void aNetworkIsNoResult() {
    assertThatThrownBy(() -> Results.read(Cases.lesson("wu-1992.csv")))
        .hasMessageContaining("holds no saved result");
  }

  private static void assertSame(Airflow read, Airflow saved) {
    assertThat(read.network()).isEqualTo(saved.network());
    assertThat(read.flows()).containsExactly(saved.flows(), within(0.0));
    assertThat(read.fanPressures()).containsExactly(saved.fanPressures(), within(0.0));
    assertThat(read.regulatorPressures()).containsExactly(saved.regulatorPressures(), within(0.0));
  }
}
