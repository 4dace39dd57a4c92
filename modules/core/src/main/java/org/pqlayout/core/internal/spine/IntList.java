package org.pqlayout.core.internal.spine;

import java.util.Arrays;

/** A growable list of ints that hot loops can reuse. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  /** Removes a value in constant time, by moving the last one into its place. */
  public int take(int index) {
    int value = values[index];
    values[index] = values[--size];
    return value;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }
}
