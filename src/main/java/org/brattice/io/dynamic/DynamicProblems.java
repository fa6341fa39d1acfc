package org.brattice.io.dynamic;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.brattice.dynamic.DynamicProblem;
import org.brattice.io.table.FileNames;
import org.brattice.io.table.Sheet;
import org.brattice.io.table.SheetSet;

/**
 * Reads a linear dynamic problem from two tables, {@code model} and {@code periods}: the CSV files
 * of one folder, or the worksheets of one workbook. All faults are reported together, each with its
 * row and column.
 */
public final class DynamicProblems {
  private DynamicProblems() {}

  /** The problem in this folder or workbook. */
  public static DynamicProblem read(String place) {
    return read(place, Map.of());
  }

  /** The problem in this folder or workbook, with new values for some of its parameters. */
  public static DynamicProblem read(String place, Map<String, ? extends Number> parameters) {
    return read(FileNames.path(place), parameters);
  }

  /** The problem in this folder or workbook, with new values for some of its parameters. */
  public static DynamicProblem read(Path place, Map<String, ? extends Number> parameters) {
    SheetSet tables =
        new SheetSet(
            place,
            Stream.of(
                    ModelReader.REQUIRED.stream(),
                    ModelReader.OPTIONAL.stream(),
                    Stream.of("period"))
                .flatMap(columns -> columns)
                .toList());
    Sheet model =
        SheetSet.columns(tables.required("model"), ModelReader.REQUIRED, ModelReader.OPTIONAL);
    PeriodTable periods = new PeriodTable(tables.required("periods"));
    if (periods.periods() == 0) {
      tables.check();
    }
    DynamicProblem problem = new ModelReader(model, periods).read(parameters);
    return tables.finish(
        warnings -> {
          warnings.forEach(problem::warn);
          problem.check();
          return problem;
        });
  }
}
