package org.brattice.separable;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.brattice.separable.Block.Patch;
import org.brattice.separable.Layout.Row;

/**
 * Moves a nearly exact point the least distance that makes every row hold, by Newton's method. It
 * pays no heed to the objective. Variables at a bound and rows at a limit stay there if they can,
 * so that near an optimum the objective changes only in the second order.
 */
final class NewtonCorrection {
  /** The error allowed in a row, as a share of 1 plus the size of its terms. */
  static final double TOLERANCE = 1e-11;

  private static final int ITERATION_LIMIT = 40;

  /** How far a variable at a bound moves, compared with a free one. */
  private static final double RELUCTANCE = 1e-3;

  private final Layout layout;
  private final int[] rows;
  private final int count;

  /** The variables, then a slack for each row: the value within its limits that it aims for. */
  private final double[] point;

  private final Interval[] bounds;
  private final double[] mobility;
  private final double[] residuals;

  private NewtonCorrection(Layout layout, double[] start, Interval[] ranges) {
    this.layout = layout;
    count = start.length;
    rows =
        IntStream.range(0, layout.rows.size()).filter(i -> !layout.rows.get(i).implied()).toArray();
    point = Arrays.copyOf(start, count + rows.length);
    bounds = Arrays.copyOf(layout.fullRanges(), point.length);
    mobility = new double[point.length];
    residuals = new double[rows.length];
    for (Block block : layout.blocks) {
      if (block.signRule != null) {
        keepToNearerSide(block);
      }
    }
    for (int j = 0; j < count; j++) {
      double span = ranges[j].isFinite() ? ranges[j].width() : 1 + Math.abs(start[j]);
      start(j, start[j], span + 1e-4 * Math.abs(start[j]));
    }
    double[] activities = layout.activities(point);
    for (int r = 0; r < rows.length; r++) {
      Row row = layout.rows.get(rows[r]);
      bounds[count + r] = new Interval(row.low(), row.high());
      start(count + r, activities[rows[r]], 1 + Math.abs(activities[rows[r]]));
    }
  }

  /** A point near the start that meets every row, bound and sign rule, if one is found. */
  static Optional<double[]> of(
      Layout layout, double[] start, Interval[] ranges, BooleanSupplier stop) {
    return new NewtonCorrection(layout, start, ranges).run(stop);
  }

  private void keepToNearerSide(Block block) {
    int x = block.x.index();
    int y = block.y.index();
    double least = Double.POSITIVE_INFINITY;
    for (Patch patch : block.patches(bounds)) {
      double distance =
          Math.abs(patch.x().clamp(point[x]) - point[x]) * block.y.range().width()
              + Math.abs(patch.y().clamp(point[y]) - point[y]) * block.x.range().width();
      if (distance < least) {
        least = distance;
        bounds[x] = patch.x();
        bounds[y] = patch.y();
      }
    }
  }

  private void start(int j, double value, double span) {
    point[j] = bounds[j].clamp(value);
    mobility[j] = bounds[j].width() == 0 ? 0 : span;
    for (double end : Block.ends(bounds[j])) {
      if (Math.abs(point[j] - end) <= 1e-9 * span) {
        point[j] = end;
        mobility[j] *= RELUCTANCE;
      }
    }
  }

  private Optional<double[]> run(BooleanSupplier stop) {
    double best = Double.POSITIVE_INFINITY;
    int setbacks = 0;
    for (int k = 0; k < ITERATION_LIMIT && !stop.getAsBoolean(); k++) {
      double error = measure();
      if (error <= TOLERANCE) {
        boolean signsHold =
            layout.blocks.stream()
                .noneMatch(b -> b.breaksSignRule(point[b.x.index()], b.partner(point)));
        return signsHold ? Optional.of(Arrays.copyOf(point, count)) : Optional.empty();
      }
      setbacks += error < 0.6 * best ? 0 : 1;
      best = Math.min(best, error);
      if (setbacks > 3 || !move(stop)) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Sets the residuals, and gives the largest as a share of its row's size. */
  private double measure() {
    double[] activities = layout.activities(point);
    double[] sizes = layout.sizes(point);
    double worst = 0;
    for (int r = 0; r < rows.length; r++) {
      double activity = activities[rows[r]];
      residuals[r] = point[count + r] - activity;
      double excess = Math.abs(activity - bounds[count + r].clamp(activity));
      worst = Math.max(worst, excess / (1 + sizes[rows[r]]));
    }
    return worst;
  }

  /** One step of least weighted length. A variable that reaches a bound stays there. */
  private boolean move(BooleanSupplier stop) {
    Optional<double[]> step = scaledJacobian().solve(residuals, stop);
    if (step.isEmpty()) {
      return false;
    }
    for (int j = 0; j < point.length; j++) {
      double wanted = point[j] + mobility[j] * step.get()[j];
      if (!Double.isFinite(wanted)) {
        return false;
      }
      point[j] = bounds[j].clamp(wanted);
      mobility[j] = point[j] == wanted ? mobility[j] : 0;
    }
    return true;
  }

  /** The Jacobian times the mobilities. */
  private LeastNorm scaledJacobian() {
    LeastNorm jacobian = new LeastNorm(rows.length, point.length);
    for (Block block : layout.blocks) {
      double x = point[block.x.index()];
      addColumn(jacobian, block, block.x, block.slopesByX(x, block.partner(point)));
      if (block.y != null) {
        addColumn(jacobian, block, block.y, block.slopesByY(x));
      }
    }
    for (int r = 0; r < rows.length; r++) {
      jacobian.add(r, count + r, -mobility[count + r]);
    }
    return jacobian;
  }

  /** A variable at a vertical tangent does not move. */
  private void addColumn(LeastNorm jacobian, Block block, SeparableVariable by, double[] slopes) {
    if (!Arrays.stream(slopes).allMatch(Double::isFinite)) {
      mobility[by.index()] = 0;
      return;
    }
    for (int r = 0; r < slopes.length; r++) {
      int row = Arrays.binarySearch(rows, block.rows[r]);
      if (row >= 0) {
        jacobian.add(row, by.index(), slopes[r] * mobility[by.index()]);
      }
    }
  }
}
