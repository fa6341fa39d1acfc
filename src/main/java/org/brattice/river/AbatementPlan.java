package org.brattice.river;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brattice.core.BadInputException;
import org.brattice.core.Checks;
import org.brattice.core.Numbers;
import org.brattice.river.Link.Kind;
import org.brattice.river.RiverModel.Flowing;

/**
 * Where each polluter's effluent goes, how much BOD each plant removes and how much water is added.
 *
 * <pre>{@code river.presentPlan().treatAt(40, 46).removal(46, 0.95)}</pre>
 *
 * <p>Immutable: each change gives a copy. Polluters, plants and sections go by name.
 */
public final class AbatementPlan {
  /** How far below a standard oxygen may be through rounding alone, in mg/l. */
  static final double TOLERANCE = 1e-6;

  private final RiverModel model;
  private final SortedMap<Link, Double> shares;

  /** The plants' removals, then the augmentation flows. */
  private final double[] levels;

  private AbatementPlan(RiverModel model, SortedMap<Link, Double> shares, double[] levels) {
    this.model = model;
    this.shares = shares;
    this.levels = levels;
  }

  static AbatementPlan present(Basin basin) {
    SortedMap<Link, Double> shares = new TreeMap<>();
    double[] levels = new double[basin.plants().size() + basin.augmentations().size()];
    for (int k = 0; k < basin.plants().size(); k++) {
      levels[k] = basin.setting(RiverSetting.MIN_REMOVAL);
      shares.put(Link.outfall(k, basin.plantSection(k)), 1.0);
      if (k < basin.polluters().size()) {
        shares.put(Link.feed(k, k), 1.0);
      }
    }
    return new AbatementPlan(new RiverModel(basin), shares, levels);
  }

  /** The basin that the plan is for. */
  public Basin basin() {
    return model.basin();
  }

  /** Sends all of a polluter's effluent to a plant. */
  public AbatementPlan treatAt(Object polluter, Object plant) {
    return treatAt(polluter, plant, 1);
  }

  /** Sends a fraction of a polluter's effluent to a plant; its other routes share the rest. */
  public AbatementPlan treatAt(Object polluter, Object plant, double share) {
    return using(Link.feed(basin().polluterIndex(polluter), basin().plantIndex(plant)), share);
  }

  /** Pipes all of a polluter's effluent to a section, with only its present treatment. */
  public AbatementPlan bypass(Object polluter, Object section) {
    return bypass(polluter, section, 1);
  }

  /** Pipes a fraction of a polluter's effluent to a section; its other routes share the rest. */
  public AbatementPlan bypass(Object polluter, Object section, double share) {
    int to = basin().channels().index(section);
    return using(Link.bypass(basin().polluterIndex(polluter), to), share);
  }

  /** Discharges all that a plant has treated into a section. */
  public AbatementPlan discharge(Object plant, Object section) {
    return discharge(plant, section, 1);
  }

  /** Discharges a fraction of a plant's flow into a section; its other outfalls share the rest. */
  public AbatementPlan discharge(Object plant, Object section, double share) {
    return using(Link.outfall(basin().plantIndex(plant), basin().channels().index(section)), share);
  }

  /** Sets the fraction of BOD that a plant removes. */
  public AbatementPlan removal(Object plant, double fraction) {
    double least = basin().setting(RiverSetting.MIN_REMOVAL);
    double most = basin().setting(RiverSetting.MAX_REMOVAL);
    Checks.that(
        fraction >= least && fraction <= most,
        "The removal at plant " + plant,
        "a fraction from " + Numbers.brief(least) + " to " + Numbers.brief(most),
        fraction);
    return withLevel(basin().plantIndex(plant), fraction);
  }

  /** The fraction of BOD that a plant removes. */
  public double removal(Object plant) {
    return levels[basin().plantIndex(plant)];
  }

  /** Sets the flow added at an augmentation site, in cfs. */
  public AbatementPlan augmentation(Object site, double flow) {
    int index = basin().augmentationIndex(site);
    double most = basin().augmentations().get(index).maxFlow();
    String range = "from 0 to " + Numbers.brief(most) + " cfs";
    Checks.that(flow >= 0 && flow <= most, "The flow added at " + site, range, flow);
    return withLevel(basin().plants().size() + index, flow);
  }

  /** The flow added at an augmentation site, in cfs. */
  public double augmentation(Object site) {
    return levels[basin().plants().size() + basin().augmentationIndex(site)];
  }

