package org.pqlayout.core.internal.proof;

import java.util.Arrays;

/**
 * What a {@link SuffixSearch} has learned: sets of nodes that cannot all be placed once some of
 * them stand last in a certain order. Whatever other nodes do, that stays true. Each dead end is
 * filed under the last of those nodes to be placed, and old ones give way to new ones.
 */
final class DeadEnds {
  private static final int CAPACITY = 512;

  /**
   * For each node, pairs of all the nodes of a dead end and those of them that are still to come.
   */
  private final long[][] sets;

  private final byte[][][] suffixes;
  private final int[] filed;

  /** The work of the last look-up. */
  int work;

  DeadEnds(int nodeCount) {
    sets = new long[nodeCount][0];
    suffixes = new byte[nodeCount][0][];
    filed = new int[nodeCount];
  }

  /**
   * Files a dead end. The order holds the suffix from {@code start}, whose first node is blamed.
   */
  void add(long blame, int[] order, int start) {
    int node = order[start];
    byte[] suffix = new byte[order.length - start];
    int length = 0;
    long toCome = blame;
    for (int at = start + 1; at < order.length; at++) {
      if ((blame >>> order[at] & 1) == 1) {
        suffix[length++] = (byte) order[at];
        toCome ^= 1L << order[at];
      }
    }
    int slot = filed[node]++ % CAPACITY;
    if (slot == suffixes[node].length) {
      suffixes[node] = Arrays.copyOf(suffixes[node], Math.min(CAPACITY, 2 * slot + 4));
      sets[node] = Arrays.copyOf(sets[node], 2 * suffixes[node].length);
    }
    sets[node][2 * slot] = blame;
    sets[node][2 * slot + 1] = toCome;
    suffixes[node][slot] = Arrays.copyOf(suffix, length);
  }

  /** Returns the nodes of a dead end that placing this node next would enter, or 0. */
  long find(int node, long toCome, int[] position) {
    long[] own = sets[node];
    int count = Math.min(filed[node], CAPACITY);
    work = count / 2;
    for (int slot = 0; slot < count; slot++) {
      if ((own[2 * slot] & toCome) == own[2 * slot + 1] && rises(suffixes[node][slot], position)) {
        return own[2 * slot];
      }
    }
    return 0;
  }

  private boolean rises(byte[] suffix, int[] position) {
    work += 2;
    for (int i = 1; i < suffix.length; i++) {
      if (position[suffix[i - 1]] > position[suffix[i]]) {
        return false;
      }
    }
    return true;
  }
}
