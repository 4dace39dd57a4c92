package org.pqlayout.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Answers straight from the definition, for small graphs. Shares no code with the product. */
public final class BruteForce {
  private BruteForce() {}

  /** Returns, for each edge, the bit set of the edges that conflict with it in a priority queue. */
  public static long[] conflicts(WeightedGraph graph, int[] order) {
    return conflicts(graph, order, PageRule.PRIORITY);
  }

  /** Does the same under any rule. */
  public static long[] conflicts(WeightedGraph graph, int[] order, PageRule rule) {
    int[][] ends = ends(graph, order);
    long[] conflicts = new long[graph.edgeCount()];
    for (int e = 0; e < conflicts.length; e++) {
      for (int f = 0; f < conflicts.length; f++) {
        boolean endsUnder = !graph.isLoop(e) && ends[f][0] < ends[e][1] && ends[e][1] < ends[f][1];
        boolean mustWait =
            switch (rule) {
              case PRIORITY -> graph.weight(e) > graph.weight(f);
              case STACK -> ends[e][0] < ends[f][0];
              case QUEUE -> ends[f][0] < ends[e][0];
            };
        if (endsUnder && mustWait) {
          conflicts[e] |= 1L << f;
          conflicts[f] |= 1L << e;
        }
      }
    }
    return conflicts;
  }

  private static int[][] ends(WeightedGraph graph, int[] order) {
    int[] position = new int[order.length];
    IntStream.range(0, order.length).forEach(i -> position[order[i]] = i);
    int[][] ends = new int[graph.edgeCount()][];
    for (int edge = 0; edge < ends.length; edge++) {
      int a = position[graph.source(edge)];
      int b = position[graph.target(edge)];
      ends[edge] = new int[] {Math.min(a, b), Math.max(a, b)};
    }
    return ends;
  }

  /** Returns the least worth that some pages must leave out, given the conflicts of an order. */
  public static double leastLoss(long[] conflicts, double[] worth, int pages) {
    return leastLoss(conflicts, worth, new long[pages], 0);
  }

  private static double leastLoss(long[] conflicts, double[] worth, long[] pages, int edge) {
    if (edge == worth.length) {
      return 0;
    }
    double least = Double.MAX_VALUE;
    for (int page = 0; page < pages.length && least > 0; page++) {
      if ((pages[page] & conflicts[edge]) == 0) {
        pages[page] ^= 1L << edge;
        least = Math.min(least, leastLoss(conflicts, worth, pages, edge + 1));
        pages[page] ^= 1L << edge;
      }
    }
    return least <= worth[edge] || conflicts[edge] == 0
        ? least
        : Math.min(least, worth[edge] + leastLoss(conflicts, worth, pages, edge + 1));
  }

