package org.pqlayout.core;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Orders;

/**
 * Searches a graph, and then copies of it whose weights are dealt out at random. To the caller's
 * listener they look like one long search of the graph itself.
 */
final class ShuffledSearches implements SearchListener {
  private final WeightedGraph graph;
  private final LayoutOptions options;
  private final AllowedOrders orders;
  private final SearchListener listener;

  /** A budget or a head start makes the real result no fair match for the copies. */
  private final boolean needsOwnSearch;

  private int searchesDone;
  private boolean stopped;
  private LayoutResult real;

  ShuffledSearches(
      WeightedGraph graph, LayoutOptions options, AllowedOrders orders, SearchListener listener) {
    this.graph = graph;
    this.options = options;
    this.orders = orders;
    this.listener = listener;
    needsOwnSearch = options.values.maxPages > 0 || options.values.start != null;
  }

  LayoutResult run() {
    real = new LayoutSearch(graph, options, orders).search(this);
    int own = needsOwnSearch && !cancelled() ? pagesOf(graph, options.values.seed) : real.pages();
    SplittableRandom random = new SplittableRandom(options.values.seed).split();
    IntStream.Builder finished = IntStream.builder();
    for (int copy = 0; copy < options.values.shuffles && !cancelled(); copy++) {
      listener.shuffling(copy + 1, options.values.shuffles);
      // With a seed for each, the copies' spread includes the luck of the search.
      int pages = pagesOf(shuffled(random), random.nextLong());
      if (!stopped && !Thread.currentThread().isInterrupted()) {
        finished.add(pages);
      }
    }
    int[] pages = finished.build().toArray();
    return pages.length == 0 ? real : real.withShuffles(Shuffles.of(own, pages));
  }

  private int pagesOf(WeightedGraph weighted, long seed) {
    searchesDone++;
    return new LayoutSearch(weighted, options.forComparing().withSeed(seed), orders)
        .search(this)
        .pages();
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
    double searches = options.values.shuffles + (needsOwnSearch ? 2.0 : 1.0);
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
