package org.brattice.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.brattice.core.Status;
import org.brattice.lp.Basis;
import org.brattice.lp.Basis.State;
import org.brattice.lp.LinearProgram;
import org.brattice.lp.Simplex;
import org.brattice.separable.Block.Lowest;
import org.brattice.separable.Block.Patch;
import org.brattice.separable.Layout.Row;

/**
 * The LP of one node: a weight for each grid point, a convexity row for each set, and a column for
 * each linear variable.
 *
 * <p>A set's entries are taken from their values at one of its points, which the convexity row
 * makes up for. In a narrow range the columns would otherwise be all but parallel.
 */
final class GridLp {
  /** The points without weight that a set hands on to the node's children. */
  private static final int SPARE_POINTS = 3;

  /** A column; the point is null for a linear variable. */
  record Column(int block, GridPoint point, State state) {}

  /** The columns and the basis from which a later LP starts. */
  record Start(List<Column> columns, List<State> rows) {
    static final Start COLD = new Start(List.of(), List.of());
  }

  /** A point that is not on its set's grid, with its reduced cost. */
  record Candidate(int block, GridPoint point, double reducedCost) {}

  private final Layout layout;
  private final Interval[] ranges;
  private final List<Column> columns = new ArrayList<>();
  private final List<List<GridPoint>> grids = new ArrayList<>();
  private final GridPoint[] origins;
  private final int[] convexityRows;
  private final Simplex simplex;
  private final boolean withObjective;

  /** By row: the sum of the sets' entries at their origins. */
  private final double[] shifts;

  private boolean loosened;

  /** Takes the earlier points, moved into these ranges, and the ends of each range. */
  GridLp(Layout layout, Interval[] ranges, Start start, boolean withObjective) {
    this.withObjective = withObjective;
    this.layout = layout;
    this.ranges = ranges;
    origins = new GridPoint[layout.blocks.size()];
    convexityRows = new int[origins.length];
    shifts = new double[layout.rows.size()];
    layout.blocks.forEach(block -> grids.add(new ArrayList<>()));
    start.columns.forEach(this::inherit);
    for (int b = 0; b < origins.length; b++) {
      Block block = layout.blocks.get(b);
      if (block.isSet()) {
        addCorners(b, block);
        origins[b] = grids.get(b).get(0);
      } else if (start.columns.isEmpty()) {
        columns.add(new Column(b, null, State.LOWER));
      }
    }
    simplex = new Simplex(rowsOnly());
    columns.forEach(this::addToSimplex);
    State[] states = columns.stream().map(Column::state).toArray(State[]::new);
    simplex.setBasis(new Basis(states, start.rows.toArray(State[]::new)));
    simplex.setIterationLimit(1000 + 50L * (simplex.rowCount() + columns.size()));
  }

  private void inherit(Column column) {
    GridPoint point = column.point;
    if (point == null) {
      columns.add(column);
      return;
    }
    Block block = layout.blocks.get(column.block);
    List<Patch> patches = block.patches(ranges);
    Patch patch = patches.get(patches.get(0).contains(point.x, point.y) ? 0 : patches.size() - 1);
    if (patch.contains(point.x, point.y)) {
      place(column.block, point, column.state);
    } else if (column.state == State.BASIC) {
      GridPoint moved = new GridPoint(block, patch.x().clamp(point.x), patch.y().clamp(point.y));
      place(column.block, moved, column.state);
    }
  }

  private void addCorners(int b, Block block) {
    for (Patch patch : block.patches(ranges)) {
      for (double x : Block.ends(patch.x())) {
        for (double y : Block.ends(patch.y())) {
          if (!isOnGrid(b, x, y)) {
            place(b, new GridPoint(block, x, y), State.LOWER);
          }
        }
      }
    }
  }

  private void place(int block, GridPoint point, State state) {
    if (!isOnGrid(block, point.x, point.y)) {
      grids.get(block).add(point);
      columns.add(new Column(block, point, state));
    }
  }

  private boolean isOnGrid(int block, double x, double y) {
    for (GridPoint point : grids.get(block)) {
      if (point.x == x && point.y == y) {
        return true;
      }
    }
    return false;
  }

  /** The layout's row i is the LP's row i − 1. The convexity rows come last. */
  private LinearProgram rowsOnly() {
    for (int b = 0; b < origins.length; b++) {
      for (int r = 0; origins[b] != null && r < origins[b].entries.length; r++) {
        shifts[layout.blocks.get(b).rows[r]] += origins[b].entries[r];
      }
    }
    LinearProgram program = new LinearProgram();
    for (int i = 1; i < shifts.length; i++) {
      Row row = layout.rows.get(i);
      program.addRow(row.low() - shifts[i], row.high() - shifts[i], new int[0], new double[0]);
    }
    for (int b = 0; b < origins.length; b++) {
      if (origins[b] != null) {
        convexityRows[b] = program.addRow(1, 1, new int[0], new double[0]);
      }
    }
    return program;
  }

  private void addToSimplex(Column column) {
    Block block = layout.blocks.get(column.block);
    boolean weight = column.point != null;
    double[] entries = weight ? column.point.entries : block.entries(1, 0);
    int[] rows = new int[entries.length + 1];
    double[] values = new double[rows.length];
    double cost = 0;
    int count = 0;
    for (int r = 0; r < entries.length; r++) {
      double entry = entries[r] - (weight ? origins[column.block].entries[r] : 0);
      if (block.rows[r] == Layout.OBJECTIVE) {
        cost = withObjective ? entry : 0;
      } else if (Math.abs(entry) > 1e-14 * Math.abs(entries[r])) {
        rows[count] = block.rows[r] - 1;
        values[count++] = entry;
      }
    }
    if (weight) {
      rows[count] = convexityRows[column.block];
      values[count++] = 1;
    }
    Interval bounds = weight ? new Interval(0, Double.POSITIVE_INFINITY) : ranges[block.x.index()];
    simplex.addColumn(
        cost,
        bounds.low(),
        bounds.high(),
        Arrays.copyOf(rows, count),
        Arrays.copyOf(values, count));
  }

