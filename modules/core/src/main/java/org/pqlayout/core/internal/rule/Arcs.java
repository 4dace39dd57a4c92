package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * The arcs of a graph under one order, as a sweep from right to left meets them: by falling right
 * end, and by falling key within one right end. The arrays are open and nobody may write them.
 */
public final class Arcs {
  public final int count;
  public final int spineLength;

  /** All keys are below this. */
  public final int keyCount;

  public final int[] edge;
  public final int[] left;
  public final int[] right;
  public final int[] key;

  /** Lists the arcs that have a page, or all if the pages are null. */
  public Arcs(RankedGraph graph, Rule rule, int[] order, int[] pageOfEdge) {
    count =
        pageOfEdge == null
            ? graph.arcCount()
            : (int) Arrays.stream(graph.edgeAt).filter(each -> pageOfEdge[each] != 0).count() / 2;
    spineLength = order.length;
    keyCount = rule.followsWeights() ? graph.rankCount : spineLength;
    edge = new int[count];
    left = new int[count];
    right = new int[count];
    key = new int[count];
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
          key[arc++] = graph.rankAt[slot];
        }
      }
    }
    if (!rule.followsWeights()) {
      sortByKeys(rule);
    }
  }

  /** Sorts the arcs of each right end by the keys that their left ends give them. Linear time. */
  private void sortByKeys(Rule rule) {
    int[] next = new int[spineLength];
    for (int arc = count - 1; arc >= 0; arc--) {
      next[right[arc]] = arc;
    }
    int[] byLeftEnd = byLeftEnd();
    int[] edges = edge.clone();
    int[] lefts = left.clone();
    for (int i = 0; i < count; i++) {
      int old = byLeftEnd[rule.kind == PageRule.STACK ? i : count - 1 - i];
      int arc = next[right[old]]++;
      edge[arc] = edges[old];
      left[arc] = lefts[old];
      key[arc] = rule.key(0, left[arc], spineLength);
    }
  }

  /** Tells whether two arcs, in either order, cannot share a page. */
  public boolean conflict(int a, int b) {
    int early = Math.max(a, b);
    int late = Math.min(a, b);
    return Rule.blocks(key[early], right[early], key[late], left[late], right[late]);
  }

  /** Lists the arcs by rising left end, and the longest first within one. */
  int[] byLeftEnd() {
    int[] next = new int[spineLength + 1];
    Arrays.stream(left).forEach(end -> next[end + 1]++);
    Arrays.parallelPrefix(next, Integer::sum);
    int[] sorted = new int[count];
    for (int arc = 0; arc < count; arc++) {
      sorted[next[left[arc]]++] = arc;
    }
    return sorted;
  }
}
