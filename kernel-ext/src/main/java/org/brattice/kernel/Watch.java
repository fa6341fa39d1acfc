package org.brattice.kernel;

import java.util.function.Predicate;
import org.brattice.core.Progress;
import org.brattice.core.Step;
import org.brattice.core.Stepper;
import org.brattice.kernel.render.Rendering;

/** Runs a solver while redrawing its picture. */
final class Watch<S extends Step, R> {
  private static final long SHORTEST_PAUSE_NANOS = 400_000_000L;
  private static final long LONGEST_PAUSE_NANOS = 3_000_000_000L;
  private static final int SOLVING_PER_DRAWING = 3;

  private final Stepper<S, R> stepper;
  private final LiveView picture;
  private long nextFrame = System.nanoTime();

  Watch(Page page, Stepper<S, R> stepper) {
    this.stepper = stepper;
    this.picture = new LiveView(page);
  }

  R runUntil(Predicate<? super S> condition) {
    Progress.quietly(() -> stepper.runUntil(step -> condition.test(step) || drawIfDue()));
    draw();
    return stepper.result();
  }

  /** Always false: a frame is no reason to stop. */
  private boolean drawIfDue() {
    long started = System.nanoTime();
    if (started - nextFrame >= 0 && !stepper.isDone() && !Thread.currentThread().isInterrupted()) {
      draw();
      long ended = System.nanoTime();
      long pause = Math.min(LONGEST_PAUSE_NANOS, SOLVING_PER_DRAWING * (ended - started));
      nextFrame = ended + Math.max(SHORTEST_PAUSE_NANOS, pause);
    }
    return false;
  }

  /** The picture of a paused search is drawn whole, so the interrupt is put aside meanwhile. */
  private void draw() {
    boolean interrupted = Thread.interrupted();
    try {
      picture.draw(Rendering.of(stepper));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
