package org.brattice.kernel.host;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.dflib.jjava.jupyter.kernel.magic.MagicTranspiler;
import org.dflib.jjava.jupyter.kernel.magic.ParsedCellMagic;

/**
 * Lets a cell magic have a body of any length. JJava writes the body as one Base64 literal, and
 * past the class file's limit of 65,535 bytes that cell and all later ones silently do nothing.
 */
final class LongCellTranspiler extends MagicTranspiler {
  private static final int CHUNK = 60_000;
  private static final Pattern LONG_LITERAL =
      Pattern.compile("\"([A-Za-z0-9+/=]{" + CHUNK + ",})\"");

  @Override
  public String transpileCell(ParsedCellMagic magic) {
    return LONG_LITERAL
        .matcher(super.transpileCell(magic))
        .replaceAll(literal -> inChunks(literal.group(1)));
  }

  private static String inChunks(String text) {
    StringJoiner call = new StringJoiner("\", \"", "String.join(\"\", \"", "\")");
    for (int start = 0; start < text.length(); start += CHUNK) {
      call.add(text.substring(start, Math.min(text.length(), start + CHUNK)));
    }
    return call.toString();
  }
}
