package org.brattice.kernel.host;

import java.util.Map;

/**
 * Moves maps in and out of comm messages. A kernel's methods take Gson types, which JJava has moved
 * to a package of its own, so they can only be called by reflection.
 */
final class CommJson {
  private final Class<?> jsonObject;
  private final Class<?> jsonElement;
  private final Object gson;

  /** Finds the Gson of the kernel whose comm messages have this class. */
  CommJson(Class<?> command) throws ReflectiveOperationException {
    jsonObject = command.getMethod("getData").getReturnType();
    jsonElement = jsonObject.getSuperclass();
    String name = jsonObject.getPackageName() + ".Gson";
    gson = Class.forName(name, true, jsonObject.getClassLoader()).getConstructor().newInstance();
  }

  /** The data of a message. */
  Map<?, ?> read(Object command) {
    return Reflection.unchecked(
        () ->
            (Map<?, ?>)
                gson.getClass()
                    .getMethod("fromJson", jsonElement, Class.class)
                    .invoke(gson, Reflection.call(command, "getData"), Map.class));
  }

  /** Adds to the data of a message that is about to be sent. */
  void fill(Object command, Map<String, Object> data) {
    data.forEach(
        (key, value) ->
            Reflection.unchecked(
                () ->
                    jsonObject
                        .getMethod("add", String.class, jsonElement)
                        .invoke(Reflection.call(command, "getData"), key, tree(value))));
  }

  void send(Object comm, Map<String, Object> data) {
    Reflection.unchecked(
        () -> comm.getClass().getMethod("send", jsonObject).invoke(comm, tree(data)));
  }

  private Object tree(Object value) throws ReflectiveOperationException {
    return gson.getClass().getMethod("toJsonTree", Object.class).invoke(gson, value);
  }
}
