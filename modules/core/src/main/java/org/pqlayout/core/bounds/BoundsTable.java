package org.pqlayout.core.bounds;

import static org.pqlayout.core.bounds.Quantity.ALL_WEIGHTS;
import static org.pqlayout.core.bounds.Quantity.GIVEN_WEIGHTS;
import static org.pqlayout.core.shared.Words.count;
import static org.pqlayout.core.shared.Words.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.onepage.OnePageFit;

/**
 * All bounds on pqn(G,w) and on pqn(G), kept apart. Immutable and deterministic. It takes
 * near-linear time, plus a fixed amount of work to look for a clique and a biclique.
 */
public final class BoundsTable {
  private final List<Bound> bounds = new ArrayList<>();

  private BoundsTable(WeightedGraph graph) {
    for (Quantity quantity : Quantity.values()) {
      bounds.add(anyEdge(graph, quantity));
    }
    bounds.addAll(LowerBounds.forWorstWeights(graph));
    List<UpperBound> upperBounds = UpperBounds.of(graph);
    bounds.addAll(upperBounds);
    UpperBound best = Collections.min(upperBounds, Comparator.comparingInt(Bound::pages));
    if (best.quantity() == ALL_WEIGHTS) {
      String reason = "What is enough for the worst weights is enough for these.";
      bounds.add(new UpperBound(GIVEN_WEIGHTS, best.pages(), best.name(), reason, best::layout));
    }
  }

  /** Returns the bounds that need no search for a layout. */
  public static BoundsTable of(WeightedGraph graph) {
    return new BoundsTable(graph);
  }

  /** Adds what an answer about the given weights shows. The answer must be for this graph. */
  public static BoundsTable of(WeightedGraph graph, OnePageFit fit) {
    BoundsTable table = new BoundsTable(graph);
    fit.layout().ifPresent(table::addLayout);
    if (fit.answer() == OnePageFit.Answer.NO) {
      table.addWitness(graph, fit.witness(), 2);
    }
    return table;
  }

  /** Adds the result's pages, and its lower bound if that holds over all orders. */
  public static BoundsTable of(LayoutResult result) {
    WeightedGraph graph = result.layout().graph();
    BoundsTable table = new BoundsTable(graph);
    table.addLayout(result.layout());
    if (result.lowerBound() > 1 && result.scope() == LayoutResult.Scope.ALL_ORDERS) {
      table.addWitness(graph, result.witness(), result.lowerBound());
    }
    return table;
  }

  private void addLayout(PqLayout layout) {
    int pages = layout.pageCount();
    String reason = "The layout that was found is valid and has " + count(pages, "page") + ".";
    bounds.add(new UpperBound(GIVEN_WEIGHTS, pages, "This layout", reason, () -> layout));
  }

  private void addWitness(WeightedGraph graph, int[] witness, int pages) {
    int[] nodes = endsOf(graph, Arrays.stream(witness));
    String proven =
        "With these weights, "
            + count(witness.length, "edge")
            + " alone need "
            + count(pages, "page")
            + " or more in every order.";
    String carried = "The worst weights need at least as many pages as the given ones.";
    bounds.add(new LowerBound(GIVEN_WEIGHTS, pages, "Witness", proven, nodes));
    bounds.add(new LowerBound(ALL_WEIGHTS, pages, "Witness", carried, nodes));
  }

  private static LowerBound anyEdge(WeightedGraph graph, Quantity quantity) {
    IntStream arcs = IntStream.range(0, graph.edgeCount()).filter(edge -> !graph.isLoop(edge));
    int[] ends = endsOf(graph, arcs.limit(1));
    return ends.length == 0
        ? new LowerBound(quantity, 0, "No edge", "No edge joins two nodes.", ends)
        : new LowerBound(quantity, 1, "An edge", "An edge between two nodes needs a page.", ends);
  }

  private static int[] endsOf(WeightedGraph graph, IntStream edges) {
    return edges
        .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
        .distinct()
        .toArray();
  }

  /** Returns the bounds on one quantity: the lower ones, then the upper ones, each rising. */
  public List<Bound> rows(Quantity quantity) {
    return bounds.stream()
        .filter(bound -> bound.quantity() == quantity)
        .sorted(Comparator.comparing(Bound::isUpper).thenComparingInt(Bound::pages))
        .collect(Collectors.toUnmodifiableList());
  }

  /** Returns the best lower bound. */
  public int lower(Quantity quantity) {
    return pages(quantity, false).max().orElseThrow();
  }

  /** Returns the best upper bound. */
  public int upper(Quantity quantity) {
    return pages(quantity, true).min().orElseThrow();
  }

  private IntStream pages(Quantity quantity, boolean upper) {
    return rows(quantity).stream().filter(row -> row.isUpper() == upper).mapToInt(Bound::pages);
  }

  /** Returns "pqn(G) is between 2 and 12" or "pqn(G,w) is 4". */
  public String summary(Quantity quantity) {
    int lower = lower(quantity);
    int upper = upper(quantity);
    return quantity.symbol()
        + (lower == upper ? " is " : " is between " + number(lower) + " and ")
        + number(upper);
  }

  @Override
  public String toString() {
    return summary(GIVEN_WEIGHTS) + "; " + summary(ALL_WEIGHTS);
  }
}
