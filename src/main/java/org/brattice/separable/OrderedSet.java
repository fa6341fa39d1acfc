package org.brattice.separable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.brattice.core.BadInputException;
import org.brattice.core.Facts;
import org.brattice.core.Numbers;

/**
 * One special ordered set as it stood in one LP, seen in one of its rows: the function g, the grid,
 * the weights λ, and the error g(x̄) − Σ λ·g. Immutable.
 */
public final class OrderedSet {
  /**
   * A grid point.
   *
   * @param x the value of the set's variable
   * @param y the value of the linked factor; 0 without one
   * @param weight its weight λ
   */
  public record WeightedPoint(double x, double y, double weight) {}

  private final Layout layout;
  private final Relaxation solution;
  private final WeightedGrid grid;

  /** The place, among the block's rows, of the one in view; −1 if the block is in no row. */
  private final int shown;

  /** Seen in the row where its error matters most. */
  OrderedSet(Layout layout, Relaxation solution, WeightedGrid grid) {
    this(layout, solution, grid, mostTelling(solution, grid));
  }

  private OrderedSet(Layout layout, Relaxation solution, WeightedGrid grid, int shown) {
    this.layout = layout;
    this.solution = solution;
    this.grid = grid;
    this.shown = shown;
  }

  private static int mostTelling(Relaxation solution, WeightedGrid grid) {
    Block block = grid.block;
    Comparator<Integer> telling =
        Comparator.comparing(block::isCurvedIn)
            .thenComparingDouble(r -> solution.degradation(block.rows[r], grid.errors[r]));
    return IntStream.range(0, block.rows.length).boxed().max(telling).orElse(-1);
  }

  /** The variable's name, or "x × y" for a linked set. */
  public String name() {
    return grid.block.name();
  }

  /** The name of the variable along the grid. */
  public String variable() {
    return grid.block.x.name();
  }

  /** The name of the linked factor y, if there is one. */
  public Optional<String> factor() {
    return Optional.ofNullable(grid.block.y).map(SeparableVariable::name);
  }

  /** The name of a variable or a row with its unit, for an axis. */
  public String label(String name) {
    return layout.label(name);
  }

  /** The grid in rising order, from one end of the node's range to the other. */
  public List<WeightedPoint> points() {
    List<WeightedPoint> points = new ArrayList<>();
    for (int k = 0; k < grid.weights.length; k++) {
      points.add(new WeightedPoint(grid.points.get(k).x, grid.points.get(k).y, grid.weights[k]));
    }
    points.sort(Comparator.comparingDouble(WeightedPoint::x).thenComparingDouble(WeightedPoint::y));
    return List.copyOf(points);
  }

  /** The weighted mean x̄. */
  public double mean() {
    return grid.x;
  }

  /** The weighted mean ȳ of the linked factor; 0 without one. */
  public double factorMean() {
    return grid.y;
  }

  /** The names of the rows that the set is in, the objective among them. */
  public List<String> rows() {
    return Arrays.stream(grid.block.rows).mapToObj(i -> layout.rows.get(i).name()).toList();
  }

  /** The name of the row in view: unless chosen, the one where the error matters most. */
  public String row() {
    return shown < 0 ? "no row" : rows().get(shown);
  }

  /** The same set seen in another of its rows. */
  public OrderedSet in(String row) {
    if (!rows().contains(row)) {
      throw new BadInputException(
          "Set %s is not in a row called %s. Its rows are %s."
              .formatted(name(), row, String.join(", ", rows())));
    }
    return new OrderedSet(layout, solution, grid, rows().indexOf(row));
  }

  /** The set's function g in the row in view. Without a link, y is ignored. */
  public double value(double x, double y) {
    return shown < 0 ? 0 : grid.block.entries(x, y)[shown];
  }

  /** What the LP counts in the row in view, Σ λ·g. */
  public double counted() {
    return shown < 0 ? 0 : grid.counted[shown];
  }

  /** The error in the row in view, g(x̄) − Σ λ·g. */
  public double error() {
    return shown < 0 ? 0 : grid.errors[shown];
  }

  /** The estimated rise in the objective from making the set exact, over all its rows. */
  public double degradation() {
    return solution.degradation(grid);
  }

  /** The reduced cost that a grid point here would have at the LP's prices. */
  public double reducedCost(double x, double y) {
    double[] multipliers = solution.prices.multipliers;
    double convexityPrice =
        grid.points.stream().mapToDouble(p -> p.priced(grid.block, multipliers)).min().orElse(0);
    return new GridPoint(grid.block, x, y).priced(grid.block, multipliers) - convexityPrice;
  }

  /** The error in each row, and its share of the degradation. */
  public Facts errors() {
    Facts.Builder table =
        Facts.titled(
            "Errors of set " + name(), "Row", "LP counts", "True", "Error", "Price", "Degradation");
    for (int r = 0; r < grid.errors.length; r++) {
      int row = grid.block.rows[r];
      table.row(
          layout.label(layout.rows.get(row).name()),
          grid.counted[r],
          grid.counted[r] + grid.errors[r],
          grid.errors[r],
          row == Layout.OBJECTIVE ? Double.NaN : 0.0 - solution.prices.multipliers[row],
          solution.degradation(row, grid.errors[r]));
    }
    return table.build();
  }

  @Override
  public String toString() {
    return "Set %s: weight on %d of %s, mean %s, error %s in “%s”."
        .formatted(
            name(),
            Arrays.stream(grid.weights).filter(weight -> weight > 0).count(),
            Numbers.count(grid.weights.length, "point", "points"),
            Numbers.brief(mean()),
            Numbers.brief(error(), 4),
            row());
  }
}
