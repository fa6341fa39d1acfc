package org.brattice.river;

import java.util.Map;
import org.brattice.river.RiverModel.Flowing;

/** Quick estimates that spare a search from optimising most of the layouts that it considers. */
final class LayoutScreen {
  private LayoutScreen() {}

  /**
   * A layout's least cost if each standard could be traded at a price, in dollars a year. With the
   * flows fixed, oxygen is linear in the removals and this is a lower bound on the true least cost;
   * the effect of augmentation is taken to first order.
   */
  static double estimate(AbatementPlan plan, Map<String, Double> prices) {
    Basin basin = plan.basin();
    Decisions decisions = plan.decisions();
    double[] y = plan.vector(decisions);
    Flowing river = decisions.river(y);
    double[] weights = new double[basin.sections().size()];
    double charge = 0;
    for (Map.Entry<String, Double> price : prices.entrySet()) {
      int s = basin.channels().index(price.getKey());
      weights[s] = price.getValue();
      charge += weights[s] * (basin.standard(s) - river.oxygen(s));
    }
    double[] slopes = decisions.gradient(y, river.derivatives(weights, new double[weights.length]));
    double[] best = y.clone();
    Loads intake = decisions.intake(y);
    CostLaws costs = new CostLaws(basin);
    for (int k = 0; k < basin.plants().size(); k++) {
      best[k] = costs.bestRemoval(intake.flow[k], -slopes[k]);
    }
    for (int a = 0; a < basin.augmentations().size(); a++) {
      RiverSite.Augmentation site = basin.augmentations().get(a);
      int j = decisions.augmentationIndex(a);
      best[j] = site.unitCost() + slopes[j] < 0 ? site.maxFlow() : 0;
    }
    for (int j = 0; j < y.length; j++) {
      charge += slopes[j] * (best[j] - y[j]);
    }
    double estimate = decisions.cost(best) + charge;
    return Double.isNaN(estimate) ? Double.POSITIVE_INFINITY : estimate;
  }

  /** A layout at its greatest removals, with each augmentation site that helps fully open. */
  static AbatementPlan utmost(AbatementPlan plan) {
    AbatementPlan best = plan.fullyTreated();
    for (RiverSite.Augmentation site : plan.basin().augmentations()) {
      AbatementPlan opened = best.augmentation(site.name(), site.maxFlow());
      if (opened.river().shortfall() < best.river().shortfall()) {
        best = opened;
      }
    }
    return best;
  }

  /** The summed shortfall of oxygen that a layout is left with at its utmost, in mg/l. */
  static double leastShortfall(AbatementPlan plan) {
    return utmost(plan).river().shortfall();
  }
}
