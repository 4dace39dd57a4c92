package org.pqlayout.core.internal.search;

import java.util.Arrays;

/** A growable list of ints that hot loops can reuse. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  /** Removes a value in constant time, by moving the last one into its place. */
  int take(int index) {
    int value = values[index];
    values[index] = values[--size];
    return value;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }
}
