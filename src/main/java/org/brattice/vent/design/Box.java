package org.brattice.vent.design;

import java.util.Arrays;
import org.brattice.vent.design.DesignModel.Link;
import org.brattice.vent.design.DesignModel.Site;

/**
 * A range for each decision of a {@link DesignModel}. A fan's range holds only while the fan is on,
 * and a switch's ends are 0 or 1.
 */
final class Box {
  /** Ends that cross by less than this, relative to their size, have only met. */
  private static final double ROUNDING = 1e-11;

  final double[] low;
  final double[] high;

  /** No two node pressures need differ by more than this. */
  double pressureSpread = Double.POSITIVE_INFINITY;

  private final DesignModel model;
  private boolean empty;

  /** The ranges that the user's limits give. */
  Box(DesignModel model) {
    this.model = model;
    low = new double[model.decisionCount()];
    high = new double[low.length];
    Arrays.fill(low, Double.NEGATIVE_INFINITY);
    Arrays.fill(high, Double.POSITIVE_INFINITY);
    for (int e = 0; e < model.links.size(); e++) {
      Link link = model.links.get(e);
      double unit = model.scales.flow();
      narrow(e, link.passage().minFlow() / unit, link.passage().maxFlow() / unit);
      if (link.regulator() == null) {
        narrow(model.regulator(e), 0, 0);
      }
    }
    for (Site site : model.sites) {
      narrow(model.onOff(site), site.terms().isRequired() ? 1 : 0, 1);
      narrow(model.fan(site), site.terms().minPressure(), site.terms().maxPressure());
    }
  }

  Box(Box other) {
    model = other.model;
    low = other.low.clone();
    high = other.high.clone();
    pressureSpread = other.pressureSpread;
    empty = other.empty;
  }

  boolean isEmpty() {
    return empty;
  }

  void makeEmpty() {
    empty = true;
  }

  double width(int decision) {
    return high[decision] - low[decision];
  }

  /** The greatest size that a decision can have. */
  double reach(int decision) {
    return Math.max(Math.abs(low[decision]), Math.abs(high[decision]));
  }

  double clamp(int decision, double value) {
    return Math.max(low[decision], Math.min(high[decision], value));
  }

  boolean isOn(Site site) {
    return low[model.onOff(site)] == 1;
  }

  boolean isOff(Site site) {
    return high[model.onOff(site)] == 0;
  }

  boolean isOpen(Site site) {
    return !isOn(site) && !isOff(site);
  }

  void turn(Site site, boolean on) {
    narrow(model.onOff(site), on ? 1 : 0, on ? 1 : 0);
  }

  /** The greatest flow in the direction that the site's fan blows. */
  double mostThrough(Site site) {
    return site.sign() > 0 ? high[site.link()] : -low[site.link()];
  }

  /** The least flow in the direction that the site's fan blows; negative if air can come back. */
  double leastThrough(Site site) {
    return site.sign() > 0 ? low[site.link()] : -high[site.link()];
  }

  /** Narrows the flow in the direction that the site's fan blows. */
  void narrowThrough(Site site, double least, double most) {
    if (site.sign() > 0) {
      narrow(site.link(), least, most);
    } else {
      narrow(site.link(), -most, -least);
    }
  }

  /** Narrows a fan's pressure. If no pressure is left, the fan is off. */
  void narrowFan(Site site, double least, double most) {
    if (!intersect(model.fan(site), least, most)) {
      turn(site, false);
    }
  }

  /** Narrows a decision other than a fan's pressure. If no value is left, the box is empty. */
  void narrow(int decision, double least, double most) {
    empty |= !intersect(decision, least, most);
  }

  /** Keeps only what lies in the other box too. */
  void narrowTo(Box other) {
    empty |= other.empty;
    for (int k = 0; k < 2 * model.links.size(); k++) {
      narrow(k, other.low[k], other.high[k]);
    }
    for (Site site : model.sites) {
      int onOff = model.onOff(site);
      narrow(onOff, other.low[onOff], other.high[onOff]);
      narrowFan(site, other.low[model.fan(site)], other.high[model.fan(site)]);
    }
  }

  /** A bound that needs no LP: the cost of the fans that are on, at their least power. */
  double evidentCost() {
    double cost = 0;
    for (Site site : model.sites) {
      cost += isOn(site) ? site.terms().cost() + model.powerPrice * site.terms().minPower() : 0;
    }
    for (int e = 0; e < model.links.size() && !empty; e++) {
      FlowFunction power = model.links.get(e).existingPower();
      if (power != null && reach(e) == Double.POSITIVE_INFINITY) {
        return Double.NEGATIVE_INFINITY;
      }
      cost += power == null ? 0 : model.powerPrice * power.interceptBelow(0, low[e], high[e]);
    }
    return cost;
  }

  /** The mean share of their width that the ranges of a larger box have lost in this one. */
  double shrinkageFrom(Box before) {
    double lost = 0;
    int count = 0;
    for (int k = 0; k < low.length; k++) {
      if (before.width(k) > 1e-6) {
        lost += 1 - width(k) / before.width(k);
        count++;
      }
    }
    return count == 0 ? 0 : lost / count;
  }

  private boolean intersect(int decision, double least, double most) {
    double newLow = least > low[decision] ? least : low[decision];
    double newHigh = most < high[decision] ? most : high[decision];
    if (newLow > newHigh) {
      double size = 1 + Math.min(Math.abs(newLow), Math.abs(newHigh));
      if (!(newLow - newHigh <= ROUNDING * size)) {
        return false;
      }
      newLow = clamp(decision, newLow);
      newHigh = newLow;
    }
    low[decision] = newLow;
    high[decision] = newHigh;
    return true;
  }
}
