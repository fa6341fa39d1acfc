package org.brattice.io;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.LpResult;
import org.brattice.vent.design.DesignResult;
import org.brattice.vent.flow.FlowResult;
import org.brattice.vent.network.Airflow;
import org.brattice.vent.network.LabelledMatrix;
import org.brattice.vent.network.Network;
import org.brattice.vent.network.Unit;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Models and results as tablesaw tables. Those of a network are in its {@link Network#units()},
 * which each header gives, as in {@code flow (m³/s)}; a column with nothing in it is left out.
 */
public final class Tables {
  private Tables() {}

  /** The branch table. */
  public static Table of(Network network) {
    return table("Branches", NetworkPages.branches(network, false));
  }

  /** A row per branch: its flow, friction loss, fan and regulator. */
  public static Table of(Airflow airflow) {
    return table("Airflow", AirflowColumns.of(airflow, List.of()));
  }

  /** A row per branch: its flow, friction loss, fan and regulator. */
  public static Table of(FlowResult result) {
    return of(result.airflow());
  }

  /** A row per branch: its flow, friction loss, fan and regulator. */
  public static Table of(DesignResult result) {
    return table("Design", AirflowColumns.of(result.airflow(), result.fans()));
  }

  /** A row per branch: its flow, friction loss, fan and regulator. */
  public static Table of(SavedResult result) {
    return table("Airflow", AirflowColumns.of(result.airflow(), result.fans()));
  }

  /** The matrix, with the labels of its rows in the first column. */
  public static Table of(LabelledMatrix matrix) {
    Listing listing = new Listing(matrix.rowLabels().size());
    listing.text(matrix.rowKind(), matrix.rowLabels()::get);
    for (int j = 0; j < matrix.columnLabels().size(); j++) {
      int column = j;
      listing.numbers(matrix.columnLabels().get(j), null, i -> matrix.get(i, column));
    }
    return table(matrix.title(), listing);
  }

  /** The figures of a step. A column is numeric where all its filled cells are numbers. */
  public static Table of(Facts facts) {
    Table table = Table.create(facts.title());
    Set<String> taken = new HashSet<>();
    for (int j = 0; j < facts.columns().size(); j++) {
      int column = j;
      List<Object> cells = facts.rows().stream().map(row -> row.get(column)).toList();
      String name = freeName(facts.columns().get(j), taken);
      if (cells.stream().allMatch(cell -> cell instanceof Number || cell.equals(""))) {
        table.addColumns(
            numbers(
                name,
                cells.size(),
                i -> cells.get(i) instanceof Number n ? n.doubleValue() : Double.NaN));
      } else {
        table.addColumns(StringColumn.create(name, cells.stream().map(Tables::text).toList()));
      }
    }
    return table;
  }

  /** A row per column of the program: its value, cost and reduced cost. */
  public static Table of(LpResult result) {
    LinearProgram program = result.program();
    return table(
        "Columns",
        new Listing(program.columnCount())
            .text("column", program::columnName)
            .numbers("value", null, result::value)
            .numbers("cost", null, program::cost)
            .numbers("reduced cost", null, result::reducedCost));
  }

  /** A row per row of the program: its activity and dual value. */
  public static Table ofRows(LpResult result) {
    LinearProgram program = result.program();
    return table(
        "Rows",
        new Listing(program.rowCount())
            .text("row", program::rowName)
            .numbers("activity", null, result::activity)
            .numbers("dual", null, result::dual));
  }

  /** A row per node: its pressure above the first node of its connected part. */
  public static Table ofNodes(Airflow airflow) {
    Network network = airflow.network();
    double[] pressures = airflow.nodePressures();
    return table(
        "Nodes",
        new Listing(pressures.length)
            .text("node", network.nodes()::get)
            .numbers("pressure", Unit.pressure(network.units()), i -> pressures[i]));
  }

  private static Table table(String title, Listing listing) {
    Table table = Table.create(title);
    Set<String> taken = new HashSet<>();
    int size = listing.size();
    for (Listing.Entry entry : listing.entries()) {
      Unit unit = entry.unit();
      String name = freeName(unit == null ? entry.name() : unit.label(entry.name()), taken);
      if (entry.text() != null) {
        table.addColumns(
            StringColumn.create(name, IntStream.range(0, size).mapToObj(entry.text()).toList()));
      } else if (unit == null) {
        table.addColumns(numbers(name, size, entry.number()));
      } else {
        table.addColumns(numbers(name, size, i -> unit.fromSi(entry.number().applyAsDouble(i))));
      }
    }
    return table;
  }

  private static DoubleColumn numbers(String name, int size, IntToDoubleFunction cells) {
    return DoubleColumn.create(name, IntStream.range(0, size).mapToDouble(cells).toArray());
  }

  private static String text(Object cell) {
    return cell instanceof Number number ? Numbers.brief(number.doubleValue()) : cell.toString();
  }

  /** tablesaw takes column names that differ only in case for the same. */
  private static String freeName(String wanted, Set<String> taken) {
    String name = wanted.trim();
    for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = wanted.trim() + " (" + n + ")";
    }
    return name;
  }
}
