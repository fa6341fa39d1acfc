package org.brattice.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.brattice.core.Status;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.Simplex;

/** Plays a {@link Recording} back. Only re-solves count, not the first solve of each LP. */
final class Replay {
  private static final int SAMPLE = 20;

  private final List<Runnable> instructions;
  private final DoubleStream.Builder objectives = DoubleStream.builder();
  private Consumer<Simplex> resolver;
  private Simplex simplex;
  private boolean isWarm;
  private int resolves;
  private double seconds;
  private int rows;
  private int columns;

  private Replay(Path file) throws IOException {
    instructions = Files.readAllLines(file).stream().map(this::instruction).toList();
  }

  static Reply brattice(Path file) throws IOException {
    Replay replay = new Replay(file);
    replay.resolver = simplex -> replay.objectives.add(optimum(simplex));
    for (Runnable instruction : replay.instructions) {
      boolean counts = replay.isWarm;
      long start = System.nanoTime();
      instruction.run();
      replay.seconds += counts && replay.isWarm ? Reply.secondsSince(start) : 0;
    }
    return replay.reply().with("rows", replay.rows).with("columns", replay.columns);
  }

  /** Solves an even sample with ojAlgo, as far as the time allows; {@code places} says which. */
  static Reply ojAlgo(Path file, double timeLimit) throws IOException {
    Replay replay = new Replay(file);
    int every =
        Math.max(
            1, (int) Files.readAllLines(file).stream().filter("solve"::equals).count() / SAMPLE);
    DoubleStream.Builder places = DoubleStream.builder();
    replay.resolver =
        simplex -> {
          if (replay.resolves % every == 0 && replay.seconds < timeLimit) {
            OjAlgo.Outcome outcome = OjAlgo.solve(simplex.program(), timeLimit);
            places.add(replay.resolves);
            replay.objectives.add(outcome.objective());
            replay.seconds += outcome.seconds();
          }
        };
    replay.instructions.forEach(Runnable::run);
    return replay.reply().with("places", places.build().toArray());
  }

  /** Solves, and gives the objective: +∞ if infeasible, and NaN without a verdict. */
  static double optimum(Simplex simplex) {
    Status status = simplex.solve();
    if (status == Status.OPTIMAL) {
      return simplex.objective();
    }
    return status == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  private Reply reply() {
    return new Reply().with("seconds", seconds).with("objectives", objectives.build().toArray());
  }

  private Runnable instruction(String line) {
    String[] words = line.split(" ", -1);
    double[] x = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    return switch (words[0]) {
      case "new" -> this::begin;
      case "column" -> () -> simplex.addColumn(0, x[0], x[1], new int[0], new double[0]);
      case "cost" -> () -> simplex.setCost((int) x[0], x[1]);
      case "bounds" -> () -> simplex.setBounds((int) x[0], x[1], x[2]);
      case "limits" -> () -> simplex.setRowBounds((int) x[0], x[1], x[2]);
      case "row" -> {
        int[] used = IntStream.range(1, x.length / 2).map(k -> (int) x[2 * k]).toArray();
        double[] values = IntStream.range(1, x.length / 2).mapToDouble(k -> x[2 * k + 1]).toArray();
        yield () -> simplex.addRow(x[0], x[1], used, values);
      }
      default -> this::solve;
    };
  }

  private void begin() {
    simplex = new Simplex(new LinearProgram());
    isWarm = false;
  }

  private void solve() {
    if (isWarm) {
      resolver.accept(simplex);
      resolves++;
    } else {
      simplex.solve();
    }
    isWarm = true;
    if (simplex.rowCount() > rows) {
      rows = simplex.rowCount();
      columns = simplex.columnCount();
    }
  }
}
