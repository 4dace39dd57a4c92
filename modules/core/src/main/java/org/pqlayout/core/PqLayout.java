package org.pqlayout.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.pqlayout.core.internal.rule.Arcs;
import org.pqlayout.core.internal.rule.GreedyPages;
import org.pqlayout.core.internal.rule.Inversions;
import org.pqlayout.core.internal.rule.Loads;
import org.pqlayout.core.internal.rule.PageCheck;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Orders;

/**
 * An order of the nodes and a page for each edge, such that each page works as a priority queue, or
 * as another {@link #rule} says. Under a page budget some edges may be {@link #isLeftOut left out}.
 * Immutable, and validated when it is made: an invalid layout cannot exist.
 */
public final class PqLayout {
  private final WeightedGraph graph;
  private final Rule rule;
  private final int[] order;
  private final int[] position;
  private final int[] pages;
  private final int[] edgesOnPage;
  private volatile int[] largestInversion;

  PqLayout(WeightedGraph graph, Rule rule, int[] order, int[] pages, boolean mayLeaveOut) {
    this.rule = rule;
    this.graph = graph;
    this.order = order;
    this.position = Orders.positions(order, graph.nodeCount());
    this.pages = pages;
    this.edgesOnPage = countEdgesOnPages(mayLeaveOut);
    Arcs arcs = arcs();
    refuseOverload(arcs);
    int[] pair = PageCheck.findConflict(arcs, pages, pageCount());
    if (pair.length > 0) {
      Conflict conflict = conflict(pair[0], pair[1]).orElseThrow();
      throw new InvalidLayoutException(
          "Page "
              + pages[pair[0]]
              + " holds a forbidden "
              + conflict.kind()
              + ": "
              + graph.describe(conflict.heavier())
              + (rule.followsWeights() ? " ends while the lighter " : " ends while ")
              + graph.describe(conflict.lighter())
              + (rule.kind == PageRule.STACK
                  ? " lies above it on the stack."
                  : " still waits in the queue."),
          conflict);
    }
  }

  /**
   * Validates a layout in linear time.
   *
   * @param order the nodes from left to right
   * @param pages each edge's page, from 1 with none skipped; 0 for a self-loop
   * @throws InvalidLayoutException if two edges of a page conflict, or a page number is wrong
   * @throws IllegalArgumentException if the order does not name each node once
   */
  public static PqLayout of(WeightedGraph graph, int[] order, int[] pages) {
    return new PqLayout(graph, Rule.PRIORITY, order.clone(), pages.clone(), false);
  }

  /** Validates a layout as {@link #of} does, but an edge with page 0 is left out. */
  public static PqLayout ofKept(WeightedGraph graph, int[] order, int[] pages) {
    return new PqLayout(graph, Rule.PRIORITY, order.clone(), pages.clone(), true);
  }

