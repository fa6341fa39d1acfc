package org.brattice.kernel.host;

import java.lang.reflect.Field;

/** Reaches the parts of a kernel that have no published artifact to compile against. */
final class Reflection {
  private Reflection() {}

  static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  static Object read(Object target, String name) throws ReflectiveOperationException {
    return field(target.getClass(), name).get(target);
  }
}
