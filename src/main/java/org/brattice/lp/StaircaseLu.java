package org.brattice.lp;

import static org.brattice.lp.IndexedVector.NEGLIGIBLE;

import java.util.List;
import org.brattice.lp.SparsityPattern.Entry;
import org.brattice.lp.SparsityPattern.Part;

/**
 * The stage-wise LU factorisation of Friedlander, Lyra, Tavares and Medina (1987). Its update
 * applies the rule of Bartels and Golub (1969) within one block after another, so no column ever
 * gains an entry above its home block.
 */
final class StaircaseLu implements BasisFactorization {
  private static final int UPDATE_LIMIT = 50;

  /** An entry of Δ this small beside the largest in its row is rounding noise, not a pivot. */
  private static final double NOISE = 1e-11;

  final StagedFactors factors;

  /** The blocks in which the last update began and ended. */
  int firstBlock;

  int lastBlock;

  /** Whether the basis has looked singular since this was last cleared. */
  boolean lostPivot;

  private final Stages stages;
  private final SparseLists upper;
  private final StagedElimination elimination;

  /** L⁻¹ times the entering column. */
  private final IndexedVector spike;

  private final IndexedVector given;

  /** By slot. */
  private final double[] diagonal;

  private ScaledMatrix matrix;
  private int updates;

  StaircaseLu(Stages stages) {
    this.stages = stages;
    factors = new StagedFactors(stages);
    upper = factors.upper;
    elimination = new StagedElimination(factors);
    spike = new IndexedVector(factors.size);
    given = new IndexedVector(factors.size);
    diagonal = new double[factors.size];
  }

  @Override
  public void factorize(ScaledMatrix matrix, int[] basic) {
    this.matrix = matrix;
    while (!elimination.run(matrix, basic)) {
      lostPivot = true;
    }
    updates = 0;
    readDiagonal(0, factors.size);
  }

  private void readDiagonal(int from, int to) {
    for (int slot = from; slot < to; slot++) {
      diagonal[slot] = factors.entry(factors.rowAt[slot], factors.positionAt[slot]);
    }
  }

  @Override
  public void solve(IndexedVector vector) {
    factors.operations.scatterForward(vector);
    substituteBackward(vector);
  }

  @Override
  public void solveEntering(IndexedVector column) {
    factors.operations.scatterForward(column);
    spike.copyFrom(column);
    substituteBackward(column);
  }

  /** Solves with U, starting from the last block that holds a non-zero. */
  private void substituteBackward(IndexedVector vector) {
    given.copyFrom(vector);
    vector.clear();
    int end = 0;
    for (int k = 0; k < given.count; k++) {
      end = Math.max(end, stages.end(stages.blockOf(given.indices[k])));
    }
    for (int slot = end - 1; slot >= 0; slot--) {
      int row = factors.rowAt[slot];
      double rest = given.values[row];
      for (int k = upper.start[row], stop = upper.end[row]; k < stop; k++) {
        rest -= upper.value[k] * vector.values[upper.index[k]];
      }
      if (Math.abs(rest) > NEGLIGIBLE) {
        vector.add(factors.positionAt[slot], rest / diagonal[slot]);
      }
    }
  }

  @Override
  public void solveTransposed(IndexedVector vector) {
    given.copyFrom(vector);
    vector.clear();
    int start = factors.size;
    for (int k = 0; k < given.count; k++) {
      start = Math.min(start, factors.slotOf[given.indices[k]]);
    }
    for (int slot = start; slot < factors.size; slot++) {
      double rest = given.values[factors.positionAt[slot]];
      if (Math.abs(rest) > NEGLIGIBLE) {
        int row = factors.rowAt[slot];
        double solved = rest / diagonal[slot];
        vector.add(row, solved);
        given.addMultiple(-solved, upper.index, upper.value, upper.start[row], upper.end[row]);
      }
    }
    factors.operations.gatherBackward(vector);
    vector.tidy();
  }

  @Override
  public boolean update(int position, int variable, IndexedVector column) {
    firstBlock = -1;
    lastBlock = -1;
    if (++updates > UPDATE_LIMIT) {
      return false;
    }
    firstBlock = stages.blockOf(factors.slotOf[position]);
    int from = factors.slotOf[position];
    int last = moveToEndOfBlock(position);
    for (int next = firstCarried(last); next >= 0; next = firstCarried(last)) {
      exchange(last, next);
      last = moveToEndOfBlock(position);
    }
    lastBlock = stages.blockOf(last);
    int home = factors.homeOf(matrix, variable);
    if (lastBlock < home || Math.abs(spike.values[factors.rowAt[last]]) <= NEGLIGIBLE) {
      lostPivot = true;
      return false;
    }
    replaceColumn(last, position);
    factors.home[position] = home;
    readDiagonal(from, last + 1);
    return true;
  }

