package org.pqlayout.drawing.shared.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.WeightedGraph;

/** Answers from the definition, for tiny graphs. An order is given as each node's position. */
final class Truth {
  private Truth() {}

  static List<int[]> allOrders(int nodes) {
    if (nodes == 0) {
      return List.of(new int[0]);
    }
    List<int[]> orders = new ArrayList<>();
    for (int[] others : allOrders(nodes - 1)) {
      for (int last = 0; last < nodes; last++) {
        int[] order = new int[nodes];
        for (int node = 0; node < others.length; node++) {
          order[node] = others[node] + (others[node] >= last ? 1 : 0);
        }
        order[nodes - 1] = last;
        orders.add(order);
      }
    }
    return orders;
  }

  static int left(WeightedGraph graph, int[] order, int edge) {
    return Math.min(order[graph.source(edge)], order[graph.target(edge)]);
  }

  static int right(WeightedGraph graph, int[] order, int edge) {
    return Math.max(order[graph.source(edge)], order[graph.target(edge)]);
  }

  /** Returns, for each of some edges, the bit set of those among them that conflict with it. */
  private static int[] conflicts(WeightedGraph graph, PageRule rule, int[] order, int[] edges) {
    int[] conflicts = new int[edges.length];
    for (int e = 0; e < edges.length; e++) {
      int end = right(graph, order, edges[e]);
      for (int f = 0; f < edges.length; f++) {
        if (key(graph, rule, order, edges[e]) > key(graph, rule, order, edges[f])
            && left(graph, order, edges[f]) < end
            && end < right(graph, order, edges[f])) {
          conflicts[e] |= 1 << f;
          conflicts[f] |= 1 << e;
        }
      }
    }
    return conflicts;
  }

  private static double key(WeightedGraph graph, PageRule rule, int[] order, int edge) {
    return switch (rule) {
      case PRIORITY -> graph.weight(edge);
      case STACK -> -left(graph, order, edge);
      case QUEUE -> left(graph, order, edge);
    };
  }

  /** Returns those of some edges that lie over the gap after a position. */
  static int[] over(WeightedGraph graph, int[] order, int[] edges, int position) {
    return IntStream.of(edges)
        .filter(e -> left(graph, order, e) <= position && position < right(graph, order, e))
        .toArray();
  }

  /** Returns the fewest pages for some edges, none of them a loop, over some orders. */
  static int pages(WeightedGraph graph, int[] edges, List<int[]> orders) {
    return pages(graph, PageRule.PRIORITY, edges, orders, 0);
  }

  /** Does the same under a rule and a capacity, which is 0 for none. */
  static int pages(
      WeightedGraph graph, PageRule rule, int[] edges, List<int[]> orders, int capacity) {
    int pages = 0;
    while (leastLoss(graph, rule, edges, orders, capacity, pages, edge -> 1, 1) > 0) {
      pages++;
    }
    return pages;
  }

  /** Returns the least worth that so many pages must leave out, or the limit if that is less. */
  static double leastLoss(
      WeightedGraph graph,
      PageRule rule,
      int[] edges,
      List<int[]> orders,
      int capacity,
      int pages,
      IntToDoubleFunction worth,
      double limit) {
    double[] worths = IntStream.of(edges).mapToDouble(worth).toArray();
    double least = limit;
    for (int i = 0; i < orders.size() && least > 0; i++) {
      int[] order = orders.get(i);
      int[] gaps = new int[capacity == 0 ? 0 : order.length];
      for (int e = 0; e < edges.length && capacity > 0; e++) {
        for (int gap = left(graph, order, edges[e]); gap < right(graph, order, edges[e]); gap++) {
          gaps[gap] |= 1 << e;
        }
      }
      Limits limits = new Limits(conflicts(graph, rule, order, edges), gaps, capacity);
      least = leastLoss(limits, worths, new int[pages], 0, least);
    }
    return least;
  }

  private static double leastLoss(
      Limits limits, double[] worths, int[] pages, int edge, double limit) {
    if (limit <= 0 || edge == worths.length) {
      return Math.min(0, limit);
    }
    double least = limit;
    for (int page = 0; page < pages.length && (page == 0 || pages[page - 1] != 0); page++) {
      if (limits.allow(pages[page], edge)) {
        pages[page] ^= 1 << edge;
        least = leastLoss(limits, worths, pages, edge + 1, least);
        pages[page] ^= 1 << edge;
      }
    }
    return worths[edge] + leastLoss(limits, worths, pages, edge + 1, least - worths[edge]);
  }

  /** Bit sets of the edges that conflict with each edge, and of those over each gap. */
  private record Limits(int[] conflicts, int[] gaps, int capacity) {
    boolean allow(int page, int edge) {
      for (int over : gaps) {
        if (Integer.bitCount(over & (page | 1 << edge)) > capacity) {
          return false;
        }
      }
      return (page & conflicts[edge]) == 0;
    }
  }

  static int largestInversion(WeightedGraph graph, PageRule rule, int[] edges, int[] order) {
    return clique(conflicts(graph, rule, order, edges), (1 << edges.length) - 1);
  }

  private static int clique(int[] conflicts, int candidates) {
    if (candidates == 0) {
      return 0;
    }
    int rest = candidates & candidates - 1;
    int neighbours = conflicts[Integer.numberOfTrailingZeros(candidates)];
    return Math.max(clique(conflicts, rest), 1 + clique(conflicts, rest & neighbours));
  }
}
