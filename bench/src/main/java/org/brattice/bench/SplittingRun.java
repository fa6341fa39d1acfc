package org.brattice.bench;

import java.nio.file.Path;
import java.util.Arrays;
import org.brattice.core.Status;
import org.brattice.io.Networks;
import org.brattice.vent.flow.FlowResult;
import org.brattice.vent.flow.Splitting;
import org.brattice.vent.network.Network;

/** Timed natural splitting: from nothing, and again with one resistance doubled. */
final class SplittingRun {
  private SplittingRun() {}

  /** The medians of so many runs. The re-solve's time includes varying the network. */
  static Reply solve(Path file, int place, int runs) {
    Network network = Networks.read(file);
    String id = network.branches().get(place).id();
    double[] first = new double[runs];
    double[] again = new double[runs];
    Reply reply = new Reply();
    for (int k = 0; k < runs; k++) {
      long start = System.nanoTime();
      FlowResult result = Splitting.of(network).solve();
      first[k] = Reply.secondsSince(start);
      start = System.nanoTime();
      FlowResult varied =
          result.resolve(network.vary(id, b -> b.withResistance(2 * b.resistance())));
      again[k] = Reply.secondsSince(start);
      reply
          .with("status", (result.status() == Status.CONVERGED ? varied : result).status().key())
          .with("iterations", result.iterations())
          .with("iterations_again", varied.iterations())
          .with("flows", result.airflow().flows())
          .with("varied_flows", varied.airflow().flows());
    }
    Arrays.sort(first);
    Arrays.sort(again);
    return reply.with("seconds", first[runs / 2]).with("again", again[runs / 2]);
  }
}
