package org.brattice.io.river;

import static org.brattice.io.table.Spelling.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.brattice.io.table.FileNames;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.SheetSet;
import org.brattice.io.table.SheetSet.Cells;
import org.brattice.io.table.Spelling;
import org.brattice.river.Basin;
import org.brattice.river.RiverSection;
import org.brattice.river.RiverSection.FlowLaw;
import org.brattice.river.RiverSetting;
import org.brattice.river.RiverSite;

/**
 * Reads a basin from a folder of tables or a workbook: {@code sections}, {@code incremental_flows}
 * and {@code polluters}, with {@code scenarios}, {@code plants}, {@code augmentation} and {@code
 * pipes} as needed.
 */
public final class Basins {
  private static final String SECTION = "section";
  private static final String TRIBUTARY = "tributary";
  private static final String FLOWS_INTO = "flows_into";
  private static final String LENGTH = "length_mi";
  private static final String K1 = "k1_at_20c_per_day";
  private static final String ALPHA = "reaeration_alpha_per_day";
  private static final String BETA = "reaeration_beta";
  private static final String GAMMA = "velocity_gamma_ft_s";
  private static final String SIGMA = "velocity_sigma";
  private static final String STANDARD = RiverSetting.STANDARD.key();
  private static final String NAME = "name";
  private static final String FLOW = "flow_cfs";
  private static final String BOD = "bod_mg_l";
  private static final String RAW_BOD = "raw_bod_mg_l";
  private static final String OXYGEN = "do_mg_l";
  private static final String MAX_FLOW = "max_flow_cfs";
  private static final String UNIT_COST = "cost_usd_per_year_per_cfs";
  private static final String TO_SECTION = "to_section";
  private static final String SCENARIO = "scenario";
  private static final List<String> OF_SECTIONS =
      List.of(SECTION, LENGTH, K1, ALPHA, BETA, GAMMA, SIGMA);
  private static final List<String> SETTINGS =
      Arrays.stream(RiverSetting.values()).map(RiverSetting::key).toList();

  private final SheetSet tables;
  private final Set<String> sectionNames = new HashSet<>();
  private final Set<String> plantNames = new HashSet<>();
  private final Set<String> sourceNames = new HashSet<>();
  private final List<RiverSite> sites = new ArrayList<>();

  private Basins(Path place) {
    List<String> others = List.of(NAME, FLOW, BOD, RAW_BOD, OXYGEN, MAX_FLOW, TO_SECTION, SCENARIO);
    tables =
        new SheetSet(
            place, Stream.of(OF_SECTIONS, SETTINGS, others).flatMap(List::stream).toList());
  }

  /** The basin in a folder or an xlsx workbook, under its first scenario. */
  public static Basin read(String place) {
    return read(FileNames.path(place));
  }

  /** The basin in a folder or an xlsx workbook, under its first scenario. */
  public static Basin read(Path place) {
    return new Basins(place).basin(Optional.empty());
  }

  /** The basin in a folder or an xlsx workbook, under the scenario of this name. */
  public static Basin read(String place, String scenario) {
    return read(FileNames.path(place), scenario);
  }

  /** The basin in a folder or an xlsx workbook, under the scenario of this name. */
  public static Basin read(Path place, String scenario) {
    return new Basins(place).basin(Optional.of(scenario));
  }

  private Basin basin(Optional<String> scenario) {
    List<RiverSection> sections = sections(tables.required("sections"));
    addSites(
        tables.required("incremental_flows"), List.of(SECTION, FLOW, BOD, OXYGEN), this::inflow);
    addSites(tables.required("polluters"), List.of(SECTION, FLOW, RAW_BOD, OXYGEN), this::polluter);
    tables.optional("plants").ifPresent(sheet -> addSites(sheet, List.of(SECTION), this::plant));
    List<String> ofAugmentation = List.of(SECTION, MAX_FLOW, BOD, OXYGEN, UNIT_COST);
    tables.optional("augmentation").ifPresent(s -> addSites(s, ofAugmentation, this::augmentation));
    List<String> ofPipes = List.of(SECTION, TO_SECTION, LENGTH);
    tables.optional("pipes").ifPresent(sheet -> addSites(sheet, ofPipes, this::pipe));
    Optional<Sheet> scenarios =
        scenario.isPresent()
            ? Optional.of(tables.required("scenarios"))
            : tables.optional("scenarios");
    Map<RiverSetting, Double> settings = scenarios.map(s -> settings(s, scenario)).orElse(Map.of());
    return tables.finish(warnings -> new Basin(sections, sites, settings, warnings));
  }

