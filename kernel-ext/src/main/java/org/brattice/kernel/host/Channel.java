package org.brattice.kernel.host;

import java.util.Map;
import java.util.function.Consumer;

/**
 * An open Jupyter comm. Messages are JSON objects, as maps, lists, strings and numbers.
 *
 * @param id the comm's id
 * @param sender takes messages for the front end
 */
public record Channel(String id, Consumer<Map<String, Object>> sender) {}
