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

  /** Draws after the cell has ended, when no output can be added: the last one takes the rest. */
  void redraw(List<Piece> pieces) {
    if (pieces.size() <= ids.size()) {
      draw(pieces);
      return;
    }
    int last = ids.size() - 1;
    List<Piece> fitted = new ArrayList<>(pieces.subList(0, last));
    fitted.add(Piece.join(pieces.subList(last, pieces.size())));
    draw(fitted);
  }
}
