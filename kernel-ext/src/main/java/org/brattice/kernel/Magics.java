package org.brattice.kernel;

import java.util.List;
import java.util.function.Function;
import javax.lang.model.SourceVersion;
import org.brattice.core.BadInputException;
import org.brattice.io.Networks;
import org.brattice.kernel.render.Rendering;
import org.brattice.vent.network.Network;

/** The cell magics. Each reads the rest of its cell into a variable, and shows it. */
final class Magics {
  private Magics() {}

  static void addTo(Page page) {
    add(page, "network", Network.class, Networks::parse);
  }

  private static <T> void add(Page page, String magic, Class<T> type, Function<String, T> parser) {
    page.host()
        .addCellMagic(
            magic,
            (arguments, body) -> {
              String name = variableName(magic, arguments);
              T value = parser.apply(body);
              Handover.declare(page.host(), type, name, value);
              page.add(Rendering.of(value));
            });
  }

  /** The one argument, or with none the magic's own name. */
  private static String variableName(String magic, List<String> arguments) {
    String name = arguments.isEmpty() ? magic : String.join(" ", arguments);
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      throw new BadInputException(
          "%%"
              + magic
              + ": “"
              + name
              + "” cannot name a Java variable."
              + " Use one word that starts with a letter, as in %%"
              + magic
              + " north2.");
    }
    return name;
  }
}
