package org.pqlayout.viewer.internal.model;

import java.time.Duration;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.drawing.shared.PageWords;

/** A layout with one node taken to another position. Immutable. */
public final class NodeMove {
  /** Pairs of edges that a repair may compare and still keep up with the mouse. */
  private static final long MAX_REPAIR_WORK = 20_000_000;

  private static final Duration POLISH_TIME = Duration.ofMillis(500);

  private final int node;
  private final PqLayout before;
  private final PqLayout after;
  private final boolean fewestPossible;

  /**
   * Finds pages for the new order quickly: the better of a greedy sweep and a repair of the old
   * pages. The repair wins a tie, so that most arcs keep their colour.
   */
  NodeMove(PqLayout before, int node, int position) {
    this.node = node;
    this.before = before;
    WeightedGraph graph = before.graph();
    PqLayout best = withoutLeftOut(greedy(orderWith(before, node, position)));
    if ((long) graph.degree(node) * graph.edgeCount() <= MAX_REPAIR_WORK) {
      PqLayout repaired = repair(best);
      best =
          before.leftOutCount() > 0 || repaired.pageCount() <= best.pageCount() ? repaired : best;
    }
    this.after = best;
    this.fewestPossible = best.largestInversion().length == best.pageCount();
  }

  private PqLayout greedy(int[] order) {
    return before.rule() == PageRule.PRIORITY
        ? PqLayout.forOrder(before.graph(), order)
        : LayoutSearch.run(before.graph(), inOrder(order).withTime(Duration.ZERO).withThreads(1))
            .layout();
  }

  private LayoutOptions inOrder(int[] order) {
    return LayoutOptions.defaults().withRule(before.rule()).withFixedOrder(order);
  }

  /** What was left out stays out. */
  private PqLayout withoutLeftOut(PqLayout all) {
    int[] pages =
        IntStream.range(0, all.graph().edgeCount())
            .map(edge -> before.isLeftOut(edge) ? 0 : all.page(edge))
            .toArray();
    return before.leftOutCount() == 0
        ? all
        : PqLayout.ofKept(all.graph(), all.order(), withoutEmptyPages(pages), before.rule(), 0);
  }

  private static int[] orderWith(PqLayout layout, int node, int position) {
    int[] order = layout.order();
    int from = layout.position(node);
    if (from < position) {
      System.arraycopy(order, from + 1, order, from, position - from);
    } else {
      System.arraycopy(order, position, order, position + 1, from - position);
    }
    order[position] = node;
    return order;
  }

  /**
   * Whether two edges conflict depends on the order of their own ends alone, so only the moved
   * node's edges can be on a wrong page. Each keeps its page if it can, and else takes the first
   * that is free. Takes degree times edges steps.
   */
  private PqLayout repair(PqLayout newOrder) {
    WeightedGraph graph = before.graph();
    int[] pages = IntStream.range(0, graph.edgeCount()).map(before::page).toArray();
    for (int i = 0; i < graph.degree(node); i++) {
      pages[graph.incidentEdge(node, i)] = 0;
    }
    for (int i = 0; i < graph.degree(node); i++) {
      int edge = graph.incidentEdge(node, i);
      BitSet taken = new BitSet();
      for (int other = 0; other < pages.length && !before.isLeftOut(edge); other++) {
        if (pages[other] > 0 && newOrder.conflict(edge, other).isPresent()) {
          taken.set(pages[other]);
        }
      }
      pages[edge] = taken.get(before.page(edge)) ? taken.nextClearBit(1) : before.page(edge);
    }
    return PqLayout.ofKept(graph, newOrder.order(), withoutEmptyPages(pages), before.rule(), 0);
  }

  private static int[] withoutEmptyPages(int[] pages) {
    BitSet used = new BitSet();
    IntStream.of(pages).forEach(used::set);
    int[] renamed = new int[used.length()];
    int count = 0;
    for (int page = used.nextSetBit(1); page > 0; page = used.nextSetBit(page + 1)) {
      renamed[page] = ++count;
    }
    return IntStream.of(pages).map(page -> renamed[page]).toArray();
  }

  /** Returns the layout to store: this one, unless a short search finds fewer pages. */
  PqLayout polished() {
    if (fewestPossible || after.leftOutCount() > 0) {
      return after;
    }
    LayoutOptions options = inOrder(after.order()).withStartingLayout(after).withTime(POLISH_TIME);
    PqLayout searched = LayoutSearch.run(after.graph(), options).layout();
    return searched.pageCount() < after.pageCount() ? searched : after;
  }

  public int node() {
    return node;
  }

  public int position() {
    return after.position(node);
  }

  public int pages() {
    return after.pageCount();
  }

  /** Says what the move does to the page count. */
  public String summary() {
    return Text.of(
        fewestPossible ? "move.exact" : "move.atMost",
        position() + 1,
        PageWords.pages(before.rule(), pages()),
        before.pageCount());
  }
}
