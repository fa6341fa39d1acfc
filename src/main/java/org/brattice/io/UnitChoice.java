package org.brattice.io;

import static org.brattice.io.table.Spelling.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.Spelling;
import org.brattice.vent.network.Unit;
import org.brattice.vent.network.Unit.Measure;
import org.brattice.vent.network.UnitSystem;

/** Settles the units of a branch table's unlabelled columns, and says where that is a guess. */
final class UnitChoice {
  /** No airway carries so many kcfm, but most carry so many cfm. */
  private static final double GREATEST_KCFM = 5000;

  private UnitChoice() {}

  /** Sets the units of the columns, and gives those in which the network is to be shown. */
  static UnitSystem settle(Columns columns, Optional<UnitSystem> declared) {
    columns.assume(declared.orElse(UnitSystem.SI));
    Collection<Unit> stated = columns.statedUnits().values();
    List<Field> unlabelled =
        Field.OF_BRANCHES.stream()
            .filter(field -> field.measure() != null && columns.has(field))
            .filter(field -> !Field.OF_RESULTS.contains(field))
            .filter(field -> !columns.statedUnits().containsKey(field))
            .filter(field -> columns.rows().stream().anyMatch(row -> columns.isGiven(row, field)))
            .toList();
    if (declared.isPresent()) {
      if (declared.get() == UnitSystem.IMPERIAL) {
        unlabelled.forEach(field -> checkImperial(columns, field));
      }
      return declared.get();
    }
    if (stated.stream().noneMatch(UnitNames::isImperial)) {
      return UnitSystem.SI;
    }
    List<String> taken = new ArrayList<>();
    unlabelled.forEach(
        f -> taken.add(quote(columns.header(f)) + " in " + columns.unit(f).symbol()));
    if (!taken.isEmpty()) {
      columns
          .sheet()
          .warn(
              "some columns are imperial, but those without a unit were read as SI: "
                  + Spelling.listed(taken)
                  + ". Put their units in the header, or add the line '# units: imperial'");
    }
    boolean imperial = taken.isEmpty() && stated.stream().allMatch(UnitNames::isImperial);
    return imperial ? UnitSystem.IMPERIAL : UnitSystem.SI;
  }

  private static void checkImperial(Columns columns, Field field) {
    Sheet sheet = columns.sheet();
    String header = quote(columns.header(field));
    if (field == Field.RESISTANCE) {
      sheet.warn(
          "column %s was read in Practical Units, each ten times %s. Put the unit in the header"
              .formatted(header, Unit.IMPERIAL_RESISTANCE.symbol()));
    } else if (field == Field.FAN_MIN_POWER) {
      sheet.warn("column " + header + " was read in kW. Put '(kW)' or '(hp)' in the header");
    } else if (field.measure() == Measure.FLOW) {
      checkKcfm(columns, field);
    }
  }

  /** Notes a fault where a column of flows is taken for kcfm, but has figures that suit cfm. */
  static void checkKcfm(Columns columns, Field field) {
    if (columns.statedUnits().containsKey(field) || columns.unit(field) != Unit.KCFM) {
      return;
    }
    int place = columns.place(field);
    for (Sheet.Row row : columns.rows()) {
      double figure = row.isNumber(place) ? Double.parseDouble(row.digits(place).orElseThrow()) : 0;
      if (Double.isFinite(figure) && Math.abs(figure) > GREATEST_KCFM) {
        String cause = " is too much air for kcfm. Put '(cfm)' or '(kcfm)' in the header";
        columns.fault(row, field, columns.shown(row, field) + cause);
        return;
      }
    }
  }
}
