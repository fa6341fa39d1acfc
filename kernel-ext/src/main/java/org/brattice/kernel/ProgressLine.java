package org.brattice.kernel;

import java.util.function.Consumer;
import org.brattice.kernel.render.Output;

/**
 * One line in the running cell that each report overwrites, and that goes when the work ends. On a
 * kernel that cannot tell when that is, the reports are printed.
 */
final class ProgressLine {
  private final Page page;
  private final Consumer<String> inCell;
  private volatile Consumer<String> destination;
  private String id;

  ProgressLine(Page page) {
    this.page = page;
    inCell =
        page.host().afterEachStatement(this::clear)
            ? this::overwrite
            : line -> page.send(() -> System.out.println(line));
    destination = inCell;
  }

  void show(String line) {
    destination.accept(line);
  }

  /** Sends the reports of work that has no cell somewhere else. */
  void divert(Consumer<String> elsewhere, Runnable work) {
    destination = elsewhere;
    try {
      work.run();
    } finally {
      destination = inCell;
    }
  }

  private synchronized void overwrite(String line) {
    if (id == null) {
      id = page.add(Output.text(line));
    } else {
      page.replace(id, Output.text(line));
    }
  }

  private synchronized void clear() {
    if (id != null) {
      page.replace(id, Output.BLANK);
      id = null;
    }
  }
}
