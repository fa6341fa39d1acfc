package org.brattice.river;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.brattice.nonlinear.NonlinearProblem;
import org.brattice.nonlinear.NonlinearResult;
import org.brattice.river.RiverModel.Flowing;

/**
 * The least cost of meeting the standards, as a nonlinear problem in millions of dollars a year.
 */
final class AbatementProblem {
  static final double DOLLARS_PER_UNIT = 1e6;

  /** The flow that must stay in a section that depends on effluent, in cfs. */
  private static final double LEAST_FLOW = 0.01;

  /** What may change. Each includes the one before, and is the next priority class. */
  enum Freedom {
    /** Removals and augmentation. */
    LEVELS,
    /** The shares of the links in use. */
    SHARES,
    /** New links. */
    LINKS
  }

  private final AbatementPlan start;
  private final Basin basin;
  private final Decisions decisions;
  private final int[] checked;
  private final int[] fragile;
  private final NonlinearProblem problem = new NonlinearProblem();

  AbatementProblem(AbatementPlan start, Freedom freedom) {
    this(start, freedom, freedom == Freedom.LINKS ? Link.candidates(start.basin()) : List.of());
  }

  AbatementProblem(AbatementPlan start, Freedom freedom, List<Link> newLinks) {
    start.requireWater();
    this.start = start;
    basin = start.basin();
    Set<Link> links = new TreeSet<>(start.links());
    links.addAll(newLinks);
    decisions = new Decisions(start.model(), List.copyOf(links));
    checked = basin.checkedSections();
    fragile = start.model().sectionsThatCanRunDry();
    double[] y = start.vector(decisions);
    addLevels(y);
    addShares(y, freedom);
    problem.minimize(
        v -> decisions.cost(v) / DOLLARS_PER_UNIT,
        v -> Arrays.stream(decisions.costGradient(v)).map(g -> g / DOLLARS_PER_UNIT).toArray());
    Stream<String> oxygen = names(checked).map(name -> "oxygen at " + name);
    Stream<String> flow = names(fragile).map(name -> "flow at " + name);
    problem.atMostZero(Stream.concat(oxygen, flow).toList(), this::shortfalls, this::jacobian);
  }

  NonlinearProblem problem() {
    return problem;
  }

  AbatementPlan plan(NonlinearResult result) {
    return start.with(decisions, result.point());
  }

  /** What each binding standard costs at a local optimum, in dollars a year per mg/l. */
  Map<String, Double> prices(NonlinearResult result) {
    Map<String, Double> prices = new LinkedHashMap<>();
    for (int i = 0; i < checked.length; i++) {
      double price = result.constraints().get(i).multiplier() * DOLLARS_PER_UNIT;
      if (price > 0) {
        prices.put(basin.sections().get(checked[i]).name(), price);
      }
    }
    return prices;
  }

  private void addLevels(double[] y) {
    double least = basin.setting(RiverSetting.MIN_REMOVAL);
    double most = basin.setting(RiverSetting.MAX_REMOVAL);
    for (int k = 0; k < basin.plants().size(); k++) {
      problem.variable("removal at " + basin.plants().get(k).name(), least, most, y[k]);
    }
    for (int a = 0; a < basin.augmentations().size(); a++) {
      RiverSite.Augmentation site = basin.augmentations().get(a);
      double flow = y[decisions.augmentationIndex(a)];
      problem.variable("cfs added at " + site.name(), 0, site.maxFlow(), flow);
    }
  }

  private void addShares(double[] y, Freedom freedom) {
    Map<Integer, double[]> sums = new TreeMap<>();
    for (int l = 0; l < decisions.links().size(); l++) {
      Link link = decisions.links().get(l);
      double share = y[decisions.shareIndex(l)];
      String name = "share of " + link.name(basin);
      if (freedom == Freedom.LEVELS || (freedom == Freedom.SHARES && share == 1)) {
        problem.variable(name, share, share, share);
      } else {
        problem.variable(name, 0, 1, share, share > 0 && share < 1 ? 2 : 3);
        sums.computeIfAbsent(link.source(), s -> new double[y.length])[decisions.shareIndex(l)] = 1;
      }
    }
    sums.values().forEach(ones -> problem.linear(1, 1, ones));
  }

  private Stream<String> names(int[] sections) {
    return Arrays.stream(sections).mapToObj(s -> basin.sections().get(s).name());
  }

  private double[] shortfalls(double[] y) {
    Flowing river = decisions.river(y);
    return DoubleStream.concat(
            Arrays.stream(checked).mapToDouble(s -> basin.standard(s) - river.oxygen(s)),
            Arrays.stream(fragile).mapToDouble(s -> LEAST_FLOW - river.flow(s)))
        .toArray();
  }

  private double[][] jacobian(double[] y) {
    Flowing river = decisions.river(y);
    double[][] rows = new double[checked.length + fragile.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] deficits = new double[basin.sections().size()];
      double[] flows = new double[deficits.length];
      if (i < checked.length) {
        deficits[checked[i]] = 1;
      } else {
        flows[fragile[i - checked.length]] = -1;
      }
      rows[i] = decisions.gradient(y, river.derivatives(deficits, flows));
    }
    return rows;
  }
}
