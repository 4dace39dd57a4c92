package org.pqlayout.core.internal.spine;

import java.util.Arrays;

/**
 * The arcs of a graph under one order, as a sweep from right to left meets them: by falling right
 * end, and heaviest first within one right end. The arrays are open and nobody may write them.
 */
public final class Arcs {
  public final int count;
  public final int spineLength;
  public final int[] edge;
  public final int[] left;
  public final int[] right;
  public final int[] rank;

  /** Lists the arcs in linear time. */
  public Arcs(RankedGraph graph, int[] order) {
    this(graph, order, null);
  }

  /** Lists only the arcs that have a page, unless the pages are null. */
  public Arcs(RankedGraph graph, int[] order, int[] pageOfEdge) {
    count =
        pageOfEdge == null
            ? graph.arcCount()
            : (int) Arrays.stream(graph.edgeAt).filter(each -> pageOfEdge[each] != 0).count() / 2;
    spineLength = order.length;
    edge = new int[count];
    left = new int[count];
    right = new int[count];
    rank = new int[count];
    int[] position = Orders.positions(order, graph.nodeCount);
    int arc = 0;
    for (int here = order.length - 1; here > 0; here--) {
      int node = order[here];
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int there = position[graph.neighbourAt[slot]];
        if (there < here && (pageOfEdge == null || pageOfEdge[graph.edgeAt[slot]] != 0)) {
          edge[arc] = graph.edgeAt[slot];
          left[arc] = there;
          right[arc] = here;
          rank[arc++] = graph.rankAt[slot];
        }
      }
    }
  }

  /** The rule of a page, for two arcs in either order. */
  public boolean conflict(int a, int b) {
    int early = Math.max(a, b);
    int late = Math.min(a, b);
    return rank[early] > rank[late] && left[late] < right[early] && right[early] < right[late];
  }
}
