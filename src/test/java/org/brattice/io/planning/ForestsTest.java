package org.brattice.io.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.brattice.planning.SampleForests.LESSON;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.brattice.core.BadInputException;
import org.brattice.io.table.SheetWriter;
import org.brattice.planning.Forest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForestsTest {
  @TempDir Path folder;

  @Test
  void matchesSchedulesByUnitAndNumberInAnyOrder() {
    Forest forest =
        Forests.parse(
            "Unit,area (ha),species\n205,2.5,pine\n17,1,spruce",
            "unit;s;Net income [€];vol.5\n17;1;1,5;7\n205;2;3;8\n205.0;1;2;9");
    assertThat(forest.units()).containsExactly("205", "17");
    assertThat(forest.values("unit")).containsExactly(205, 17);
    assertThat(forest.values("Net_income")).containsExactly(2, 3, 1.5);
    assertThat(forest.measure("area")).isEqualTo("ha");
    assertThat(forest.warnings())
        .containsExactly(
            "The units: the column 'species' holds no numbers, and was left out.",
            "The schedules: the column 'Net income' is the variable Net_income.");
  }

  @Test
  void countsSchedulesWhereTheyNameNoUnit() {
    Forest forest = Forests.parse("ns,site\n2,1\n1,3", "cash,reject\n1,0\n2,-1\n3,0");
    assertThat(forest).hasToString("Forest of 2 units and 3 schedules, 1 of them rejected");
    assertThat(forest.value("cash", 2, 1)).isEqualTo(3);
  }

  @Test
  void schedulesAloneAreEnough() throws IOException {
    Path file = Files.writeString(folder.resolve("2026 north.csv"), "unit,cash\nA,1\nB,2\nA,3\n");
    Forest forest = Forests.read(file);
    assertThat(forest.values("cash")).containsExactly(1, 3, 2);
    assertThat(forest.ctran("here = data=v2026_north").values("here")).containsExactly(1, 1);
  }

  @Test
  void warnsOfARowOfSums() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "unit,cash\nA,1\nB,2\nTotal,3\n");
    assertThat(Forests.read(file).warnings()).singleElement().asString().contains("row of sums");
  }

  @Test
  void aForestSurvivesAWorkbook() {
    Forest forest = LESSON.xtran("if s=2 then reject");
    Path file = folder.resolve("forest.xlsx");
    SheetWriter.write(file, PlanTables.schedules(forest), PlanTables.units(forest));
    Forest read = Forests.read(file);
    assertThat(read).hasToString(forest.toString());
    assertThat(read.values("area")).containsExactly(forest.values("area"));
    assertThat(read.values("income.3")).containsExactly(forest.values("income.3"));
    assertThat(read.measure("vol.5")).isEqualTo("m3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit,a~1,1~1,2   | unit,x~1,5          | The units, row 3, column 'unit': an earlier row
          unit,a~1,1~2,2   | unit,x~1,5          | The units, row 3: unit '2' has 0 schedules
          unit,a~1,1       | unit,x~1,5~9,5      | The schedules, row 3, column 'unit': there is no unit '9'
          unit,ns~1,2      | unit,x~1,5          | row 2, column 'ns': this does not agree
          ns,a~3,1         | x,y~1,5             | ns adds up to 3, but The schedules has 1 row
          ns,a~0,1~1,1     | x,y~1,5             | row 2, column 'ns': a unit needs at least one
          a,b~3,1          | x,y~1,5             | there is no column 'unit', and no column 'ns'
          unit,a~1,1       | unit,x~1,5~1,n/a    | The schedules, row 3, column 'x'
          unit,a~1,1       | unit,x,y~1,5,1~1,,2 | row 3, column 'x': a number is needed
          unit,a~1,1e999   | unit,x~1,5          | The units, row 2, column 'a'
          unit,a~1,1       | unit,s,x~1,1,5~1,1,6| already has a schedule 1
          unit,a~1,1       | unit,a~1,5          | a is in both tables
          unit,a~1,1       | unit,x[m],x~1,5,6   | two columns are called x
          unit,data~1,1    | unit,x~1,5          | data has a meaning of its own
          unit,x~1,5       | unit,ns~1,1         | ns belongs in the table of units
          unit,a~1,1       | unit,x              | no rows under the header
          """)
  void namesThePlaceOfAFault(String units, String schedules, String message) {
    assertThatThrownBy(() -> Forests.parse(units.replace('~', '\n'), schedules.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
