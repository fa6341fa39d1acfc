package org.brattice.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.brattice.hydro.HydroPeriod.LoadStrip;
import org.brattice.lp.LinearProgram;

/** One period's part of an LP: hydro energy, exports and imports by strip, in GWh. */
final class Market {
  private final int[] hydro;
  private final int[] exports;
  private final int[] imports;

  /** Adds the columns, with their benefit in dollars, and the load and tie-line rows. */
  Market(LinearProgram program, HydroPeriod period, double discount) {
    List<LoadStrip> strips = period.strips();
    hydro = new int[strips.size()];
    exports = new int[strips.size()];
    imports = new int[strips.size()];
    for (int s = 0; s < strips.size(); s++) {
      LoadStrip strip = strips.get(s);
      double demand = period.demand(strip);
      double out = period.exportLimit(strip);
      double in = period.importLimit(strip);
      double earned = discount * strip.exportPrice() * (1 - period.exportLoss());
      double paid = discount * strip.importPrice() / (1 - period.importLoss());
      hydro[s] = program.addColumn(0, 0, demand + out);
      exports[s] = program.addColumn(earned, 0, out);
      imports[s] = program.addColumn(-paid, 0, in);
      program.addRow(
          demand, demand, new int[] {hydro[s], imports[s], exports[s]}, new double[] {1, 1, -1});
      if (out > 0 && in > 0) {
        program.addRow(
            Double.NEGATIVE_INFINITY,
            out,
            new int[] {exports[s], imports[s]},
            new double[] {1, out / in});
      }
    }
  }

  /** Adds the row that shares out among the strips a fixed energy plus that of some columns. */
  void supply(LinearProgram program, double fixed, int... producers) {
    int[] columns = IntStream.concat(Arrays.stream(hydro), Arrays.stream(producers)).toArray();
    double[] signs = new double[columns.length];
    Arrays.setAll(signs, i -> i < hydro.length ? 1 : -1);
    program.addRow(fixed, fixed, columns, signs);
  }

  HydroPolicy.Dispatch read(double[] values, int strip) {
    return new HydroPolicy.Dispatch(
        values[hydro[strip]], values[exports[strip]], values[imports[strip]]);
  }
}
