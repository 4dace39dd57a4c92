package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Distinct arrows between different nodes. Those from node v fill the slots from {@code first[v]}
 * up to {@code first[v + 1]}, by rising head. Nobody may write the arrays.
 */
public final class Digraph {
  public final int[] first;
  public final int[] head;

  /** Drops repeated arrows and those from a node to itself. */
  public Digraph(int nodeCount, int[] from, int[] to) {
    long[] arrows = new long[from.length];
    Arrays.setAll(arrows, i -> (long) from[i] << Integer.SIZE | to[i]);
    Arrays.sort(arrows);
    first = new int[nodeCount + 1];
    int[] heads = new int[arrows.length];
    int count = 0;
    for (int i = 0; i < arrows.length; i++) {
      int tail = (int) (arrows[i] >>> Integer.SIZE);
      if (tail != (int) arrows[i] && (i == 0 || arrows[i] != arrows[i - 1])) {
        first[tail + 1]++;
        heads[count++] = (int) arrows[i];
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    head = Arrays.copyOf(heads, count);
  }

  /**
   * Sorts the nodes so that all arrows lead forward, taking the free node with the lowest key each
   * time. Nodes on or behind a cycle are left out. O(m + n log n).
   */
  public int[] sorted(double[] key) {
    int[] waiting = new int[key.length];
    for (int node : head) {
      waiting[node]++;
    }
    PriorityQueue<Integer> free =
        new PriorityQueue<>((a, b) -> key[a] == key[b] ? a - b : Double.compare(key[a], key[b]));
    for (int node = 0; node < key.length; node++) {
      if (waiting[node] == 0) {
        free.add(node);
      }
    }
    int[] order = new int[key.length];
    int count = 0;
    while (!free.isEmpty()) {
      int node = free.remove();
      order[count++] = node;
      for (int slot = first[node]; slot < first[node + 1]; slot++) {
        if (--waiting[head[slot]] == 0) {
          free.add(head[slot]);
        }
      }
    }
    return Arrays.copyOf(order, count);
  }
}
