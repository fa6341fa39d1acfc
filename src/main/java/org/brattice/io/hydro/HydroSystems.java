package org.brattice.io.hydro;

import static org.brattice.io.hydro.HydroColumns.FLOWS_INTO;
import static org.brattice.io.hydro.HydroColumns.INITIAL_STORAGE;
import static org.brattice.io.hydro.HydroColumns.INTERCEPT;
import static org.brattice.io.hydro.HydroColumns.NAME;
import static org.brattice.io.hydro.HydroColumns.RATE_COEFFICIENTS;
import static org.brattice.io.hydro.HydroColumns.RESERVOIR;
import static org.brattice.io.hydro.HydroColumns.VALUE;
import static org.brattice.io.table.Spelling.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.brattice.core.Checks;
import org.brattice.hydro.EnergyRate;
import org.brattice.hydro.HydroPeriod;
import org.brattice.hydro.HydroReservoir;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.hydro.HydroSetting;
import org.brattice.hydro.HydroSystem;
import org.brattice.io.table.FileNames;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.SheetSet;
import org.brattice.io.table.Spelling;

/**
 * Reads a hydro system from a folder of tables or a workbook: {@code periods} and {@code strips},
 * with {@code parameters}, {@code reservoirs} and {@code energy_rates} as needed.
 */
public final class HydroSystems {

  /** A reservoir as its row gives it. It has no coefficients where its rate is a table. */
  private record Entry(
      String name, Optional<String> flowsInto, double storage, List<Double> coefficients) {}

  private final SheetSet tables;
  private final PeriodTables periods;
  private final Map<HydroSetting, Double> settings = new EnumMap<>(HydroSetting.class);

  /** The parameters that describe the one reservoir of a system without a reservoirs table. */
  private final Map<String, Double> lone = new HashMap<>();

  private HydroSystems(Path place) {
    tables = new SheetSet(place, HydroColumns.all());
    periods = new PeriodTables(tables);
  }

  /** The system in a folder or an xlsx workbook. */
  public static HydroSystem read(String place) {
    return read(FileNames.path(place));
  }

  /** The system in a folder or an xlsx workbook. */
  public static HydroSystem read(Path place) {
    return new HydroSystems(place).system();
  }

  private HydroSystem system() {
    Optional<Sheet> listed = tables.optional("reservoirs");
    Optional<Sheet> parameters = tables.optional("parameters");
    parameters.ifPresent(sheet -> readParameters(sheet, listed.isEmpty()));
    List<Entry> entries = listed.map(this::entries).orElseGet(() -> List.of(loneEntry(parameters)));
    List<String> names = entries.stream().map(Entry::name).distinct().toList();
    List<HydroPeriod> all = periods.periods();
    Map<String, List<Season>> seasons = periods.seasons(names);
    Map<String, SortedMap<Double, Double>> points = ratePoints(names);
    return tables.finish(
        warnings -> {
          List<HydroReservoir> reservoirs = new ArrayList<>();
          for (Entry e : entries) {
            EnergyRate rate = rate(e, points.getOrDefault(e.name, new TreeMap<>()));
            reservoirs.add(
                new HydroReservoir(e.name, e.flowsInto, e.storage, rate, seasons.get(e.name)));
          }
          return new HydroSystem(periods.columns().label(), all, reservoirs, settings, warnings);
        });
  }

  private void readParameters(Sheet sheet, boolean describesReservoir) {
    Map<String, HydroSetting> byName = new LinkedHashMap<>();
    Arrays.stream(HydroSetting.values()).forEach(setting -> byName.put(setting.key(), setting));
    List<String> names = new ArrayList<>(byName.keySet());
    if (describesReservoir) {
      names.add(INITIAL_STORAGE);
      names.addAll(RATE_COEFFICIENTS);
    }
    Set<String> seen = new HashSet<>();
    for (Sheet.Row row : SheetSet.columns(sheet, List.of(NAME, VALUE), List.of()).rows()) {
      String written = SheetSet.name(row, NAME);
      String name = SheetSet.lookalike(written, names).orElse("");
      if (name.isEmpty()) {
        sheet.warn("the parameter " + quote(written) + " is not used");
      } else if (!Spelling.key(name).equals(Spelling.key(written))) {
        row.fault(NAME, SheetSet.unknown("parameter", written, name));
      } else if (!seen.add(name)) {
        row.fault(NAME, quote(name) + " is given twice");
      } else if (byName.containsKey(name)) {
        HydroSetting setting = byName.get(name);
        SheetSet.build(row, cells -> setting.checked(cells.number(VALUE)))
            .ifPresent(value -> settings.put(setting, value));
      } else {
        lone.put(name, row.number(VALUE));
      }
    }
  }

