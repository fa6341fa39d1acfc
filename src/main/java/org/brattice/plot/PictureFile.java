package org.brattice.plot;

import org.brattice.io.table.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import org.brattice.core.BadInputException;

/** Writes a picture to a file whose name must say its format. */
final class PictureFile {
  private PictureFile() {}

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + name + "' cannot be a file's name: " + e.getReason() + ".");
    }
  }

  static void write(Path file, String what, String format, byte[] content) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith("." + format)) {
      throw new BadInputException(
          "Cannot save %s: a %s is saved as %s, so the name must end in .%s."
              .formatted(file, what, format.toUpperCase(Locale.ROOT), format));
    }
    AtomicFile.write(file, content);
  }
}
