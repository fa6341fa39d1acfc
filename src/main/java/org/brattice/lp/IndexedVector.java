package org.brattice.lp;

import java.util.Arrays;

/** A dense vector that also lists where it may be non-zero, so that sparse work stays cheap. */
public final class IndexedVector {
  /** Entries below this are rounding noise in a scaled problem. */
  static final double NEGLIGIBLE = 1e-14;

  /** Stands for a listed entry that has cancelled, so that it is not listed twice. */
  static final double CANCELLED = 1e-100;

  private static final long NEGLIGIBLE_BITS = Double.doubleToRawLongBits(NEGLIGIBLE);

  final double[] values;
  final int[] indices;
  int count;

  /** A vector of zeros. */
  public IndexedVector(int length) {
    values = new double[length];
    indices = new int[length + 1];
  }

  /** How many entries are listed. */
  public int count() {
    return count;
  }

  /** The index of the k-th listed entry. */
  public int index(int k) {
    return indices[k];
  }

  /** The entry at an index. */
  public double get(int index) {
    return values[index];
  }

  /** Adds to the entry at an index. */
  public void add(int index, double amount) {
    double old = values[index];
    if (old == 0) {
      indices[count++] = index;
    }
    double sum = old + amount;
    values[index] = sum == 0 ? CANCELLED : sum;
  }

  /** Sets every entry to zero. */
  public void clear() {
    if (count > values.length >> 3) {
      Arrays.fill(values, 0);
    } else {
      for (int k = 0; k < count; k++) {
        values[indices[k]] = 0;
      }
    }
    count = 0;
  }

  /** Adds {@code factor} times the sparse vector stored from {@code from} up to {@code to}. */
  void addMultiple(double factor, int[] index, double[] value, int from, int to) {
    double[] dense = values;
    int[] listed = indices;
    int size = count;
    for (int k = from; k < to; k++) {
      int i = index[k];
      double old = dense[i];
      listed[size] = i;
      size += Double.doubleToRawLongBits(old) == 0 ? 1 : 0;
      dense[i] = old + factor * value[k] + CANCELLED;
    }
    count = size;
  }

  /** Drops the listed entries that are negligible. */
  void tidy() {
    int size = 0;
    for (int k = 0, end = count; k < end; k++) {
      int i = indices[k];
      indices[size] = i;
      size += keep(i);
    }
    count = size;
  }

  /** Lists the entries afresh, after {@link #values} was written directly. */
  void reindex() {
    int size = 0;
    for (int i = 0; i < values.length; i++) {
      indices[size] = i;
      size += keep(i);
    }
    count = size;
  }

  /** Lists an unlisted entry that was written directly, unless it is negligible. */
  void relist(int index) {
    indices[count] = index;
    count += keep(index);
  }

  /** Gives up the list, which saves a pass. Until {@link #clear}, only reading by index works. */
  void abandonList() {
    count = values.length;
  }

  /**
   * Clears a negligible entry and gives 0, or else gives 1; without a branch, which would be a
   * guess.
   */
  private int keep(int index) {
    long bits = Double.doubleToRawLongBits(values[index]);
    long mask = (NEGLIGIBLE_BITS - (bits & Long.MAX_VALUE)) >> 63;
    values[index] = Double.longBitsToDouble(bits & mask);
    return (int) -mask;
  }

  /** Whether a plain loop over all entries is quicker than one over the list. */
  boolean isDense() {
    return count > values.length >> 2;
  }

  void copyFrom(IndexedVector source) {
    clear();
    count = source.count;
    for (int k = 0; k < count; k++) {
      int i = source.indices[k];
      indices[k] = i;
      values[i] = source.values[i];
    }
  }

  double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[indices[k]] * values[indices[k]];
    }
    return sum;
  }
}
