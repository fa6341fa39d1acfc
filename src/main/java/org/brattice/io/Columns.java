package org.brattice.io;

import static org.brattice.io.table.Spelling.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;
import org.brattice.vent.network.Unit;
import org.brattice.vent.network.UnitSystem;

/** The columns of a sheet matched to fields, each with its unit. Gives numbers in SI. */
final class Columns {
  /** What people type in a cell to mean that it has no value. */
  private static final Set<String> NOTHING =
      Set.of("", "-", "--", "–", "—", "n/a", "na", "none", "null");

  private final Sheet sheet;
  private final Set<Field> fields;
  private final Map<Field, Integer> places = new EnumMap<>(Field.class);
  private final Map<Field, Unit> stated = new EnumMap<>(Field.class);
  private final List<Integer> unknown = new ArrayList<>();
  private final List<Sheet.Row> rows;
  private UnitSystem system = UnitSystem.SI;

  Columns(Sheet sheet, Set<Field> fields) {
    this.sheet = sheet;
    this.fields = fields;
    List<String> headers = sheet.headers();
    List<Sheet.Row> all = sheet.rows();
    Optional<Sheet.Row> unitRow = all.stream().findFirst().filter(this::holdsUnits);
    rows = unitRow.isPresent() ? all.subList(1, all.size()) : all;
    for (int i = 0; i < headers.size(); i++) {
      int column = i;
      Optional<Heading> heading = Heading.of(headers.get(i), fields);
      if (heading.isPresent()) {
        match(i, heading.get(), unitRow.map(row -> row.shown(column)).orElse(""));
      } else {
        unknown.add(i);
        sheet.markAsText(i);
      }
    }
  }

  /** Whether a sheet has all the {@code needed} fields. */
  static boolean fit(Sheet sheet, Set<Field> fields, Field... needed) {
    List<Field> present =
        sheet.headers().stream()
            .flatMap(header -> Heading.of(header, fields).stream())
            .map(Heading::field)
            .toList();
    return present.containsAll(List.of(needed));
  }

  /** Sets the units of the columns that state none. */
  void assume(UnitSystem units) {
    system = units;
  }

  Sheet sheet() {
    return sheet;
  }

  List<Sheet.Row> rows() {
    return rows;
  }

  boolean has(Field field) {
    return places.containsKey(field);
  }

  /** The column's place in the sheet; −1 where it is absent. */
  int place(Field field) {
    return places.getOrDefault(field, -1);
  }

  /** The header as written. */
  String header(Field field) {
    return has(field) ? sheet.headers().get(place(field)) : field.header();
  }

  /** The units that headers state. */
  Map<Field, Unit> statedUnits() {
    return stated;
  }

  /** Reads the column of one field as another. */
  void rename(Field old, Field field) {
    places.put(field, places.remove(old));
    if (stated.containsKey(old)) {
      stated.put(field, stated.remove(old));
    }
  }

  /** The unit in which a column with a measure is read. */
  Unit unit(Field field) {
    // A least power is in kW in either system, like the price of power.
    UnitSystem usual = field == Field.FAN_MIN_POWER ? UnitSystem.SI : system;
    return stated.getOrDefault(field, field.usualUnit(usual));
  }

  /** Notes a fault for each of these columns that is absent, and throws if one is. */
  void require(Field... needed) {
    boolean complete = true;
    for (Field field : needed) {
      if (!has(field)) {
        complete = false;
        sheet.headerFault(
            "there is no column '%s' (or '%s'). The header has %s"
                .formatted(
                    field.header(),
                    field.names().get(1),
                    Spelling.listed(sheet.headers().stream().map(Spelling::quote).toList())));
      }
    }
    if (!complete) {
      sheet.check();
    }
  }

