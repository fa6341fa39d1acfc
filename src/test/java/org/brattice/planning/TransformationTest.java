package org.brattice.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.brattice.planning.SampleForests.PAIR;

import org.brattice.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2*3 - 8/4/2            | 6
          -2**2 + 2**3**2 + 2**-1    | 508.5
          (0-2)"3                    | -8
          1.5e1 + .5 + 2.            | 17.5
          site.le.1 + site.gt..5     |
          site.le.2.and.site.ne.0    | 1
          1.eq.2.or.3.ge.3           | 1
          1=1 .or. 1=2 & 1=2         | 1
          .not. 1>2                  | 1
          (1<2) + (2<=2) + (1.lt.1)  | 2
          0>1 & log(0-1)>1           | 0
          abs(-2) + int(-2.7)        | 0
          mod(-7, 3) + max(1,5,2)    | 4
          min(3,2) + sqrt(9)         | 5
          sind(30) + cosd(60)        | 1
          4*atan(1) - .pi            | 0
          sin(.pi/2) + cos(0)        | 2
          tan(.pi/4) + tanh(0)       | 1
          log(exp(2)) + log10(1000)  | 5
          npv(10, 110,1, 121,2)      | 200
          unit + ns + data + pair    | 5
          """)
  void computes(String formula, Double expected) {
    if (expected == null) {
      assertThatThrownBy(() -> PAIR.ctran("v = " + formula)).hasMessageContaining("do not chain");
    } else {
      assertThat(PAIR.ctran("v = " + formula).values("v")[0]).isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void eachLevelReadsThoseAboveIt() {
    Forest forest =
        PAIR.transform(
            """
            const tax.1,-tax.2, fee = 0.5, 0.25, -1
            dtran
            rate = tax.1 + data
            /
            ctran
            if site > 2 then
              rate.c = rate * >
                2
            else
              rate.c = tax.2   ! the poor sites
            end if
            /
            xtran
            net = cash*rate.c + fee*s
            /
            """);
    assertThat(forest.values("net")).containsExactly(1.5, -2, 89, 58, -3);
    assertThat(forest.value("rate", 2, 3)).isEqualTo(1.5);
    assertThat(forest.constants()).containsExactly("tax.1", "tax.2", "fee");
  }

  @Test
  void overwritesACopyAndReadsTheLatestValue() {
    Forest forest = PAIR.xtran("old = cash\ncash = cash + 1\ncash = 2*cash\nif s=1 then flag = 1");
    assertThat(forest.values("old")).containsExactly(PAIR.values("cash")).startsWith(10, 0);
    assertThat(forest.values("cash")).containsExactly(22, 2, 62, 42, 2);
    assertThat(forest.values("flag")).containsExactly(1, 0, 1, 0, 0);
  }

  @Test
  void duplicatesAreNumberedForTheNextTransformation() {
    Forest forest =
        PAIR.transform("dupl\nif cash=10 then duplicate = 2\n/\nxtran\ncash = cash + duplicate\n/");
    assertThat(forest.scheduleCount(1)).isEqualTo(4);
    assertThat(forest.values("cash")).containsExactly(10, 11, 12, 0, 30, 20, 0);
    assertThatThrownBy(() -> PAIR.transform("dupl\nduplicate = 0.5")).hasMessageContaining("whole");
  }

  @Test
  void aSplitPartTakesItsShareOfTheYields() {
    Forest forest = PAIR.xtran("if unit=2 & s=3 then split = 1.25");
    assertThat(forest.units()).containsExactly("1", "2", "2 part 1");
    assertThat(forest.values("timber")).containsExactly(0, 10, 0, 6, 2.5);
    assertThat(forest.values("site")).containsExactly(1, 3, 3);
    assertThat(forest.xtran("a = 1").units()).hasSize(3);
    assertThatThrownBy(() -> PAIR.xtran("split = 1.25")).hasMessageContaining("no schedules stay");
    assertThatThrownBy(() -> PAIR.xtran("split = 1 + s/10")).hasMessageContaining("its one share");
  }

  @Test
  void joinedDataKeepTheirNamesAsConstants() {
    Forest north =
        Forest.of("north", 1)
            .withUnitVariable("site", 2)
            .withScheduleVariable("timber", 1)
            .withScheduleVariable("cash", 5);
    Forest both =
        PAIR.plus(north).dtran("if data=north then bonus = 100").xtran("cash = cash+bonus");
    assertThat(both.units()).containsExactly("pair/1", "pair/2", "north/1");
    assertThat(both.values("unit")).containsExactly(1, 2, 1);
    assertThat(Planning.of(both, "data=north:\ncash max").solve().objective()).isEqualTo(105);
    assertThatThrownBy(() -> PAIR.plus(Forest.of("bare", 1))).hasMessageContaining("site is not");
  }

  @Test
  void refusesWhatALevelCannotDo() {
    assertThatThrownBy(() -> PAIR.ctran("a = cash"))
        .hasMessageContaining("column 5: cash is a schedule variable");
    assertThatThrownBy(() -> PAIR.xtran("site = 1")).hasMessageContaining("only ctran can set it");
    assertThatThrownBy(() -> PAIR.ctran("if site>1 then reject"))
        .hasMessageContaining("only xtran");
    assertThatThrownBy(() -> PAIR.xtran("s = 1")).hasMessageContaining("automatic");
    assertThatThrownBy(() -> PAIR.xtran("a = a + 1")).hasMessageContaining("no variable a");
    assertThatThrownBy(() -> PAIR.xtran("a = 1/cash"))
        .hasMessageContaining("no value at schedule 2 of unit 1");
    assertThatThrownBy(() -> PAIR.xtran("if log(cash-15) > 1 then reject"))
        .hasMessageContaining("no value at schedule 1 of unit 1");
  }

  @Test
  void refusesVariablesThatDoNotFit() {
    assertThatThrownBy(() -> PAIR.withUnitVariable("area", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("must be 2");
    assertThatThrownBy(() -> PAIR.withUnitVariable("area", 1, Double.NaN))
        .hasMessageContaining("Value 2 of area");
    assertThatThrownBy(() -> PAIR.withConstant("2x", 1)).hasMessageContaining("not a name");
    assertThatThrownBy(() -> Forest.of("f", 1, 0)).hasMessage("Unit 2 has no schedule.");
  }
}
