package org.pqlayout.core.onepage;

import java.util.Arrays;

/** A binary min-heap without boxing. */
final class LongHeap {
  private long[] values = new long[8];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    int hole = size++;
    for (; hole > 0 && values[(hole - 1) / 2] > value; hole = (hole - 1) / 2) {
      values[hole] = values[(hole - 1) / 2];
    }
    values[hole] = value;
  }

  long removeSmallest() {
    long smallest = values[0];
    long last = values[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && values[child + 1] < values[child] ? 1 : 0;
      if (last <= values[child]) {
        break;
      }
      values[hole] = values[child];
      hole = child;
    }
    values[hole] = last;
    return smallest;
  }
}
