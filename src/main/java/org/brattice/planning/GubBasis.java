package org.brattice.planning;

import java.util.Arrays;
import java.util.List;
import org.brattice.planning.Member.Kind;

/**
 * A basis with generalised upper bounds (Dantzig and Van Slyke, 1967), in the form of Lappi (1992).
 *
 * <p>A unit's weights sum to 1 without a row to say so: its key schedule takes what the others
 * leave, and their columns are their differences from the key. Only the binding rows, with as many
 * explicit columns, form the working basis, so that is never larger than the number of constraints.
 * All figures are scaled.
 */
final class GubBasis {
  final PlanModel model;
  final Scales scales;
  final int[] keys;

  /** The value of every row, binding or not. */
  final double[] activity;

  /** The explicit columns: what each is, its unit, its entry in every row, and its value. */
  final Member[] members;

  final int[] unitOf;
  final double[][] columns;
  final double[] values;

  /** The binding rows, and the value at which each is held. */
  final Member[] binding;

  final double[] levels;

  /** Each row's place among the binding ones, or −1. */
  final int[] placeOf;

  final WorkingInverse inverse;
  int size;

  /** The updates of the inverse since it was computed. */
  int updates;

  private final double[] byRow;
  private final double[] byColumn;

  GubBasis(PlanModel model, Scales scales, Mix start) {
    this.model = model;
    this.scales = scales;
    int rows = model.rows.length;
    keys = start.keys.clone();
    activity = new double[rows];
    members = new Member[rows];
    unitOf = new int[rows];
    columns = new double[rows][rows];
    values = new double[rows];
    binding = new Member[rows];
    levels = new double[rows];
    placeOf = new int[rows];
    inverse = new WorkingInverse(rows);
    byRow = new double[rows];
    byColumn = new double[rows];
    Arrays.fill(placeOf, -1);
    size = start.columns.size();
    for (int c = 0; c < size; c++) {
      Member row = start.binding.get(c);
      setColumn(c, start.columns.get(c), start.values[c] / scale(start.columns.get(c)));
      setRow(c, row, start.levels[c] * scales.row[row.index()]);
    }
  }

  Mix mix() {
    double[] amounts = new double[size];
    double[] held = new double[size];
    for (int c = 0; c < size; c++) {
      amounts[c] = values[c] * scale(members[c]);
      held[c] = levels[c] / scales.row[binding[c].index()];
    }
    List<Member> explicit = List.of(Arrays.copyOf(members, size));
    return new Mix(keys.clone(), explicit, amounts, List.of(Arrays.copyOf(binding, size)), held);
  }

  /** Writes a schedule's or a z-variable's column, over all rows. */
  void column(Member member, double[] into) {
    Arrays.fill(into, 0);
    if (member.kind() == Kind.Z) {
      for (int t = 0; t < into.length; t++) {
        into[t] = model.rows[t].z[member.index()] * scales.row[t] * scale(member);
      }
      return;
    }
    for (int t : model.rowsOf(member.unit())) {
      into[t] = model.rows[t].change(keys[member.unit()], member.index()) * scales.row[t];
    }
  }

  /** The explicit column that holds this schedule or z-variable, or −1. */
  int find(Member member) {
    for (int c = 0; c < size; c++) {
      if (unitOf[c] == member.unit() && members[c].index() == member.index()) {
        return c;
      }
    }
    return -1;
  }

  /** Sums the rows afresh from the data, then inverts. False if the working basis is singular. */
  boolean refresh() {
    Mix mix = mix();
    Arrays.setAll(activity, t -> mix.value(model.rows[t]) * scales.row[t]);
    return reinvert();
  }

