package org.brattice.lp;

import java.util.Arrays;

/** Many growable lists of (index, value) pairs in one pool, which is reused between resets. */
final class SparseLists {
  private static final int HEADROOM = 4;

  int[] start = new int[0];
  int[] end = new int[0];
  int[] index = new int[64];
  double[] value = new double[64];

  private int[] limit = new int[0];
  private int used;

  /** Makes this many empty lists. */
  void reset(int lists) {
    if (start.length < lists) {
      start = new int[lists];
      end = new int[lists];
      limit = new int[lists];
    } else {
      Arrays.fill(start, 0, lists, 0);
      Arrays.fill(end, 0, lists, 0);
      Arrays.fill(limit, 0, lists, 0);
    }
    used = 0;
  }

  int size(int list) {
    return end[list] - start[list];
  }

  /** Makes room for so many more entries in a list. This may replace the pool's arrays. */
  void reserve(int list, int more) {
    if (end[list] + more <= limit[list]) {
      return;
    }
    int size = size(list);
    int capacity = size == 0 ? more : size + more + size / 2 + HEADROOM;
    if (used + capacity > index.length) {
      index = Arrays.copyOf(index, 2 * (used + capacity));
      value = Arrays.copyOf(value, index.length);
    }
    if (size > 0) {
      System.arraycopy(index, start[list], index, used, size);
      System.arraycopy(value, start[list], value, used, size);
    }
    start[list] = used;
    end[list] = used + size;
    used += capacity;
    limit[list] = used;
  }

  void add(int list, int entry, double amount) {
    if (end[list] == limit[list]) {
      reserve(list, HEADROOM);
    }
    int at = end[list]++;
    index[at] = entry;
    value[at] = amount;
  }

  /** Where in the pool a list holds an entry that is known to be there. */
  int find(int list, int entry) {
    int at = start[list];
    while (index[at] != entry) {
      at++;
    }
    return at;
  }

  /** Where in the pool a list holds an entry, or −1. */
  int search(int list, int entry) {
    for (int at = start[list], stop = end[list]; at < stop; at++) {
      if (index[at] == entry) {
        return at;
      }
    }
    return -1;
  }

  /** Removes an entry that is known to be there, and gives its value. */
  double remove(int list, int entry) {
    return removeAt(list, find(list, entry));
  }

  /** Removes the entry at this place in the pool, by moving the list's last entry there. */
  double removeAt(int list, int at) {
    double removed = value[at];
    int last = --end[list];
    index[at] = index[last];
    value[at] = value[last];
    return removed;
  }

  void clear(int list) {
    end[list] = start[list];
  }
}
