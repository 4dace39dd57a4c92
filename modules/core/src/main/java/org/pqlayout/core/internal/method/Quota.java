package org.pqlayout.core.internal.method;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/** A limit on the pages, and what it costs to leave out each edge. Nobody may write the array. */
public final class Quota {
  public final int pages;

  /** From 0 to 1, and 0 for self-loops. */
  public final double[] worth;

  private final RankedGraph graph;

  public Quota(RankedGraph graph, int pages, IntToDoubleFunction worthOf) {
    this.graph = graph;
    this.pages = pages;
    worth = new double[graph.edgeCount()];
    Arrays.setAll(worth, edge -> graph.rank[edge] < 0 ? 0 : worthOf.applyAsDouble(edge));
    // A power of two keeps sums in range, and rounds nothing.
    int exponent = Math.getExponent(Arrays.stream(worth).max().orElse(1)) + 1;
    Arrays.setAll(worth, edge -> Math.scalb(worth[edge], -exponent));
  }

  /** Returns the worth of the edges that a layout leaves out. */
  public double loss(Placement layout) {
    return IntStream.range(0, worth.length)
        .filter(edge -> layout.pageOfEdge[edge] == 0)
        .mapToDouble(edge -> worth[edge])
        .sum();
  }

  /** Returns the layout that loses less, the first on a tie or if the second is null. */
  public Placement better(Placement layout, Placement other) {
    return other != null && loss(other) < loss(layout) ? other : layout;
  }

  /** Returns a layout with only the pages that are worth the most. */
  public Placement cut(Placement layout) {
    if (layout.pages <= pages) {
      return layout;
    }
    double[] held = new double[layout.pages + 1];
    for (int edge = 0; edge < worth.length; edge++) {
      held[layout.pageOfEdge[edge]] += worth[edge];
    }
    int[] kept = new int[held.length];
    int[] bestFirst = Orders.sortedBy(layout.pages, page -> -held[page + 1]);
    for (int page = 0; page < pages; page++) {
      kept[bestFirst[page] + 1] = page + 1;
    }
    return new Placement(
        layout.order, Arrays.stream(layout.pageOfEdge).map(page -> kept[page]).toArray());
  }

  /** Tells whether no layout loses less than this one, given that so many edges must go. */
  public boolean losesLeast(Placement layout, int forced) {
    double[] lost =
        IntStream.range(0, worth.length)
            .filter(edge -> layout.pageOfEdge[edge] == 0 && worth[edge] > 0)
            .limit(forced + 1L)
            .mapToDouble(edge -> worth[edge])
            .sorted()
            .toArray();
    return lost.length <= forced
        && Arrays.equals(
            lost,
            Arrays.stream(graph.arcsHeaviestFirst())
                .mapToDouble(edge -> worth[edge])
                .sorted()
                .limit(forced)
                .filter(each -> each > 0)
                .toArray());
  }
}
