package org.pqlayout.core.generate;

import org.pqlayout.core.WeightedGraph;

/** Complete and complete bipartite graphs with weights that are proven hard. */
public final class CompleteGraphs {
  private CompleteGraphs() {}

  /**
   * Returns K(n) on nodes "v1", "v2", …. Between its two halves lies {@link #bipartite} with its
   * weights, so it needs at least (3 - sqrt 5) n / 8 pages, rounded down.
   */
  public static WeightedGraph complete(int n) {
    return completeModulo(n, n / 2);
  }

  /**
   * Returns K(n) on the same nodes with n weights, of which no node meets one twice. By counting it
   * needs at least n / 5 pages.
   */
  public static WeightedGraph completeForCounting(int n) {
    return completeModulo(n, n);
  }

  private static WeightedGraph completeModulo(int n, int weights) {
    Requests.requireAtLeast(1, n, "The number of nodes");
    Requests.requireSize("K(" + n + ")", n, (long) n * (n - 1) / 2);
    WeightedGraph.Builder graph = WeightedGraph.builder();
    addNodes(graph, "v", n);
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        graph.addEdge(i, j, (i + j) % weights + 1);
      }
    }
    return graph.build();
  }

  /**
   * Returns K(m,n) on nodes "a1", … and "b1", …. Every node meets each weight from 1 to min(m,n),
   * so every separated order needs min(m,n) pages. In K(n,n) each weight is a perfect matching, and
   * for even n every order needs (3 - sqrt 5) n / 4 pages, rounded up.
   */
  public static WeightedGraph bipartite(int m, int n) {
    Requests.requireAtLeast(1, Math.min(m, n), "The number of nodes on each side");
    Requests.requireSize("K(" + m + "," + n + ")", (long) m + n, (long) m * n);
    WeightedGraph.Builder graph = WeightedGraph.builder();
    addNodes(graph, "a", m);
    addNodes(graph, "b", n);
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        graph.addEdge(i, m + j, (i + j) % Math.min(m, n) + 1);
      }
    }
    return graph.build();
  }

  private static void addNodes(WeightedGraph.Builder graph, String prefix, int count) {
    for (int i = 1; i <= count; i++) {
      graph.addNode(prefix + i);
    }
  }
}
