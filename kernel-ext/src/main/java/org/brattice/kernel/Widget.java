package org.brattice.kernel;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.brattice.kernel.host.Channel;
import org.brattice.kernel.render.Output;

/** The kernel's side of one ipywidgets 8 model, by version 2.1 of the widget protocol. */
final class Widget {
  private static final String BASE = "@jupyter-widgets/base";
  private static final String CONTROLS = "@jupyter-widgets/controls";
  private static final String MODULE_VERSION = "2.0.0";

  private final Page page;
  private final Map<String, Object> state;
  private final Channel channel;
  private volatile DoubleConsumer onMove = value -> {};

  private Widget(Page page, String module, String model, String view, Map<String, ?> settings) {
    this.page = page;
    state = new ConcurrentHashMap<>(settings);
    state.put("_model_name", model + "Model");
    state.put("_model_module", module);
    state.put("_model_module_version", MODULE_VERSION);
    state.put("_view_name", view + "View");
    state.put("_view_module", view.equals(model) ? module : BASE);
    state.put("_view_module_version", MODULE_VERSION);
    Map<String, Object> opening = Map.of("state", state, "buffer_paths", List.of());
    channel = page.open("jupyter.widget", opening, Map.of("version", "2.1.0"), this::receive);
  }

  /** A control such as {@code FloatSlider}, {@code HTML} or {@code VBox}. */
  static Widget control(Page page, String kind, Map<String, ?> settings) {
    return new Widget(page, CONTROLS, kind, kind, settings);
  }

  static Widget layout(Page page, Map<String, ?> settings) {
    return new Widget(page, BASE, "Layout", "Layout", settings);
  }

  static Widget style(Page page, String kind, Map<String, ?> settings) {
    return new Widget(page, CONTROLS, kind + "Style", "Style", settings);
  }

  /** How another widget's state names this one. */
  String reference() {
    return "IPY_MODEL_" + channel.id();
  }

  /** The output that shows this widget, or the text where no kernel is behind it. */
  Output output(String text) {
    return Output.of(
        "application/vnd.jupyter.widget-view+json",
        Map.of("model_id", channel.id(), "version_major", 2, "version_minor", 0),
        text);
  }

  void onMove(DoubleConsumer listener) {
    onMove = listener;
  }

  void setValue(Object value) {
    if (!value.equals(state.put("value", value))) {
      sendUpdate(Map.of("value", value));
    }
  }

  private void receive(Map<?, ?> message) {
    if ("request_state".equals(message.get("method"))) {
      sendUpdate(state);
    } else if (message.get("state") instanceof Map<?, ?> changes
        && changes.get("value") instanceof Number value) {
      state.put("value", value);
      onMove.accept(value.doubleValue());
    }
  }

  private void sendUpdate(Map<String, Object> changes) {
    Map<String, Object> update =
        Map.of("method", "update", "state", changes, "buffer_paths", List.of());
    page.send(() -> channel.sender().accept(update));
  }
}
