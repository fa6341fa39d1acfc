package org.brattice.io.hydro;

import static org.brattice.io.hydro.HydroColumns.DAYS;
import static org.brattice.io.hydro.HydroColumns.EXPORT_CAPACITY;
import static org.brattice.io.hydro.HydroColumns.EXPORT_LOSS;
import static org.brattice.io.hydro.HydroColumns.EXPORT_PRICE;
import static org.brattice.io.hydro.HydroColumns.HYDRO_COST;
import static org.brattice.io.hydro.HydroColumns.IMPORT_CAPACITY;
import static org.brattice.io.hydro.HydroColumns.IMPORT_LOSS;
import static org.brattice.io.hydro.HydroColumns.IMPORT_PRICE;
import static org.brattice.io.hydro.HydroColumns.LOAD;
import static org.brattice.io.hydro.HydroColumns.MONTH;
import static org.brattice.io.hydro.HydroColumns.PERIOD;
import static org.brattice.io.hydro.HydroColumns.RESERVOIR;
import static org.brattice.io.hydro.HydroColumns.STRIP;
import static org.brattice.io.hydro.HydroColumns.WIDTH;
import static org.brattice.io.table.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.brattice.hydro.HydroPeriod;
import org.brattice.hydro.HydroPeriod.LoadStrip;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.SheetSet;

/** Reads the periods table, which has a row for each period and reservoir, and the load strips. */
final class PeriodTables {
  private final Sheet periods;
  private final Sheet strips;
  private final HydroColumns columns;
  private final Map<String, List<Sheet.Row>> rowsByPeriod = new LinkedHashMap<>();

  PeriodTables(SheetSet tables) {
    periods = tables.required("periods");
    strips = SheetSet.columns(tables.required("strips"), HydroColumns.OF_STRIPS, List.of());
    columns =
        HydroColumns.UNITS.stream()
            .filter(unit -> periods.has(unit.inflow()))
            .findFirst()
            .orElse(HydroColumns.UNITS.get(0));
    SheetSet.columns(periods, columns.requiredOfPeriods(), columns.allowedOfPeriods());
    for (Sheet.Row row : periods.rows()) {
      rowsByPeriod.computeIfAbsent(SheetSet.name(row, PERIOD), p -> new ArrayList<>()).add(row);
    }
    rowsByPeriod.remove("");
    SheetSet.warnIfUnsorted(periods, PERIOD, List.copyOf(rowsByPeriod.keySet()));
  }

  HydroColumns columns() {
    return columns;
  }

  /** The periods; all of them only if the tables have no fault. */
  List<HydroPeriod> periods() {
    Map<String, List<Optional<LoadStrip>>> byPeriod = new HashMap<>();
    for (Sheet.Row row : strips.rows()) {
      String period = SheetSet.name(row, PERIOD);
      if (!period.isEmpty() && !rowsByPeriod.containsKey(period)) {
        row.fault(PERIOD, "the periods table has no period " + quote(period));
      }
      byPeriod.computeIfAbsent(period, p -> new ArrayList<>()).add(strip(row));
    }
    List<HydroPeriod> all = new ArrayList<>();
    rowsByPeriod.forEach(
        (name, rows) -> {
          List<Optional<LoadStrip>> own = byPeriod.getOrDefault(name, List.of());
          if (own.stream().allMatch(Optional::isPresent)) {
            period(name, rows, own.stream().flatMap(Optional::stream).toList()).ifPresent(all::add);
          }
        });
    return all;
  }

  /** The names in the reservoir column, if the table has one. */
  List<String> reservoirNames() {
    return periods.rows().stream()
        .flatMap(row -> SheetSet.optionalName(row, RESERVOIR).stream())
        .distinct()
        .toList();
  }

  /** Each reservoir's figures by period; all of them only if the table has no fault. */
  Map<String, List<Season>> seasons(List<String> reservoirs) {
    Map<String, List<Season>> seasons = new HashMap<>();
    reservoirs.forEach(name -> seasons.put(name, new ArrayList<>()));
    if (reservoirs.size() > 1) {
      periods.require(RESERVOIR);
    }
    rowsByPeriod.forEach(
        (period, rows) -> {
          Set<String> missing = new LinkedHashSet<>(reservoirs);
          for (Sheet.Row row : rows) {
            String name =
                periods.has(RESERVOIR) ? SheetSet.name(row, RESERVOIR) : reservoirs.get(0);
            if (missing.remove(name)) {
              season(row).ifPresent(seasons.get(name)::add);
            } else if (reservoirs.contains(name)) {
              row.fault("period " + quote(period) + " already has a row for " + quote(name));
            } else if (!name.isEmpty()) {
              row.fault(RESERVOIR, "the reservoirs table has no " + quote(name));
            }
          }
          missing.forEach(
              n -> periods.fault("period " + quote(period) + " has no row for " + quote(n)));
        });
    return seasons;
  }

  private Optional<HydroPeriod> period(String name, List<Sheet.Row> rows, List<LoadStrip> own) {
    Sheet.Row first = rows.get(0);
    for (Sheet.Row row : rows.subList(1, rows.size())) {
      for (String column : List.of(DAYS, EXPORT_LOSS, IMPORT_LOSS)) {
        if (!row.isEmpty(column) && Math.abs(row.number(column) - first.number(column, 0)) > 0) {
          row.fault(column, "this differs from row " + first.rowNumber() + " of the same period");
        }
      }
    }
    String label = first.isEmpty(MONTH) ? name : first.shown(periods.indexOf(MONTH));
    return SheetSet.build(
        first,
        c ->
            new HydroPeriod(
                label, c.number(DAYS), c.number(EXPORT_LOSS, 0), c.number(IMPORT_LOSS, 0), own));
  }

  private static Optional<LoadStrip> strip(Sheet.Row row) {
    return SheetSet.build(
        row,
        cells ->
            new LoadStrip(
                SheetSet.name(row, STRIP),
                cells.number(LOAD),
                cells.number(WIDTH),
                cells.number(EXPORT_PRICE),
                cells.number(IMPORT_PRICE),
                cells.number(EXPORT_CAPACITY),
                cells.number(IMPORT_CAPACITY)));
  }

  private Optional<Season> season(Sheet.Row row) {
    return SheetSet.build(
        row,
        cells ->
            new Season(
                cells.number(columns.inflow()),
                cells.number(columns.startingRelease(), Double.NaN),
                cells.number(columns.maxRelease()),
                cells.number(columns.minStorage()),
                cells.number(columns.maxStorage()),
                cells.number(columns.storageValue(), 0),
                cells.number(columns.spillCost(), 0),
                cells.number(HYDRO_COST, 0)));
  }
}
