package org.brattice.river;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.brattice.core.Checks;
import org.brattice.river.RiverSite.Augmentation;
import org.brattice.river.RiverSite.Inflow;
import org.brattice.river.RiverSite.PipeRoute;
import org.brattice.river.RiverSite.Plant;
import org.brattice.river.RiverSite.Polluter;

/**
 * A river with its tributaries, inflows, polluters and means of abatement. Immutable: each {@code
 * with} method gives a changed copy.
 */
public final class Basin {
  private final List<RiverSection> sections;
  private final List<RiverSite> sites;
  private final Map<RiverSetting, Double> given;
  private final List<String> warnings;
  private final double[] settings;
  private final Channels channels;
  private final List<Polluter> polluters;
  private final List<Plant> plants;
  private final List<Augmentation> augmentations;

  /**
   * A basin.
   *
   * @param sections the sections, each before the one that it flows into
   * @param sites what lies along them; a polluter brings its own plant
   * @param settings the settings that differ from the usual
   */
  public Basin(
      List<RiverSection> sections,
      List<? extends RiverSite> sites,
      Map<RiverSetting, Double> settings) {
    this(sections, sites, settings, List.of());
  }

  /** A basin, with what was doubtful in the tables that it was read from. */
  public Basin(
      List<RiverSection> sections,
      List<? extends RiverSite> sites,
      Map<RiverSetting, Double> settings,
      List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    settings.forEach(RiverSetting::checked);
    this.sections = List.copyOf(sections);
    this.sites = List.copyOf(sites);
    given = Map.copyOf(settings);
    this.settings = Arrays.stream(RiverSetting.values()).mapToDouble(this::resolve).toArray();
    channels = new Channels(this.sections, sites(PipeRoute.class));
    sites.forEach(site -> channels.index(site.section()));
    polluters = sites(Polluter.class);
    augmentations = sites(Augmentation.class);
    Stream<Plant> onSite = polluters.stream().map(p -> new Plant(p.name(), p.section()));
    plants = Stream.concat(onSite, sites(Plant.class).stream()).toList();
    requireDistinct("polluters or plants", plants.stream().map(Plant::name).toList());
    requireDistinct("augmentation sites", augmentations.stream().map(Augmentation::name).toList());
    Checks.require(
        setting(RiverSetting.MIN_REMOVAL) <= setting(RiverSetting.MAX_REMOVAL),
        "min_removal must not be above max_removal.");
  }

  /** The sections, downstream. */
  public List<RiverSection> sections() {
    return sections;
  }

  /** The inflows and withdrawals. */
  public List<Inflow> inflows() {
    return sites(Inflow.class);
  }

  /** The polluters. */
  public List<Polluter> polluters() {
    return polluters;
  }

  /** The polluters' own plants, in the same order, and then the other sites. */
  public List<Plant> plants() {
    return plants;
  }

  /** The places where water can be added. */
  public List<Augmentation> augmentations() {
    return augmentations;
  }

  /** What was doubtful in the tables that it was read from. */
  public List<String> warnings() {
    return warnings;
  }

  /** The value of a setting, in the unit that it names. */
  @SuppressWarnings("EnumOrdinal") // the array is filled from values()
  public double setting(RiverSetting setting) {
    return settings[setting.ordinal()];
  }

  /** This basin with a setting changed. */
  public Basin with(RiverSetting setting, double value) {
    Map<RiverSetting, Double> changed = new HashMap<>(given);
    changed.put(setting, value);
    return new Basin(sections, sites, changed, warnings);
  }

  /** This basin with another oxygen standard on the main stem, in mg/l. */
  public Basin withStandard(double oxygen) {
    return with(RiverSetting.STANDARD, oxygen);
  }

  /** This basin at another temperature in °C, with the saturation that goes with it. */
  public Basin withTemperature(double celsius) {
    double ratio = saturationAt(celsius) / saturationAt(setting(RiverSetting.TEMPERATURE));
    return with(RiverSetting.TEMPERATURE, celsius)
        .with(RiverSetting.SATURATION, ratio * setting(RiverSetting.SATURATION));
  }

  /**
   * This basin with water for sale at a section, whose name the site takes.
   *
   * @param section where
   * @param maxFlow cfs
   * @param bod mg/l
   * @param oxygen mg/l
   * @param unitCost dollars a year per cfs
   */
  public Basin withAugmentation(
      Object section, double maxFlow, double bod, double oxygen, double unitCost) {
    String name = String.valueOf(section);
    return withSite(new Augmentation(name, name, maxFlow, bod, oxygen, unitCost));
  }

  /** This basin with one more site. */
  public Basin withSite(RiverSite site) {
    return new Basin(
        sections, Stream.concat(sites.stream(), Stream.of(site)).toList(), given, warnings);
  }

  /** The plan in which every polluter treats on site as it does now, and discharges there. */
  public AbatementPlan presentPlan() {
    return AbatementPlan.present(this);
  }

  Channels channels() {
    return channels;
  }

  /** The standard at a section's end in mg/l; NaN where none applies. */
  double standard(int section) {
    RiverSection s = sections.get(section);
    return s.standard().orElse(s.tributary() ? Double.NaN : setting(RiverSetting.STANDARD));
  }

  /** The sections where a standard applies. */
  int[] checkedSections() {
    return IntStream.range(0, sections.size()).filter(s -> !Double.isNaN(standard(s))).toArray();
  }

  int polluterIndex(Object name) {
    return find("polluter", polluters.stream().map(Polluter::name).toList(), name);
  }

  int plantIndex(Object name) {
    return find("plant", plants.stream().map(Plant::name).toList(), name);
  }

  int augmentationIndex(Object name) {
    return find("augmentation site", augmentations.stream().map(Augmentation::name).toList(), name);
  }

  /** The section of a plant, and so of the polluter with the same index. */
  int plantSection(int plant) {
    return channels.index(plants.get(plant).section());
  }

  private <T> List<T> sites(Class<T> kind) {
    return sites.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private double resolve(RiverSetting setting) {
    return given.getOrDefault(
        setting,
        setting == RiverSetting.SATURATION
            ? saturationAt(resolve(RiverSetting.TEMPERATURE))
            : setting.fallback());
  }

  /** The cubic of Elmore and Hayes (1960). */
  private static double saturationAt(double celsius) {
    return 14.652 + celsius * (-0.41022 + celsius * (0.007991 - 0.000077774 * celsius));
  }

  private static int find(String kind, List<String> names, Object name) {
    int index = names.indexOf(String.valueOf(name));
    String choice = names.isEmpty() ? "" : " Choose from " + String.join(", ", names) + ".";
    Checks.require(index >= 0, "There is no " + kind + " " + name + "." + choice);
    return index;
  }

  private static void requireDistinct(String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    names.forEach(
        name -> Checks.require(seen.add(name), "Two " + kind + " are named " + name + "."));
  }
}
