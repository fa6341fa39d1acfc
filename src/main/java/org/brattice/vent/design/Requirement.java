package org.brattice.vent.design;

import java.util.ArrayList;
import java.util.List;
import org.brattice.vent.network.Branch;
import org.brattice.vent.network.FanSite;

/**
 * One thing that a design problem asks for. A fixed flow is two: a least and a greatest flow.
 *
 * @param kind what is limited
 * @param branch the id of the branch; empty for the number of fans
 * @param limit in m³/s, Pa, kW or fans
 * @param sentence the requirement in words, in the network's units
 */
public record Requirement(Kind kind, String branch, double limit, String sentence) {

  /** The things that can be limited. */
  public enum Kind {
    LEAST_FLOW(Double.NEGATIVE_INFINITY),
    GREATEST_FLOW(Double.POSITIVE_INFINITY),
    /** A site that must have a fan; the limit is 1. */
    FAN_REQUIRED(0),
    LEAST_PRESSURE(0),
    GREATEST_PRESSURE(Double.POSITIVE_INFINITY),
    LEAST_POWER(0),
    FAN_COUNT(Double.POSITIVE_INFINITY);

    /** The limit that asks for nothing. */
    final double lifted;

    Kind(double lifted) {
      this.lifted = lifted;
    }

    boolean isOfFlow() {
      return this == LEAST_FLOW || this == GREATEST_FLOW;
    }

    /** Whether this limits what fans can do, rather than asking for air or for a fan. */
    boolean isOfEquipment() {
      return !isOfFlow() && this != FAN_REQUIRED;
    }
  }

  /** All the requirements of a problem. */
  static List<Requirement> of(Design problem) {
    MineWords words = new MineWords(problem.network());
    List<Requirement> all = new ArrayList<>();
    for (Branch branch : problem.network().branches()) {
      for (Kind kind : Kind.values()) {
        double limit = limitOf(kind, branch);
        if (limit != kind.lifted) {
          all.add(
              new Requirement(kind, branch.id(), limit, words.requirement(kind, branch, limit)));
        }
      }
    }
    int most = problem.fanLimit();
    if (most < Integer.MAX_VALUE) {
      all.add(new Requirement(Kind.FAN_COUNT, "", most, MineWords.fanCount(most)));
    }
    return all;
  }

  /** The limit of this kind that a branch has. */
  static double limitOf(Kind kind, Branch branch) {
    FanSite site = branch.site().orElse(FanSite.allowed());
    return switch (kind) {
      case LEAST_FLOW -> branch.minFlow();
      case GREATEST_FLOW -> branch.maxFlow();
      case FAN_REQUIRED -> site.isRequired() ? 1 : 0;
      case LEAST_PRESSURE -> site.minPressure();
      case GREATEST_PRESSURE -> site.maxPressure();
      case LEAST_POWER -> site.minPower();
      case FAN_COUNT -> kind.lifted;
    };
  }

  /** The branch with a looser limit in place of this one. */
  Branch loosened(Branch old, double value) {
    FanSite site = old.site().orElse(FanSite.allowed());
    return switch (kind) {
      case LEAST_FLOW -> old.withFlowLimits(value, old.maxFlow());
      case GREATEST_FLOW -> old.withFlowLimits(old.minFlow(), value);
      case FAN_REQUIRED -> old.withSite(site.withRequired(false));
      case LEAST_PRESSURE -> old.withSite(site.withMinPressure(value));
      case GREATEST_PRESSURE -> old.withSite(site.withMaxPressure(value));
      case LEAST_POWER -> old.withSite(site.withMinPower(value));
      case FAN_COUNT -> old;
    };
  }

  /** The limit nearest to this one that a design would meet. */
  double metBy(DesignResult design) {
    if (kind == Kind.FAN_COUNT) {
      return Math.max(limit, design.fans().size());
    }
    boolean installed = design.fans().contains(branch);
    double flow = design.flow(branch);
    double pressure = design.airflow().fanPressure(branch);
    return switch (kind) {
      case LEAST_FLOW -> Math.min(limit, flow);
      case GREATEST_FLOW -> Math.max(limit, flow);
      case LEAST_PRESSURE -> installed ? Math.min(limit, Math.max(0, pressure)) : limit;
      case GREATEST_PRESSURE -> Math.max(limit, pressure);
      case LEAST_POWER -> installed ? Math.min(limit, Math.max(0, pressure * flow / 1000)) : limit;
      default -> installed ? 1 : 0;
    };
  }

  @Override
  public String toString() {
    return sentence;
  }
}
