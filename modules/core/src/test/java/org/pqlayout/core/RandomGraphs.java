package org.pqlayout.core;

import java.util.SplittableRandom;

/** Seeded graphs for property tests. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Draws ends and weights uniformly, so loops, parallel edges and ties all occur. */
  public static WeightedGraph multigraph(
      int nodes, int edges, int weights, SplittableRandom random) {
    return WeightedGraph.of(
        nodes,
        random.ints(edges, 0, nodes).toArray(),
        random.ints(edges, 0, nodes).toArray(),
        random.ints(edges, 0, weights).mapToDouble(weight -> weight - 2.0).toArray());
  }

  /** Returns a complete graph with random weights. */
  public static WeightedGraph complete(int nodes, SplittableRandom random) {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < a; b++) {
        graph.addEdge("n" + b, "n" + a, random.nextDouble());
      }
    }
    return graph.build();
  }

  /** Returns a multigraph whose edges all join an even node to an odd one. */
  public static WeightedGraph bipartite(int side, int edges, int weights, SplittableRandom random) {
    return WeightedGraph.of(
        2 * side,
        random.ints(edges, 0, side).map(node -> 2 * node).toArray(),
        random.ints(edges, 0, side).map(node -> 2 * node + 1).toArray(),
        random.ints(edges, 0, weights).asDoubleStream().toArray());
  }
}
