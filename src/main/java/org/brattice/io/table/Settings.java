package org.brattice.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.brattice.io.table.Grid.Line;

/** Reads {@code # name: value} lines, also after a spreadsheet has split them into cells. */
final class Settings {
  private static final Pattern SETTING =
      Pattern.compile("(?s)(#?)\\s*(\\p{L}[^:=#]{0,60}?)\\s*[:=]\\s*(.*)");
  private static final Pattern BARE_NAME = Pattern.compile("(#?)\\s*(\\p{L}[^:=#]{0,60})");

  private Settings() {}

  /** Whether the line is marked as a setting. */
  static boolean isSetting(Line line) {
    return line.opening().startsWith("#") && SETTING.matcher(line.opening()).matches();
  }

  /** The name and value on a line, where it has the form of a setting, marked or not. */
  static Optional<Sheet.Setting> of(Line line, char delimiter) {
    List<String> cells = line.filled();
    Matcher named = SETTING.matcher(cells.get(0));
    List<String> parts = new ArrayList<>(cells.subList(1, cells.size()));
    if (named.matches()) {
      if (!named.group(3).isEmpty()) {
        parts.add(0, named.group(3));
      }
    } else {
      named = BARE_NAME.matcher(cells.get(0));
      if (!named.matches() || parts.isEmpty()) {
        return Optional.empty();
      }
    }
    String value = String.join(delimiter == ',' ? "," : delimiter == ' ' ? " " : "; ", parts);
    return Optional.of(
        new Sheet.Setting(named.group(2).strip(), value, line.number(), !named.group(1).isEmpty()));
  }
}
