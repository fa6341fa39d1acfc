package org.brattice.kernel;

import java.util.concurrent.atomic.AtomicReference;
import org.brattice.kernel.host.Host;

/** Passes an object to generated code, so that nothing a user typed ever becomes Java source. */
public final class Handover {
  private static final AtomicReference<Object> PARCEL = new AtomicReference<>();
  private static final String TAKE = Handover.class.getName() + ".take()";

  private Handover() {}

  /** For generated code only. */
  public static Object take() {
    return PARCEL.getAndSet(null);
  }

  /** Runs a task as a cell's statement is run, so that interrupting the kernel reaches it. */
  static void run(Host host, Runnable task) {
    PARCEL.set(task);
    host.evaluate("((java.lang.Runnable) " + TAKE + ").run();");
  }

  /** Declares a variable of the notebook. The name must be a Java identifier. */
  static <T> void declare(Host host, Class<T> type, String name, T value) {
    PARCEL.set(value);
    host.evaluate("%1$s %2$s = (%1$s) %3$s;".formatted(type.getCanonicalName(), name, TAKE));
  }
}
