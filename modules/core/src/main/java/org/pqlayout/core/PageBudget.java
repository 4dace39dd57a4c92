package org.pqlayout.core;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;

/** A limit on the pages, and how much of the graph a layout holds within it. Immutable. */
public final class PageBudget {

  private final int maxPages;
  private final Keep keep;
  private final boolean provenBest;
  private final double edgeShare;

  /** NaN where the weights are no amounts. */
  private final double weightShare;

  /** Takes each edge's worth, or null for its weight. */
  PageBudget(PqLayout layout, int maxPages, Keep keep, double[] worth, boolean provenBest) {
    if (maxPages < Math.max(1, layout.pageCount())) {
      throw new IllegalArgumentException(
          "The layout has "
              + LayoutResult.pagesInWords(layout.pageCount())
              + ", which a budget of "
              + maxPages
              + " does not allow.");
    }
    this.maxPages = maxPages;
    this.keep = keep;
    this.provenBest = provenBest || layout.leftOutCount() == 0;
    edgeShare = layout.leftOutCount() == 0 ? 1 : share(layout, edge -> 1);
    IntToDoubleFunction amount = amounts(layout.graph(), worth);
    weightShare =
        firstWithoutAmount(layout.graph(), amount) < 0 ? share(layout, amount) : Double.NaN;
  }

  static IntToDoubleFunction amounts(WeightedGraph graph, double[] worth) {
    if (worth != null && worth.length != graph.edgeCount()) {
      throw new IllegalArgumentException(
          "There are "
              + worth.length
              + " values of worth for "
              + graph.edgeCount()
              + " edges. Give one for each edge.");
    }
    return worth == null ? graph::weight : edge -> worth[edge];
  }

  /** Returns an edge whose worth is negative or no number, or -1. */
  static int firstWithoutAmount(WeightedGraph graph, IntToDoubleFunction amount) {
    return arcs(graph)
        .filter(e -> amount.applyAsDouble(e) < 0 || !Double.isFinite(amount.applyAsDouble(e)))
        .findFirst()
        .orElse(-1);
  }

  private static IntStream arcs(WeightedGraph graph) {
    return IntStream.range(0, graph.edgeCount()).filter(edge -> !graph.isLoop(edge));
  }

  /** Returns NaN if the total is 0, and exactly 1 only if nothing of worth is left out. */
  private static double share(PqLayout layout, IntToDoubleFunction amount) {
    double most = arcs(layout.graph()).mapToDouble(amount).max().orElse(0);
    double[] keptAndLost = new double[2];
    arcs(layout.graph())
        .forEach(e -> keptAndLost[layout.isLeftOut(e) ? 1 : 0] += amount.applyAsDouble(e) / most);
    double share = keptAndLost[0] / (keptAndLost[0] + keptAndLost[1]);
    return keptAndLost[1] > 0 ? Math.min(share, Math.nextDown(1.0)) : share;
  }

  /** Returns the most pages that were allowed. */
  public int maxPages() {
    return maxPages;
  }

  /** Returns what the search kept as much of as it could. */
  public Keep keep() {
    return keep;
  }

  /** Tells whether it is proven that no allowed layout on these pages keeps more. */
  public boolean isProvenBest() {
    return provenBest;
  }

  /** Returns the share of the edges that are on a page, from 0 to 1. Self-loops do not count. */
  public double edgeShare() {
    return edgeShare;
  }

  /** Returns their share of the weight, or nothing if a weight is negative or all are 0. */
  public OptionalDouble weightShare() {
    return Double.isNaN(weightShare) ? OptionalDouble.empty() : OptionalDouble.of(weightShare);
  }

  /** Returns "61% of the edges and 88% of the weight". */
  @Override
  public String toString() {
    return Words.percent(edgeShare)
        + " of the edges"
        + (Double.isNaN(weightShare)
            ? ""
            : " and " + Words.percent(weightShare) + " of the weight");
  }
}
