package org.pqlayout.core.internal.operators.construct;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/** A small likeness of a large dense graph: some of its nodes, with all edges between them. */
public final class NodeSample {
  private static final double WANTED_EDGES = 20_000;

  /** A sparser sample would call for other layouts than the whole does. */
  private static final double FEWEST_NEIGHBOURS = 25;

  private static final double LARGEST_USEFUL_SHARE = 0.5;

  private NodeSample() {}

  /** Tells whether a sample can be both like the graph and much smaller. */
  public static boolean suits(RankedGraph graph) {
    return share(graph) <= LARGEST_USEFUL_SHARE;
  }

  private static double share(RankedGraph graph) {
    return Math.max(
        Math.sqrt(WANTED_EDGES / graph.edgeCount()), FEWEST_NEIGHBOURS / graph.meanNeighbours());
  }

  /** Draws one node from each run of similar degrees, so that hubs get their share. */
  public static Subgraph of(RankedGraph graph, SplittableRandom random) {
    int[] byDegree = Orders.sortedBy(graph.nodeCount, graph::degree);
    long count = (long) Math.ceil(share(graph) * graph.nodeCount);
    int[] nodes =
        IntStream.range(0, (int) count)
            .map(
                run ->
                    random.nextInt(
                        (int) ((long) run * byDegree.length / count),
                        (int) ((run + 1L) * byDegree.length / count)))
            .map(index -> byDegree[index])
            .toArray();
    return new Subgraph(graph, Subgraph.inducedEdges(graph, nodes));
  }
}
