package org.brattice.plot;

import java.nio.file.Path;
import java.util.Locale;
import org.brattice.core.BadInputException;
import org.brattice.io.table.AtomicFile;

/** Writes a picture to a file whose name must say its format. */
final class PictureFile {
  private PictureFile() {}

  static void write(Path file, String what, String format, byte[] content) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith("." + format)) {
      throw new BadInputException(
          "Cannot save %s: a %s is saved as %s, so the name must end in .%s."
              .formatted(file, what, format.toUpperCase(Locale.ROOT), format));
    }
    AtomicFile.write(file, content);
  }
}
