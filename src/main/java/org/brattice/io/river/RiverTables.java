package org.brattice.io.river;

import java.util.List;
import org.brattice.core.Facts;
import org.brattice.io.Tables;
import org.brattice.nonlinear.NonlinearStep;
import org.brattice.river.AbatementMeasure;
import org.brattice.river.AbatementPlan;
import org.brattice.river.AbatementResult;
import org.brattice.river.Basin;
import org.brattice.river.LayoutSearch;
import org.brattice.river.OxygenProfile;
import org.brattice.river.OxygenProfile.SectionEnd;
import org.brattice.river.StandardSweep;
import tech.tablesaw.api.Table;

/** River basins and their results as tablesaw tables. Each header gives its unit. */
public final class RiverTables {
  private RiverTables() {}

  /** A row per polluter. */
  public static Table of(Basin basin) {
    Facts.Builder table =
        Facts.titled(
            "Polluters", "Polluter", "Section", "Flow (cfs)", "Raw BOD (mg/l)", "Oxygen (mg/l)");
    basin.polluters().forEach(p -> table.row(p.name(), p.section(), p.flow(), p.bod(), p.oxygen()));
    return Tables.of(table.build());
  }

  /** A row per plant, pipe and added flow, with its cost. */
  public static Table of(AbatementPlan plan) {
    return Tables.of(AbatementMeasure.facts(plan));
  }

  /** A row per section: the river at its end. */
  public static Table of(OxygenProfile profile) {
    Facts.Builder table =
        Facts.titled(
            "The end of each section",
            "Section",
            "Mile",
            "Flow (cfs)",
            "Travel time (days)",
            "K1 (1/day)",
            "K2 (1/day)",
            "BOD (mg/l)",
            "Oxygen (mg/l)",
            "Standard (mg/l)");
    for (SectionEnd end : profile.ends()) {
      table.row(
          end.section().name(),
          end.mile(),
          end.flow(),
          end.days(),
          end.k1(),
          end.k2(),
          end.bod(),
          end.oxygen(),
          end.standard());
    }
    return Tables.of(table.build());
  }

  /** A row per standard; the cost is empty where no plan was found to meet it. */
  public static Table of(StandardSweep sweep) {
    Facts.Builder table = Facts.titled(sweep.name(), "Standard (mg/l)", "Cost ($/year)", "Status");
    for (StandardSweep.Point point : sweep.points()) {
      AbatementResult result = point.result();
      double cost = result.meetsStandard() ? result.cost() : Double.NaN;
      table.row(point.standard(), cost, result.status().key().replace('_', ' '));
    }
    return Tables.of(table.build());
  }

  /** A row per section whose standard binds, with the cost of raising that standard alone. */
  public static Table prices(AbatementResult result) {
    Facts.Builder table =
        Facts.titled("Where the standard binds", "Section", "Marginal cost ($/year per mg/l)");
    result.prices().forEach((section, price) -> table.row(section, price));
    return Tables.of(table.build());
  }

  /** A row per step of a layout search. */
  public static Table steps(LayoutSearch search) {
    Facts.Builder table = Facts.titled("The layout search", "Step", "What happened");
    search.history().forEach(step -> table.row(step.number(), step.sentence()));
    return Tables.of(table.build());
  }

  /** A row per iteration of the nonlinear method. */
  public static Table trace(List<NonlinearStep> steps) {
    Facts.Builder table =
        Facts.titled(
            "Iterations",
            "Step",
            "Priority class",
            "Safety",
            "Step length",
            "Objective",
            "Worst violation");
    for (NonlinearStep step : steps) {
      table.row(
          step.number(),
          step.priority(),
          step.safety(),
          step.length(),
          step.objective(),
          step.violation());
    }
    return Tables.of(table.build());
  }
}
