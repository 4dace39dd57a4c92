package org.pqlayout.core.bounds;

import static org.pqlayout.core.bounds.Quantity.ALL_WEIGHTS;
import static org.pqlayout.core.bounds.Quantity.GIVEN_WEIGHTS;
import static org.pqlayout.core.shared.Words.count;
import static org.pqlayout.core.shared.Words.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.onepage.OnePageLayouts;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.core.onepage.internal.SimpleGraph;

/**
 * The upper bounds that need no search. They hold for multigraphs too. Components stand one after
 * another and share their pages, so the worst component sets each bound.
 */
public final class UpperBounds {
  private UpperBounds() {}

  /**
   * Returns, in near-linear time, the bounds that apply: nodes less one; the smaller side of a
   * bipartite graph; a path decomposition; a one-page family; the number of distinct weights.
   */
  public static List<UpperBound> of(WeightedGraph graph) {
    SimpleGraph simple = new SimpleGraph(graph);
    Components components = new Components(simple);
    List<UpperBound> bounds = new ArrayList<>();
    bounds.add(nodesLessOne(graph, components));
    if (components.isBipartite()) {
      bounds.add(smallerSide(graph, components));
    }
    PathDecomposition decomposition = PathDecomposition.find(graph, simple, components);
    bounds.add(rightEnds(decomposition, decomposition.width()));
    if (simple.edgeCount() > 0 && simple.edgeCount() < 2L * graph.nodeCount()) {
      onePage(graph, simple).ifPresent(bounds::add);
    }
    bounds.add(distinctWeights(graph, components));
    return List.copyOf(bounds);
  }

  /**
   * Returns the bound from a decomposition, in O(n log n + m). The paper proves width + 1. The
   * width itself is enough, because the right ends awaited after a node share its last bag with it.
   */
  public static UpperBound of(PathDecomposition decomposition) {
    return rightEnds(decomposition.withOneBagPerNode(), decomposition.width());
  }

  private static UpperBound rightEnds(PathDecomposition ofOrder, int width) {
    return new UpperBound(
        ALL_WEIGHTS,
        ofOrder.width(),
        "Path decomposition",
        "A path decomposition of width "
            + number(width)
            + " gives an order that awaits at most "
            + count(ofOrder.width(), "right end")
            + " at any cut, and a page for each is enough. That is within the paper's pathwidth"
            + " bound, width + 1.",
        ofOrder::layout);
  }

  private static UpperBound nodesLessOne(WeightedGraph graph, Components components) {
    int size = components.largestSize();
    return new UpperBound(
        ALL_WEIGHTS,
        Math.max(0, size - 1),
        "Nodes less one",
        (components.ends.length > 1 ? "The largest component has " : "The graph has ")
            + count(size, "node")
            + ". Edges that end at the same node can share a page, and none ends at the first.",
        () -> PathDecomposition.forOrder(graph, components.order).layout());
  }

  private static UpperBound smallerSide(WeightedGraph graph, Components components) {
    int size = components.largestSmallerSide();
    return new UpperBound(
        ALL_WEIGHTS,
        size,
        "Smaller side",
        "The graph is bipartite, and "
            + (components.ends.length > 1
                ? "each component's smaller side has at most "
                : "its smaller side has ")
            + count(size, "node")
            + ". With that side last, a page for each of its nodes is enough.",
        () -> PathDecomposition.forOrder(graph, components.smallerSidesLast()).layout());
  }

  private static Optional<UpperBound> onePage(WeightedGraph graph, SimpleGraph simple) {
    boolean hasParallelEdges = simple.edgeCount() < graph.edgeCount() - graph.loopCount();
    boolean holds =
        hasParallelEdges
            ? OnePageLayouts.order(graph).isPresent()
            : Recognition.of(graph).isOnePage();
    if (!holds) {
      return Optional.empty();
    }
    return Optional.of(
        new UpperBound(
            hasParallelEdges ? GIVEN_WEIGHTS : ALL_WEIGHTS,
            1,
            "One-page family",
            hasParallelEdges
                ? "Every component is in a one-page family, and with these weights its"
                    + " construction holds the parallel edges too."
                : "Every component is in a family that fits one page under all weights.",
            () -> OnePageLayouts.layout(graph).orElseThrow()));
  }

  private static UpperBound distinctWeights(WeightedGraph graph, Components components) {
    return new UpperBound(
        GIVEN_WEIGHTS,
        graph.distinctWeights(),
        "Distinct weights",
        "The edges have "
            + count(graph.distinctWeights(), "distinct weight")
            + ". Equal weights never conflict, so a page for each is enough.",
        () -> {
          int[] pages = new int[graph.edgeCount()];
          Arrays.setAll(pages, edge -> graph.rank(edge) + 1);
          return PqLayout.of(graph, components.order, pages);
        });
  }
}
