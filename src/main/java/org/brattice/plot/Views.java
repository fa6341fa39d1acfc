package org.brattice.plot;

import java.lang.reflect.Array;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.brattice.plot.dynamic.DynamicViews;
import org.brattice.plot.hydro.HydroViews;
import org.brattice.plot.planning.PlanningViews;
import org.brattice.plot.river.RiverViews;
import org.brattice.plot.sensitivity.SensitivityViews;
import org.brattice.plot.separable.SeparableViews;

/** Finds the view of any model, step, result, table or chart. */
public final class Views {
  private static final int MOST_ARRAY_ITEMS = 100;
  private static final ViewCatalog CATALOG = new ViewCatalog();

  static {
    CommonViews.addTo(CATALOG);
    VentilationViews.addTo(CATALOG);
    SeparableViews.addTo(CATALOG);
    SensitivityViews.addTo(CATALOG);
    HydroViews.addTo(CATALOG);
    DynamicViews.addTo(CATALOG);
    RiverViews.addTo(CATALOG);
    PlanningViews.addTo(CATALOG);
  }

  private Views() {}

  /** The types that have a view of their own. */
  public static Set<Class<?>> types() {
    return CATALOG.types();
  }

  /** The view of a value; its text where its type has none. */
  public static View of(Object value) {
    return CATALOG.viewOf(value).orElseGet(() -> View.empty().text(textOf(value)));
  }

  /** An array's own text is its address, so its items are listed instead. */
  private static String textOf(Object value) {
    if (value == null || !value.getClass().isArray()) {
      return String.valueOf(value);
    }
    int length = Array.getLength(value);
    int shown = Math.min(length, MOST_ARRAY_ITEMS);
    String end = shown < length ? " and " + (length - shown) + " more]" : "]";
    return IntStream.range(0, shown)
        .mapToObj(i -> textOf(Array.get(value, i)))
        .collect(Collectors.joining(", ", "[", end));
  }
}
