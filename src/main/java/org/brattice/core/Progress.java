package org.brattice.core;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The progress line of a long computation. Solvers offer lines; the command line or the kernel
 * decides where they go. With no listener nothing is shown.
 */
public final class Progress {
  private static final long INTERVAL_NANOS = 1_000_000_000L;
  private static final ThreadLocal<Boolean> MUTED = ThreadLocal.withInitial(() -> false);

  private static volatile Consumer<String> listener = line -> {};
  private static volatile long lastShown = System.nanoTime();

  private final long started = System.nanoTime();

  private Progress() {}

  /** Sends all progress lines to {@code newListener}, which may be called from any thread. */
  public static void listen(Consumer<String> newListener) {
    listener = newListener;
  }

  /** Marks the start of a loop. One that ends within a second shows nothing. */
  public static Progress start() {
    return new Progress();
  }

  /** Runs part of a larger job on this thread without the part's own progress lines. */
  public static <T> T quietly(Supplier<T> part) {
    boolean before = MUTED.get();
    MUTED.set(true);
    try {
      return part.get();
    } finally {
      MUTED.set(before);
    }
  }

  /** Offers a line. It is built and shown at most once a second. */
  public void report(Supplier<String> line) {
    long now = System.nanoTime();
    if (now - started >= INTERVAL_NANOS && now - lastShown >= INTERVAL_NANOS && !MUTED.get()) {
      lastShown = now;
      listener.accept(line.get());
    }
  }
}
