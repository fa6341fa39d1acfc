package org.brattice.kernel;

import org.brattice.kernel.render.Output;

/** One line in the running cell that each report overwrites, and that goes when the work ends. */
final class ProgressLine {
  private final Page page;
  private String id;

  ProgressLine(Page page) {
    this.page = page;
  }

  synchronized void show(String line) {
    if (id == null) {
      id = page.add(Output.text(line));
    } else {
      page.replace(id, Output.text(line));
    }
  }

  synchronized void clear() {
    if (id != null) {
      page.replace(id, Output.BLANK);
      id = null;
    }
  }
}
