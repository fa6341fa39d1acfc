package org.brattice.kernel.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.brattice.core.BadInputException;
import org.brattice.plot.View;
import org.brattice.plot.Views;

/**
 * Renders values. It never throws: an {@link Error} that escapes a renderer, as when the system has
 * no font, would leave the kernel hanging without a word.
 */
public final class Rendering {
  /** Opens the text that stands in for whatever could not be rendered. */
  static final String FAILURE = "This could not be shown: ";

  private Rendering() {}

  /** The pieces of a value's view, at least one, with neighbouring text and tables joined. */
  public static List<Piece> of(Object value) {
    return of(value, TableLimit.USUAL);
  }

  /** The same, with a choice of how much of a table to show. */
  public static List<Piece> of(Object value, TableLimit limit) {
    List<View.Part> parts;
    try {
      parts = Views.of(value).parts();
    } catch (Throwable failure) {
      return List.of(explain(failure));
    }
    List<Piece> pieces = new ArrayList<>();
    for (View.Part part : parts) {
      Piece piece = guarded(() -> Piece.of(part, limit));
      int last = pieces.size() - 1;
      if (last >= 0 && piece.isHtml() && pieces.get(last).isHtml()) {
        pieces.set(last, Piece.join(List.of(pieces.get(last), piece)));
      } else {
        pieces.add(piece);
      }
    }
    return pieces.isEmpty() ? List.of(new Piece(Output.BLANK, "")) : pieces;
  }

  /** A failure in words, with its root cause. */
  public static String describe(Throwable failure) {
    if (failure instanceof BadInputException) {
      return failure.getMessage();
    }
    Throwable root = failure;
    for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
      root = root.getCause();
    }
    return failure.getCause() == null ? failure.toString() : failure + ", caused by " + root;
  }

  private static Piece guarded(Supplier<Piece> piece) {
    try {
      return piece.get();
    } catch (Throwable failure) {
      return explain(failure);
    }
  }

  private static Piece explain(Throwable failure) {
    String cause = describe(failure);
    boolean fonts = cause.toLowerCase(Locale.ROOT).contains("font");
    String advice = fonts ? "\nCharts need a system font: run “brattice doctor”." : "";
    return Piece.sentence(FAILURE + cause + advice, View.Tone.WARNING);
  }
}
