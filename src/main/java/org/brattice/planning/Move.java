package org.brattice.planning;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.brattice.planning.Member.Kind;

/**
 * The edge along which one member enters a basis: how all values change, and what stops it first.
 *
 * <p>The ratio test is that of Harris (1973): of the blocks that are nearly first, the one met most
 * steeply. After many moves of no length it draws among them, which breaks any cycle.
 */
final class Move {
  private static final double OVERSHOOT = 1e-11;
  private static final double NEGLIGIBLE_RATE = 1e-11;
  private static final double CANCELLATION = 1e-9;
  private static final double SHAKY_PIVOT = 1e-6;
  private static final double NO_ROOM = 1e-9;

  /** The change of each explicit column, and of each row, as the entering member grows by 1. */
  final double[] columnRates;

  final double[] rowRates;
  Member entering;

  /** Null where nothing blocks the move. */
  Member leaving;

  double length;

  /** Where a leaving row will be held. */
  double level;

  private final GubBasis basis;
  private final double[] lower;
  private final double[] upper;
  private final double[] termSizes;
  private final SplittableRandom random = new SplittableRandom(1992);

  /** The blocks: a column c as c, its unit's key as rows + c, a row t as 2·rows + t. */
  private final int[] blocks;

  private final double[] rooms;
  private final double[] speeds;
  private final int rows;
  private int count;
  private int chosen;
  private int movesInPlace;
  private double largestRate;

  /** Moves that keep each row within these scaled limits. The caller may change the limits. */
  Move(GubBasis basis, double[] lower, double[] upper) {
    this.basis = basis;
    this.lower = lower;
    this.upper = upper;
    rows = lower.length;
    columnRates = new double[rows];
    rowRates = new double[rows];
    termSizes = new double[rows];
    blocks = new int[3 * rows];
    rooms = new double[3 * rows];
    speeds = new double[3 * rows];
  }

  void aim(Member member) {
    entering = member;
    findRates();
    count = 0;
    for (int c = 0; c < basis.size; c++) {
      offer(c, basis.values[c], -columnRates[c], 0);
    }
    offerKeys();
    for (int t = 0; t < rows; t++) {
      if (basis.placeOf[t] < 0 || (member.kind() == Kind.ROW && member.index() == t)) {
        double room = rowRates[t] > 0 ? upper[t] - basis.activity[t] : basis.activity[t] - lower[t];
        offer(2 * rows + t, room, Math.abs(rowRates[t]), CANCELLATION * termSizes[t]);
      }
    }
    leaving = count == 0 ? null : choose();
    movesInPlace = leaving != null && !hasRoom() ? movesInPlace + 1 : 0;
  }

  /** Whether the move changes the plan, and not only the basis. */
  boolean hasRoom() {
    double size = leaving.kind() == Kind.ROW ? 1 + 1e-3 * Math.abs(level) : 1;
    return rooms[chosen] > NO_ROOM * size;
  }

  /** Whether the move's end might be no more than rounding in the inverse. */
  boolean isShaky() {
    return leaving == null || speeds[chosen] < SHAKY_PIVOT * largestRate;
  }

  private void findRates() {
    if (entering.kind() == Kind.ROW) {
      Arrays.fill(rowRates, 0);
      rowRates[entering.index()] = entering.side();
    } else {
      basis.column(entering, rowRates);
    }
    basis.inverse.solve(basis.bindingPart(rowRates), columnRates);
    if (entering.kind() == Kind.ROW) {
      rowRates[entering.index()] = 0;
    }
    for (int t = 0; t < rows; t++) {
      termSizes[t] = Math.abs(rowRates[t]);
    }
    largestRate = 1;
    for (int c = 0; c < basis.size; c++) {
      double rate = -columnRates[c];
      double[] column = basis.columns[c];
      columnRates[c] = rate;
      largestRate = Math.abs(rate) > largestRate ? Math.abs(rate) : largestRate;
      for (int t = 0; t < rows; t++) {
        rowRates[t] += rate * column[t];
        termSizes[t] += Math.abs(rate * column[t]);
      }
    }
  }

  /** A key's weight is what the other schedules of its unit, the entering one too, leave of 1. */
  private void offerKeys() {
    for (int c = 0; c <= basis.size; c++) {
      int unit = unitAt(c);
      double room = 1;
      double speed = unit == entering.unit() ? 1 : 0;
      boolean isFirst = unit >= 0;
      for (int other = 0; isFirst && other < basis.size; other++) {
        if (basis.unitOf[other] == unit) {
          isFirst = other >= c;
          room -= basis.values[other];
          speed += columnRates[other];
        }
      }
      if (isFirst) {
        offer(rows + c, room, speed, 0);
      }
    }
  }

  private int unitAt(int c) {
    return c < basis.size ? basis.unitOf[c] : entering.unit();
  }

  private void offer(int block, double room, double speed, double noise) {
    if (speed > noise + NEGLIGIBLE_RATE * largestRate && room < Double.POSITIVE_INFINITY) {
      blocks[count] = block;
      rooms[count] = room;
      speeds[count++] = speed;
    }
  }

  private Member choose() {
    double furthest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double reach = rooms[k] + OVERSHOOT > 0 ? (rooms[k] + OVERSHOOT) / speeds[k] : 0;
      furthest = reach < furthest ? reach : furthest;
    }
    boolean draws = movesInPlace > 20 + 2 * rows;
    double best = -1;
    for (int k = 0; k < count; k++) {
      if (rooms[k] / speeds[k] <= furthest) {
        double merit = draws ? speeds[k] * Math.pow(1e-4, random.nextDouble()) : speeds[k];
        chosen = merit > best ? k : chosen;
        best = merit > best ? merit : best;
      }
    }
    length = rooms[chosen] > 0 ? rooms[chosen] / speeds[chosen] : 0;
    int place = blocks[chosen] % rows;
    if (blocks[chosen] < rows) {
      return basis.members[place];
    }
    if (blocks[chosen] < 2 * rows) {
      return new Member(Kind.KEY, basis.keys[unitAt(place)], unitAt(place), 0);
    }
    // A row that rounding has already taken past its limit is held where it is.
    boolean rises = rowRates[place] > 0;
    level = rooms[chosen] < 0 ? basis.activity[place] : rises ? upper[place] : lower[place];
    return Member.row(place, rises ? 1 : -1);
  }
}
