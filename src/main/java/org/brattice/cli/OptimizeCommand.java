package org.brattice.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.brattice.core.Numbers;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.brattice.io.Results;
import org.brattice.io.Tables;
import org.brattice.plot.Drawing;
import org.brattice.vent.design.Design;
import org.brattice.vent.design.DesignResult;
import org.brattice.vent.design.Diagnosis;
import org.brattice.vent.design.SearchMethod;
import org.brattice.vent.network.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The design search. */
@Command(
    name = "optimize",
    aliases = "optimise",
    description = "Finds the cheapest fans and regulators that meet the flow limits, with proof.")
final class OptimizeCommand implements Callable<Integer> {
  @Option(names = "--method", paramLabel = "fast|wu", description = "Default: fast.")
  SearchMethod method = SearchMethod.FAST;

  @Option(
      names = "--fans",
      paramLabel = "IDS",
      split = ",",
      description = "Install fans at exactly these sites, such as 3,12; \"\" for none.")
  List<String> fans;

  @Option(names = "--max-fans", paramLabel = "N", description = "Install at most so many fans.")
  int maxFans = Integer.MAX_VALUE;

  @Option(
      names = "--power-cost",
      paramLabel = "X",
      description = "Money per kW of air power per year.")
  String powerCost;

  @Option(
      names = "--gap",
      paramLabel = "X",
      description = "The relative gap at which a design counts as optimal. Default: 1e-4.")
  double gap = 1e-4;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this long, with the best design so far.")
  double timeLimit = Double.POSITIVE_INFINITY;

  @Option(names = "--threads", paramLabel = "N", description = "Default: 1.")
  int threads = 1;

  @Option(
      names = "--explain",
      paramLabel = "SECONDS",
      description = "The most time for saying why there is no design; 0 for none. Default: 20.")
  double explainSeconds = Diagnosis.USUAL_SECONDS;

  @Mixin OutputOptions output;

  @Option(
      names = "--as-built",
      paramLabel = "FILE",
      description = "Save the network with the design's devices built in, for 'solve'.")
  Path asBuilt;

  @Mixin NetworkOptions input;

  @Override
  public Integer call() {
    checkTargets();
    DesignResult result = design().solve();
    JsonReport report =
        new JsonReport(result.status(), Status.TIME_LIMIT, result.seconds(), result.warnings())
            .put("objective", result.objective())
            .put("bound", result.bound())
            .put("gap", result.hasDesign() ? result.gap() : Double.NaN)
            .put("fans", result.fans())
            .put("nodes", result.nodes());
    if (result.hasDesign()) {
      report.put(result.airflow());
    }
    Optional<Diagnosis> diagnosis = diagnose(result);
    diagnosis.ifPresent(report::put);
    output.print(report, result.warnings(), out -> describe(result, diagnosis, out));
    output.save(report, result.hasDesign(), file -> save(result, file));
    if (asBuilt != null) {
      output.saveTable(asBuilt, result.hasDesign(), file -> Networks.write(result.asBuilt(), file));
    }
    return result.hasDesign() ? Main.RESULT : Main.NO_RESULT;
  }

  private void checkTargets() {
    output.check(input.files(), true);
    if (asBuilt != null) {
      List<Path> taken = new ArrayList<>(input.files());
      if (output.file != null) {
        taken.add(output.file);
      }
      OutputOptions.checkTarget(asBuilt, List.of("csv", "tsv", "xlsx"), taken);
    }
  }

  private Design design() {
    input.override("power_cost", powerCost);
    Design design =
        Design.of(input.read())
            .method(method)
            .maxFans(maxFans)
            .gap(gap)
            .timeLimit(timeLimit)
            .threads(threads);
    return fans == null ? design : design.fans(fans.stream().filter(id -> !id.isBlank()).toList());
  }

  /** The diagnosis of an infeasible problem, in what is left of the time limit. */
  private Optional<Diagnosis> diagnose(DesignResult result) {
    double seconds = Math.min(explainSeconds, timeLimit - result.seconds());
    return result.status() == Status.INFEASIBLE && seconds > 0
        ? Optional.of(Diagnosis.of(result, seconds))
        : Optional.empty();
  }

  private void save(DesignResult result, Path file) {
    if (output.wantsDrawing()) {
      Drawing.of(result).save(file);
    } else {
      Results.write(result, file);
    }
  }

  private static void describe(
      DesignResult result, Optional<Diagnosis> diagnosis, PrintWriter out) {
    if (result.hasDesign()) {
      TextTable.print(Tables.of(result), out);
      out.println();
    }
    out.println(Terminal.plain(result.toString()));
    diagnosis.ifPresent(why -> why.toString().lines().map(Terminal::plain).forEach(out::println));
    if (result.hasDesign()) {
      Unit power = Unit.power(result.network().units());
      out.println(
          "Air power %s %s. The search took %s and %s s."
              .formatted(
                  Numbers.fixed(power.fromSi(result.airflow().airPowerKw()), 2),
                  power.symbol(),
                  Numbers.count(result.nodes(), "node", "nodes"),
                  Numbers.brief(result.seconds(), 2)));
    }
  }
}