  /** Inverts afresh, and puts the binding rows back on their levels. False if singular. */
  boolean reinvert() {
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, p -> Arrays.copyOf(entriesOfRow(binding[p].index()), size));
    updates = 0;
    if (!inverse.invert(matrix)) {
      return false;
    }
    for (int p = 0; p < size; p++) {
      byRow[p] = levels[p] - activity[binding[p].index()];
    }
    inverse.solve(byRow, byColumn);
    for (int c = 0; c < size; c++) {
      values[c] += byColumn[c];
      addToRows(byColumn[c], columns[c]);
    }
    return true;
  }

  /** Makes a move, and exchanges what enters for what blocked it. */
  void exchange(Move move) {
    for (int c = 0; c < size; c++) {
      values[c] += move.length * move.columnRates[c];
    }
    addToRows(move.length, move.rowRates);
    Member entering = move.entering;
    Member leaving = move.leaving;
    if (leaving.kind() == Kind.ROW) {
      bind(entering, move.length, leaving, move.level);
    } else if (leaving.kind() != Kind.KEY) {
      drop(find(leaving), entering, move.length);
    } else if (heaviestColumn(leaving.unit()) >= 0) {
      int c = heaviestColumn(leaving.unit());
      makeKey(c, entering.unit() == leaving.unit() ? move.length : 0);
      drop(c, entering, move.length);
    } else {
      keys[entering.unit()] = entering.index();
      return;
    }
    updates++;
  }

  /** A row becomes binding: in the place of a released one, or beside a new column. */
  private void bind(Member entering, double value, Member row, double level) {
    if (entering.kind() == Kind.ROW) {
      int p = placeOf[entering.index()];
      inverse.replaceRow(p, entriesOfRow(row.index()));
      placeOf[entering.index()] = -1;
      setRow(p, row, level);
      return;
    }
    setColumn(size, entering, value);
    double[] column = columns[size];
    inverse.grow(bindingPart(column), entriesOfRow(row.index()), column[row.index()]);
    setRow(size++, row, level);
  }

  /** Column c leaves: for an entering column, or together with a released row. */
  private void drop(int c, Member entering, double value) {
    addToRows(-values[c], columns[c]);
    if (entering.kind() != Kind.ROW) {
      setColumn(c, entering, value);
      inverse.replaceColumn(c, bindingPart(columns[c]));
      return;
    }
    int p = placeOf[entering.index()];
    inverse.shrink(c, p);
    size--;
    setColumn(c, members[size], values[size]);
    setRow(p, binding[size], levels[size]);
    placeOf[entering.index()] = -1;
  }

  /** Makes column c its unit's key, and gives the column to the old key. */
  private void makeKey(int c, double enteringWeight) {
    int unit = unitOf[c];
    double keyWeight = 1 - enteringWeight;
    for (int other = 0; other < size; other++) {
      keyWeight -= unitOf[other] == unit ? values[other] : 0;
    }
    Member oldKey = Member.schedule(unit, keys[unit]);
    keys[unit] = members[c].index();
    members[c] = oldKey;
    values[c] = keyWeight;
    inverse.changeKey(c, unitOf);
    for (int other = 0; other < size; other++) {
      if (unitOf[other] == unit) {
        column(members[other], columns[other]);
      }
    }
  }

  private int heaviestColumn(int unit) {
    int best = -1;
    for (int c = 0; c < size; c++) {
      best = unitOf[c] == unit && (best < 0 || values[c] > values[best]) ? c : best;
    }
    return best;
  }

  /** A column's entries in the binding rows. The array is reused. */
  double[] bindingPart(double[] column) {
    for (int p = 0; p < size; p++) {
      byRow[p] = column[binding[p].index()];
    }
    return byRow;
  }

  /** A row's entries in the explicit columns. The array is reused. */
  double[] entriesOfRow(int row) {
    for (int c = 0; c < size; c++) {
      byColumn[c] = columns[c][row];
    }
    return byColumn;
  }

  private void setColumn(int c, Member member, double value) {
    members[c] = member;
    unitOf[c] = member.unit();
    values[c] = value;
    column(member, columns[c]);
  }

  private void setRow(int p, Member row, double level) {
    binding[p] = row;
    levels[p] = level;
    placeOf[row.index()] = p;
  }

  private void addToRows(double factor, double[] column) {
    for (int t = 0; t < activity.length; t++) {
      activity[t] += factor * column[t];
    }
  }

  private double scale(Member member) {
    return member.kind() == Kind.Z ? scales.z[member.index()] : 1;
  }
}
