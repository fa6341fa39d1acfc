package org.brattice.separable;

import java.util.List;
import org.brattice.separable.Block.Lowest;
import org.brattice.separable.Layout.Row;

/**
 * A weighted sum of the rows, each less the limit that it must not pass, minimised block by block
 * within ranges: a Lagrangian relaxation.
 *
 * <p>With weight 1 on the objective, the least value is a bound on the objective. With weight 0, a
 * least value above zero proves that there is no solution. Both hold for any multipliers, so
 * neither rests on the accuracy of the LP that suggested them.
 */
final class PricedRows {
  /** The allowance for rounding, as a share of the sizes of the terms summed. */
  private static final double ROUNDING = 1e-13;

  /** A variable with no bound counts as free of cost up to this share of its priced entries. */
  private static final double FREE_OF_COST = 1e-9;

  final List<Block> blocks;
  final double[] multipliers;

  /** By block: the weights of its shapes. */
  final double[][] weights;

  /** By block: where its part of the sum is least. */
  final Lowest[] lowest;

  private double least;
  private double size;

  /**
   * Minimises the sum over these blocks, which must be all that the multipliers touch, and must
   * each have room within the ranges. A multiplier that points to an infinite limit becomes 0.
   */
  PricedRows(Layout layout, List<Block> blocks, double[] multipliers, Interval[] ranges) {
    this.blocks = blocks;
    this.multipliers = multipliers;
    least = multipliers[Layout.OBJECTIVE] * layout.constant;
    for (int i = 1; i < multipliers.length; i++) {
      if (multipliers[i] != 0) {
        Row row = layout.rows.get(i);
        double limit = multipliers[i] > 0 ? row.high() : row.low();
        if (Double.isFinite(limit)) {
          least -= multipliers[i] * limit;
          size += Math.abs(multipliers[i] * limit);
        } else {
          multipliers[i] = 0;
        }
      }
    }
    weights = new double[blocks.size()][];
    lowest = new Lowest[blocks.size()];
    for (int b = 0; b < lowest.length; b++) {
      Block block = blocks.get(b);
      weights[b] = block.weights(multipliers);
      lowest[b] =
          block.isSet()
              ? block.lowest(weights[b], ranges)
              : lowestOfColumn(block, weights[b], ranges[block.x.index()]);
      least += lowest[b].floor();
      size += sizeAt(block, lowest[b].x(), lowest[b].y());
    }
  }

  /** No point within the ranges makes the sum smaller than this. */
  double floor() {
    return Double.isNaN(least - size) ? Double.NEGATIVE_INFINITY : least - ROUNDING * size;
  }

  /** What the sum may exceed zero by at a point that meets each row to its tolerance. */
  double tolerance() {
    double weight = 0;
    for (int i = 1; i < multipliers.length; i++) {
      weight += Math.abs(multipliers[i]);
    }
    return NewtonCorrection.TOLERANCE * (weight + size);
  }

  /** The size of the terms summed, to which rounding is proportional. */
  double size() {
    return size;
  }

  private Lowest lowestOfColumn(Block block, double[] weight, Interval range) {
    double slope = weight.length == 0 ? 0 : weight[0];
    double x = slope > 0 ? range.low() : range.high();
    if (Double.isInfinite(x)) {
      x = range.clamp(0);
      if (Math.abs(slope) > FREE_OF_COST * sizeAt(block, 1, 0)) {
        return new Lowest(x, 0, slope * x, Double.NEGATIVE_INFINITY);
      }
    }
    return new Lowest(x, 0, slope * x, slope * x);
  }

  private double sizeAt(Block block, double x, double y) {
    double[] sizes = block.sizes(x, y);
    double sum = 0;
    for (int r = 0; r < sizes.length; r++) {
      sum += Math.abs(multipliers[block.rows[r]]) * sizes[r];
    }
    return sum;
  }
}
