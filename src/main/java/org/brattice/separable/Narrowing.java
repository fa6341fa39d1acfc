package org.brattice.separable;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleBinaryOperator;
import org.brattice.separable.Block.Patch;
import org.brattice.separable.Layout.Row;

/**
 * Cuts off the ends of ranges where a {@link PricedRows} sum would have to pass its limit. One row
 * alone gives what feasibility allows; the LP's prices give what could still beat the incumbent.
 */
final class Narrowing {
  private static final int PASSES = 4;
  private static final int HALVINGS = 8;

  /**
   * A range this narrow, as a share of its full one, is left alone: the LP could not resolve it.
   */
  private static final double NARROWEST = 1e-5;

  private final Layout layout;
  private final Interval[] ranges;
  private String conflict;

  /** Starts from a copy of these ranges. */
  Narrowing(Layout layout, Interval[] start) {
    this.layout = layout;
    this.ranges = start.clone();
  }

  Interval[] ranges() {
    return ranges;
  }

  /** The name of a row that cannot hold within the ranges; null if none is known. */
  String conflict() {
    return conflict;
  }

  /** Applies the sign rules. Every other method needs this first. */
  Narrowing bySigns() {
    boolean changed = false;
    for (Block block : layout.blocks) {
      if (block.signRule != null && conflict == null) {
        Patch hull = null;
        for (Patch patch : block.patches(ranges)) {
          hull = hull(hull, patch);
        }
        changed |= restrict(block, hull, "sign of " + block.y.name());
      }
    }
    return changed && conflict == null ? bySigns() : this;
  }

  /** Applies each row in turn, and again while that gains much. */
  Narrowing byRows(BooleanSupplier stop) {
    for (int pass = 0; pass < PASSES; pass++) {
      Interval[] before = ranges.clone();
      for (int i = 1; i < layout.rows.size() && !stop.getAsBoolean(); i++) {
        Row row = layout.rows.get(i);
        byRow(i, 1, row.high());
        byRow(i, -1, row.low());
      }
      if (conflict != null || largestCut(before, ranges) < 0.1) {
        break;
      }
    }
    return this;
  }

  private void byRow(int row, double sign, double limit) {
    if (conflict == null && Double.isFinite(limit)) {
      double[] multipliers = new double[layout.rows.size()];
      multipliers[row] = sign;
      PricedRows sum = new PricedRows(layout, layout.blocksIn(row), multipliers, ranges);
      keepBelow(sum, 10 * sum.tolerance(), layout.rows.get(row).name());
    }
  }

  /**
   * Keeps only places where a sum, minimised over ranges that hold these, can be within a limit.
   */
  Narrowing keepBelow(PricedRows sum, double limit, String name) {
    double room = limit - sum.floor();
    if (room < 0) {
      conflict = name;
    }
    boolean signs = false;
    for (int b = 0; b < sum.blocks.size() && conflict == null && Double.isFinite(room); b++) {
      Block block = sum.blocks.get(b);
      if (block.isSet()) {
        Patch hull = null;
        for (Patch patch : block.patches(ranges)) {
          hull = hull(hull, within(block, sum.weights[b], patch, sum.lowest[b].floor() + room));
        }
        signs |= restrict(block, hull, name);
      } else if (sum.weights[b].length > 0) {
        narrowColumn(block.x, sum.weights[b][0], sum.lowest[b].floor() + room);
      }
    }
    return signs ? bySigns() : this;
  }

  private void narrowColumn(SeparableVariable x, double slope, double limit) {
    Interval range = ranges[x.index()];
    double edge = range.clamp(limit / slope);
    if (slope != 0 && range.isFinite() && !isNarrowest(x)) {
      ranges[x.index()] =
          slope > 0 ? new Interval(range.low(), edge) : new Interval(edge, range.high());
    }
  }

  /** The part of a patch where the weighted sum can be within the limit; null for none. */
  private Patch within(Block block, double[] weights, Patch patch, double limit) {
    Interval x = patch.x();
    Interval y = patch.y();
    if (block.y != null && y.width() > 0 && !isNarrowest(block.y)) {
      // The least over x is concave in y, so it lies above its chord.
      double atLow = block.minimum(weights, x.low(), x.high(), y.low()).floor();
      double atHigh = block.minimum(weights, x.low(), x.high(), y.high()).floor();
      if (atLow > limit && atHigh > limit) {
        return null;
      }
      double share = (limit - atLow) / (atHigh - atLow);
      if (atHigh > limit) {
        y = new Interval(y.low(), y.clamp(y.low() + (share + 1e-3) * y.width()));
      } else if (atLow > limit) {
        y = new Interval(y.clamp(y.low() + (share - 1e-3) * y.width()), y.high());
      }
    }
    if (isNarrowest(block.x)) {
      return new Patch(x, y);
    }
    double[] ends = Block.ends(y);
    DoubleBinaryOperator least =
        (a, b) -> {
          double floor = Double.POSITIVE_INFINITY;
          for (double atY : ends) {
            floor =
                Math.min(
                    floor, block.minimum(weights, Math.min(a, b), Math.max(a, b), atY).floor());
          }
          return floor;
        };
    double low = shave(least, x.low(), x.high(), limit);
    return new Patch(new Interval(low, shave(least, x.high(), low, limit)), y);
  }

  /** How far an end can move towards the other over ground that is all above the limit. */
  private static double shave(DoubleBinaryOperator least, double end, double other, double limit) {
    if (!(least.applyAsDouble(end, end) > limit)) {
      return end;
    }
    double safe = end;
    double unsafe = other;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = (safe + unsafe) / 2;
      if (least.applyAsDouble(safe, middle) > limit) {
        safe = middle;
      } else {
        unsafe = middle;
      }
    }
    return safe;
  }

  /** Whether the block's ranges changed. */
  private boolean restrict(Block block, Patch patch, String cause) {
    if (patch == null) {
      conflict = cause;
      return false;
    }
    boolean changed = !patch.x().equals(ranges[block.x.index()]);
    ranges[block.x.index()] = patch.x();
    if (block.y != null) {
      changed |= !patch.y().equals(ranges[block.y.index()]);
      ranges[block.y.index()] = patch.y();
    }
    return changed;
  }

  private boolean isNarrowest(SeparableVariable variable) {
    Interval range = ranges[variable.index()];
    Interval full = variable.range();
    return range.width() <= NARROWEST * Math.max(range.magnitude(), 1e-3 * full.width());
  }

  private static Patch hull(Patch a, Patch b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return new Patch(a.x().hull(b.x()), a.y().hull(b.y()));
  }

  /** The largest share of its width that any range has lost. */
  static double largestCut(Interval[] before, Interval[] after) {
    double largest = 0;
    for (int j = 0; j < before.length; j++) {
      if (before[j].isFinite() && before[j].width() > 0) {
        largest = Math.max(largest, 1 - after[j].width() / before[j].width());
      }
    }
    return largest;
  }
}
