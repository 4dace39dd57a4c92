package org.pqlayout.core.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Plans pages for one node's edges at a new place, and carries the plan out. A plan costs the
 * prices of the edges that it leaves loose, its own and those it pushes off their pages. Planning
 * takes one page look-up for each edge that can keep its page, and one per page for each that
 * cannot.
 */
final class NodeMove {
  private static final int WORK_PER_LOOK_UP = 80;

  /** A move seldom finds pages for more than one in so many of its loose edges. */
  private static final int HOPE_PER_GAIN = 8;

  private final Book book;
  private final RankedGraph graph;
  private final int[] price;
  private final int[] ownPrice;

  /** For each page, the nearest right end among the node's heavier edges that lead right. */
  private final int[] nearestHeavierEnd;

  private final IntList inTheWay = new IntList();
  private int[] draft;
  private int[] plan;
  private int node;
  private int looseWorth;
  private int plannedNode;
  private int plannedPlace;

  /** The page that the last call of {@link #cheapestPage} chose, or loose. */
  int chosenPage;

  private long lookUps;

  NodeMove(Book book, int[] price) {
    this.book = book;
    this.graph = book.graph;
    this.price = price;
    int widest = 0;
    for (int v = 0; v < graph.nodeCount; v++) {
      widest = Math.max(widest, graph.degree(v));
    }
    ownPrice = new int[widest];
    draft = new int[widest];
    plan = new int[widest];
    nearestHeavierEnd = new int[book.pageCount];
    Arrays.fill(nearestHeavierEnd, Integer.MAX_VALUE);
  }

  /** Returns the work done since the last call. */
  long takeWork() {
    long work = WORK_PER_LOOK_UP * lookUps;
    lookUps = 0;
    return work;
  }

  /** Makes the node's edges free of charge until {@link #release}, as if off their pages. */
  void lift(int liftedNode) {
    node = liftedNode;
    looseWorth = 0;
    for (int i = 0; i < graph.degree(node); i++) {
      int edge = graph.edgeAt[graph.first[node] + i];
      ownPrice[i] = price[edge];
      looseWorth += book.pageOf[edge] == Book.LOOSE ? price[edge] : 0;
      price[edge] = 0;
    }
  }

  void release() {
    for (int i = 0; i < graph.degree(node); i++) {
      price[graph.edgeAt[graph.first[node] + i]] = ownPrice[i];
    }
  }

  /** Returns the lowest price below {@code limit} at which a page takes an arc, or the limit. */
  int cheapestPage(int end, int otherEnd, int weight, int firstPage, int limit) {
    int from = Math.min(end, otherEnd);
    int to = Math.max(end, otherEnd);
    int cheapest = limit;
    chosenPage = Book.LOOSE;
    int page = firstPage;
    for (int tried = 0; tried < book.pageCount && cheapest > 0; tried++) {
      if (end > otherEnd || nearestHeavierEnd[page] >= to) {
        lookUps++;
        int cost = book.pages[page].priceOfConflicts(from, to, weight, price, cheapest, null);
        if (cost < cheapest) {
          cheapest = cost;
          chosenPage = page;
        }
      }
      page = page + 1 == book.pageCount ? 0 : page + 1;
    }
    return cheapest;
  }

  /**
   * Plans the lifted node's move, and keeps the plan if it costs less than {@code limit}.
   *
   * @param mustBind an edge of the node that may not stay loose, or -1
   * @return the plan's cost, or at least the limit
   */
  int plan(int where, int mustBind, int anyPage, int limit) {
    return plan(where, mustBind, anyPage, limit, -1);
  }

  /**
   * Plans likewise, but each loose edge that finds a page lowers the cost by its price.
   *
   * @param patience how far the cost may pass the limit on the way
   */
  int planWithGains(int where, int anyPage, int limit, int patience) {
    return plan(where, -1, anyPage, limit, patience);
  }

  private int plan(int where, int mustBind, int anyPage, int limit, int patience) {
    int first = graph.first[node];
    int degree = graph.degree(node);
    int cost = 0;
    int heavier = 0;
    int hope = patience < 0 ? 0 : looseWorth;
    for (int i = 0;
        i < degree && cost - Math.min(hope, Math.max(0, patience) + hope / HOPE_PER_GAIN) < limit;
        i++) {
      for (; graph.rankAt[first + heavier] > graph.rankAt[first + i]; heavier++) {
        int end = book.place[graph.neighbourAt[first + heavier]];
        if (end > where && draft[heavier] != Book.LOOSE) {
          nearestHeavierEnd[draft[heavier]] = Math.min(nearestHeavierEnd[draft[heavier]], end);
        }
      }
      int edge = graph.edgeAt[first + i];
      int page = book.pageOf[edge];
      int ceiling =
          edge == mustBind
              ? limit - cost
              : patience < 0 ? Math.min(limit - cost, ownPrice[i]) : ownPrice[i];
      int otherEnd = book.place[graph.neighbourAt[first + i]];
      int own =
          cheapestPage(
              where, otherEnd, graph.rankAt[first + i], page < 0 ? anyPage : page, ceiling);
      draft[i] = chosenPage;
      if (page < 0 && patience >= 0) {
        cost += own - ownPrice[i];
        hope -= ownPrice[i];
      } else if (page >= 0 || edge == mustBind || own < ownPrice[i]) {
        cost += own;
      }
    }
    for (int i = 0; i < heavier; i++) {
      if (draft[i] != Book.LOOSE) {
        nearestHeavierEnd[draft[i]] = Integer.MAX_VALUE;
      }
    }
    if (cost < limit) {
      int[] spare = plan;
      plan = draft;
      draft = spare;
      plannedNode = node;
      plannedPlace = where;
    }
    return cost;
  }

  /** Carries out the plan that was kept last. No node may be lifted. */
  void carryOut() {
    book.move(plannedNode, plannedPlace);
    for (int i = 0; i < graph.degree(plannedNode); i++) {
      if (plan[i] != Book.LOOSE) {
        force(graph.edgeAt[graph.first[plannedNode] + i], plan[i]);
      }
    }
  }

  /** Moves an edge to another page on which nothing is in its way, if there is one. */
  void turnPage(int edge, SplittableRandom random) {
    int page = book.pageOf[edge];
    if (page != Book.LOOSE && book.pageCount > 1) {
      int other = (page + 1 + random.nextInt(book.pageCount - 1)) % book.pageCount;
      cheapestPage(book.right(edge), book.left(edge), graph.rank[edge], other, 1);
      if (chosenPage != page) {
        book.loosen(edge);
        force(edge, chosenPage);
      }
    }
  }

  /** Puts a loose edge on a page and loosens what is in its way. */
  void force(int edge, int page) {
    inTheWay.clear();
    book.pages[page].priceOfConflicts(
        book.left(edge), book.right(edge), graph.rank[edge], price, 0, inTheWay);
    for (int i = 0; i < inTheWay.size(); i++) {
      book.loosen(inTheWay.get(i));
    }
    book.bind(edge, page);
    lookUps += 4 + 2L * inTheWay.size() + book.pages[page].size() / 64;
  }
}
