package org.pqlayout.core.generate;

import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.PqNumber;
import org.pqlayout.core.shared.Words;

/**
 * Searches for weights under which a small graph needs many pages. What it proves for them is a
 * lower bound on pqn(G). The search is that of {@link PqNumber}, so it ends early once no weights
 * can need more.
 */
public final class HardWeights {
  private static final int MOST_NODES = 100;
  private static final int MOST_EDGES = 5000;

  /** The layout gets one part in so many of the time. */
  private static final int LAYOUT_SHARE = 8;

  /** With no more nodes and edges than K(7), a layout is proven optimal in a moment. */
  private static final int TINY_NODES = 7;

  private static final int TINY_EDGES = 21;

  private HardWeights() {}

  /**
   * Works for a fixed amount, so that a seed always gives the same weights.
   *
   * @return a layout whose graph has the weights, and whose lower bound also bounds pqn(G)
   * @throws IllegalArgumentException if the graph has more than 100 nodes or 5,000 edges
   */
  public static LayoutResult search(WeightedGraph graph, long seed) {
    return search(graph, seed, null, () -> false);
  }

  /** Works likewise within a time, of which the layout gets the end. */
  public static LayoutResult search(WeightedGraph graph, long seed, Duration time) {
    return search(graph, seed, time, () -> false);
  }

  /**
   * Works likewise, and returns the hardest weights so far once it is cancelled.
   *
   * @param time null for a fixed amount of work
   */
  public static LayoutResult search(
      WeightedGraph graph, long seed, Duration time, BooleanSupplier cancelled) {
    BoundsTable known = BoundsTable.of(small(graph));
    LayoutOptions options = LayoutOptions.defaults().withSeed(seed);
    if (time == null) {
      return layOut(graph, PqNumber.search(known, seed, cancelled), options, cancelled);
    }
    Duration forLayout = time.dividedBy(LAYOUT_SHARE);
    PqNumber number = PqNumber.search(known, seed, time.minus(forLayout), cancelled);
    boolean isTiny = graph.nodeCount() <= TINY_NODES && graph.edgeCount() <= TINY_EDGES;
    return layOut(graph, number, isTiny ? options : options.withTime(forLayout), cancelled);
  }

  private static WeightedGraph small(WeightedGraph graph) {
    if (graph.nodeCount() > MOST_NODES || graph.edgeCount() > MOST_EDGES) {
      throw new IllegalArgumentException(
          "Hard weights are proven for up to "
              + Words.count(MOST_NODES, "node")
              + " and "
              + Words.count(MOST_EDGES, "edge")
              + ", and this graph has "
              + Words.count(graph.nodeCount(), "node")
              + " and "
              + Words.count(graph.edgeCount(), "edge")
              + ". Give a dense part of it.");
    }
    return graph;
  }

  private static LayoutResult layOut(
      WeightedGraph graph, PqNumber number, LayoutOptions options, BooleanSupplier cancelled) {
    SearchListener listener =
        new SearchListener() {
          @Override
          public boolean cancelled() {
            return cancelled.getAsBoolean();
          }
        };
    LayoutResult result =
        LayoutSearch.run(graph.withWeights(number.hardWeights()), options, listener);
    if (result.lowerBound() >= number.atLeast()) {
      return result;
    }
    boolean[] isNeeded = new boolean[graph.nodeCount()];
    Arrays.stream(number.lowerBound().nodes()).forEach(node -> isNeeded[node] = true);
    int[] witness =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> !graph.isLoop(edge))
            .filter(edge -> isNeeded[graph.source(edge)] && isNeeded[graph.target(edge)])
            .toArray();
    return LayoutResult.of(
        result.layout(), number.atLeast(), witness, LayoutResult.Scope.ALL_ORDERS);
  }
}
