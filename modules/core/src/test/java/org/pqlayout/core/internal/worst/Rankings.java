package org.pqlayout.core.internal.worst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.WeightedGraph;

/** pqn(G) straight from its definition, for up to 6 edges or so. */
public final class Rankings {
  private Rankings() {}

  /** Returns the most pages that any weights need, equal ones included. */
  public static int worstPages(WeightedGraph graph) {
    int pages = 0;
    for (double[] weights : withTies(graph.edgeCount())) {
      while (graph.edgeCount() > graph.loopCount()
          && (pages == 0 || !BruteForce.fits(graph.withWeights(weights), pages))) {
        pages++;
      }
    }
    return pages;
  }

  /** Lists each ranking once: an edge joins a rank of those before it, or gets a new one. */
  public static List<double[]> withTies(int edges) {
    if (edges == 0) {
      return List.of(new double[0]);
    }
    List<double[]> rankings = new ArrayList<>();
    for (double[] before : withTies(edges - 1)) {
      int ranks = (int) Arrays.stream(before).distinct().count();
      for (int slot = 1; slot <= 2 * ranks + 1; slot++) {
        double[] raw = Arrays.copyOf(before, edges);
        raw[edges - 1] = slot / 2.0;
        double[] distinct = Arrays.stream(raw).sorted().distinct().toArray();
        rankings.add(Arrays.stream(raw).map(w -> Arrays.binarySearch(distinct, w) + 1).toArray());
      }
    }
    return rankings;
  }

  /** Draws a connected graph without loops, in which parallel edges are common. */
  public static WeightedGraph connected(int nodes, int edges, SplittableRandom random) {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    IntStream.range(0, nodes).forEach(node -> graph.addNode("n" + node));
    for (int edge = 0; edge < edges; edge++) {
      int node = edge + 1 < nodes ? edge + 1 : random.nextInt(1, nodes);
      graph.addEdge(random.nextInt(node), node, 1);
    }
    return graph.build();
  }
}
