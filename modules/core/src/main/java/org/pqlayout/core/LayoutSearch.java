package org.pqlayout.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pqlayout.core.bounds.UpperBound;
import org.pqlayout.core.bounds.UpperBounds;
import org.pqlayout.core.internal.bound.shape.Obstructions;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Quota;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.portfolio.Portfolio;
import org.pqlayout.core.internal.portfolio.Reporter;
import org.pqlayout.core.internal.portfolio.RunLength;
import org.pqlayout.core.internal.portfolio.Standing;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.shared.SearchProbe;

/**
 * Finds a layout with as few pages as it can, and proves as high a lower bound as it can. With
 * priority queues in free orders, a run that is not cancelled is never worse than any of the {@link
 * UpperBounds}.
 */
public final class LayoutSearch {
  private final WeightedGraph graph;
  private final RankedGraph ranked;
  private final LayoutOptions.Values options;
  private final AllowedOrders orders;
  private final Rule rule;
  private final Problem problem;

  /** Null without a limit on the pages. */
  private final Quota quota;

  LayoutSearch(WeightedGraph graph, LayoutOptions options, AllowedOrders orders) {
    this.graph = graph;
    this.ranked = graph.ranked();
    this.options = options.values;
    this.orders = orders;
    rule = new Rule(this.options.rule, this.options.capacity);
    problem = Problem.of(ranked, rule, orders.of(graph));
    if (rule.hasCapacity() && !problem.orders.isFixed()) {
      throw new IllegalArgumentException(
          "A capacity needs a fixed order. Give one, or drop the capacity.");
    }
    quota = this.options.maxPages == 0 ? null : new Quota(ranked, this.options.maxPages, worth());
  }

  /**
   * Searches until the layout is proven optimal or the options' time or work is used.
   *
   * @throws IllegalArgumentException if the options do not suit the graph: a fixed order that does
   *     not name each node once, separated sides with an odd cycle, constraints that no order
   *     keeps, a negative weight to keep, another graph's layout, a capacity without a fixed order,
   *     or shuffles for stacks or queues without one
   */
  public static LayoutResult run(WeightedGraph graph, LayoutOptions options) {
    return run(graph, options, new SearchListener() {});
  }

  /** Searches likewise, and returns the best layout so far if cancelled or interrupted. */
  public static LayoutResult run(
      WeightedGraph graph, LayoutOptions given, SearchListener listener) {
    LayoutOptions options =
        listener instanceof SearchProbe ? given.withProbe((SearchProbe) listener) : given;
    AllowedOrders orders = new AllowedOrders(graph, options);
    if (options.values.shuffles > 0
        && options.values.rule != PageRule.PRIORITY
        && orders.scope != LayoutResult.Scope.FIXED_ORDER) {
      throw new IllegalArgumentException(
          "Weights play no part in stacks and queues, so shuffling them shows nothing. Drop the shuffles, or use priority queues.");
    }
    return options.values.shuffles == 0 && !options.values.comparesRules
        ? new LayoutSearch(graph, options, orders).search(listener)
        : new Comparisons(graph, options, orders, listener).run();
  }

  LayoutResult search(SearchListener listener) {
    RunLength length =
        new RunLength(options.time, options.threads, ranked.arcCount(), options.probe);
    Placement first = problem.greedy(orders.first);
    Placement offered = offeredLayout();
    if (ranked.arcCount() == 0) {
      LayoutResult empty = validated(first, Witness.obvious(problem, first), true);
      listener.improved(empty);
      return empty;
    }
    Standing standing = new Standing(problem, quota, first, offered);
    if (options.balancesPages) {
      standing.balancePages();
    }
    new Portfolio(
            standing, length, options.seed, new Reporter(listener, this::validated), options.probe)
        .run(openings(first));
    LayoutResult result = validated(standing);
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
    return layout.rule() == rule.kind
            && layout.capacity().orElse(0) == rule.capacity
            && problem.orders.allows(layout.order())
        ? placementOf(layout)
        : null;
  }

  private List<Function<BooleanSupplier, Findings>> openings(Placement first) {
    if (!problem.rule.followsWeights()) {
      return List.of(stop -> Obstructions.find(problem, stop));
    }
    if (problem.orders.allowsAll()) {
      return List.of(stop -> bestUpperBound(first.pages), this::onePageOrWhyNot);
    }
    return problem.orders.isFixed()
        ? List.of(stop -> new Findings(null, Witness.obvious(problem, first)))
        : List.of();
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

  private Placement placementOf(PqLayout layout) {
    return new Placement(
        layout.order(), IntStream.range(0, graph.edgeCount()).map(layout::page).toArray());
  }

  private LayoutResult validated(Standing standing) {
    return validated(standing.layout(), standing.witness(), standing.losesLeast());
  }

  private LayoutResult validated(Placement placement, Witness known, boolean losesLeast) {
    PqLayout layout =
        new PqLayout(
            graph, rule, placement.order.clone(), placement.pageOfEdge.clone(), quota != null);
    Witness witness = quota == null ? known : known.amongKept(problem, placement);
    LayoutResult result =
        LayoutResult.of(layout, witness.pages, witness.edges, orders.scope, orders.constraints);
    result = witness.evidence == null ? result : witness.evidence.addTo(result);
    return quota == null
        ? result
        : result.withPageBudget(options.maxPages, options.keep, options.worth, losesLeast);
  }
}
