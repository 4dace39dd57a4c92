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
import org.pqlayout.core.shared.Question;

/**
 * All bounds on pqn(G,w) and on pqn(G), kept apart. Immutable and deterministic. It takes
 * near-linear time, plus a fixed amount of work to look for a clique and a biclique.
 */
public final class BoundsTable {
  private final WeightedGraph graph;
  private final List<Bound> bounds = new ArrayList<>();

  private BoundsTable(WeightedGraph graph) {
    this.graph = graph;
    for (Quantity quantity : Quantity.values()) {
      add(anyEdge(quantity));
    }
    LowerBounds.forWorstWeights(graph).forEach(this::add);
    List<UpperBound> upperBounds = UpperBounds.of(graph);
    upperBounds.forEach(this::add);
    UpperBound best = Collections.min(upperBounds, Comparator.comparingInt(Bound::pages));
    if (best.quantity() == ALL_WEIGHTS) {
      carryOver(best);
    }
  }

  /** Copies a table, and adds bounds on pqn(G). */
  BoundsTable(BoundsTable known, List<Bound> news) {
    graph = known.graph;
    bounds.addAll(known.bounds);
    for (Bound bound : news) {
      add(bound);
      if (bound.isUpper() && bound.pages() < upper(GIVEN_WEIGHTS)) {
        carryOver((UpperBound) bound);
      }
    }
  }

  private void carryOver(UpperBound bound) {
    String reason = "What is enough for the worst weights is enough for these.";
    add(new UpperBound(GIVEN_WEIGHTS, bound.pages(), bound.name(), reason, bound::layout));
  }

  WeightedGraph graph() {
    return graph;
  }

  /** Returns the bounds that need no search for a layout. */
  public static BoundsTable of(WeightedGraph graph) {
    return new BoundsTable(graph);
  }

  /** Adds what an answer about the given weights shows. The answer must be for this graph. */
  public static BoundsTable of(WeightedGraph graph, OnePageFit fit) {
    BoundsTable table = new BoundsTable(graph);
    table.addFit(fit);
    return table;
  }

  /**
   * Adds what a result shows about all edges in all orders: its pages unless it leaves edges out,
   * and its lower bound unless its orders were restricted.
   */
  public static BoundsTable of(LayoutResult result) {
    BoundsTable table = new BoundsTable(result.layout().graph());
    table.addResult(result);
    return table;
  }

  /** Adds what a result shows, and what an answer about one page for its graph shows beyond it. */
  public static BoundsTable of(LayoutResult result, OnePageFit fit) {
    BoundsTable table = of(result);
    boolean isNews =
        fit.answer() == OnePageFit.Answer.YES
            ? table.upper(GIVEN_WEIGHTS) > 1
            : table.lower(GIVEN_WEIGHTS) < 2;
    if (isNews) {
      table.addFit(fit);
    }
    return table;
  }

  /** The one way into the table, so a bound for other edges, orders or rules never counts. */
  private void add(Bound bound) {
    if (bound.holdsFor(Question.UNRESTRICTED)) {
      bounds.add(bound);
    }
  }

  private void addFit(OnePageFit fit) {
    fit.layout().ifPresent(layout -> addLayout(layout, Question.of(layout), "One-page order"));
    if (fit.answer() == OnePageFit.Answer.NO) {
      addWitness(Question.UNRESTRICTED, fit.witness(), 2);
    }
  }

  private void addResult(LayoutResult result) {
    Question answered = Question.of(result);
    addLayout(result.layout(), answered, "This layout");
    if (result.lowerBound() > 1) {
      addWitness(answered, result.witness(), result.lowerBound());
    }
    int needed = Question.UNRESTRICTED.pagesNeededBy(result);
    if (needed > result.lowerBound()) {
      String reason =
          "The search has proven that no order fits all edges on "
              + count(needed - 1, "page")
              + ".";
      int[] nodes = IntStream.range(0, graph.nodeCount()).toArray();
      addProof(answered.forAllEdges(), needed, "Page budget", reason, nodes);
    }
  }

  private void addLayout(PqLayout layout, Question question, String name) {
    String reason =
        "The layout that was found is valid and has " + count(layout.pageCount(), "page") + ".";
    add(new UpperBound(layout, question, name, reason));
  }

  private void addWitness(Question question, int[] witness, int pages) {
    String reason =
        "With these weights, "
            + count(witness.length, "edge")
            + " alone need "
            + count(pages, "page")
            + " or more in every order.";
    addProof(question, pages, "Witness", reason, endsOf(graph, Arrays.stream(witness)));
  }

  private void addProof(Question question, int pages, String name, String reason, int[] nodes) {
    String carried = "The worst weights need at least as many pages as the given ones.";
    add(new LowerBound(GIVEN_WEIGHTS, question, pages, name, reason, nodes, this::givenRanks));
    add(new LowerBound(ALL_WEIGHTS, question, pages, name, carried, nodes, this::givenRanks));
  }

  private LowerBound anyEdge(Quantity quantity) {
    IntStream arcs = IntStream.range(0, graph.edgeCount()).filter(edge -> !graph.isLoop(edge));
    int[] ends = endsOf(graph, arcs.limit(1));
    return ends.length == 0
        ? new LowerBound(quantity, 0, "No edge", "No edge joins two nodes.", ends, this::givenRanks)
        : new LowerBound(
            quantity,
            1,
            "An edge",
            "An edge between two nodes needs a page.",
            ends,
            this::givenRanks);
  }

  private double[] givenRanks() {
    return IntStream.range(0, graph.edgeCount())
        .mapToDouble(edge -> graph.isLoop(edge) ? 1 : graph.rank(edge) + 1)
        .toArray();
  }

  static int[] endsOf(WeightedGraph graph, IntStream edges) {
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
