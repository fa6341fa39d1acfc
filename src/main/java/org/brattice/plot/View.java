package org.brattice.plot;

import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.internal.chartpart.Chart;
import tech.tablesaw.api.Table;

/**
 * What a person sees of a model, step or result: sentences, tables, pictures and formulas, from top
 * to bottom. All text is plain text; whoever shows a view escapes it.
 *
 * @param parts the parts, in order
 */
public record View(List<Part> parts) {

  /** One part of a view. */
  public sealed interface Part {}

  /** How a sentence is set off. */
  public enum Tone {
    /** The main finding. */
    HEADLINE,
    /** Ordinary text. */
    PLAIN,
    /** Something that needs attention. */
    WARNING,
    /** A check that passed. */
    SUCCESS
  }

  /** A sentence or two. */
  public record TextPart(String text, Tone tone) implements Part {}

  /** A table, with its name as the caption. A long or wide one is shown in part. */
  public record TablePart(Table table) implements Part {}

  /** A chart. */
  public record ChartPart(Chart<?, ?> chart) implements Part {}

  /** A complete SVG document, with a description for those who cannot see it. */
  public record SvgPart(String svg, String description) implements Part {}

  /** Display mathematics in LaTeX, without delimiters. */
  public record MathPart(String latex) implements Part {}

  /** Copies the list. */
  public View {
    parts = List.copyOf(parts);
  }

  /** A view with nothing in it yet. */
  public static View empty() {
    return new View(List.of());
  }

  /** This view followed by its main finding. */
  public View headline(String text) {
    return then(new TextPart(text, Tone.HEADLINE));
  }

  /** This view followed by text. */
  public View text(String text) {
    return then(new TextPart(text, Tone.PLAIN));
  }

  /** This view followed by warnings. */
  public View warnings(List<String> warnings) {
    return then(new View(warnings.stream().<Part>map(w -> new TextPart(w, Tone.WARNING)).toList()));
  }

  /** This view followed by a table. */
  public View table(Table table) {
    return then(new TablePart(table));
  }

  /** This view followed by a chart. */
  public View chart(Chart<?, ?> chart) {
    return then(new ChartPart(chart));
  }

  /** This view followed by a part. */
  public View then(Part part) {
    return then(new View(List.of(part)));
  }

  /** This view followed by another. */
  public View then(View next) {
    List<Part> all = new ArrayList<>(parts);
    all.addAll(next.parts);
    return new View(all);
  }
}
