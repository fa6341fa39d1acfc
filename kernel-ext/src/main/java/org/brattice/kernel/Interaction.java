package org.brattice.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brattice.core.Numbers;
import org.brattice.kernel.render.Html;
import org.brattice.kernel.render.Piece;
import org.brattice.kernel.render.Rendering;
import org.brattice.plot.View;

/**
 * Sliders tied to a function. The function's value is an ordinary output under the sliders, not a
 * widget, so it is still there when the notebook is saved or exported.
 */
final class Interaction {
  private static final String WITHOUT_KERNEL = "Run this cell in JupyterLab to move its sliders.";

  private final Page page;
  private final List<Slider> sliders;
  private final Function<double[], ?> function;
  private final double[] values;
  private final LiveView picture;

  Interaction(Page page, List<Slider> sliders, Function<double[], ?> function) {
    this.page = page;
    this.sliders = List.copyOf(sliders);
    this.function = function;
    this.values = sliders.stream().mapToDouble(Slider::start).toArray();
    this.picture = new LiveView(page);
  }

  /** A function that fails at the starting values fails the cell. */
  void start() {
    List<Piece> first = captioned(function.apply(values.clone()));
    Widget note = Widget.control(page, "HTML", Map.of("value", ""));
    List<String> children = new ArrayList<>();
    for (int i = 0; i < sliders.size(); i++) {
      int index = i;
      Widget control = control(sliders.get(i));
      control.onMove(value -> move(index, value, note));
      children.add(control.reference());
    }
    children.add(note.reference());
    page.add(Widget.control(page, "VBox", Map.of("children", children)).output(WITHOUT_KERNEL));
    picture.draw(first);
  }

  private Widget control(Slider slider) {
    int longestName = sliders.stream().mapToInt(s -> s.name().length()).max().orElse(0);
    Map<String, ?> style = Map.of("description_width", (longestName + 2) + "ch");
    return Widget.control(
        page,
        "FloatSlider",
        Map.of(
            "description", withoutFormulas(slider.name()),
            "min", slider.min(),
            "max", slider.max(),
            "step", slider.step(),
            "value", slider.start(),
            "readout_format", ",." + slider.decimals() + "f",
            "continuous_update", false,
            "style", Widget.style(page, "Slider", style).reference(),
            "layout", Widget.layout(page, Map.of("width", "min(100%, 50em)")).reference()));
  }

  /** The front end typesets what a label has between two dollars, or after a backslash. */
  private static String withoutFormulas(String label) {
    String unescaped = label.replace('\\', '＼');
    return label.indexOf('$') == label.lastIndexOf('$') ? unescaped : unescaped.replace('$', '＄');
  }

  private void move(int index, double value, Widget note) {
    values[index] = sliders.get(index).clamp(value);
    try {
      page.progress()
          .divert(
              line -> note.setValue(Html.paragraph(line, View.Tone.PLAIN)),
              () -> Handover.run(page.host(), () -> follow(note)));
    } catch (RuntimeException interrupted) {
      String text = "Interrupted. Move a slider to try again.";
      note.setValue(Html.paragraph(text, View.Tone.WARNING));
    }
  }

  private void follow(Widget note) {
    Object value;
    try {
      value = function.apply(values.clone());
    } catch (RuntimeException failure) {
      value = View.empty().warnings(List.of(Rendering.describe(failure)));
    }
    if (Thread.currentThread().isInterrupted()) {
      return;
    }
    picture.redraw(captioned(value));
    note.setValue("");
  }

  /** The caption says where the sliders stood, since a saved notebook does not keep them. */
  private List<Piece> captioned(Object value) {
    String caption =
        IntStream.range(0, values.length)
            .mapToObj(i -> sliders.get(i).name() + " = " + Numbers.brief(values[i], 10))
            .collect(Collectors.joining("; "));
    List<Piece> pieces = new ArrayList<>(Rendering.of(value));
    pieces.add(0, Piece.sentence(caption, View.Tone.PLAIN));
    return pieces;
  }
}