  /**
   * This plan in a varied basin, which must have the sections and sites that the plan names.
   * Removals and augmentation flows are brought within that basin's limits.
   */
  public AbatementPlan on(Basin other) {
    AbatementPlan plan = present(other);
    Map<Integer, Double> placed = new HashMap<>();
    for (Map.Entry<Link, Double> entry : shares.entrySet()) {
      Link link = entry.getKey();
      int from = other.plantIndex(basin().plants().get(link.from()).name());
      int to =
          link.kind() == Kind.FEED
              ? other.plantIndex(basin().plants().get(link.to()).name())
              : other.channels().index(basin().sections().get(link.to()).name());
      double sum = placed.merge(link.source(), entry.getValue(), Double::sum);
      plan = plan.using(new Link(link.kind(), from, to), entry.getValue() / sum);
    }
    for (RiverSite.Plant plant : basin().plants()) {
      double most = Math.min(other.setting(RiverSetting.MAX_REMOVAL), removal(plant.name()));
      plan = plan.removal(plant.name(), Math.max(other.setting(RiverSetting.MIN_REMOVAL), most));
    }
    for (RiverSite.Augmentation site : basin().augmentations()) {
      double most = other.augmentations().get(other.augmentationIndex(site.name())).maxFlow();
      plan = plan.augmentation(site.name(), Math.min(most, augmentation(site.name())));
    }
    return plan;
  }

  /** The cost in dollars a year, beyond that of the present treatment. */
  public double cost() {
    Decisions decisions = decisions();
    return decisions.cost(vector(decisions));
  }

  /** The plants, pipes and added flows that differ from the present plan, with their costs. */
  public List<AbatementMeasure> measures() {
    return AbatementMeasure.of(this);
  }

  /** The river under this plan. Fails if the plan leaves a section dry. */
  public OxygenProfile profile() {
    requireWater();
    return OxygenProfile.of(basin(), river());
  }

  void requireWater() {
    Flowing river = river();
    for (int s = 0; s < basin().sections().size(); s++) {
      if (!(river.flow(s) > 0)) {
        throw new BadInputException(
            "Section "
                + basin().sections().get(s).name()
                + " runs dry: its flow would be "
                + Numbers.brief(river.flow(s))
                + " cfs. Check its inflows and withdrawals, and any effluent piped past it.");
      }
    }
  }

  RiverModel model() {
    return model;
  }

  /** The functions of the links in use. */
  Decisions decisions() {
    return new Decisions(model, List.copyOf(shares.keySet()));
  }

  Flowing river() {
    Decisions decisions = decisions();
    return decisions.river(vector(decisions));
  }

  double share(Link link) {
    return shares.getOrDefault(link, 0.0);
  }

  /** The links in use with their shares; equal for plans that differ only in their levels. */
  Map<Link, Double> layout() {
    return Collections.unmodifiableMap(shares);
  }

  Set<Link> links() {
    return Collections.unmodifiableSet(shares.keySet());
  }

  double[] vector(Decisions decisions) {
    double[] y = Arrays.copyOf(levels, decisions.size());
    for (int l = 0; l < decisions.links().size(); l++) {
      y[decisions.shareIndex(l)] = share(decisions.links().get(l));
    }
    return y;
  }

  /** The plan that a vector of decisions stands for, without shares that are only rounding. */
  AbatementPlan with(Decisions decisions, double[] y) {
    SortedMap<Link, Double> used = new TreeMap<>();
    Map<Integer, Double> totals = new HashMap<>();
    for (int l = 0; l < decisions.links().size(); l++) {
      double share = y[decisions.shareIndex(l)];
      if (share > 1e-9) {
        used.put(decisions.links().get(l), share);
        totals.merge(decisions.links().get(l).source(), share, Double::sum);
      }
    }
    used.replaceAll((link, share) -> share / totals.get(link.source()));
    return new AbatementPlan(model, used, Arrays.copyOf(y, levels.length));
  }

  private AbatementPlan withLevel(int index, double value) {
    double[] changed = levels.clone();
    changed[index] = value;
    return new AbatementPlan(model, shares, changed);
  }

  /** This plan with every plant at the greatest removal. */
  AbatementPlan fullyTreated() {
    double[] changed = levels.clone();
    Arrays.fill(changed, 0, basin().plants().size(), basin().setting(RiverSetting.MAX_REMOVAL));
    return new AbatementPlan(model, shares, changed);
  }

  /** Gives a link a share of its source's flow, and scales the source's other links to the rest. */
  AbatementPlan using(Link link, double share) {
    Checks.that(share > 0 && share <= 1, "A share", "a fraction above 0, up to 1", share);
    double others = 1 - share(link);
    if (share < 1 && others == 0) {
      throw new BadInputException(
          "All the flow goes from "
              + link.name(basin())
              + ", so the rest has nowhere to go."
              + " Give the share of the other route instead.");
    }
    SortedMap<Link, Double> changed = new TreeMap<>(shares);
    changed.keySet().removeIf(other -> share == 1 && other.source() == link.source());
    changed.replaceAll(
        (other, old) -> other.source() == link.source() ? old * (1 - share) / others : old);
    changed.put(link, share);
    return new AbatementPlan(model, changed, levels);
  }
}
