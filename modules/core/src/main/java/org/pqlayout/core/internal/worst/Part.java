package org.pqlayout.core.internal.worst;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.bounds.UpperBound;
import org.pqlayout.core.bounds.UpperBounds;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

/** A component with an edge, and the pages that are known to serve all of its weights. */
public final class Part {
  private static final int WORK_PER_EDGE = 2000;

  public final Subgraph subgraph;
  private int pagesWithoutSearch;
  private Cover cover;

  /** Starts from a bound for the whole graph. */
  Part(Subgraph subgraph, int pages) {
    this.subgraph = subgraph;
    pagesWithoutSearch = Math.min(pages, subgraph.nodes.length - 1);
  }

  /** Alone, a component may have a bound that does not apply to all of them, as a tree has. */
  void boundAlone(Budget budget) {
    pagesWithoutSearch = Math.min(pagesWithoutSearch, construction().pages());
    budget.spend((long) WORK_PER_EDGE * subgraph.edges.length);
  }

  private UpperBound construction() {
    RankedGraph graph = subgraph.graph;
    double[] weights = IntStream.of(graph.rank).asDoubleStream().toArray();
    return UpperBounds.of(WeightedGraph.of(graph.nodeCount, graph.source, graph.target, weights))
        .stream()
        .filter(bound -> bound.quantity() == Quantity.ALL_WEIGHTS)
        .min(Comparator.comparingInt(UpperBound::pages))
        .orElseThrow();
  }

  int pages() {
    return cover == null ? pagesWithoutSearch : cover.pages;
  }

  boolean needsCoverFor(int pages) {
    return pagesWithoutSearch > pages;
  }

  boolean canBeCovered() {
    return subgraph.edges.length <= Cover.MOST_EDGES;
  }

  /** Returns the finished cover with the fewest pages, or null. */
  public Cover cover() {
    return cover;
  }

  void coverWith(Cover finished) {
    cover = finished;
  }

  /** Lays out the given weights on at most {@link #pages} pages. */
  Placement layout() {
    if (cover != null) {
      ExactSolver solver = new ExactSolver(Problem.of(subgraph.graph), cover.pages);
      solver.advance(Budget.of(Long.MAX_VALUE));
      return solver.found();
    }
    PqLayout layout = construction().layout();
    return new Placement(
        layout.order(), IntStream.range(0, subgraph.edges.length).map(layout::page).toArray());
  }
}
