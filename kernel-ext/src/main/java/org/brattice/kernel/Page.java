package org.brattice.kernel;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.brattice.kernel.host.Host;
import org.brattice.kernel.render.Output;
import org.brattice.kernel.render.Piece;

/** The notebook that this JVM serves. */
final class Page {
  /** An interrupt that lands in the middle of a send can close the kernel's socket. */
  private static final Executor SENDER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "brattice-output");
            thread.setDaemon(true);
            return thread;
          });

  private static volatile Page current;

  private final Host host;

  private Page(Host host) {
    this.host = host;
  }

  static Page open(Host host) {
    current = new Page(host);
    return current;
  }

  static Page current() {
    if (current == null) {
      throw new IllegalStateException("Brattice is not loaded into a Jupyter kernel");
    }
    return current;
  }

  Host host() {
    return host;
  }

  /** Adds an output to the running cell and gives its id. */
  String add(Output output) {
    String id = UUID.randomUUID().toString();
    send(() -> host.display(id, output));
    return id;
  }

  void add(List<Piece> pieces) {
    pieces.forEach(piece -> add(piece.output()));
  }

  void replace(String id, Output output) {
    send(() -> host.update(id, output));
  }

  /** Sends a message to the front end, out of the reach of interrupts. */
  void send(Runnable message) {
    CompletableFuture.runAsync(message, SENDER).join();
  }
}
