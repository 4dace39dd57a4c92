package org.pqlayout.core.internal.bound.shape;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.Degeneracy;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * The nodes that go when leaves are cut off again and again. They never cost a stack, and the
 * planarity test is slow enough to be spared them. The graph has no parallel arcs.
 */
final class HangingTrees {
  private final int[] peeling;
  private final int[] turn;

  /** For each node that is cut off, the one that it hangs on, or for a root the number of nodes. */
  private final int[] parent;

  private int count;

  /** Takes the graph's {@link Degeneracy} order. */
  HangingTrees(RankedGraph graph, int[] peeling) {
    this.peeling = peeling;
    turn = Orders.positions(peeling, graph.nodeCount);
    parent = new int[graph.nodeCount];
    for (; count < peeling.length; count++) {
      int node = peeling[count];
      int neighboursLeft = 0;
      parent[node] = graph.nodeCount;
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        if (turn[graph.neighbourAt[slot]] > count) {
          parent[node] = graph.neighbourAt[slot];
          neighboursLeft++;
        }
      }
      if (neighboursLeft > 1) {
        break;
      }
    }
  }

  /** Returns those of some nodes that are not cut off. */
  int[] without(int[] nodes) {
    return Arrays.stream(nodes).filter(node -> turn[node] >= count).toArray();
  }

  /** Takes an order of the other nodes, and puts each of these just after its parent. */
  int[] addedTo(int[] others) {
    int head = peeling.length;
    int[] next = new int[head + 1];
    for (int i = others.length - 1; i >= 0; i--) {
      next[others[i]] = next[head];
      next[head] = others[i];
    }
    for (int i = count - 1; i >= 0; i--) {
      next[peeling[i]] = next[parent[peeling[i]]];
      next[parent[peeling[i]]] = peeling[i];
    }
    int[] order = new int[head];
    for (int i = 0; i < head; i++) {
      order[i] = next[i == 0 ? head : order[i - 1]];
    }
    return order;
  }
}
