package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Peels a graph, always at a node with the fewest edges left. Linear time. */
public final class Degeneracy {
  private Degeneracy() {}

  /** Lists the nodes as they are peeled off, so that the densest core comes last. */
  public static int[] order(RankedGraph graph) {
    int[] degree = IntStream.range(0, graph.nodeCount).map(graph::degree).toArray();
    int[] order = Orders.sortedBy(degree.length, node -> degree[node]);
    int[] position = Orders.positions(order, order.length);
    // Where the nodes of each degree begin, unless that is among those that are peeled off.
    int[] start = new int[Arrays.stream(degree).max().orElse(0) + 2];
    Arrays.stream(degree).forEach(each -> start[each + 1]++);
    Arrays.parallelPrefix(start, Integer::sum);
    for (int peeled = 0; peeled < order.length; peeled++) {
      int node = order[peeled];
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int other = graph.neighbourAt[slot];
        if (position[other] > peeled) {
          int front = Math.max(start[degree[other]], peeled + 1);
          start[degree[other]--] = front + 1;
          order[position[other]] = order[front];
          position[order[front]] = position[other];
          order[front] = other;
          position[other] = front;
        }
      }
    }
    return order;
  }
}
