package org.pqlayout.core.internal.spine;

import java.util.Arrays;

/**
 * Finds the nodes that meet many distinct weights among each other, or without weights many edges.
 */
public final class RichNodes {
  private static final int WORK_PER_SLOT = 3;
  private static final int SMALL_CUT = 8;

  private RichNodes() {}

  /**
   * Drops the poorest nodes again and again, and returns those that stay longest, the last first.
   * Each pass drops a share of them, so together they take about the time of a sort.
   */
  public static int[] of(RankedGraph graph, int most, Budget budget) {
    int[] ranking = Orders.identity(graph.nodeCount);
    boolean[] dropped = new boolean[graph.nodeCount];
    for (int count = ranking.length; count > 0; ) {
      long[] keys = new long[count];
      for (int i = 0; i < count; i++) {
        keys[i] = (long) -weightsAt(graph, ranking[i], dropped) << Integer.SIZE | ranking[i];
        budget.spend(WORK_PER_SLOT * (graph.degree(ranking[i]) + Integer.SIZE));
      }
      Arrays.sort(keys);
      int kept = count > 2 * most ? count / 2 : count - 1 - count / SMALL_CUT;
      for (int i = 0; i < count; i++) {
        ranking[i] = (int) keys[i];
        dropped[ranking[i]] = i >= kept;
      }
      count = kept;
    }
    return Arrays.copyOf(ranking, Math.min(most, ranking.length));
  }

  private static int weightsAt(RankedGraph graph, int node, boolean[] dropped) {
    int distinct = 0;
    int last = -1;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if ((graph.rankAt[slot] != last || graph.rankCount == 1)
          && !dropped[graph.neighbourAt[slot]]) {
        last = graph.rankAt[slot];
        distinct++;
      }
    }
    return distinct;
  }
}
