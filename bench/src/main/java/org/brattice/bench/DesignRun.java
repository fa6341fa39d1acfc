package org.brattice.bench;

import java.nio.file.Path;
import org.brattice.core.BranchAndBound;
import org.brattice.core.SearchStep;
import org.brattice.io.Networks;
import org.brattice.vent.design.Design;
import org.brattice.vent.design.DesignResult;

/** One timed design search. */
final class DesignRun {
  private DesignRun() {}

  /** The time includes setting up the search. A negative {@code maxFans} means no limit. */
  static Reply solve(Path file, double gap, double timeLimit, int threads, int maxFans) {
    Design design = Design.of(Networks.read(file)).gap(gap).timeLimit(timeLimit).threads(threads);
    long start = System.nanoTime();
    BranchAndBound<DesignResult> search = (maxFans < 0 ? design : design.maxFans(maxFans)).search();
    SearchStep first = search.runUntil(step -> Double.isFinite(step.incumbent()));
    double firstSeconds =
        Double.isFinite(first.incumbent()) ? Reply.secondsSince(start) : Double.POSITIVE_INFINITY;
    DesignResult result = search.run();
    Reply reply =
        new Reply()
            .with("seconds", Reply.secondsSince(start))
            .with("first_seconds", firstSeconds)
            .with("status", result.status().key())
            .with("objective", result.objective())
            .with("bound", result.bound())
            .with("fans", result.fans());
    if (!result.hasDesign()) {
      return reply;
    }
    return reply
        .with("flows", result.airflow().flows())
        .with("fan_pressures", result.airflow().fanPressures())
        .with("regulator_pressures", result.airflow().regulatorPressures());
  }
}
