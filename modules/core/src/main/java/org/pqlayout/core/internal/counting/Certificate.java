package org.pqlayout.core.internal.counting;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.pqlayout.core.CountingBound;
import org.pqlayout.core.internal.spine.Subgraph;

/** A {@link CountingBound} as the search holds it, which knows edges but not their weights. */
public final class Certificate {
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

  /** Returns the same in the numbers of the graph that a subgraph was taken from. */
  public Certificate inWhole(Subgraph part) {
    int[] nodesInWhole = Arrays.stream(nodes).map(node -> part.nodes[node]).toArray();
    return new Certificate(nodesInWhole, part.edgesInWhole(topEdges), suffix, cells, multipliers);
  }

  /** Returns the public form, given each edge's weight. */
  public CountingBound weighed(IntToDoubleFunction weight) {
    double[] tops = Arrays.stream(topEdges).mapToDouble(weight).toArray();
    return CountingBound.of(nodes, tops, suffix, cells, multipliers);
  }
}
