package org.pqlayout.core.internal.operators.construct;

import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.RichNodes;

/** Maximum adjacency search: from the densest spot of a graph outwards. O(m log n). */
public final class MaximumAdjacency {
  private MaximumAdjacency() {}

  /** Lists the nodes so that each has the most edges to those before it, or on a tie in all. */
  public static int[] order(RankedGraph graph) {
    float[] key = new float[graph.nodeCount];
    NodeHeap waiting = new NodeHeap(key.length);
    int densest = RichNodes.of(graph, 1, Budget.of(0))[0];
    for (int node = 0; node < key.length; node++) {
      key[node] = node == densest ? -1 : 1f / (1 + graph.degree(node));
      waiting.add(node, key[node]);
    }
    boolean[] isListed = new boolean[key.length];
    int[] order = new int[key.length];
    for (int step = 0; step < order.length; step++) {
      int node = waiting.takeLowest();
      order[step] = node;
      isListed[node] = true;
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int other = graph.neighbourAt[slot];
        if (!isListed[other]) {
          waiting.change(other, --key[other]);
        }
      }
    }
    return order;
  }
}
