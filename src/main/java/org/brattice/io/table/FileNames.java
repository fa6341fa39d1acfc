package org.brattice.io.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.brattice.core.BadInputException;

/** File names as users type them. */
public final class FileNames {
  private FileNames() {}

  /** The path with this name; bad input where the system cannot have such a name. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Spelling.quote(name) + " cannot be a file's name on this system: " + e.getReason() + ".");
    }
  }

  /** What follows the last dot of the name, in lower case; empty for none. */
  public static String ending(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
