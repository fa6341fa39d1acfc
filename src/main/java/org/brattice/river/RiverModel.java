package org.brattice.river;

import java.util.stream.IntStream;
import org.brattice.river.RiverSite.Inflow;

/** Carries what enters each section down the river, and derivatives back up it. */
final class RiverModel {
  private final Basin basin;
  private final Loads natural;
  private final double[] withdrawals;
  private final double saturation;
  private final double deoxygenationFactor;
  private final double reaerationFactor;

  RiverModel(Basin basin) {
    this.basin = basin;
    saturation = basin.setting(RiverSetting.SATURATION);
    double warmth = basin.setting(RiverSetting.TEMPERATURE) - 20;
    deoxygenationFactor = Math.pow(basin.setting(RiverSetting.THETA1), warmth);
    reaerationFactor = Math.pow(basin.setting(RiverSetting.THETA2), warmth);
    natural = new Loads(basin.sections().size());
    withdrawals = new double[basin.sections().size()];
    for (Inflow inflow : basin.inflows()) {
      int s = basin.channels().index(inflow.section());
      double flow = inflow.flow();
      if (flow < 0) {
        withdrawals[s] -= flow;
      } else {
        natural.add(s, flow, flow * inflow.bod(), flow * (saturation - inflow.oxygen()));
      }
    }
  }

  Basin basin() {
    return basin;
  }

  /** The inflows that no plan changes, for a plan to add its own to. */
  Loads naturalLoads() {
    return new Loads(natural);
  }

  /** The sections that have no water of their own, and so run dry if effluent is piped away. */
  int[] sectionsThatCanRunDry() {
    Flowing withoutEffluent = flow(naturalLoads());
    return IntStream.range(0, withdrawals.length)
        .filter(s -> withoutEffluent.flow(s) <= 0)
        .toArray();
  }

  /** The river with these loads at its heads. They are used up. */
  Flowing flow(Loads loads) {
    return new Flowing(loads);
  }

  /** The state of every section. From a dry section down, concentrations are NaN. */
  final class Flowing {
    private final Loads heads;
    private final Reach[] reaches;
    private final double[] endBod;
    private final double[] endDeficit;

    private Flowing(Loads loads) {
      heads = loads;
      reaches = new Reach[withdrawals.length];
      endBod = new double[reaches.length];
      endDeficit = new double[reaches.length];
      for (int s = 0; s < reaches.length; s++) {
        RiverSection section = basin.sections().get(s);
        double flow = heads.flow[s] - withdrawals[s];
        double speed = section.velocity().at(flow) * basin.setting(RiverSetting.VELOCITY_UNIT);
        reaches[s] =
            Reach.of(
                flow,
                flow > 0 ? section.length() / speed : Double.NaN,
                deoxygenationFactor * section.deoxygenation(),
                reaerationFactor * section.reaeration().at(flow));
        endBod[s] = reaches[s].endBod(headBod(s));
        endDeficit[s] = reaches[s].endDeficit(headBod(s), headDeficit(s));
        int next = basin.channels().next(s);
        if (next >= 0) {
          heads.add(next, flow, flow * endBod[s], flow * endDeficit[s]);
        }
      }
    }

    Reach reach(int s) {
      return reaches[s];
    }

    double flow(int s) {
      return reaches[s].flow();
    }

    double bod(int s) {
      return endBod[s];
    }

    double oxygen(int s) {
      return saturation - endDeficit[s];
    }

    /** The sum of the amounts by which oxygen fails a standard, in mg/l; +∞ if a section is dry. */
    double shortfall() {
      double sum = 0;
      for (int s = 0; s < reaches.length; s++) {
        if (!(flow(s) > 0)) {
          return Double.POSITIVE_INFINITY;
        }
        double missing = basin.standard(s) - oxygen(s);
        sum += missing > AbatementPlan.TOLERANCE ? missing : 0;
      }
      return sum;
    }

    /**
     * The exact derivatives of a weighted sum of the sections' deficits and flows by the loads at
     * every head, found in one pass upstream.
     */
    Loads derivatives(double[] deficitWeights, double[] flowWeights) {
      Loads by = new Loads(reaches.length);
      for (int s = reaches.length - 1; s >= 0; s--) {
        Reach reach = reaches[s];
        int next = basin.channels().next(s);
        double byFlow = flowWeights[s];
        double byBod = 0;
        double byDeficit = deficitWeights[s];
        if (next >= 0) {
          byFlow += by.effect(next, 1, endBod[s], endDeficit[s]);
          byBod += by.bod[next] * reach.flow();
          byDeficit += by.deficit[next] * reach.flow();
        }
        byFlow += throughRates(s, byBod, byDeficit);
        by.bod[s] = (byBod * reach.bodLeft() + byDeficit * reach.sag()) / heads.flow[s];
        by.deficit[s] = byDeficit * reach.deficitLeft() / heads.flow[s];
        by.flow[s] = byFlow - by.bod[s] * headBod(s) - by.deficit[s] * headDeficit(s);
      }
      return by;
    }

    /** The effect of the flow by way of the travel time and the reaeration rate. */
    private double throughRates(int s, double byBod, double byDeficit) {
      Reach reach = reaches[s];
      RiverSection section = basin.sections().get(s);
      double decay = reach.k1() * endBod[s];
      double byDays = byDeficit * (decay - reach.k2() * endDeficit[s]) - byBod * decay;
      double carried = headDeficit(s) * reach.deficitLeft();
      double byK2 = byDeficit * (headBod(s) * reach.sagPerK2() - reach.days() * carried);
      return (byK2 * section.reaeration().exponent() * reach.k2()
              - byDays * section.velocity().exponent() * reach.days())
          / reach.flow();
    }

    private double headBod(int s) {
      return heads.bod[s] / heads.flow[s];
    }

    private double headDeficit(int s) {
      return heads.deficit[s] / heads.flow[s];
    }
  }
}
