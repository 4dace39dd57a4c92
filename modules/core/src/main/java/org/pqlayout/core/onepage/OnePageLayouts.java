package org.pqlayout.core.onepage;

import java.util.Arrays;
import java.util.Optional;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.rule.PageCheck;
import org.pqlayout.core.internal.spine.Orders;

/** One-page layouts of graphs whose components are each in a {@link Family}. */
public final class OnePageLayouts {
  private OnePageLayouts() {}

  /**
   * Returns an order under which all edges fit one page, for any weights, ties included. Takes O(n
   * log n) on a simple graph, and linear time to return nothing.
   *
   * @return nothing if a component is in no family, or if parallel edges of unequal weight spoil
   *     the construction; {@link OnePageFit} may still find an order then
   */
  public static Optional<int[]> order(WeightedGraph graph) {
    int parallelEdgeCount = graph.parallelEdgeCount();
    long simpleEdgeCount = graph.edgeCount() - graph.loopCount() - parallelEdgeCount;
    // No family is denser than K4-e.
    if (4 * simpleEdgeCount > 5L * graph.nodeCount()) {
      return Optional.empty();
    }
    Cores cores = new Cores(graph, parallelEdgeCount);
    if (cores.firstWithoutFamily() >= 0) {
      return Optional.empty();
    }
    Constructions constructions = new Constructions(cores);
    for (int component = 0; component < cores.count(); component++) {
      constructions.appendComponent(component);
    }
    int[] order = constructions.order();
    boolean fits =
        parallelEdgeCount == 0
            || new PageCheck(graph.edgeCount(), 0)
                .fitsOnePage(graph, order, Orders.positions(order, order.length), 0, order.length);
    return fits ? Optional.of(order) : Optional.empty();
  }

  /** Returns the validated layout for {@link #order}. */
  public static Optional<PqLayout> layout(WeightedGraph graph) {
    return order(graph).map(order -> onOnePage(graph, order));
  }

  static PqLayout onOnePage(WeightedGraph graph, int[] order) {
    int[] pages = new int[graph.edgeCount()];
    Arrays.setAll(pages, edge -> graph.isLoop(edge) ? 0 : 1);
    return PqLayout.of(graph, order, pages);
  }
}
