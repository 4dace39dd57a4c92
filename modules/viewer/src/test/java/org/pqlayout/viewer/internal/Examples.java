package org.pqlayout.viewer.internal;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.Diagram;

/** Layouts for the tests, all in input order. */
public final class Examples {
  private Examples() {}

  /** Six nodes with three nested edges (0, 1, 2) that grow heavier inwards, and a short one (3). */
  public static PqLayout nested() {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    for (String id : new String[] {"Anna", "Bob", "Cécile", "Dan", "Ann", "<html><b>Fay"}) {
      builder.addNode(id);
    }
    builder.addEdge(0, 5, 1);
    builder.addEdge(1, 4, 2);
    builder.addEdge(2, 3, 3);
    builder.addEdge(0, 1, 0.5);
    return PqLayout.of(builder.build(), new int[] {0, 1, 2, 3, 4, 5}, new int[] {1, 2, 3, 1});
  }

  /** The nested graph within a budget of one page, which leaves two edges out. */
  public static Diagram withOnePage() {
    PqLayout nested = nested();
    return Diagram.of(
        LayoutSearch.run(
            nested.graph(),
            LayoutOptions.defaults().withFixedOrder(nested.order()).withMaxPages(1)));
  }

  /** A random multigraph, with self-loops and equal weights. */
  public static PqLayout random(long seed, int nodes, int edges) {
    SplittableRandom random = new SplittableRandom(seed);
    WeightedGraph graph =
        WeightedGraph.of(
            nodes,
            random.ints(edges, 0, nodes).toArray(),
            random.ints(edges, 0, nodes).toArray(),
            random.ints(edges, -2, 12).asDoubleStream().toArray());
    return PqLayout.forOrder(graph, IntStream.range(0, nodes).toArray());
  }
}
