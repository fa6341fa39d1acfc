package org.brattice.hydro;

import org.brattice.core.Status;
import org.brattice.lp.Simplex;

/** Finishes a short LP whatever happens, so that an interruption falls between two steps. */
final class Uninterrupted {
  private Uninterrupted() {}

  /** Solves to the end, and leaves the thread's interrupt flag set if it was set meanwhile. */
  static Status solve(Simplex simplex) {
    boolean interrupted = false;
    Status status;
    do {
      interrupted |= Thread.interrupted();
      status = simplex.solve();
    } while (status == Status.PAUSED && Thread.currentThread().isInterrupted());
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return status;
  }
}
