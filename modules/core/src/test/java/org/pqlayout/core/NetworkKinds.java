package org.pqlayout.core;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Orders;

/** Seeded graphs that look like real networks. Their nodes are numbered at random. */
public final class NetworkKinds {
  private final SplittableRandom random;
  private final int[] number;
  private final WeightedGraph.Builder graph = WeightedGraph.builder();

  private NetworkKinds(int nodes, long seed) {
    random = new SplittableRandom(seed);
    number = Orders.shuffled(nodes, random);
    for (int node = 0; node < nodes; node++) {
      graph.addNode("n" + node);
    }
  }

  private void join(int a, int b, double weight) {
    graph.addEdge(number[a], number[b], weight);
  }

  /** Returns all distances between random points of a square. */
  public static WeightedGraph distances(int nodes, long seed) {
    NetworkKinds kind = new NetworkKinds(nodes, seed);
    double[] x = kind.random.doubles(nodes).toArray();
    double[] y = kind.random.doubles(nodes).toArray();
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < a; b++) {
        kind.join(a, b, StrictMath.hypot(x[a] - x[b], y[a] - y[b]));
      }
    }
    return kind.graph.build();
  }

  /** Returns a square grid with random lengths, from which one street in ten is missing. */
  public static WeightedGraph roads(int side, long seed) {
    NetworkKinds kind = new NetworkKinds(side * side, seed);
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0 && kind.random.nextInt(10) > 0) {
        kind.join(node, node - 1, kind.random.nextDouble());
      }
      if (node >= side && kind.random.nextInt(10) > 0) {
        kind.join(node, node - side, kind.random.nextDouble());
      }
    }
    return kind.graph.build();
  }

  /** Returns a graph with random weights in which early nodes gather most of the edges. */
  public static WeightedGraph hubs(int nodes, int edgesPerNode, long seed) {
    NetworkKinds kind = new NetworkKinds(nodes, seed);
    for (int node = 1; node < nodes; node++) {
      for (int edge = 0; edge < edgesPerNode; edge++) {
        int hub = (int) (node * StrictMath.pow(kind.random.nextDouble(), 3));
        kind.join(node, hub, kind.random.nextDouble());
      }
    }
    return kind.graph.build();
  }

  /**
   * Returns hubs whose edges weigh the time at which their later end arrives, plus one of some
   * delays.
   */
  public static WeightedGraph arrivals(int nodes, int delays, long seed) {
    WeightedGraph shape = hubs(nodes, 6, seed);
    SplittableRandom random = new SplittableRandom(seed);
    int[] arrival = Orders.shuffled(nodes, random.split());
    double[] weights = new double[shape.edgeCount()];
    for (int edge = 0; edge < weights.length; edge++) {
      int later = Math.max(arrival[shape.source(edge)], arrival[shape.target(edge)]);
      weights[edge] = later + random.nextDouble() + random.nextInt(delays) * nodes / 2.0 / delays;
    }
    return shape.withWeights(weights);
  }
}
