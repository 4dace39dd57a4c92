package org.pqlayout.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.bounds.UpperBound;
import org.pqlayout.core.bounds.UpperBounds;
import org.pqlayout.core.internal.engine.Engine;
import org.pqlayout.core.internal.engine.Findings;
import org.pqlayout.core.internal.engine.Reporter;
import org.pqlayout.core.internal.proof.Witness;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Inversions;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.Quota;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.onepage.OnePageFit;

/**
 * Finds a layout with as few pages as it can, and proves as high a lower bound as it can. With free
 * orders, a run that is not cancelled is never worse than any of the {@link UpperBounds}.
 */
public final class LayoutSearch {
  private final WeightedGraph graph;
  private final RankedGraph ranked;
  private final LayoutOptions.Values options;
  private final AllowedOrders orders;
  private final Problem problem;

  /** Null without a limit on the pages. */
  private final Quota quota;

  LayoutSearch(WeightedGraph graph, LayoutOptions options, AllowedOrders orders) {
    this.graph = graph;
    this.ranked = graph.ranked();
    this.options = options.values;
    this.orders = orders;
    problem = orders.problem(graph);
    quota = this.options.maxPages == 0 ? null : new Quota(ranked, this.options.maxPages, worth());
  }

  /**
   * Searches until the layout is proven optimal or the options' time or work is used.
   *
   * @throws IllegalArgumentException if the options do not suit the graph: a fixed order that does
   *     not name each node once, separated sides with an odd cycle, constraints that no order
   *     keeps, a negative weight to keep, or another graph's layout
   */
  public static LayoutResult run(WeightedGraph graph, LayoutOptions options) {
    return run(graph, options, new SearchListener() {});
  }

  /** Searches likewise, and returns the best layout so far if cancelled or interrupted. */
  public static LayoutResult run(
      WeightedGraph graph, LayoutOptions options, SearchListener listener) {
    AllowedOrders orders = new AllowedOrders(graph, options);
    return options.values.shuffles == 0
        ? new LayoutSearch(graph, options, orders).search(listener)
        : new ShuffledSearches(graph, options, orders, listener).run();
  }

  LayoutResult search(SearchListener listener) {
    Engine engine =
        new Engine(
            problem,
            quota,
            options.seed,
            options.time,
            options.threads,
            new Reporter(listener, this::validated));
    Placement offered = offeredLayout();
    boolean isWhole = offered != null && offered.keepsAll(ranked);
    Placement first = Placement.greedy(ranked, orders.first).orBetter(isWhole ? offered : null);
    int[] anArc =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> !graph.isLoop(edge))
            .limit(1)
            .toArray();
    Witness oneEdge = new Witness(anArc.length, anArc, 0);
    if (anArc.length == 0) {
      LayoutResult empty = validated(first, oneEdge);
      listener.improved(empty);
      return empty;
    }
    engine.run(
        new Findings(first, oneEdge, quota == null || offered == null ? null : quota.cut(offered)),
        openings(first));
    LayoutResult result = validated(engine.layout(), engine.witness(), engine.keepsMost());
    listener.progress(1, result.lowerBound(), result.pages());
    return result;
  }

  private IntToDoubleFunction worth() {
    if (options.keep == Keep.EDGES) {
      return edge -> 1;
    }
    IntToDoubleFunction amounts = PageBudget.amounts(graph, options.worth);
    int edge = PageBudget.firstWithoutAmount(graph, amounts);
    if (edge >= 0) {
      throw new IllegalArgumentException(
          "To keep the most weight, each edge needs a weight from 0 up, but "
              + graph.describe(edge)
              + " has none. Keep edges instead.");
    }
    return amounts;
  }

  private Placement offeredLayout() {
    PqLayout layout = options.start;
    if (layout == null) {
      return null;
    }
    if (layout.graph() != graph) {
      throw new IllegalArgumentException(
          "The starting layout is of another graph. Give one of this graph.");
    }
    return problem.allows(layout.order()) ? placementOf(layout) : null;
  }

  private List<Function<BooleanSupplier, Findings>> openings(Placement first) {
    if (problem.scope == Scope.ALL_ORDERS) {
      return List.of(stop -> bestUpperBound(first.pages), this::onePageOrWhyNot);
    }
    return problem.scope == Scope.FIXED_ORDER ? List.of(stop -> inversionOf(first)) : List.of();
  }

  private Findings bestUpperBound(int pagesToBeat) {
    UpperBound best =
        Collections.min(UpperBounds.of(graph), Comparator.comparingInt(UpperBound::pages));
    return new Findings(best.pages() < pagesToBeat ? placementOf(best.layout()) : null, null);
  }

  private Findings onePageOrWhyNot(BooleanSupplier stop) {
    OnePageFit fit = OnePageFit.decide(graph, stop);
    return new Findings(
        fit.layout().map(this::placementOf).orElse(null),
        fit.answer() == OnePageFit.Answer.NO ? new Witness(2, fit.witness(), 0) : null);
  }

  private Findings inversionOf(Placement layout) {
    int[] inversion = Inversions.largest(new Arcs(ranked, layout.order), layout.pages);
    return new Findings(null, new Witness(inversion.length, inversion, 0));
  }

  private Placement placementOf(PqLayout layout) {
    return new Placement(
        layout.order(), IntStream.range(0, graph.edgeCount()).map(layout::page).toArray());
  }

  private LayoutResult validated(Placement placement, Witness witness) {
    return validated(placement, witness, false);
  }

  private LayoutResult validated(Placement placement, Witness witness, boolean keepsMost) {
    if (quota == null) {
      return bounded(PqLayout.of(graph, placement.order, placement.pageOfEdge), witness);
    }
    Placement kept = quota.cut(placement);
    return bounded(
            PqLayout.ofKept(graph, kept.order, kept.pageOfEdge), witness.amongKept(problem, kept))
        .withPageBudget(options.maxPages, options.keep, options.worth, keepsMost);
  }

  private LayoutResult bounded(PqLayout layout, Witness witness) {
    if (witness.counting == null) {
      return LayoutResult.of(
          layout, witness.pages, witness.edges, orders.scope, orders.constraints);
    }
    // The search leaves out repeated edges, but a count's witness must follow from its nodes.
    CountingBound counting = witness.counting.weighed(graph::weight);
    return LayoutResult.of(
            layout, witness.pages, counting.edgesIn(graph), orders.scope, orders.constraints)
        .withCounting(counting);
  }
}
