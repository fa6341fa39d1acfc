package org.brattice.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.brattice.planning.Forest;
import org.brattice.planning.PlanResult;
import org.brattice.planning.PlanRow;
import org.brattice.planning.PlanStepper;
import org.brattice.planning.Planning;

/** One timed forest plan, on data that {@code harness/forest.py} saved. */
final class PlanRun {
  private PlanRun() {}

  static Reply solve(Path file, List<String> yields, double timeLimit, String paragraph)
      throws IOException {
    Forest forest = load(file, yields);
    long before = heapInUse();
    long start = System.nanoTime();
    PlanStepper stepper = Planning.of(forest, paragraph).timeLimit(timeLimit).stepper();
    PlanResult result = stepper.run();
    double seconds = Reply.secondsSince(start);
    long held = heapInUse() - before;
    DoubleStream.Builder schedules = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    int first = 0;
    for (String unit : forest.units()) {
      for (int schedule : result.schedules(unit)) {
        schedules.add(first + schedule - 1);
        weights.add(result.weight(unit, schedule));
      }
      first += forest.scheduleCount(unit);
    }
    return new Reply()
        .with("status", result.status().key())
        .with("seconds", seconds)
        .with("steps", stepper.history().size())
        .with("megabytes", held / 1e6)
        .with("objective", result.objective())
        .with("prices", result.rows().stream().mapToDouble(PlanRow::price).toArray())
        .with("schedules", schedules.build().toArray())
        .with("weights", weights.build().toArray());
  }

  private static Forest load(Path file, List<String> yields) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      DoubleBuffer data =
          channel
              .map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
              .order(ByteOrder.LITTLE_ENDIAN)
              .asDoubleBuffer();
      double[] byUnit = new double[(int) data.get()];
      data.get(byUnit);
      Forest forest =
          Forest.of("generated", Arrays.stream(byUnit).mapToInt(n -> (int) n).toArray());
      data.get(byUnit);
      forest = forest.withUnitVariable("zone", byUnit);
      double[] bySchedule = new double[forest.scheduleCount()];
      for (String name : yields) {
        data.get(bySchedule);
        forest = forest.withScheduleVariable(name, bySchedule);
      }
      return forest;
    }
  }

  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
