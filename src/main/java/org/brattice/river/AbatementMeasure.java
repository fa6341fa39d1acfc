package org.brattice.river;

import java.util.ArrayList;
import java.util.List;
import org.brattice.core.Facts;

/**
 * One item of a plan.
 *
 * @param description what is built or bought
 * @param flow the flow that it handles, in cfs
 * @param removal a plant's fraction of BOD removed; otherwise NaN
 * @param length a pipe's length in miles; otherwise NaN
 * @param cost dollars a year
 */
public record AbatementMeasure(
    String description, double flow, double removal, double length, double cost) {

  static List<AbatementMeasure> of(AbatementPlan plan) {
    Basin basin = plan.basin();
    CostLaws costs = new CostLaws(basin);
    Decisions decisions = plan.decisions();
    double[] y = plan.vector(decisions);
    Loads intake = decisions.intake(y);
    List<AbatementMeasure> measures = new ArrayList<>();
    for (int k = 0; k < basin.plants().size(); k++) {
      double flow = intake.flow[k];
      if (flow > 0 && y[k] > basin.setting(RiverSetting.MIN_REMOVAL) + 1e-12) {
        String name = plantName(plan, k);
        measures.add(new AbatementMeasure(name, flow, y[k], Double.NaN, costs.plant(flow, y[k])));
      }
    }
    for (int l = 0; l < decisions.links().size(); l++) {
      Link link = decisions.links().get(l);
      double flow = plan.share(link) * decisions.supply(l, intake);
      double miles = link.length(basin);
      if (flow > 0 && miles > 0) {
        String name =
            (link.kind() == Link.Kind.BYPASS ? "Bypass" : "Pipe") + " from " + link.name(basin);
        measures.add(new AbatementMeasure(name, flow, Double.NaN, miles, costs.pipe(miles, flow)));
      }
    }
    for (RiverSite.Augmentation site : basin.augmentations()) {
      double flow = plan.augmentation(site.name());
      if (flow > 0) {
        String name = "Augmentation at " + site.name();
        measures.add(
            new AbatementMeasure(name, flow, Double.NaN, Double.NaN, flow * site.unitCost()));
      }
    }
    return List.copyOf(measures);
  }

  /** A plan's measures as a table. */
  public static Facts facts(AbatementPlan plan) {
    Facts.Builder table =
        Facts.titled(
            "Measures",
            "Measure",
            "Flow (cfs)",
            "BOD removed (%)",
            "Length (miles)",
            "Cost ($/year)");
    of(plan).forEach(m -> table.row(m.description, m.flow, 100 * m.removal, m.length, m.cost));
    return table.build();
  }

  private static String plantName(AbatementPlan plan, int plant) {
    List<String> served =
        plan.links().stream()
            .filter(link -> link.kind() == Link.Kind.FEED && link.to() == plant)
            .map(link -> plan.basin().polluters().get(link.from()).name())
            .toList();
    String name = plan.basin().plants().get(plant).name();
    if (served.equals(List.of(name))) {
      return "On-site plant " + name;
    }
    String kind = served.size() > 1 ? "Regional plant " : "Plant ";
    return kind + name + ", serving " + String.join(" and ", served);
  }
}
