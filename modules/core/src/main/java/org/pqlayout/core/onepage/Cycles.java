package org.pqlayout.core.onepage;

import java.util.Arrays;

/** Walks along a cycle that is given as its nodes in order. */
final class Cycles {
  private Cycles() {}

  /** Returns the nodes met in so many steps from an index; backwards if steps is negative. */
  static int[] walk(int[] cycle, int start, int steps) {
    int[] path = new int[Math.abs(steps) + 1];
    Arrays.setAll(path, i -> cycle[Math.floorMod(start + i * Integer.signum(steps), cycle.length)]);
    return path;
  }

  /** Returns the nodes once around, from an index back to it. */
  static int[] around(int[] cycle, int start) {
    return walk(cycle, start, cycle.length);
  }

  /** Returns the index of a node that is on the cycle. */
  static int indexOf(int[] cycle, int node) {
    int index = 0;
    while (cycle[index] != node) {
      index++;
    }
    return index;
  }
}
