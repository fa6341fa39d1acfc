package org.brattice.plot;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The way each type of value is shown. Of the types that fit a value, the most specific wins. */
public final class ViewCatalog {
  private final Map<Class<?>, Function<Object, View>> views = new LinkedHashMap<>();

  ViewCatalog() {}

  /** Says how values of a type are shown. */
  public <T> void add(Class<T> type, Function<? super T, View> view) {
    views.put(type, value -> view.apply(type.cast(value)));
  }

  Set<Class<?>> types() {
    return Set.copyOf(views.keySet());
  }

  Optional<View> viewOf(Object value) {
    Class<?> best = null;
    for (Class<?> type : views.keySet()) {
      if (type.isInstance(value) && (best == null || best.isAssignableFrom(type))) {
        best = type;
      }
    }
    return Optional.ofNullable(best).map(type -> views.get(type).apply(value));
  }
}
