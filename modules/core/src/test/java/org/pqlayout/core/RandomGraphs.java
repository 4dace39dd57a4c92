package org.pqlayout.core;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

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

  /** Draws groups, pairs and pins that an order keeps. Each kind is missing half of the time. */
  public static OrderConstraints constraintsKeptBy(int[] order, SplittableRandom random) {
    OrderConstraints constraints = OrderConstraints.none();
    int count = order.length;
    if (random.nextBoolean()) {
      int[] groups = new int[count];
      for (int i = 0, group = 0; i < count; i++) {
        group += random.nextInt(3) / 2;
        groups[order[i]] = group % 3 == 2 ? -1 : group;
      }
      constraints = constraints.withGroups(groups);
    }
    if (count > 1 && random.nextBoolean()) {
      int[] places = random.ints(random.nextInt(count + 1), 0, count - 1).toArray();
      constraints =
          constraints.withBefore(
              IntStream.of(places).map(i -> order[i]).toArray(),
              IntStream.of(places).map(i -> order[random.nextInt(i + 1, count)]).toArray());
    }
    constraints = count > 0 && random.nextBoolean() ? constraints.withFirst(order[0]) : constraints;
    return count > 0 && random.nextBoolean() ? constraints.withLast(order[count - 1]) : constraints;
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
