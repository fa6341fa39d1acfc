package org.brattice.river;

import java.util.List;
import org.brattice.river.Link.Kind;
import org.brattice.river.RiverModel.Flowing;
import org.brattice.river.RiverSite.Augmentation;
import org.brattice.river.RiverSite.Polluter;

/**
 * Cost and river quality as functions of a vector of decisions, with exact derivatives. The vector
 * holds each plant's removal, each augmentation flow in cfs, and each link's share of the flow of
 * its source. Shares, unlike flows, leave the mixture of an idle plant well defined.
 */
final class Decisions {
  private final RiverModel model;
  private final Basin basin;
  private final CostLaws costs;
  private final List<Link> links;
  private final double[] miles;
  private final int plants;
  private final int firstShare;

  Decisions(RiverModel model, List<Link> links) {
    this.model = model;
    this.links = links;
    basin = model.basin();
    costs = new CostLaws(basin);
    miles = links.stream().mapToDouble(link -> link.length(basin)).toArray();
    plants = basin.plants().size();
    firstShare = plants + basin.augmentations().size();
  }

  List<Link> links() {
    return links;
  }

  int size() {
    return firstShare + links.size();
  }

  int augmentationIndex(int site) {
    return plants + site;
  }

  int shareIndex(int link) {
    return firstShare + link;
  }

  /** What each plant receives. */
  Loads intake(double[] y) {
    Loads intake = new Loads(plants);
    for (int l = 0; l < links.size() && links.get(l).kind() == Kind.FEED; l++) {
      Polluter polluter = basin.polluters().get(links.get(l).from());
      double flow = y[shareIndex(l)] * polluter.flow();
      intake.add(links.get(l).to(), flow, flow * polluter.bod(), flow * deficit(polluter.oxygen()));
    }
    return intake;
  }

  /** The flow that a link's source has to share out, in cfs. */
  double supply(int link, Loads intake) {
    int from = links.get(link).from();
    return links.get(link).kind() == Kind.OUTFALL
        ? intake.flow[from]
        : basin.polluters().get(from).flow();
  }

  /** Dollars a year. */
  double cost(double[] y) {
    Loads intake = intake(y);
    double total = 0;
    for (int k = 0; k < plants; k++) {
      total += costs.plant(intake.flow[k], y[k]);
    }
    for (int a = 0; a < basin.augmentations().size(); a++) {
      total += basin.augmentations().get(a).unitCost() * y[augmentationIndex(a)];
    }
    for (int l = 0; l < links.size(); l++) {
      double flow = y[shareIndex(l)] * supply(l, intake);
      total += flow == 0 ? 0 : costs.pipe(miles[l], flow);
    }
    return total;
  }

  double[] costGradient(double[] y) {
    Loads intake = intake(y);
    double[] gradient = new double[size()];
    double[] byIntake = new double[plants];
    for (int k = 0; k < plants; k++) {
      gradient[k] = costs.plantPerRemoval(intake.flow[k], y[k]);
      byIntake[k] = costs.plantPerFlow(intake.flow[k], y[k]);
    }
    for (int a = 0; a < basin.augmentations().size(); a++) {
      gradient[augmentationIndex(a)] = basin.augmentations().get(a).unitCost();
    }
    for (int l = links.size() - 1; l >= 0; l--) {
      Link link = links.get(l);
      double share = y[shareIndex(l)];
      double byFlow = costs.pipePerFlow(miles[l], share * supply(l, intake));
      if (link.kind() == Kind.OUTFALL) {
        byIntake[link.from()] += share * byFlow;
      } else if (link.kind() == Kind.FEED) {
        byFlow += byIntake[link.to()];
      }
      gradient[shareIndex(l)] = byFlow * supply(l, intake);
    }
    return gradient;
  }

  Flowing river(double[] y) {
    Loads intake = intake(y);
    Loads heads = model.naturalLoads();
    for (int a = 0; a < basin.augmentations().size(); a++) {
      Augmentation site = basin.augmentations().get(a);
      double flow = y[augmentationIndex(a)];
      heads.add(section(site), flow, flow * site.bod(), flow * deficit(site.oxygen()));
    }
    for (int l = 0; l < links.size(); l++) {
      Link link = links.get(l);
      int from = link.from();
      double share = y[shareIndex(l)];
      double flow = share * supply(l, intake);
      if (link.kind() == Kind.OUTFALL) {
        double bod = (1 - y[from]) * intake.bod[from];
        heads.add(link.to(), flow, share * bod, share * intake.deficit[from]);
      } else if (link.kind() == Kind.BYPASS) {
        Polluter polluter = basin.polluters().get(from);
        heads.add(link.to(), flow, flow * bypassed(polluter), flow * deficit(polluter.oxygen()));
      }
    }
    return model.flow(heads);
  }

  /**
   * The gradient of a quantity in the decisions, from its derivatives by the loads at the heads.
   */
  double[] gradient(double[] y, Loads byHead) {
    Loads intake = intake(y);
    Loads byIntake = new Loads(plants);
    double[] gradient = new double[size()];
    for (int a = 0; a < basin.augmentations().size(); a++) {
      Augmentation site = basin.augmentations().get(a);
      gradient[augmentationIndex(a)] =
          byHead.effect(section(site), 1, site.bod(), deficit(site.oxygen()));
    }
    for (int l = links.size() - 1; l >= 0; l--) {
      int from = links.get(l).from();
      int to = links.get(l).to();
      Kind kind = links.get(l).kind();
      if (kind == Kind.OUTFALL) {
        double share = y[shareIndex(l)];
        double left = 1 - y[from];
        gradient[shareIndex(l)] =
            byHead.effect(to, intake.flow[from], left * intake.bod[from], intake.deficit[from]);
        gradient[from] -= share * byHead.bod[to] * intake.bod[from];
        byIntake.add(
            from,
            share * byHead.flow[to],
            share * left * byHead.bod[to],
            share * byHead.deficit[to]);
      } else {
        Polluter polluter = basin.polluters().get(from);
        double deficit = deficit(polluter.oxygen());
        gradient[shareIndex(l)] =
            polluter.flow()
                * (kind == Kind.FEED
                    ? byIntake.effect(to, 1, polluter.bod(), deficit)
                    : byHead.effect(to, 1, bypassed(polluter), deficit));
      }
    }
    return gradient;
  }

  private int section(RiverSite site) {
    return basin.channels().index(site.section());
  }

  private double bypassed(Polluter polluter) {
    return (1 - basin.setting(RiverSetting.MIN_REMOVAL)) * polluter.bod();
  }

  private double deficit(double oxygen) {
    return basin.setting(RiverSetting.SATURATION) - oxygen;
  }
}
