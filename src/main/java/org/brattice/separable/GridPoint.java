package org.brattice.separable;

/** A place on a set's grid, and so a column of the LP. */
final class GridPoint {
  final double x;

  /** 0 without a link. */
  final double y;

  /** The block's part of each of its rows here. */
  final double[] entries;

  GridPoint(Block block, double x, double y) {
    this.x = x;
    this.y = y;
    entries = block.entries(x, y);
  }

  /** The sum of the entries with these multipliers on the program's rows. */
  double priced(Block block, double[] multipliers) {
    double sum = 0;
    for (int r = 0; r < entries.length; r++) {
      sum += multipliers[block.rows[r]] * entries[r];
    }
    return sum;
  }
}
