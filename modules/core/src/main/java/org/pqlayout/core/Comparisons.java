package org.pqlayout.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Orders;

/**
 * Searches a graph, and then what it is compared with: the other rules, and copies of it whose
 * weights are dealt out at random. All get the same effort. To the caller's listener they look like
 * one long search of the graph itself.
 */
final class Comparisons implements SearchListener {
  private final WeightedGraph graph;
  private final LayoutOptions options;
  private final AllowedOrders orders;
  private final SearchListener listener;

  /** A budget or a head start makes the real result no fair match for the others. */
  private final boolean needsOwnSearch;

  private int searchesDone;
  private boolean stopped;
  private LayoutResult real;

  Comparisons(
      WeightedGraph graph, LayoutOptions options, AllowedOrders orders, SearchListener listener) {
    this.graph = graph;
    this.options = options;
    this.orders = orders;
    this.listener = listener;
    needsOwnSearch = options.values.maxPages > 0 || options.values.start != null;
  }

  LayoutResult run() {
    real = new LayoutSearch(graph, options, orders).search(this);
    LayoutResult own = needsOwnSearch && !cancelled() ? search(graph, options) : real;
    LayoutResult result = options.values.comparesRules ? withOtherRules(own) : real;
    int[] pages = shuffledPages();
    return pages.length == 0 ? result : result.withShuffles(Shuffles.of(own.pages(), pages));
  }

  private LayoutResult withOtherRules(LayoutResult own) {
    List<RuleCount> counts = new ArrayList<>();
    for (PageRule rule : PageRule.values()) {
      if (rule == options.values.rule) {
        counts.add(RuleCount.of(rule, own.lowerBound(), own.pages()));
      } else if (!cancelled()) {
        listener.comparing(rule);
        LayoutResult other = search(graph, options.withRule(rule));
        if (ranToItsEnd()) {
          counts.add(RuleCount.of(rule, other.lowerBound(), other.pages()));
        }
      }
    }
    return counts.size() > 1 ? real.withComparedRules(counts) : real;
  }

  private int[] shuffledPages() {
    SplittableRandom random = new SplittableRandom(options.values.seed).split();
    IntStream.Builder finished = IntStream.builder();
    for (int copy = 0; copy < options.values.shuffles && !cancelled(); copy++) {
      listener.shuffling(copy + 1, options.values.shuffles);
      // With a seed for each, the copies' spread includes the luck of the search.
      int pages = search(shuffled(random), options.withSeed(random.nextLong())).pages();
      if (ranToItsEnd()) {
        finished.add(pages);
      }
    }
    return finished.build().toArray();
  }

  private LayoutResult search(WeightedGraph weighted, LayoutOptions changed) {
    searchesDone++;
    return new LayoutSearch(weighted, changed.forComparing(), orders).search(this);
  }

  private boolean ranToItsEnd() {
    return !stopped && !Thread.currentThread().isInterrupted();
  }

  /** Self-loops keep their weights, since they are on no page. */
  private WeightedGraph shuffled(SplittableRandom random) {
    int[] arcs = IntStream.range(0, graph.edgeCount()).filter(e -> !graph.isLoop(e)).toArray();
    int[] dealt = Orders.shuffled(arcs.length, random);
    double[] weights = new double[graph.edgeCount()];
    Arrays.setAll(weights, graph::weight);
    for (int i = 0; i < arcs.length; i++) {
      weights[arcs[i]] = graph.weight(arcs[dealt[i]]);
    }
    return graph.withWeights(weights);
  }

  @Override
  public boolean cancelled() {
    stopped = stopped || Thread.currentThread().isInterrupted() || listener.cancelled();
    return stopped;
  }

  @Override
  public void progress(double fraction, int lowerBound, int pages) {
    int otherRules = options.values.comparesRules ? PageRule.values().length - 1 : 0;
    double searches = otherRules + options.values.shuffles + (needsOwnSearch ? 2.0 : 1.0);
    listener.progress(
        (searchesDone + fraction) / searches,
        real == null ? lowerBound : real.lowerBound(),
        real == null ? pages : real.pages());
  }

  @Override
  public void improved(LayoutResult best) {
    if (real == null) {
      listener.improved(best);
    }
  }
}
