package org.brattice.vent.sensitivity;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Unit;
import org.brattice.vent.network.Unit.Measure;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * Builds a table a column at a time from a list of rows, in a network's units.
 *
 * @param <T> a row
 */
final class TableColumns<T> {
  private final Table table;
  private final Network network;
  private final List<T> rows;

  TableColumns(String title, Network network, List<T> rows) {
    table = Table.create(title);
    this.network = network;
    this.rows = rows;
  }

  TableColumns<T> text(String name, Function<T, String> cell) {
    return add(StringColumn.create(name, rows.stream().map(cell)));
  }

  /** Text that is left out if every cell is empty. */
  TableColumns<T> notes(String name, Function<T, String> cell) {
    return rows.stream().map(cell).allMatch(String::isEmpty) ? this : text(name, cell);
  }

  TableColumns<T> numbers(String name, ToDoubleFunction<T> cell) {
    return add(DoubleColumn.create(name, rows.stream().mapToDouble(cell)));
  }

  /** Values in SI, shown in the network's unit, which joins the name. */
  TableColumns<T> measured(String name, Measure measure, ToDoubleFunction<T> cell) {
    Unit unit = Unit.of(measure, network.units());
    return numbers(unit.label(name), row -> unit.fromSi(cell.applyAsDouble(row)));
  }

  TableColumns<T> parameter(String prefix, Parameter parameter, ToDoubleFunction<T> cell) {
    return numbers(
        prefix + parameter.label(network),
        row -> parameter.shown(network, cell.applyAsDouble(row)));
  }

  Table table() {
    return table;
  }

  /** Tablesaw refuses two names that differ only in case, as ids may. */
  private TableColumns<T> add(Column<?> column) {
    while (table.containsColumn(column.name())) {
      column.setName(column.name() + "′");
    }
    table.addColumns(column);
    return this;
  }
}