  /** Returns the size of the largest clique of conflicts. */
  public static int largestInversion(WeightedGraph graph, int[] order) {
    long arcs = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      arcs |= graph.isLoop(edge) ? 0 : 1L << edge;
    }
    return clique(conflicts(graph, order), arcs);
  }

  private static int clique(long[] conflicts, long candidates) {
    if (candidates == 0) {
      return 0;
    }
    long rest = candidates & candidates - 1;
    long neighbours = conflicts[Long.numberOfTrailingZeros(candidates)];
    return Math.max(clique(conflicts, rest), 1 + clique(conflicts, rest & neighbours));
  }

  /** Returns the fewest priority queues for one order. */
  public static int pages(WeightedGraph graph, int[] order) {
    return pages(graph, order, PageRule.PRIORITY);
  }

  /** Returns the fewest pages for one order. */
  public static int pages(WeightedGraph graph, int[] order, PageRule rule) {
    int pages = graph.edgeCount() > graph.loopCount() ? 1 : 0;
    while (pages > 0 && !colourable(conflicts(graph, order, rule), new long[pages], 0)) {
      pages++;
    }
    return pages;
  }

  /** Returns the fewest pages over all orders. */
  public static int pages(WeightedGraph graph) {
    return pagesOver(graph, order -> true);
  }

  /** Returns the fewest pages within a scope. Only a fixed order looks at {@code order}. */
  public static int pages(
      WeightedGraph graph, LayoutResult.Scope scope, int[] order, PageRule rule) {
    return switch (scope) {
      case ALL_ORDERS, CONSTRAINED_ORDERS -> pagesOver(graph, any -> true, rule);
      case SEPARATED_ORDERS -> pagesOver(graph, spine -> isSeparated(graph, spine), rule);
      case FIXED_ORDER -> pages(graph, order, rule);
    };
  }

  /** Returns the fewest pages over the separated orders of a bipartite graph. */
  public static int separatedPages(WeightedGraph graph) {
    return pagesOver(graph, order -> isSeparated(graph, order));
  }

  /** Tells whether one cut lies under every edge. */
  public static boolean isSeparated(WeightedGraph graph, int[] order) {
    int[] position = new int[order.length];
    IntStream.range(0, order.length).forEach(i -> position[order[i]] = i);
    int lastLeft = -1;
    int firstRight = order.length;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int a = position[graph.source(edge)];
      int b = position[graph.target(edge)];
      if (a != b) {
        lastLeft = Math.max(lastLeft, Math.min(a, b));
        firstRight = Math.min(firstRight, Math.max(a, b));
      }
    }
    return lastLeft < firstRight;
  }

  /** Tells whether an order keeps the groups, the pairs and the pins. */
  public static boolean keeps(OrderConstraints constraints, int[] order) {
    List<Integer> spine = IntStream.of(order).boxed().toList();
    for (int right = 0; right < order.length; right++) {
      int group = constraints.groupOf(order[right]);
      for (int left = 0; left < right && group >= 0; left++) {
        if (constraints.groupOf(order[left]) == group
            && constraints.groupOf(order[left + 1]) != group) {
          return false;
        }
      }
    }
    return constraints.first().stream().allMatch(node -> node == order[0])
        && constraints.last().stream().allMatch(node -> node == order[order.length - 1])
        && IntStream.range(0, constraints.beforeCount())
            .allMatch(
                i -> spine.indexOf(constraints.earlier(i)) < spine.indexOf(constraints.later(i)));
  }

  /** Lists the orders of some nodes that pass a test. */
  public static List<int[]> orders(int nodeCount, Predicate<int[]> allowed) {
    List<int[]> orders = new ArrayList<>();
    anyOrder(IntStream.range(0, nodeCount).toArray(), 0, o -> allowed.test(o) && !orders.add(o));
    return orders;
  }

  /** Returns the fewest pages over the orders that pass a test, of which there must be one. */
  public static int pagesOver(WeightedGraph graph, Predicate<int[]> allowed) {
    return pagesOver(graph, allowed, PageRule.PRIORITY);
  }

  /** Does the same under any rule. */
  public static int pagesOver(WeightedGraph graph, Predicate<int[]> allowed, PageRule rule) {
    int[] order = IntStream.range(0, graph.nodeCount()).toArray();
    for (int pages = graph.edgeCount() > graph.loopCount() ? 1 : 0; ; pages++) {
      long[] classes = new long[pages];
      if (pages == 0
          || anyOrder(
              order,
              0,
              o -> allowed.test(o) && colourable(conflicts(graph, o, rule), classes, 0))) {
        return pages;
      }
    }
  }

  private static boolean anyOrder(int[] order, int fixed, Predicate<int[]> test) {
    if (fixed == order.length) {
      return test.test(order);
    }
    for (int i = fixed; i < order.length; i++) {
      int[] next = order.clone();
      next[fixed] = order[i];
      next[i] = order[fixed];
      if (anyOrder(next, fixed + 1, test)) {
        return true;
      }
    }
    return false;
  }

  private static boolean colourable(long[] conflicts, long[] classes, int edge) {
    if (edge == conflicts.length) {
      return true;
    }
    if (conflicts[edge] == 0) {
      return colourable(conflicts, classes, edge + 1);
    }
    for (int page = 0; page < classes.length && (page == 0 || classes[page - 1] != 0); page++) {
      if ((classes[page] & conflicts[edge]) == 0) {
        classes[page] ^= 1L << edge;
        boolean fits = colourable(conflicts, classes, edge + 1);
        classes[page] ^= 1L << edge;
        if (fits) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether some order fits so many pages. */
  public static boolean fits(WeightedGraph graph, int pages) {
    return anyOrder(
        IntStream.range(0, graph.nodeCount()).toArray(),
        0,
        order -> colourable(conflicts(graph, order), new long[pages], 0));
  }
}
