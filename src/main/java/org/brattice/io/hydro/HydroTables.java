package org.brattice.io.hydro;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.brattice.core.Facts;
import org.brattice.hydro.HydroComparison;
import org.brattice.hydro.HydroOptimum;
import org.brattice.hydro.HydroPeriod;
import org.brattice.hydro.HydroPeriod.LoadStrip;
import org.brattice.hydro.HydroPolicy;
import org.brattice.hydro.HydroPolicy.Dispatch;
import org.brattice.hydro.HydroReservoir;
import org.brattice.hydro.HydroReservoir.Season;
import org.brattice.hydro.HydroResult;
import org.brattice.hydro.HydroResult.Ending;
import org.brattice.hydro.HydroStep;
import org.brattice.hydro.HydroStudy;
import org.brattice.hydro.HydroSystem;
import org.brattice.io.Tables;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;

/** Hydro systems and their results as tablesaw tables. Each header gives its unit. */
public final class HydroTables {
  private static final String RESERVOIR = "Reservoir";

  private HydroTables() {}

  /** A row per reservoir and period: its inflow and limits. */
  public static Table of(HydroSystem system) {
    String flow = " (" + system.flowUnit() + ")";
    String volume = " (" + system.volumeUnit() + ")";
    Facts.Builder table =
        Facts.titled(
            "Water",
            RESERVOIR,
            "Period",
            "Days",
            "Inflow" + flow,
            "Release limit" + flow,
            "Least storage" + volume,
            "Most storage" + volume,
            "Storage value ($/" + system.flowUnit() + "-day)");
    for (HydroReservoir reservoir : system.reservoirs()) {
      for (int t = 0; t < system.periods().size(); t++) {
        HydroPeriod period = system.periods().get(t);
        Season season = reservoir.seasons().get(t);
        table.row(
            reservoir.name(),
            period.name(),
            period.days(),
            season.inflow(),
            season.maxRelease(),
            season.minStorage(),
            season.maxStorage(),
            season.storageValue());
      }
    }
    return byReservoir(table, system);
  }

  /** A row per reservoir and period: its release, spill, storage and exact production. */
  public static Table of(HydroPolicy policy) {
    HydroSystem system = policy.system();
    String volume = " (" + system.volumeUnit() + ")";
    Facts.Builder table =
        Facts.titled(
            "Policy",
            RESERVOIR,
            "Period",
            "Release" + volume,
            "Spill" + volume,
            "End storage" + volume,
            "Energy (GWh)");
    for (int r = 0; r < system.reservoirs().size(); r++) {
      for (int t = 0; t < system.periods().size(); t++) {
        table.row(
            system.reservoirs().get(r).name(),
            system.periods().get(t).name(),
            policy.release(r, t),
            policy.spill(r, t),
            policy.storage(r, t),
            policy.energy(r, t));
      }
    }
    return byReservoir(table, system);
  }

  /** The trace: a row per LP, with its objective and the true value of its policy. */
  public static Table of(HydroResult result) {
    Facts.Builder table =
        Facts.titled(
            result.method() + ", LP by LP",
            "LP",
            "Level",
            "Radius",
            "LP objective ($)",
            "True value ($)");
    for (HydroStep step : result.trace()) {
      table.row(step.number(), step.level(), step.radius(), step.lpObjective(), step.trueValue());
    }
    return inCents(table);
  }

  /** A row per method: what it claims, what its policy is worth, and what it gives away. */
  public static Table of(HydroComparison comparison) {
    Facts.Builder table =
        Facts.titled(
            "Methods",
            "Method",
            "Ending",
            "LPs",
            "LP objective ($)",
            "True value ($)",
            "Given away ($)");
    for (HydroResult result : comparison.iterations()) {
      table.row(
          result.method(),
          words(result.ending()),
          result.trace().size(),
          result.lpObjective(),
          result.trueValue(),
          comparison.givenAway(result));
    }
    HydroOptimum optimum = comparison.optimum();
    table.row("Exact", words(optimum.status()), "", "", optimum.trueValue(), "");
    return inCents(table);
  }

  /** A row per case: how EMSLP ends, the optimum, and the dollars that each method gives away. */
  public static Table of(HydroStudy study) {
    Facts.Builder table =
        Facts.titled(
            "EMSLP's run, the optimum, and what each method loses against it",
            study.parameter(),
            "LP objective ($)",
            "Net iterations",
            "Ending",
            "Optimum ($)",
            "EMSLP loses ($)",
            "Grygier loses ($)",
            "Constant loses ($)",
            "Exact search");
    for (HydroStudy.Case each : study.cases()) {
      HydroComparison all = each.results();
      HydroResult emslp = all.emslp();
      table.row(
          each.value(),
          emslp.lpObjective(),
          emslp.netIterations(),
          words(emslp.ending()),
          all.optimum().trueValue(),
          all.givenAway(emslp),
          all.givenAway(all.grygier()),
          all.givenAway(all.constantCoefficients()),
          words(all.optimum().status()));
    }
    return inCents(table);
  }

  /** A row per period and strip: its load, prices and tie line. */
  public static Table strips(HydroSystem system) {
    Facts.Builder table =
        Facts.titled(
            "Load and market",
            "Period",
            "Strip",
            "Load (MW)",
            "Width",
            "Export price ($/GWh)",
            "Import price ($/GWh)",
            "Export limit (MW)",
            "Import limit (MW)");
    for (HydroPeriod period : system.periods()) {
      for (LoadStrip strip : period.strips()) {
        table.row(
            period.name(),
            strip.name(),
            strip.load(),
            strip.width(),
            strip.exportPrice(),
            strip.importPrice(),
            strip.exportCapacity(),
            strip.importCapacity());
      }
    }
    return Tables.of(table.build());
  }

  /** A row per period and strip: the energy produced, exported and imported. */
  public static Table dispatch(HydroPolicy policy) {
    Facts.Builder table =
        Facts.titled("Dispatch", "Period", "Strip", "Hydro (GWh)", "Export (GWh)", "Import (GWh)");
    List<HydroPeriod> periods = policy.system().periods();
    for (int t = 0; t < periods.size(); t++) {
      for (int s = 0; s < periods.get(t).strips().size(); s++) {
        Dispatch energy = policy.dispatch(t, s);
        String strip = periods.get(t).strips().get(s).name();
        table.row(
            periods.get(t).name(), strip, energy.hydro(), energy.exported(), energy.imported());
      }
    }
    return Tables.of(table.build());
  }

  private static String words(Enum<?> ending) {
    return ending == Ending.LP_FAILED
        ? "LP without solution"
        : ending.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static Table byReservoir(Facts.Builder rows, HydroSystem system) {
    Table table = Tables.of(rows.build());
    return system.reservoirs().size() == 1 ? table.removeColumns(RESERVOIR) : table;
  }

  private static Table inCents(Facts.Builder rows) {
    Table table = Tables.of(rows.build());
    DecimalFormat cents =
        new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.ROOT));
    for (String name : table.columnNames()) {
      if (name.endsWith("($)") && table.column(name) instanceof DoubleColumn dollars) {
        dollars.setPrintFormatter(new NumberColumnFormatter(cents, ""));
      }
    }
    return table;
  }
}
