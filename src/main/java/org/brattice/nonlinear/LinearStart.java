package org.brattice.nonlinear;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.brattice.core.Checks;
import org.brattice.core.Status;
import org.brattice.core.Uninterrupted;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.Simplex;
import org.brattice.nonlinear.NonlinearProblem.LinearRow;
import org.brattice.nonlinear.NonlinearProblem.Variable;

/** Moves a problem's start onto its linear constraints. */
final class LinearStart {
  private LinearStart() {}

  /** The point with the least sum of distances from the start; empty if there is provably none. */
  static Optional<double[]> nearest(ProblemFunctions functions) {
    double[] start = functions.start();
    if (functions.linearRows().stream().allMatch(row -> row.excess(start) <= 1e-9)) {
      return Optional.of(start);
    }
    LinearProgram program = new LinearProgram();
    for (int j = 0; j < start.length; j++) {
      Variable variable = functions.variables().get(j);
      program.addColumn(1, 0, variable.upper() - start[j]);
      program.addColumn(1, 0, start[j] - variable.lower());
    }
    for (LinearRow row : functions.linearRows()) {
      double[] a = row.coefficients();
      int[] columns = IntStream.range(0, 2 * a.length).filter(c -> a[c / 2] != 0).toArray();
      double[] values =
          IntStream.of(columns).mapToDouble(c -> c % 2 == 0 ? a[c / 2] : -a[c / 2]).toArray();
      program.addRow(row.lower() - row.at(start), row.upper() - row.at(start), columns, values);
    }
    Simplex simplex = new Simplex(program);
    Status status = Uninterrupted.solve(simplex::solve);
    if (status == Status.INFEASIBLE) {
      return Optional.empty();
    }
    Checks.require(
        status == Status.OPTIMAL,
        "No start on the linear constraints could be computed. Rescale them, or start on them.");
    double[] delta = new double[start.length];
    Arrays.setAll(delta, j -> simplex.value(2 * j) - simplex.value(2 * j + 1));
    return Optional.of(functions.moved(start, 1, delta));
  }
}
