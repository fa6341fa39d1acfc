package org.brattice.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.brattice.core.Status;
import org.brattice.io.Tables;
import org.brattice.io.table.SheetWriter;
import org.brattice.lp.BasisKind;
import org.brattice.lp.LinearPrograms;
import org.brattice.lp.LpResult;
import org.brattice.lp.Mps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tech.tablesaw.api.Table;

/** The simplex method on an MPS file. */
@Command(name = "lp", description = "Solves a linear program.")
final class LpCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The program, in MPS format.")
  Path file;

  @Option(
      names = "--basis",
      paramLabel = "general|staircase",
      description = "How the basis is factorised. Default: general.")
  BasisKind basis = BasisKind.GENERAL;

  @Mixin OutputOptions output;

  @Override
  public Integer call() {
    output.check(List.of(file), false);
    LpResult result = LinearPrograms.solve(Mps.read(file), basis);
    boolean optimal = result.status() == Status.OPTIMAL;
    JsonReport report =
        new JsonReport(result.status(), Status.NOT_CONVERGED, result.seconds(), result.warnings())
            .put("objective", optimal ? result.objective() : Double.NaN)
            .put("iterations", result.iterations());
    output.print(report, result.warnings(), out -> describe(result, out));
    output.save(report, optimal, target -> save(result, target));
    return optimal ? Main.RESULT : Main.NO_RESULT;
  }

  private static void describe(LpResult result, PrintWriter out) {
    if (result.status() == Status.OPTIMAL && result.program().columnCount() > 0) {
      Table columns = Tables.of(result);
      TextTable.print(columns.where(columns.doubleColumn("value").isNotEqualTo(0)), out);
      out.println("Every other column is 0.");
      out.println();
    }
    out.println(result);
  }

  private static void save(LpResult result, Path target) {
    if (SheetWriter.isWorkbook(target)) {
      SheetWriter.write(target, Tables.of(result), Tables.ofRows(result));
    } else {
      SheetWriter.write(target, Tables.of(result));
    }
  }
}