  private Entry loneEntry(Optional<Sheet> parameters) {
    List<String> names = periods.reservoirNames();
    if (names.size() > 1) {
      tables.required("reservoirs");
    }
    boolean polynomial = RATE_COEFFICIENTS.stream().anyMatch(lone::containsKey);
    for (String needed :
        polynomial ? List.of(INITIAL_STORAGE, INTERCEPT) : List.of(INITIAL_STORAGE)) {
      if (!lone.containsKey(needed)) {
        parameters
            .orElseGet(() -> tables.required("parameters"))
            .fault("there is no row for " + quote(needed));
      }
    }
    List<Double> coefficients =
        polynomial
            ? RATE_COEFFICIENTS.stream().map(name -> lone.getOrDefault(name, 0.0)).toList()
            : List.of();
    String name = names.isEmpty() ? "Reservoir" : names.get(0);
    return new Entry(name, Optional.empty(), lone.getOrDefault(INITIAL_STORAGE, 0.0), coefficients);
  }

  private List<Entry> entries(Sheet sheet) {
    String storage = periods.columns().initialStorage();
    List<String> allowed =
        Stream.concat(Stream.of(FLOWS_INTO), RATE_COEFFICIENTS.stream()).toList();
    List<Sheet.Row> rows = SheetSet.columns(sheet, List.of(RESERVOIR, storage), allowed).rows();
    if (rows.isEmpty()) {
      sheet.fault("there are no rows under the header");
      tables.check();
    }
    List<String> names = rows.stream().map(row -> SheetSet.name(row, RESERVOIR)).toList();
    List<Entry> entries = new ArrayList<>();
    for (Sheet.Row row : rows) {
      String name = names.get(entries.size());
      Optional<String> below = SheetSet.optionalName(row, FLOWS_INTO);
      if (names.indexOf(name) < entries.size()) {
        row.fault(RESERVOIR, quote(name) + " is listed twice");
      }
      if (below.isPresent() && !names.contains(below.get())) {
        row.fault(FLOWS_INTO, "there is no reservoir " + quote(below.get()));
      }
      if (row.number(storage, 0) < 0) {
        row.fault(storage, "the storage must be 0 or more");
      }
      if (row.isEmpty(INTERCEPT) && !RATE_COEFFICIENTS.stream().allMatch(row::isEmpty)) {
        row.fault(INTERCEPT, "a number is needed here");
      }
      List<Double> coefficients =
          RATE_COEFFICIENTS.stream().allMatch(row::isEmpty)
              ? List.of()
              : RATE_COEFFICIENTS.stream().map(column -> row.number(column, 0)).toList();
      entries.add(new Entry(name, below, row.number(storage), coefficients));
    }
    return entries;
  }

  private Map<String, SortedMap<Double, Double>> ratePoints(List<String> names) {
    Map<String, SortedMap<Double, Double>> points = new HashMap<>();
    Optional<Sheet> sheet = tables.optional("energy_rates");
    if (sheet.isEmpty()) {
      return points;
    }
    String storage = periods.columns().storage();
    String rate = periods.columns().rate();
    for (Sheet.Row row :
        SheetSet.columns(sheet.get(), List.of(storage, rate), List.of(RESERVOIR)).rows()) {
      boolean implied = names.size() == 1 && row.isEmpty(RESERVOIR);
      String name = implied ? names.get(0) : SheetSet.name(row, RESERVOIR);
      if (!name.isEmpty() && !names.contains(name)) {
        row.fault(RESERVOIR, "there is no reservoir " + quote(name));
      }
      double at = row.number(storage);
      if (points.computeIfAbsent(name, n -> new TreeMap<>()).put(at, row.number(rate)) != null
          && !Double.isNaN(at)) {
        row.fault(storage, "this storage is listed twice");
      }
    }
    return points;
  }

  private static EnergyRate rate(Entry entry, SortedMap<Double, Double> points) {
    Checks.require(
        entry.coefficients.isEmpty() ? points.size() >= 2 : points.isEmpty(),
        quote(entry.name)
            + " needs one energy rate: either erf_intercept and erf_slope, or two or more rows of"
            + " the table energy_rates.");
    return points.isEmpty()
        ? EnergyRate.polynomial(unboxed(entry.coefficients))
        : EnergyRate.through(unboxed(points.keySet()), unboxed(points.values()));
  }

  private static double[] unboxed(Collection<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
