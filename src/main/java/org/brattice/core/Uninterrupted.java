package org.brattice.core;

import java.util.function.Supplier;

/** Finishes a short solve whatever happens, so that an interruption falls between two steps. */
public final class Uninterrupted {
  private Uninterrupted() {}

  /** Resumes a solve until it ends, and leaves the thread's interrupt flag set if it ever was. */
  public static Status solve(Supplier<Status> solver) {
    boolean interrupted = false;
    Status status;
    do {
      interrupted |= Thread.interrupted();
      status = solver.get();
    } while (status == Status.PAUSED && Thread.currentThread().isInterrupted());
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return status;
  }
}
