package org.pqlayout.core.generate;

import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;

/** Shows that any graph fits one page in any order, if the weights may be chosen. */
public final class OnePageWeights {
  private OnePageWeights() {}

  /**
   * Returns the same nodes and edges, parallel ones and self-loops included, with the weights 1 to
   * m given out by right end. An edge that ends earlier is lighter, so no two conflict.
   *
   * @throws IllegalArgumentException if the order does not name each node once
   */
  public static WeightedGraph forOrder(WeightedGraph graph, int[] order) {
    int[] position = Orders.positions(order, graph.nodeCount());
    int[] rightEnd = new int[graph.edgeCount()];
    int[] endingBefore = new int[order.length + 1];
    for (int edge = 0; edge < rightEnd.length; edge++) {
      rightEnd[edge] = Math.max(position[graph.source(edge)], position[graph.target(edge)]);
      endingBefore[rightEnd[edge] + 1]++;
    }
    for (int i = 0; i < order.length; i++) {
      endingBefore[i + 1] += endingBefore[i];
    }
    double[] weights = new double[rightEnd.length];
    for (int edge = 0; edge < weights.length; edge++) {
      weights[edge] = ++endingBefore[rightEnd[edge]];
    }
    return graph.withWeights(weights);
  }
}