  Status solve(BooleanSupplier stop) {
    return simplex.solve(stop);
  }

  /**
   * Widens every row by its rounding, unless that has been done. Rows that depend on one another
   * can contradict each other by that much, which shows once the ranges are narrow.
   */
  boolean loosen() {
    if (loosened) {
      return false;
    }
    loosened = true;
    double[] sizes = new double[layout.rows.size()];
    for (int b = 0; b < origins.length; b++) {
      Block block = layout.blocks.get(b);
      double[] parts = origins[b] == null ? new double[0] : block.sizes(origins[b].x, origins[b].y);
      for (int r = 0; r < parts.length; r++) {
        sizes[block.rows[r]] += parts[r];
      }
    }
    for (int i = 1; i < sizes.length; i++) {
      Row row = layout.rows.get(i);
      double slack = 10 * NewtonCorrection.TOLERANCE * (1 + sizes[i]);
      simplex.setRowBounds(i - 1, row.low() - shifts[i] - slack, row.high() - shifts[i] + slack);
    }
    return true;
  }

  int pointCount() {
    return grids.stream().mapToInt(List::size).sum();
  }

  /** The Lagrangian of the last solve: from its prices or, if infeasible, its proof of that. */
  PricedRows prices() {
    boolean feasible = simplex.status() == Status.OPTIMAL;
    double[] proof = feasible ? null : simplex.infeasibilityProof();
    double[] multipliers = new double[layout.rows.size()];
    multipliers[Layout.OBJECTIVE] = feasible && withObjective ? 1 : 0;
    for (int i = 1; i < multipliers.length; i++) {
      multipliers[i] = 0.0 - (feasible ? simplex.dual(i - 1) : proof[i - 1]);
    }
    return new PricedRows(layout, layout.blocks, multipliers, ranges);
  }

  /** The solution of the last solve, which was optimal. */
  Relaxation solution(PricedRows prices, double pseudoPrice) {
    double[] values = new double[layout.variables.size()];
    double[][] weights = new double[origins.length][];
    Arrays.setAll(weights, b -> new double[grids.get(b).size()]);
    int[] filled = new int[origins.length];
    for (int j = 0; j < columns.size(); j++) {
      int b = columns.get(j).block;
      if (origins[b] == null) {
        values[layout.blocks.get(b).x.index()] = simplex.value(j);
      } else {
        weights[b][filled[b]++] = simplex.value(j);
      }
    }
    List<WeightedGrid> sets = new ArrayList<>();
    for (int b = 0; b < origins.length; b++) {
      Block block = layout.blocks.get(b);
      if (origins[b] != null) {
        WeightedGrid set = new WeightedGrid(block, grids.get(b), weights[b]);
        sets.add(set);
        values[block.x.index()] = set.x;
        if (block.y != null) {
          values[block.y.index()] = set.y;
        }
      }
    }
    Arrays.setAll(values, j -> ranges[j].clamp(values[j]));
    return new Relaxation(layout, ranges, sets, values, prices, pseudoPrice);
  }

  /** The best point of each set, where its reduced cost is negative. */
  List<Candidate> candidates(PricedRows prices) {
    List<Candidate> found = new ArrayList<>();
    for (int b = 0; b < origins.length; b++) {
      Block block = layout.blocks.get(b);
      Lowest lowest = prices.lowest[b];
      double convexityPrice = Double.POSITIVE_INFINITY;
      for (GridPoint point : grids.get(b)) {
        convexityPrice = Math.min(convexityPrice, point.priced(block, prices.multipliers));
      }
      double reducedCost = lowest.value() - convexityPrice;
      if (block.isSet()
          && reducedCost < -1e-14 * prices.size()
          && !isOnGrid(b, lowest.x(), lowest.y())) {
        found.add(new Candidate(b, new GridPoint(block, lowest.x(), lowest.y()), reducedCost));
      }
    }
    return found;
  }

  void add(List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      place(candidate.block, candidate.point, State.LOWER);
      addToSimplex(columns.get(columns.size() - 1));
    }
  }

  /** The basis, with the newest few of each set's other points. */
  Start start() {
    Basis basis = simplex.basis();
    List<Column> kept = new ArrayList<>();
    List<Column> spare = new ArrayList<>();
    int[] spares = new int[origins.length];
    for (int j = columns.size() - 1; j >= 0; j--) {
      Column column = columns.get(j);
      if (column.point == null || basis.column(j) == State.BASIC) {
        kept.add(new Column(column.block, column.point, basis.column(j)));
      } else if (isInside(column) && spares[column.block]++ < SPARE_POINTS) {
        spare.add(new Column(column.block, column.point, State.LOWER));
      }
    }
    Collections.reverse(spare);
    kept.addAll(spare);
    State[] rows = new State[simplex.rowCount()];
    Arrays.setAll(rows, basis::row);
    return new Start(kept, List.of(rows));
  }

  private boolean isInside(Column column) {
    Interval range = ranges[layout.blocks.get(column.block).x.index()];
    return range.low() < column.point.x && column.point.x < range.high();
  }
}