  /**
   * Validates a layout under any rule as {@link #ofKept} does.
   *
   * @param capacity the most edges of a page over any gap of the spine, or 0 for no limit
   * @throws InvalidLayoutException also if a page is overfull
   */
  public static PqLayout ofKept(
      WeightedGraph graph, int[] order, int[] pages, PageRule rule, int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException(
          "The capacity is " + capacity + ". Give 1 or more, or 0 for none.");
    }
    return new PqLayout(
        graph,
        new Rule(Objects.requireNonNull(rule), capacity),
        order.clone(),
        pages.clone(),
        true);
  }

  /**
   * Assigns pages to an order in one greedy sweep. {@link LayoutOptions#withFixedOrder} takes
   * longer and may find fewer.
   */
  public static PqLayout forOrder(WeightedGraph graph, int[] order) {
    int[] spine = order.clone();
    Arcs arcs = new Arcs(graph.ranked(), Rule.PRIORITY, spine, null);
    return new PqLayout(
        graph, Rule.PRIORITY, spine, GreedyPages.assign(arcs, graph.edgeCount()), false);
  }

  private void refuseOverload(Arcs arcs) {
    int[] edges =
        rule.hasCapacity()
            ? Loads.findOverload(arcs, pages, pageCount(), rule.capacity)
            : new int[0];
    if (edges.length > 0) {
      int lastStart = Arrays.stream(edges).map(this::left).max().orElseThrow();
      throw new InvalidLayoutException(
          "Page "
              + pages[edges[0]]
              + " holds "
              + edges.length
              + " edges just after the node "
              + graph.id(order[lastStart])
              + ", but its capacity is "
              + rule.capacity
              + ".",
          null);
    }
  }

  private Arcs arcs() {
    return new Arcs(graph.ranked(), rule, order, leftOutCount() == 0 ? null : pages);
  }

  private int[] countEdgesOnPages(boolean mayLeaveOut) {
    if (pages.length != graph.edgeCount()) {
      throw badNumbers("There are " + pages.length + " pages for " + graph.edgeCount() + " edges");
    }
    int last = 0;
    for (int edge = 0; edge < pages.length; edge++) {
      int page = pages[edge];
      if (graph.isLoop(edge) ? page != 0 : page < (mayLeaveOut ? 0 : 1) || page > pages.length) {
        throw badNumbers(
            "The edge "
                + graph.describe(edge)
                + (page == 0 ? " has no page" : " is on page " + page));
      }
      last = Math.max(last, page);
    }
    int[] counts = new int[last + 1];
    Arrays.stream(pages).forEach(page -> counts[page]++);
    for (int page = 1; page <= last; page++) {
      if (counts[page] == 0) {
        throw badNumbers("Page " + page + " of " + last + " is empty");
      }
    }
    return counts;
  }

  private static InvalidLayoutException badNumbers(String fault) {
    return new InvalidLayoutException(
        fault + ". Each edge but a self-loop needs a page, counted from 1 with none skipped.",
        null);
  }

  /** Returns what each page may hold. */
  public PageRule rule() {
    return rule.kind;
  }

  /**
   * Returns the most edges of a page that may wait across any gap of the spine, if there is a
   * limit.
   */
  public OptionalInt capacity() {
    return rule.hasCapacity() ? OptionalInt.of(rule.capacity) : OptionalInt.empty();
  }

  Rule searchRule() {
    return rule;
  }

  /** Returns the graph that is laid out. */
  public WeightedGraph graph() {
    return graph;
  }

  /** Returns a copy of the nodes from left to right. */
  public int[] order() {
    return order.clone();
  }

  /** Returns the node at a position of the spine, counted from 0. */
  public int nodeAt(int spinePosition) {
    return order[spinePosition];
  }

  /** Returns the node's position on the spine, counted from 0. */
  public int position(int node) {
    return position[node];
  }

  /** Returns the edge's page, counted from 1, or 0 for a self-loop or a left-out edge. */
  public int page(int edge) {
    return pages[edge];
  }

  /** Tells whether the edge did not fit a page budget. A self-loop is never left out. */
  public boolean isLeftOut(int edge) {
    return pages[edge] == 0 && !graph.isLoop(edge);
  }

  /** Returns the number of edges that are left out. */
  public int leftOutCount() {
    return edgesOnPage[0] - graph.loopCount();
  }

  /** Returns the number of pages. None is empty. */
  public int pageCount() {
    return edgesOnPage.length - 1;
  }

  /** Returns how many edges a page holds; for page 0, the number of self-loops. */
  public int edgesOnPage(int page) {
    return page == 0 ? graph.loopCount() : edgesOnPage[page];
  }

  /** Returns the position at which the edge enters its queue. */
  public int left(int edge) {
    return Math.min(position[graph.source(edge)], position[graph.target(edge)]);
  }

  /** Returns the position at which the edge is pulled from its queue. */
  public int right(int edge) {
    return Math.max(position[graph.source(edge)], position[graph.target(edge)]);
  }

  /**
   * Tells why two edges cannot share a page under this order. Returns nothing if they can, or if
   * one is left out.
   */
  public Optional<Conflict> conflict(int edge, int other) {
    int heavier = key(edge) > key(other) ? edge : other;
    int lighter = heavier == edge ? other : edge;
    boolean conflicts =
        !isLeftOut(edge)
            && !isLeftOut(other)
            && Rule.blocks(
                key(heavier), right(heavier), key(lighter), left(lighter), right(lighter));
    return conflicts
        ? Optional.of(new Conflict(heavier, lighter, left(heavier), left(lighter)))
        : Optional.empty();
  }

  private int key(int edge) {
    return rule.key(graph.rank(edge), left(edge), order.length);
  }

  /**
   * Returns a largest set of pairwise conflicting kept edges, heaviest first. Its size is a lower
   * bound for this order only. Exact; computed on the first call.
   */
  public int[] largestInversion() {
    if (largestInversion == null) {
      largestInversion = Inversions.largest(arcs(), pageCount());
    }
    return largestInversion.clone();
  }

  @Override
  public String toString() {
    return graph + " on " + LayoutResult.pagesInWords(pageCount());
  }
}
