package org.brattice.kernel;

import java.util.ArrayList;
import java.util.List;
import org.brattice.kernel.render.Output;
import org.brattice.kernel.render.Piece;

/** Outputs that are redrawn in place. They are ordinary outputs: a saved notebook has the last. */
final class LiveView {
  private final Page page;
  private final List<String> ids = new ArrayList<>();

  LiveView(Page page) {
    this.page = page;
  }

  /** Shows the pieces in place of the last ones, adding outputs to the running cell as needed. */
  void draw(List<Piece> pieces) {
    for (int i = 0; i < Math.max(ids.size(), pieces.size()); i++) {
      Output output = i < pieces.size() ? pieces.get(i).output() : Output.BLANK;
      if (i < ids.size()) {
        page.replace(ids.get(i), output);
      } else {
        ids.add(page.add(output));
      }
    }
  }
}
