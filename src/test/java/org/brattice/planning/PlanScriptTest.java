package org.brattice.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.brattice.planning.SampleForests.PAIR;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.brattice.core.BadInputException;
import org.brattice.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanScriptTest {
  private static final String SCRIPT =
      """
      * every kind of line
      const a.1,-a.2 = 1, 2
      ctran
      good = .not.(site.gt.2)
      /
      xtran
      if npv(3, cash, 5) > 24 .or. timber < -1 then
        reject
      else
        net = max(cash, a.1)**2 - mod(s, 2)"2
      end if
      /
      prob
      good: site>=3 & ns>1:
      cash,timber >1 <25 / > 2
      all:
      2*(cash - 0.5*net) + >
        spare = 10 ! a goal
      ; a comment
      timber max
      /
      solve 1
      solve +1
      """;

  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          "/",
          ">",
          "<",
          "=",
          ":",
          ",",
          "-",
          "*",
          "**",
          "\n",
          ".",
          "!",
          "\"",
          "1e308",
          "0",
          " if ",
          " then ",
          "else",
          ".not.",
          "max",
          "\nsolve 9\n",
          "\ndupl\nduplicate=s\n",
          "\nsplit=1.5\n",
          "\0",
          "é",
          "🌲",
          "\r",
          "\t");

  @Test
  void solveLinesChooseTheRightHandSide() {
    String problem = "problem\ncash max\ntimber > 0 / > 10 / > 18\ncash > 5 / > 6\n/\n";
    assertThat(PlanScript.run(PAIR, problem))
        .extracting(PlanResult::objective)
        .containsExactly(40.0, 30.0, 20.0);
    List<PlanResult> chosen = PlanScript.run(PAIR, problem + "solve 2\nsolve +1\nsolve");
    assertThat(chosen).extracting(PlanResult::rightHandSide).containsExactly(2, 3, 1);
    assertThat(chosen.get(1).row(3).limits()).isEqualTo(RowLimits.atLeast(6));
  }

  @Test
  void paragraphsTakeEffectInOrder() {
    List<PlanResult> results =
        PlanScript.run(PAIR, "cash max\n/\nxtran\ncash = 2*cash\n/\ncash max");
    assertThat(results).extracting(PlanResult::objective).containsExactly(40.0, 80.0);
    assertThat(PlanScript.run(PAIR, SCRIPT))
        .extracting(PlanResult::status)
        .containsExactly(Status.OPTIMAL, Status.OPTIMAL);
  }

  @Test
  void theJavaCallsBuildTheSameProblemAsTheText() {
    PlanProblem built =
        new PlanProblem()
            .domains("site<2", "site>=2")
            .constraint("a.09,-a.10", RowLimits.between(1, 2), RowLimits.exactly(-3))
            .minimize("(cash + 2*cash)/2");
    PlanProblem parsed = PlanProblem.parse("site<2: site>=2:\na.09,a.10 <2 >1 / =-3\n1.5*cash min");
    assertThat(built).hasToString(parsed.toString());
    assertThat(built.facts().rows())
        .containsExactly(
            List.of(1, "site<2", "a.09", "> 1 < 2 / = -3"),
            List.of(2, "site<2", "a.10", "> 1 < 2 / = -3"),
            List.of(3, "site<2", "1.5*cash", "min"),
            List.of(4, "site>=2", "a.09", "> 1 < 2 / = -3"),
            List.of(5, "site>=2", "a.10", "> 1 < 2 / = -3"));
    assertThatThrownBy(() -> built.maximize("cash")).hasMessageContaining("only one objective");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cash max~timber >= ten          | 2 | 11 | a limit is a plain number
          cash + > 3                      | 1 | 8  | expected a variable
          cash timber max                 | 1 | 6  | expected a range
          cash max~timber min             | 2 | 8  | only one objective
          cash*timber > 1                 | 1 | 5  | must be linear
          2 cash > 1                      | 1 | 3  | a * is needed
          cash + 3 > 1                    | 1 | 1  | plain numbers on the right
          cash > 28,000                   | 1 | 10 | no separators
          cash > 5 < 4                    | 1 | 6  | range is empty
          cash > 5 /                      | 1 | 11 | the line ends
          cash >                          | 1 | 6  | nothing follows
          cash + >~~ timber $ 4           | 3 | 9  | '$' has no meaning
          a.3,-a.1 > 0                    | 1 | 6  | count upwards
          a.1,-b.3 > 0                    | 1 | 6  | differ only in a final number
          site<3: cash > 1                | 1 | 17 | only domains
          soil<3:~cash max                | 1 | 1  | no variable soil
          cash>3:~cash max                | 1 | 1  | schedule variable
          cash max~/~solve 2              | 3 | 7  | no row has 2 ranges
          solve                           | 1 | 1  | no problem before this
          const a,b = 1                   | 1 | 7  | each name needs one value
          xtran~a = (1 + 2                | 2 | 11 | expected ')'
          xtran~a = root(2)               | 2 | 5  | no function root
          xtran~a = npv(3, 1, 2, 4)       | 2 | 5  | pairs
          xtran~if s=1 then~a = 1~/       | 2 | 1  | needs an 'end if'
          xtran~if s=1 then~if s=2 then   | 3 | 1  | do not nest
          xtran~if s=1 reject             | 2 | 8  | expected 'then'
          """)
  void pointsAtTheFault(String script, int line, int column, String cause) {
    PlanTextException fault =
        catchThrowableOfType(
            PlanTextException.class, () -> PlanScript.run(PAIR, script.replace('~', '\n')));
    assertThat(fault)
        .hasMessageStartingWith("Line " + line + ", column " + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void showsTheLineWithACaret() {
    assertThatThrownBy(() -> PlanProblem.parse("cash ? 3"))
        .hasMessage("Line 1, column 6: '?' has no meaning here.\n    cash ? 3\n         ^");
  }

  @Property(tries = 1500, seed = "6")
  void mangledTextIsSolvedOrRefusedAtARealPlace(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(SCRIPT);
    for (int edits = random.nextInt(4); edits >= 0; edits--) {
      int at = random.nextInt(text.length());
      String piece = random.nextInt(3) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
      text.replace(at, Math.min(text.length(), at + random.nextInt(8)), piece);
    }
    Throwable thrown = catchThrowable(() -> PlanScript.run(PAIR, text.toString()).toString());
    if (thrown instanceof PlanTextException fault) {
      List<String> lines = text.toString().lines().toList();
      assertThat(fault.line()).isBetween(1, lines.size());
      assertThat(fault.column()).isBetween(1, lines.get(fault.line() - 1).length() + 1);
    } else if (thrown != null) {
      assertThat(thrown).isInstanceOf(BadInputException.class);
    }
  }

  @Property(tries = 30, seed = "7")
  void deepNestingIsComputedOrRefused(
      @ForAll @IntRange(min = 1, max = 100) int root, @ForAll @IntRange(max = 5) int form) {
    int depth = root * root;
    String opening = List.of("(", "abs(", "--", ".not..not.", "1**", "(").get(form);
    String nested =
        opening.repeat(depth)
            + (form == 5 ? "cash" : "1")
            + (opening.endsWith("(") ? ")".repeat(depth) : "");
    String script = form == 5 ? nested + " max" : "xtran\na = " + nested + "\n/\na max";
    if (depth * (form == 2 || form == 3 ? 2 : 1) <= 100) {
      assertThat(PlanScript.run(PAIR, script).get(0).objective()).isEqualTo(form == 5 ? 40 : 2);
    } else {
      assertThatThrownBy(() -> PlanScript.run(PAIR, script))
          .isInstanceOf(PlanTextException.class)
          .hasMessageContaining("nested more than 100 deep")
          .satisfies(fault -> assertThat(fault.getMessage()).hasSizeLessThan(300));
    }
  }

  @Test
  void veryLongLinesNeedNoDeepStack() {
    String name = "a".repeat(20_000);
    String script =
        "xtran\n"
            + name
            + " = 1"
            + "+1".repeat(19_999)
            + "\n/\n"
            + name
            + "+cash".repeat(5000)
            + " max";
    assertThat(PlanScript.run(PAIR, script).get(0).objective()).isEqualTo(2 * 20_000 + 5000 * 40);
  }

  @Property(tries = 100, seed = "8")
  void aProblemSurvivesBeingPrintedAndRead(@ForAll @IntRange(max = 1_000_000) int seed) {
    PlanProblem problem = new RandomProblem(seed, 3).problem;
    assertThat(PlanProblem.parse(problem.toString()).rows())
        .extracting(PlanProblem.Row::line)
        .isEqualTo(problem.rows().stream().map(PlanProblem.Row::line).toList());
  }
}
