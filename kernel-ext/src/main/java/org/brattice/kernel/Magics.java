package org.brattice.kernel;

import java.util.List;
import javax.lang.model.SourceVersion;
import org.brattice.core.BadInputException;
import org.brattice.io.Networks;
import org.brattice.kernel.render.Rendering;
import org.brattice.planning.Forest;
import org.brattice.planning.PlanResult;
import org.brattice.planning.PlanScript;
import org.brattice.vent.network.Network;

/** The cell magics. Each turns the rest of its cell into a variable, and shows it. */
final class Magics {
  private static final String NETWORK_USAGE = "%%network [NAME]";
  private static final String PLAN_USAGE = "%%plan [FOREST [NAME]]";

  private final Page page;

  private Magics(Page page) {
    this.page = page;
  }

  static void addTo(Page page) {
    Magics magics = new Magics(page);
    page.host().addCellMagic("network", magics::network);
    page.host().addCellMagic("plan", magics::plan);
  }

  private void network(List<String> names, String table) {
    checkNames(NETWORK_USAGE, names, 1);
    Network network = Networks.parse(table);
    Handover.declare(page.host(), Network.class, nameAt(names, 0, "network"), network);
    page.add(Rendering.of(network));
  }

  private void plan(List<String> names, String script) {
    checkNames(PLAN_USAGE, names, 2);
    Forest forest = names.isEmpty() ? Forest.empty() : forestNamed(names.get(0));
    // The blank line stands for the magic's own, so that a fault's line number is the cell's.
    List<PlanResult> results = PlanScript.run(forest, "\n" + script);
    PlanResult last = results.get(results.size() - 1);
    Handover.declare(page.host(), PlanResult.class, nameAt(names, 1, "plan"), last);
    results.forEach(result -> page.add(Rendering.of(result)));
  }

  private Forest forestNamed(String name) {
    if (Handover.valueOf(page.host(), name).orElse(null) instanceof Forest forest) {
      return forest;
    }
    throw new BadInputException(
        "%s: no variable “%s” holds a forest. Forests.read(…) makes one."
            .formatted(PLAN_USAGE, name));
  }

  private static String nameAt(List<String> names, int index, String otherwise) {
    return index < names.size() ? names.get(index) : otherwise;
  }

  private static void checkNames(String usage, List<String> names, int most) {
    for (String name : names) {
      if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
        throw new BadInputException(
            "%s: “%s” cannot name a Java variable. Use one word that starts with a letter."
                .formatted(usage, name));
      }
    }
    if (names.size() > most) {
      throw new BadInputException(
          "%s: “%s” is a word too many on the first line.".formatted(usage, names.get(most)));
    }
  }
}
