package org.brattice.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.brattice.core.BadInputException;

/** Opens a file as what its content shows it to be, whatever its name. */
final class TableSource {
  private TableSource() {}

  /** One grid for a text file; one for each visible worksheet of a workbook. */
  static List<Grid> grids(Path file, Predicate<String> known, String encoding) {
    String source = file.toString();
    byte[] bytes = bytes(file);
    if (startsWith(bytes, 'P', 'K', 3, 4)) {
      return WorkbookReader.grids(bytes, source);
    }
    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          source
              + " is an Excel 97 workbook (.xls), or has a password. Save it as xlsx or CSV,"
              + " without a password.");
    }
    if (startsWith(bytes, 0x1F, 0x8B)) {
      throw new BadInputException(source + " is compressed with gzip. Unpack it first.");
    }
    List<String> warnings = new ArrayList<>();
    String text = Decoding.text(bytes, source, encoding, warnings);
    return List.of(DelimitedText.grid(text, source, known, warnings));
  }

  private static byte[] bytes(Path file) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInputException(source + " is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Limits.checkBytes(source, Files.size(file), Limits.FILE_BYTES, "");
      // A pipe has no size until it is read.
      byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
      Limits.checkBytes(source, bytes.length, Limits.FILE_BYTES, "");
      return bytes;
    } catch (NoSuchFileException e) {
      String where = file.isAbsolute() ? "" : " in " + Path.of("").toAbsolutePath();
      throw new BadInputException("There is no file " + source + where + ".");
    } catch (AccessDeniedException e) {
      throw new BadInputException("Cannot read " + source + ": permission is denied.");
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + source + ": " + e.getMessage());
    }
  }

  private static boolean startsWith(byte[] bytes, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != signature[i]) {
        return false;
      }
    }
    return true;
  }
}
