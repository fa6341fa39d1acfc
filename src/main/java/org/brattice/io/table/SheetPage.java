package org.brattice.io.table;

import java.util.List;

/**
 * A table on its way to a file.
 *
 * @param name the name of its worksheet
 * @param settings the lines above the header, each as "name: value"
 * @param headers the names of the columns
 * @param rows the cells: a {@link Number} is saved as one (NaN as empty), anything else as text
 */
public record SheetPage(
    String name, List<String> settings, List<String> headers, List<List<Object>> rows) {}