  private List<RiverSection> sections(Sheet sheet) {
    List<Sheet.Row> rows =
        SheetSet.columns(sheet, OF_SECTIONS, List.of(TRIBUTARY, FLOWS_INTO, STANDARD)).rows();
    List<String> names = rows.stream().map(row -> SheetSet.name(row, SECTION)).toList();
    if (!sheet.has(FLOWS_INTO)) {
      SheetSet.warnIfUnsorted(sheet, SECTION, names);
    }
    List<Boolean> tributaries = rows.stream().map(row -> row.flag(TRIBUTARY)).toList();
    List<RiverSection> sections = new ArrayList<>();
    for (int s = 0; s < rows.size(); s++) {
      Sheet.Row row = rows.get(s);
      String name = names.get(s);
      if (!sectionNames.add(name) && !name.isEmpty()) {
        row.fault(SECTION, quote(name) + " is listed twice");
      }
      List<String> later = names.subList(s + 1, names.size());
      int stem = tributaries.subList(s + 1, names.size()).indexOf(false);
      Optional<String> below =
          SheetSet.optionalName(row, FLOWS_INTO)
              .or(() -> stem < 0 ? Optional.empty() : Optional.of(later.get(stem)));
      boolean tributary = tributaries.get(s);
      if (below.isPresent() && !later.contains(below.get())) {
        row.fault(FLOWS_INTO, "no section " + quote(below.get()) + " is listed after this one");
      } else if (below.isEmpty() && tributary) {
        row.fault(TRIBUTARY, "no main-stem section follows for this tributary to join");
      }
      SheetSet.build(row, cells -> section(name, below, tributary, cells)).ifPresent(sections::add);
    }
    return sections;
  }

  private static RiverSection section(
      String name, Optional<String> below, boolean tributary, Cells cells) {
    double standard = cells.number(STANDARD, Double.NaN);
    return new RiverSection(
        name,
        below,
        tributary,
        cells.number(LENGTH),
        cells.number(K1),
        new FlowLaw(cells.number(ALPHA), cells.number(BETA)),
        new FlowLaw(cells.number(GAMMA), cells.number(SIGMA)),
        Double.isNaN(standard) ? OptionalDouble.empty() : OptionalDouble.of(standard));
  }

  private void addSites(
      Sheet sheet, List<String> columns, BiFunction<Sheet.Row, Cells, RiverSite> reader) {
    for (Sheet.Row row : SheetSet.columns(sheet, columns, List.of(NAME)).rows()) {
      SheetSet.build(row, cells -> reader.apply(row, cells)).ifPresent(sites::add);
    }
  }

  private RiverSite inflow(Sheet.Row row, Cells cells) {
    String section = sectionIn(row, SECTION);
    double flow = cells.number(FLOW);
    return flow <= 0
        ? new RiverSite.Inflow(section, flow, 0, 0)
        : new RiverSite.Inflow(section, flow, cells.number(BOD), cells.number(OXYGEN));
  }

  private RiverSite polluter(Sheet.Row row, Cells cells) {
    String section = sectionIn(row, SECTION);
    return new RiverSite.Polluter(
        uniqueName(row, section, plantNames),
        section,
        cells.number(FLOW),
        cells.number(RAW_BOD),
        cells.number(OXYGEN));
  }

  private RiverSite plant(Sheet.Row row, Cells cells) {
    String section = sectionIn(row, SECTION);
    return new RiverSite.Plant(uniqueName(row, section, plantNames), section);
  }

  private RiverSite augmentation(Sheet.Row row, Cells cells) {
    String section = sectionIn(row, SECTION);
    return new RiverSite.Augmentation(
        uniqueName(row, section, sourceNames),
        section,
        cells.number(MAX_FLOW),
        cells.number(BOD),
        cells.number(OXYGEN),
        cells.number(UNIT_COST));
  }

  private RiverSite pipe(Sheet.Row row, Cells cells) {
    return new RiverSite.PipeRoute(
        sectionIn(row, SECTION), sectionIn(row, TO_SECTION), cells.number(LENGTH));
  }

  private String sectionIn(Sheet.Row row, String column) {
    String section = SheetSet.name(row, column);
    if (!section.isEmpty() && !sectionNames.contains(section)) {
      row.fault(column, "the sections table has no section " + quote(section));
    }
    return section;
  }

  private static String uniqueName(Sheet.Row row, String section, Set<String> taken) {
    String name = SheetSet.optionalName(row, NAME).orElse(section);
    if (!taken.add(name) && !name.isEmpty()) {
      row.fault("the name " + quote(name) + " is taken. Give this one its own, in a column 'name'");
    }
    return name;
  }

  private static Map<RiverSetting, Double> settings(Sheet sheet, Optional<String> scenario) {
    List<String> allowed = Stream.concat(Stream.of(SCENARIO), SETTINGS.stream()).toList();
    List<Sheet.Row> rows = SheetSet.columns(sheet, List.of(), allowed).rows();
    List<String> names =
        rows.stream().map(r -> SheetSet.optionalName(r, SCENARIO).orElse("")).toList();
    int chosen = scenario.map(names::indexOf).orElse(0);
    Map<RiverSetting, Double> settings = new EnumMap<>(RiverSetting.class);
    if (chosen < 0) {
      sheet.fault(
          "there is no scenario "
              + quote(scenario.orElseThrow())
              + ". Choose from "
              + Spelling.listed(names));
    } else if (rows.isEmpty()) {
      sheet.fault("there are no rows under the header");
    } else {
      Sheet.Row row = rows.get(chosen);
      for (RiverSetting setting : RiverSetting.values()) {
        if (!row.isEmpty(setting.key())) {
          SheetSet.build(row, cells -> setting.checked(cells.number(setting.key())))
              .ifPresent(value -> settings.put(setting, value));
        }
      }
    }
    return settings;
  }
}
