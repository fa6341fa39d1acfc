package org.brattice.lp;

import java.util.Arrays;

/** Rows or columns filed by their number of entries, in doubly linked lists. */
final class CountBuckets {
  static final int NONE = -1;

  private final int[] first;
  private final int[] next;

  /** The previous item, or −2 − count for the first of its list. */
  private final int[] previous;

  CountBuckets(int items) {
    first = new int[items + 2];
    next = new int[items];
    previous = new int[items];
  }

  void clear() {
    Arrays.fill(first, NONE);
  }

  int first(int count) {
    return first[count];
  }

  int next(int item) {
    return next[item];
  }

  void add(int item, int count) {
    int head = first[count];
    next[item] = head;
    previous[item] = -2 - count;
    if (head != NONE) {
      previous[head] = item;
    }
    first[count] = item;
  }

  void remove(int item) {
    int before = previous[item];
    int after = next[item];
    if (before >= 0) {
      next[before] = after;
    } else {
      first[-2 - before] = after;
    }
    if (after != NONE) {
      previous[after] = before;
    }
  }

  void move(int item, int count) {
    remove(item);
    add(item, count);
  }
}
