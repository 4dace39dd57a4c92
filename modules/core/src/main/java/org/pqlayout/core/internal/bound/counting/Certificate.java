package org.pqlayout.core.internal.bound.counting;

import java.util.Arrays;
import org.pqlayout.core.CountingBound;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.method.Evidence;
import org.pqlayout.core.internal.spine.Subgraph;

/** A {@link CountingBound} as the search holds it, which knows edges but not their weights. */
final class Certificate implements Evidence {
  private final int[] nodes;

  /** For each band, an edge whose weight is its top. */
  private final int[] topEdges;

  private final int suffix;
  private final int cells;
  private final int[] multipliers;

  Certificate(int[] nodes, int[] topEdges, int suffix, int cells, int[] multipliers) {
    this.nodes = nodes;
    this.topEdges = topEdges;
    this.suffix = suffix;
    this.cells = cells;
    this.multipliers = multipliers;
  }

  @Override
  public Certificate inWhole(Subgraph part) {
    int[] nodesInWhole = Arrays.stream(nodes).map(node -> part.nodes[node]).toArray();
    return new Certificate(nodesInWhole, part.edgesInWhole(topEdges), suffix, cells, multipliers);
  }

  /** The search leaves out repeated edges, but a count's witness must follow from its nodes. */
  @Override
  public LayoutResult addTo(LayoutResult result) {
    WeightedGraph graph = result.layout().graph();
    double[] tops = Arrays.stream(topEdges).mapToDouble(graph::weight).toArray();
    CountingBound counting = CountingBound.of(nodes, tops, suffix, cells, multipliers);
    return LayoutResult.of(
            result.layout(),
            result.lowerBound(),
            counting.edgesIn(graph),
            result.scope(),
            result.constraints())
        .withCounting(counting);
  }
}
