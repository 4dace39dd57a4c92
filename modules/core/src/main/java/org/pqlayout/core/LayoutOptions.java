package org.pqlayout.core;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Digraph;
import org.pqlayout.core.shared.SearchProbe;

/**
 * What a {@link LayoutSearch} may do. Immutable: each {@code with} method returns a copy. All
 * options combine, and the search refuses a combination that no order can keep.
 */
public final class LayoutOptions {
  private static final long DEFAULT_SEED = 1;

  /** Written only before these options are made. The final field publishes them safely. */
  final Values values;

  private LayoutOptions(Values values) {
    this.values = values;
  }

  /**
   * Searches all orders on all cores with seed 1, for a fixed amount of work. Such a run takes a
   * few seconds and gives the same result for the same seed on any number of threads.
   */
  public static LayoutOptions defaults() {
    return new LayoutOptions(new Values());
  }

  private LayoutOptions with(Consumer<Values> change) {
    Values changed = values.copy();
    change.accept(changed);
    return new LayoutOptions(changed);
  }

  /** Sets the seed of every random choice. */
  public LayoutOptions withSeed(long newSeed) {
    return with(next -> next.seed = newSeed);
  }

  /**
   * Bounds the search and the proofs together by the clock. A proven optimum ends the run early,
   * and even a time of zero gives a valid layout.
   */
  public LayoutOptions withTime(Duration limit) {
    if (limit.isNegative()) {
      throw new IllegalArgumentException("The time is negative. Give 0 seconds or more.");
    }
    return with(next -> next.time = limit);
  }

  /** Sets how many threads work at once. */
  public LayoutOptions withThreads(int count) {
    requireAtLeast(1, count, "thread count");
    return with(next -> next.threads = count);
  }

  /** Sets what a page may hold; priority queues by default. */
  public LayoutOptions withRule(PageRule rule) {
    return with(next -> next.rule = Objects.requireNonNull(rule));
  }

  /**
   * Lets at most this many edges of a page wait across any gap of the spine. It needs a fixed
   * order.
   */
  public LayoutOptions withCapacity(int edges) {
    requireAtLeast(1, edges, "capacity");
    return with(next -> next.capacity = edges);
  }

  /**
   * Among layouts with the fewest pages, prefers one whose pages hold equally many edges, as crews
   * would want, to one with short arcs and few crossings.
   */
  public LayoutOptions withBalancedPages() {
    return with(next -> next.balancesPages = true);
  }

  /** Keeps these nodes from left to right and searches the pages only. Replaces separated sides. */
  public LayoutOptions withFixedOrder(int[] order) {
    return withScope(Scope.FIXED_ORDER, order.clone());
  }

  /**
   * Puts one side of a bipartite graph wholly before the other. The search chooses which side of
   * each component comes first, and refuses a graph with an odd cycle. Replaces a fixed order.
   */
  public LayoutOptions withSeparatedSides() {
    return withScope(Scope.SEPARATED_ORDERS, null);
  }

  private LayoutOptions withScope(Scope scope, int[] fixedOrder) {
    return with(
        next -> {
          next.scope = scope;
          next.fixedOrder = fixedOrder;
        });
  }

  /**
   * Keeps the nodes of each group together. The search orders the groups and the nodes inside them.
   *
   * @param groupOfNode any number for each node's group; negative for a node that is in none
   */
  public LayoutOptions withGroups(int[] groupOfNode) {
    return with(next -> next.constraints = next.constraints.withGroups(groupOfNode));
  }

  /** Pins a node to the left end of the spine. */
  public LayoutOptions withFirst(int node) {
    return with(next -> next.constraints = next.constraints.withFirst(node));
  }

  /** Pins a node to the right end of the spine. */
  public LayoutOptions withLast(int node) {
    return with(next -> next.constraints = next.constraints.withLast(node));
  }

