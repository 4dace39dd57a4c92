package org.pqlayout.core.onepage;

import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;

/** Tells which stretches of an order fit one page, each in time linear in its size. */
final class OnePageCheck {
  private final WeightedGraph graph;
  private final int[] order;
  private final int[] position;
  private final int[] stackedRank;
  private final int[] stackedLeft;

  OnePageCheck(WeightedGraph graph, int[] order) {
    this.graph = graph;
    this.order = order;
    position = Orders.positions(order, graph.nodeCount());
    stackedRank = new int[graph.edgeCount()];
    stackedLeft = new int[graph.edgeCount()];
  }

  /**
   * Checks the positions from {@code start} up to {@code end}, which hold whole components. From
   * right to left a page is a stack whose weights fall, so only its top can be in the way.
   */
  boolean fits(int start, int end) {
    int height = 0;
    for (int here = end - 1; here > start; here--) {
      while (height > 0 && stackedLeft[height - 1] >= here) {
        height--;
      }
      int node = order[here];
      for (int i = 0; i < graph.degree(node); i++) {
        int edge = graph.incidentEdge(node, i);
        int there = position[graph.opposite(edge, node)];
        if (there < here) {
          if (height > 0 && graph.rank(edge) > stackedRank[height - 1]) {
            return false;
          }
          stackedRank[height] = graph.rank(edge);
          stackedLeft[height++] = there;
        }
      }
    }
    return true;
  }
}