  /** Warns of each column that holds something but is not read. */
  void warnOfUnknown() {
    List<String> known = fields.stream().map(Field::header).toList();
    for (int column : unknown) {
      String header = sheet.headers().get(column);
      if (!header.isEmpty()) {
        String nearest = Spelling.nearest(header.replaceFirst("[(\\[].*", ""), known).orElseThrow();
        sheet.warn(
            "column %s is unknown and was not read. The nearest known column is '%s'"
                .formatted(quote(header), nearest));
      } else if (rows.stream().anyMatch(row -> !row.isEmpty(column))) {
        sheet.warn("column " + (column + 1) + " has no name and was not read");
      }
    }
  }

  /** The text of an id or a choice. */
  String text(Sheet.Row row, Field field) {
    return row.text(place(field));
  }

  /** Whether a cell gives a value. */
  boolean isGiven(Sheet.Row row, Field field) {
    int column = place(field);
    return !row.isEmpty(column) && !NOTHING.contains(row.shown(column).toLowerCase(Locale.ROOT));
  }

  /** A finite number in SI, or {@code fallback} for an empty cell; NaN after a fault. */
  double number(Sheet.Row row, Field field, double fallback) {
    if (!isGiven(row, field)) {
      return fallback;
    }
    Optional<String> digits = row.digits(place(field));
    if (digits.isEmpty()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(digits.get());
    if (field.measure() != null && Double.isFinite(value)) {
      value = Conversion.toSi(digits.get(), unit(field));
    }
    // An infinite limit is no limit.
    if (Double.isInfinite(value) && value != fallback) {
      return fault(row, field, shown(row, field) + " is not a finite number");
    }
    return value;
  }

  /** As {@link #number}, for a value that cannot be negative. */
  double amount(Sheet.Row row, Field field, double fallback) {
    double value = number(row, field, fallback);
    return value < 0
        ? fault(row, field, shown(row, field) + " is negative: it must be 0 or more")
        : value;
  }

  /** As {@link #number}, for a value above 0; NaN for an empty cell. */
  double size(Sheet.Row row, Field field) {
    double value = number(row, field, Double.NaN);
    return value <= 0 ? fault(row, field, shown(row, field) + " must be above 0") : value;
  }

  /** Notes a fault of a cell, and gives NaN. */
  double fault(Sheet.Row row, Field field, String cause) {
    if (has(field)) {
      row.fault(place(field), cause);
    } else {
      row.fault(field.header(), cause);
    }
    return Double.NaN;
  }

  /** A cell as a message cites it. */
  String shown(Sheet.Row row, Field field) {
    return quote(row.shown(place(field)));
  }

  private void match(int column, Heading heading, String unitBelow) {
    Field field = heading.field();
    String header = sheet.headers().get(column);
    Integer other = places.putIfAbsent(field, column);
    if (other != null) {
      sheet.headerFault(
          "columns %s and %s both give '%s'. Rename or remove one"
              .formatted(quote(sheet.headers().get(other)), quote(header), field.header()));
    }
    if (field.measure() == null) {
      if (field != Field.FAN_COST && field != Field.FAN_SPEED) {
        sheet.markAsText(column);
      }
      return;
    }
    String unit = heading.unit().isEmpty() ? unitBelow : heading.unit();
    if (!NOTHING.contains(unit)) {
      UnitNames.find(unit, field.measure())
          .ifPresentOrElse(
              found -> stated.put(field, found),
              () ->
                  sheet.headerFault(
                      "column %s has the unit %s, which is not one of %s"
                          .formatted(
                              quote(header), quote(unit), UnitNames.choices(field.measure()))));
    }
  }

  /** Whether a row is the second line of the header: no numbers, and a unit under a measure. */
  private boolean holdsUnits(Sheet.Row row) {
    List<String> headers = sheet.headers();
    return IntStream.range(0, headers.size()).noneMatch(row::isNumber)
        && IntStream.range(0, headers.size())
            .anyMatch(
                i ->
                    Heading.of(headers.get(i), fields)
                        .filter(heading -> heading.field().measure() != null)
                        .flatMap(h -> UnitNames.find(row.shown(i), h.field().measure()))
                        .isPresent());
  }
}
