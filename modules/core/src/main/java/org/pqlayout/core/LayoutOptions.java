package org.pqlayout.core;

import java.time.Duration;
import java.util.Objects;
import org.pqlayout.core.LayoutResult.Scope;

/** What a {@link LayoutSearch} may do. Immutable: each {@code with} method returns a copy. */
public final class LayoutOptions {
  private static final long DEFAULT_SEED = 1;

  final long seed;

  /** Null for a fixed amount of work. */
  final Duration time;

  final int threads;
  final Scope scope;
  final int[] fixedOrder;
  final PqLayout start;

  private LayoutOptions(
      long seed, Duration time, int threads, Scope scope, int[] fixedOrder, PqLayout start) {
    this.seed = seed;
    this.time = time;
    this.threads = threads;
    this.scope = scope;
    this.fixedOrder = fixedOrder;
    this.start = start;
  }

  /**
   * Searches all orders on all cores with seed 1, for a fixed amount of work. Such a run takes a
   * few seconds and gives the same result for the same seed on any number of threads.
   */
  public static LayoutOptions defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new LayoutOptions(DEFAULT_SEED, null, cores, Scope.ALL_ORDERS, null, null);
  }

  /** Sets the seed of every random choice. */
  public LayoutOptions withSeed(long newSeed) {
    return new LayoutOptions(newSeed, time, threads, scope, fixedOrder, start);
  }

  /**
   * Bounds the search and the proofs together by the clock. A proven optimum ends the run early,
   * and even a time of zero gives a valid layout.
   */
  public LayoutOptions withTime(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time is negative. Give 0 seconds or more.");
    }
    return new LayoutOptions(seed, limit, threads, scope, fixedOrder, start);
  }

  /** Sets how many threads work at once. */
  public LayoutOptions withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("The thread count is " + count + ". Give 1 or more.");
    }
    return new LayoutOptions(seed, time, count, scope, fixedOrder, start);
  }

  /** Keeps these nodes from left to right and searches the pages only. Replaces separated sides. */
  public LayoutOptions withFixedOrder(int[] order) {
    return new LayoutOptions(seed, time, threads, Scope.FIXED_ORDER, order.clone(), start);
  }

  /**
   * Puts one side of a bipartite graph wholly before the other. The search chooses which side of
   * each component comes first, and refuses a graph with an odd cycle. Replaces a fixed order.
   */
  public LayoutOptions withSeparatedSides() {
    return new LayoutOptions(seed, time, threads, Scope.SEPARATED_ORDERS, null, start);
  }

  /**
   * Offers a layout of the same graph object, such as an earlier result. The result has no more
   * pages than it, provided that its order is one that these options allow.
   */
  public LayoutOptions withStartingLayout(PqLayout layout) {
    return new LayoutOptions(
        seed, time, threads, scope, fixedOrder, Objects.requireNonNull(layout));
  }
}
