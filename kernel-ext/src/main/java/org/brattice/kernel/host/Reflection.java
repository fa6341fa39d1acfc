package org.brattice.kernel.host;

import java.lang.reflect.Field;

/** Reaches the parts of a kernel that have no published artifact to compile against. */
final class Reflection {
  /** Reflective work. */
  interface Work<T> {
    T run() throws ReflectiveOperationException;
  }

  private Reflection() {}

  static <T> T unchecked(Work<T> work) {
    try {
      return work.run();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("This version of the kernel is not supported", failure);
    }
  }

  static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  static <T> T read(Class<?> owner, Object target, String name, Class<T> type) {
    return unchecked(() -> type.cast(field(owner, name).get(target)));
  }

  static Object read(Object target, String name) throws ReflectiveOperationException {
    return field(target.getClass(), name).get(target);
  }
}