  /**
   * Puts each edge's source before its target, also if the edge is left out. The search refuses a
   * graph with a cycle. A self-loop is none.
   */
  public LayoutOptions withDirectedOrder() {
    return with(next -> next.directed = true);
  }

  /** Uses at most this many pages, and leaves out as little as it can of what does not fit. */
  public LayoutOptions withMaxPages(int pages) {
    requireAtLeast(1, pages, "page budget");
    return with(next -> next.maxPages = pages);
  }

  /**
   * Says what a page budget keeps as much of as it can; edges by default. For {@link Keep#WEIGHT}
   * the search refuses a negative weight.
   */
  public LayoutOptions withKeep(Keep keep) {
    return keeping(keep, null);
  }

  /**
   * Says the same, where the graph's weights are only keys, such as negated amounts or dates.
   *
   * @param worth what counts as each edge's weight when weights are added up; NaN if nothing does
   */
  public LayoutOptions withKeep(Keep keep, double[] worth) {
    return keeping(keep, worth.clone());
  }

  private LayoutOptions keeping(Keep keep, double[] worth) {
    return with(
        next -> {
          next.keep = Objects.requireNonNull(keep);
          next.worth = worth;
        });
  }

  /**
   * Also lays out this many copies whose weights are dealt out at random, for {@link
   * LayoutResult#shuffles}. Each copy gets the whole time or work again.
   */
  public LayoutOptions withShuffles(int copies) {
    requireAtLeast(0, copies, "number of shuffles");
    return with(next -> next.shuffles = copies);
  }

  /**
   * Also searches under the other two rules, for {@link LayoutResult#comparedRules}. Each gets the
   * whole time or work again.
   */
  public LayoutOptions withCompareRules() {
    return with(next -> next.comparesRules = true);
  }

  /**
   * Offers a layout of the same graph object, such as an earlier result. The result has no more
   * pages than it, or keeps no less within a page budget, provided that its rule and capacity are
   * theirs and its order is one that these options allow.
   */
  public LayoutOptions withStartingLayout(PqLayout layout) {
    return with(next -> next.start = Objects.requireNonNull(layout));
  }

  /** Returns what these options ask of the order of a graph's nodes. */
  public OrderConstraints constraintsFor(WeightedGraph graph) {
    if (!values.directed) {
      return values.constraints;
    }
    Digraph distinct = new Digraph(graph.nodeCount(), graph.ranked().source, graph.ranked().target);
    int[] sources =
        IntStream.range(0, graph.nodeCount())
            .flatMap(v -> IntStream.range(distinct.first[v], distinct.first[v + 1]).map(slot -> v))
            .toArray();
    return values.constraints.withBefore(sources, distinct.head);
  }

  LayoutOptions withProbe(SearchProbe probe) {
    return with(next -> next.probe = probe);
  }

  /** Returns the options under which rules, or own and shuffled weights, are compared. */
  LayoutOptions forComparing() {
    return with(
        next -> {
          next.maxPages = 0;
          next.start = null;
          next.probe = new SearchProbe() {};
        });
  }

  private static void requireAtLeast(int least, int value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(
          "The " + name + " is " + value + ". Give " + least + " or more.");
    }
  }

  /** The options as the search reads them. */
  static final class Values implements Cloneable {
    long seed = DEFAULT_SEED;

    /** Null for a fixed amount of work. */
    Duration time;

    int threads = Runtime.getRuntime().availableProcessors();
    PageRule rule = PageRule.PRIORITY;

    /** 0 for no limit. */
    int capacity;

    boolean balancesPages;
    Scope scope = Scope.ALL_ORDERS;
    int[] fixedOrder;
    OrderConstraints constraints = OrderConstraints.none();
    boolean directed;

    /** 0 for no budget. */
    int maxPages;

    Keep keep = Keep.EDGES;

    /** Null for the weights. */
    double[] worth;

    int shuffles;
    boolean comparesRules;
    PqLayout start;
    SearchProbe probe = new SearchProbe() {};

    private Values copy() {
      try {
        return (Values) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }
  }
}