  /** Shifts a column to its block's last slot, which it gives, and clears the subdiagonal. */
  private int moveToEndOfBlock(int position) {
    int slot = factors.slotOf[position];
    int last = stages.end(stages.blockOf(slot)) - 1;
    for (; slot < last; slot++) {
      int shifted = factors.positionAt[slot + 1];
      factors.place(slot, shifted);
      double above = factors.entry(factors.rowAt[slot], shifted);
      double below = factors.entry(factors.rowAt[slot + 1], shifted);
      boolean swap = Math.abs(below) > Math.abs(above);
      if (swap) {
        factors.swapRows(slot, slot + 1);
      }
      if (above != 0 && below != 0) {
        int source = factors.rowAt[slot];
        operate(factors.rowAt[slot + 1], source, shifted, swap ? -above / below : -below / above);
        factors.operations.close(source);
      }
    }
    factors.place(last, position);
    return last;
  }

  /** The earliest slot past its block in which a block's last row has an entry, or −1. */
  private int firstCarried(int last) {
    int row = factors.rowAt[last];
    double largest = Math.abs(spike.values[row]);
    for (int k = upper.start[row]; k < upper.end[row]; k++) {
      largest = Math.max(largest, Math.abs(upper.value[k]));
    }
    int first = -1;
    for (int k = upper.end[row] - 1; k >= upper.start[row]; k--) {
      int slot = factors.slotOf[upper.index[k]];
      if (Math.abs(upper.value[k]) < NOISE * largest) {
        factors.drop(row, upper.index[k]);
      } else if (slot > last && (first < 0 || slot < first)) {
        first = slot;
      }
    }
    return first;
  }

  /** Swaps the leaving column with a carried one, and clears the latter below its new pivot. */
  private void exchange(int last, int later) {
    int source = factors.rowAt[last];
    int carried = factors.positionAt[later];
    factors.place(later, factors.positionAt[last]);
    factors.place(last, carried);
    double pivot = factors.entry(source, carried);
    for (int slot = last + 1; slot <= later; slot++) {
      double entry = factors.entry(factors.rowAt[slot], carried);
      if (entry != 0) {
        operate(factors.rowAt[slot], source, carried, -entry / pivot);
      }
    }
    factors.operations.close(source);
  }

  private void operate(int target, int source, int position, double multiplier) {
    factors.eliminate(target, source, position, multiplier);
    if (spike.values[source] != 0) {
      spike.add(target, multiplier * spike.values[source]);
    }
  }

  /** Puts the spike in the last slot of a block whose row has nothing else in it. */
  private void replaceColumn(int last, int position) {
    for (int slot = stages.start(factors.home[position]); slot <= last; slot++) {
      factors.drop(factors.rowAt[slot], position);
    }
    int source = factors.rowAt[last];
    spike.tidy();
    for (int k = 0; k < spike.count; k++) {
      int row = spike.indices[k];
      if (row <= last) {
        factors.put(row, position, spike.values[row]);
      } else {
        factors.record(row, -spike.values[row] / spike.values[source]);
      }
    }
    factors.operations.close(source);
  }

  @Override
  public int nonzeroCount() {
    return factors.nonzeroCount();
  }

  /** Where the entries of the factors lie, by slot. */
  SparsityPattern pattern() {
    int[] slotOfRow = new int[factors.size];
    for (int slot = 0; slot < slotOfRow.length; slot++) {
      slotOfRow[factors.rowAt[slot]] = slot;
    }
    List<Entry> entries = SparsityPattern.lowerEntries(factors.operations, slotOfRow);
    for (int row = 0; row < factors.size; row++) {
      for (int k = upper.start[row]; k < upper.end[row]; k++) {
        int slot = factors.slotOf[upper.index[k]];
        boolean carried = stages.blockOf(slot) > stages.blockOf(row);
        entries.add(new Entry(slotOfRow[row], slot, carried ? Part.CARRIED : Part.UPPER));
      }
    }
    return new SparsityPattern("Stage-wise LU factors", factors.size, factors.size, entries);
  }
}
