package org.brattice.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brattice.vent.design.Design;
import org.brattice.vent.design.DesignResult;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Unit;
import org.brattice.vent.network.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EquationsTest {
  private static final Pattern FACTOR = Pattern.compile("(\\|?)([QFHy])(\\d+)\\|?(\\^2)?");

  @ParameterizedTest
  @EnumSource(UnitSystem.class)
  void aSolvedDesignSatisfiesWhatIsTypeset(UnitSystem units) {
    Network mine =
        Pictures.wu()
            .withUnits(units)
            .vary(5, b -> b.withFreeFlow().withEnds(b.to(), b.from()).withNvp(40))
            .vary(3, b -> b.withSite(b.site().orElseThrow().withCost(50_000)));
    DesignResult design = Design.of(mine).solve();
    List<String> blocks = blocks(Equations.of(Design.of(mine)));

    assertThat(value(blocks.get(0), design)).isCloseTo(design.objective(), within(2.0));
    List<String> equations = List.of((blocks.get(1) + "[2pt]" + blocks.get(2)).split("\\[2pt]"));
    assertThat(equations).hasSize(12);
    for (String equation : equations) {
      String[] sides = equation.replaceFirst("(?s).*:}\\\\quad", "").split("=", -1);
      assertThat(value(sides[0], design))
          .as(equation)
          .isCloseTo(value(sides[1], design), within(Unit.pressure(units).fromSi(0.01)));
    }
  }

  /** Evaluates a typeset sum of products. */
  private static double value(String latex, DesignResult design) {
    String plain =
        latex
            .replaceAll(" \\\\cdot 10\\^\\{(-?\\d+)}", "E$1")
            .replaceAll("_\\{\\\\text\\{(\\d+)}}", "$1")
            .replaceAll("\\\\(begin|end)\\{aligned}|\\\\qquad|\\{,?}|\\\\,|\\\\|&|\\s", "");
    double sum = 0;
    for (String term : plain.split("(?<!E)(?=[+-])", -1)) {
      String number = term.replaceFirst("[QFHy].*", "");
      double product = Double.parseDouble(number.matches("[+-]?") ? number + "1" : number);
      for (Matcher factor = FACTOR.matcher(term.replace("|Q", "||Q")); factor.find(); ) {
        double value = variable(factor.group(2), factor.group(3), design);
        product *= factor.group(1).isEmpty() ? value : Math.abs(value);
        product *= factor.group(4) == null ? 1 : value;
      }
      sum += product;
    }
    return sum;
  }

  private static double variable(String letter, String id, DesignResult design) {
    Airflow airflow = design.airflow();
    UnitSystem units = design.network().units();
    return switch (letter) {
      case "Q" -> Unit.flow(units).fromSi(airflow.flow(id));
      case "F" -> Unit.pressure(units).fromSi(airflow.fanPressure(id));
      case "H" -> Unit.pressure(units).fromSi(airflow.regulatorPressure(id));
      default -> design.fans().contains(id) ? 1 : 0;
    };
  }

  @Test
  void chosenFansHaveNoSwitch() {
    String all = String.join("\n", blocks(Equations.of(Design.of(Pictures.wu()).fans(10, 12))));
    assertThat(all).contains("F_{\\text{10}}", "8{,}000").doesNotContain("y_", "F_{\\text{3}}");
  }

  @Test
  void anIdCannotBecomeACommand() {
    assertThat(Latex.symbol("Q", "a_1}$\\def%通"))
        .isEqualTo("Q_{\\text{a}\\_\\text{1}\\}\\$\\backslash \\text{def}\\%\\text{通}}");
  }

  @Test
  void aLargeMineIsCutShort() {
    Network grid = Pictures.grid(40).plus(Branch.of("fan", "40/39", "0/0", 1e-9).withFan(500));
    List<String> blocks = blocks(Equations.of(Design.of(grid)));
    assertThat(blocks.get(1)).contains("and 1,510 more lines");
    assertThat(String.join("", blocks).length()).isLessThan(30_000);
  }

  private static List<String> blocks(View view) {
    return view.parts().stream()
        .filter(View.MathPart.class::isInstance)
        .map(part -> ((View.MathPart) part).latex())
        .toList();
  }
}
