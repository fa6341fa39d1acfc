package org.brattice.io.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.brattice.Cases;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.brattice.dynamic.DynamicProblem;
import org.brattice.dynamic.DynamicResult;
import org.brattice.lp.BasisKind;
import org.brattice.lp.LinearPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicProblemsTest {
  private static final Path RIVER = Cases.lesson("../studies/data/sao-francisco");
  private static final String MODEL =
      """
      name,kind,value,lower,upper,formula
      stock,state,5,,10,stock + order(t-1) - demand
      order,control,,,cap,
      cap,parameter,6,,,
      cost,minimise,,,,3*order + stock
      """;
  private static final String PERIODS = "period,demand,order\n-1,,2\n0,4,\n1,6,\n2,7,\n";

  @TempDir private Path folder;

  private DynamicProblem read(String model, String periods) throws IOException {
    Files.writeString(folder.resolve("model.csv"), model);
    Files.writeString(folder.resolve("periods.csv"), periods);
    return DynamicProblems.read(folder.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1, 0, 19916.9145664",
    "false, 1, 0, 19954.264299",
    "true, 1.5, 3498.65777965, NaN",
    "false, 1.5, 2831.51541081, NaN"
  })
  void theRiverScheduleHasItsKnownValues(
      boolean storageTerms, double load, double shed, double kept) {
    Map<String, Number> parameters = new HashMap<>(Map.of("load", load));
    if (!storageTerms) {
      parameters.putAll(Map.of("a1", 8.26, "a2", 32.98, "e1", 0, "e2", 0, "c1", 0, "c2", 0));
    }
    DynamicProblem river = DynamicProblems.read(RIVER, parameters);
    assertThat(river.warnings()).isEmpty();
    assertThat(river.program().rowCount()).isEqualTo(504);
    assertThat(river.program().columnCount()).isEqualTo(756);
    for (BasisKind kind : BasisKind.values()) {
      DynamicResult result = river.solve(kind);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.shortfall()).isCloseTo(shed, within(1e-6));
      assertThat(result.objective()).isCloseTo(kept, within(1e-6));
    }
    assertThat(LinearPrograms.solve(river.program()).status())
        .as("with no shedding allowed")
        .isEqualTo(shed > 0 ? Status.INFEASIBLE : Status.OPTIMAL);
  }

  @Test
  void theRiverScheduleConservesWaterAcrossItsLag() {
    DynamicResult result = DynamicProblems.read(RIVER, Map.of()).solve();
    var rows = Cases.rows(RIVER.resolve("periods.csv"));
    double storage = 1100;
    for (int t = 0; t < 42; t++) {
      storage += Double.parseDouble(rows.get(t + 9).get("inflow_moxoto (hm³)"));
      storage +=
          t < 9
              ? Double.parseDouble(rows.get(t).get("u1 (hm³)"))
              : result.values("u1")[t - 9] + result.values("v1")[t - 9];
      for (String outflow : new String[] {"u2", "u3", "v2", "v3"}) {
        storage -= result.values(outflow)[t];
      }
      assertThat(DynamicTables.of(result).numberColumn("x2 (hm³)").getDouble(t))
          .isCloseTo(storage, within(1e-7));
    }
  }

  @Test
  void readsFormulasHoweverTheyAreSpelt() throws IOException {
    assertThat(read(MODEL, PERIODS).solve().objective()).isCloseTo(34, within(1e-9));
    String respelt =
        MODEL.replace("stock + order(t-1) - demand", "Stock(t) − (2·demand − order( t - 1 )/.5)/2");
    assertThat(read(respelt.replace(',', ';'), PERIODS).solve().objective())
        .isCloseTo(34, within(1e-9));
    String reserve = MODEL + "reserve,row,,,,stock >= demand - 5\n";
    assertThat(
            DynamicTables.prices(read(reserve, PERIODS).solve())
                .numberColumn("reserve")
                .getDouble(2))
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "- demand|- demnd|row 2, column 'formula': 'demnd' is not a variable",
        "3*order|3 order|row 5, column 'formula': +, -, * or / is needed before 'order'",
        "3*order|stock*order|The product of stock and order is not linear",
        "3*order|order/0|The divisor is zero in period 0",
        "3*order|(3*order|A closing bracket is needed at the end",
        "(t-1)|(t+1)|Write an earlier value as order(t-1)",
        "(t-1)|(t-2)|stock looks back 2 periods at order, whose history has 1 value",
        "- demand|- demand(t-1)|Only a state or a control can be lagged",
        "state,5|state,five|row 2, column 'value'",
        "5,,10|5,11,10|row 2, column 'upper': No value of stock",
        ",cap,|,stock,|A bound cannot depend on a variable",
        "control,|control,4|row 3, column 'value': the kind 'control' takes nothing here",
        "minimise|least|row 5, column 'kind'",
        "minimise|row|A row needs exactly one of",
        "cost,|Cap,|'Cap' is used twice",
        "1,6,|5,6,|periods.csv, row 4, column 'period': period 1 must come next",
        "1,6,|1,,|periods.csv, row 4, column 'demand': a number is needed",
        "1,6,|1,Infinity,|periods.csv, row 4, column 'demand': a finite number",
        "state,5|state,Infinity|row 2, column 'value': a finite number",
        "1,6,|1,6,3|holds only its history"
      })
  void aFaultNamesItsPlaceAndCause(String good, String bad, String message) {
    assertThatThrownBy(() -> read(MODEL.replace(good, bad), PERIODS.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMisspeltParameterIsRefused() {
    assertThatThrownBy(() -> DynamicProblems.read(RIVER, Map.of("lode", 2)))
        .hasMessageContaining("there is no parameter 'lode'");
  }
}
