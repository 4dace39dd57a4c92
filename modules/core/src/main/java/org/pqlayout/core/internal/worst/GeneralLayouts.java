package org.pqlayout.core.internal.worst;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Metropolis;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Anneals towards a layout that serves one ranking and as many others as possible. An edge that
 * ends under another one of its page must be the lighter one. Each such comparison about halves the
 * rankings that are served, so they are counted, but for those that the cover assumes. A step moves
 * a node and gives the edges their cheapest pages, in O(m k) operations on sets of edges.
 */
final class GeneralLayouts {
  private static final int STEPS_PER_EDGE = 30;

  /** Prices and heats are in comparisons. */
  private static final int CONFLICT = 10;

  private static final double FIRST_HEAT = 1.3;
  private static final double LAST_HEAT = 0.4;
  private static final int WORK_PER_EDGE_AND_PAGE = 15;

  private final Cover cover;
  private final RankedGraph graph;
  private final SplittableRandom random;
  private final int edgeCount;
  private final long[] edgesAt;

  /** For each edge, those that are lighter in the ranking. */
  private final long[] lighter;

  /** For each edge, those that the cover assumes to be heavier, and to be lighter. */
  private final long[] assumedHeavier;

  private final long[] assumedLighter;
  private final int[] position;

  /** For each place, the edges that pass over it, and those that end before it. */
  private final long[] over;

  private final long[] endedBefore;
  private final long[] onPage;
  private int[] order;
  private int[] page;

  GeneralLayouts(Cover cover, SplittableRandom random) {
    this.cover = cover;
    this.random = random;
    graph = cover.graph;
    edgeCount = graph.edgeCount();
    edgesAt = new long[graph.nodeCount];
    for (int edge = 0; edge < edgeCount; edge++) {
      edgesAt[graph.source[edge]] |= 1L << edge;
      edgesAt[graph.target[edge]] |= 1L << edge;
    }
    assumedHeavier = new long[edgeCount];
    assumedLighter = new long[edgeCount];
    Arrays.setAll(assumedHeavier, edge -> edgesWhere(other -> cover.assumes(edge, other)));
    Arrays.setAll(assumedLighter, edge -> edgesWhere(other -> cover.assumes(other, edge)));
    lighter = new long[edgeCount];
    position = new int[graph.nodeCount];
    over = new long[graph.nodeCount];
    endedBefore = new long[graph.nodeCount + 1];
    onPage = new long[cover.pages];
    order = Orders.identity(graph.nodeCount);
    page = new int[edgeCount];
  }

  private long edgesWhere(IntPredicate holds) {
    long edges = 0;
    for (int edge = 0; edge < edgeCount; edge++) {
      edges |= holds.test(edge) ? 1L << edge : 0;
    }
    return edges;
  }

  void turnTo(int[] rank) {
    Arrays.setAll(lighter, edge -> edgesWhere(other -> rank[other] < rank[edge]));
  }

  /** Starts from a valid layout, or for null where it last was. Returns null if none was valid. */
  Placement anneal(Placement start, Budget budget) {
    if (start != null) {
      order = start.order.clone();
      Arrays.setAll(page, edge -> start.pageOfEdge[edge] - 1);
    }
    Placement best = start;
    sweep();
    int cost = cost();
    int bestCost = start == null ? Integer.MAX_VALUE : cost;
    int steps = STEPS_PER_EDGE * edgeCount;
    int[] pagesBefore = new int[edgeCount];
    for (int step = 0; step < steps && bestCost > 0; step++) {
      int from = random.nextInt(order.length);
      int to = random.nextInt(order.length);
      System.arraycopy(page, 0, pagesBefore, 0, edgeCount);
      long moved = edgesAt[order[from]];
      move(from, to);
      sweep();
      choosePages(moved);
      int changed = cost();
      if (changed < bestCost && isValid()) {
        bestCost = changed;
        best = new Placement(order.clone(), Arrays.stream(page).map(each -> each + 1).toArray());
      }
      double heat = FIRST_HEAT + (LAST_HEAT - FIRST_HEAT) * step / steps;
      if (changed - cost <= Metropolis.allowance(heat, random)) {
        cost = changed;
      } else {
        move(to, from);
        System.arraycopy(pagesBefore, 0, page, 0, edgeCount);
      }
      budget.spend((long) WORK_PER_EDGE_AND_PAGE * edgeCount * cover.pages);
    }
    return best;
  }

  private void move(int from, int to) {
    int node = order[from];
    if (from < to) {
      System.arraycopy(order, from + 1, order, from, to - from);
    } else {
      System.arraycopy(order, to, order, to + 1, from - to);
    }
    order[to] = node;
  }

  private void sweep() {
    long open = 0;
    for (int at = 0; at < order.length; at++) {
      long edges = edgesAt[order[at]];
      position[order[at]] = at;
      over[at] = open & ~edges;
      endedBefore[at + 1] = endedBefore[at] | open & edges;
      open ^= edges;
    }
    Arrays.fill(onPage, 0);
    for (int edge = 0; edge < edgeCount; edge++) {
      onPage[page[edge]] |= 1L << edge;
    }
  }

  /** Places the moved edges afresh, and then lets each edge change to a cheaper page. */
  private void choosePages(long moved) {
    for (int each = 0; each < onPage.length; each++) {
      onPage[each] &= ~moved;
    }
    for (long rest = moved; rest != 0; rest &= rest - 1) {
      choosePage(Long.numberOfTrailingZeros(rest));
    }
    for (int edge = 0; edge < edgeCount; edge++) {
      choosePage(edge);
    }
  }

  private void choosePage(int edge) {
    int right = right(edge);
    int left = position[graph.source[edge]] + position[graph.target[edge]] - right;
    long under = endedBefore[right] & ~endedBefore[left + 1];
    onPage[page[edge]] &= ~(1L << edge);
    int least = Integer.MAX_VALUE;
    int candidate = random.nextInt(onPage.length);
    for (int tried = 0; tried < onPage.length && least > 0; tried++) {
      candidate = candidate + 1 == onPage.length ? 0 : candidate + 1;
      long ending = under & onPage[candidate];
      int sum =
          priceOfEnding(edge, over[right] & onPage[candidate])
              + price(ending & ~assumedLighter[edge], ending & ~lighter[edge]);
      if (sum < least) {
        least = sum;
        page[edge] = candidate;
      }
    }
    onPage[page[edge]] |= 1L << edge;
  }

  private int priceOfEnding(int edge, long waiting) {
    return price(waiting & ~assumedHeavier[edge], waiting & lighter[edge]);
  }

  private static int price(long compared, long conflicting) {
    return Long.bitCount(compared & ~conflicting) + CONFLICT * Long.bitCount(conflicting);
  }

  private int right(int edge) {
    return Math.max(position[graph.source[edge]], position[graph.target[edge]]);
  }

  private long waitingAtEndOf(int edge) {
    return over[right(edge)] & onPage[page[edge]];
  }

  private int cost() {
    int sum = 0;
    for (int edge = 0; edge < edgeCount; edge++) {
      sum += priceOfEnding(edge, waitingAtEndOf(edge));
    }
    return sum;
  }

  private boolean isValid() {
    long conflicts = 0;
    for (int edge = 0; edge < edgeCount; edge++) {
      conflicts |= waitingAtEndOf(edge) & lighter[edge];
    }
    return conflicts == 0;
  }
}
