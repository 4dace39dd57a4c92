package org.pqlayout.core.internal.spine;

/** Look-ups in sorted arrays. */
public final class Sorted {
  private Sorted() {}

  /** Returns the first index below {@code size} whose value is at least {@code key}, or size. */
  public static int firstAtLeast(int[] rising, int size, int key) {
    int base = 0;
    int length = size;
    while (length > 1) {
      int half = length >>> 1;
      base += half & (rising[base + half - 1] - key) >> 31;
      length -= half;
    }
    return length == 1 && rising[base] < key ? base + 1 : base;
  }
}
