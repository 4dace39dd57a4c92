package org.pqlayout.core.internal.operators.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.IntList;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Moves one node of a {@link Book} and finds pages for its edges at the new place.
 *
 * <p>A move is planned before it is made. The node is first <em>lifted</em>, so that its own edges
 * are in nobody's way. A plan then takes its edges from the heaviest down. Each goes on the page
 * where the arcs that it conflicts with are cheapest, or stays loose if its own price is lower
 * still. The plan's cost is the price of everything that would come loose. Most places are bad, so
 * a plan is dropped as soon as it cannot beat a limit, and each edge tries its old page first: an
 * edge that can stay costs one look-up.
 *
 * <p>The node's edges can also conflict with each other, when a heavier one that leads right ends
 * before a lighter one. Taking the heaviest first makes that one comparison for each page.
 */
public final class NodeMove {

  /** A move seldom finds pages for more than one in so many of its loose edges. */
  private static final int LOOSE_PER_GAIN = 8;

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
  public int chosenPage;

  private long work;

  public NodeMove(Book book, int[] price) {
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
  public long takeWork() {
    long done = work + book.takeWork();
    work = 0;
    return done;
  }

  /** Makes the node's edges free of charge until {@link #release}, as if off their pages. */
  public void lift(int liftedNode) {
    node = liftedNode;
    looseWorth = 0;
    work += 4L * graph.degree(node);
    for (int i = 0; i < graph.degree(node); i++) {
      int edge = graph.edgeAt[graph.first[node] + i];
      ownPrice[i] = price[edge];
      looseWorth += book.pageOf[edge] == Book.LOOSE ? price[edge] : 0;
      price[edge] = 0;
    }
  }

  /** Returns the price of the lifted node's edge at this index among its edges. */
  int ownPrice(int index) {
    return ownPrice[index];
  }

  public void release() {
    for (int i = 0; i < graph.degree(node); i++) {
      price[graph.edgeAt[graph.first[node] + i]] = ownPrice[i];
    }
  }

  /** Returns the lowest price below {@code limit} at which a page takes an arc, or the limit. */
  public int cheapestPage(int end, int otherEnd, int rank, int firstPage, int limit) {
    int from = Math.min(end, otherEnd);
    int to = Math.max(end, otherEnd);
    int key = book.key(rank, from);
    int cheapest = limit;
    chosenPage = Book.LOOSE;
    int page = firstPage;
    for (int tried = 0; tried < book.pageCount && cheapest > 0; tried++) {
      if (end > otherEnd || nearestHeavierEnd[page] >= to) {

        int cost = book.pages[page].priceOfConflicts(from, to, key, price, cheapest, null);
        work += book.pages[page].takeWork();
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
  public int plan(int where, int mustBind, int anyPage, int limit) {
    return plan(where, mustBind, anyPage, limit, -1);
  }

  /**
   * Plans likewise, but each loose edge that finds a page lowers the cost by its price.
   *
   * @param overshoot how far the cost may pass the limit on the way
   */
  public int planWithGains(int where, int anyPage, int limit, int overshoot) {
    return plan(where, -1, anyPage, limit, overshoot);
  }

  private int plan(int where, int mustBind, int anyPage, int limit, int overshoot) {
    int first = graph.first[node];
    int degree = graph.degree(node);
    int cost = 0;
    int heavier = 0;
    // The most that the loose edges still to come can take off the cost.
    int possibleGain = overshoot < 0 ? 0 : looseWorth;
    for (int i = 0;
        i < degree
            && cost - Math.min(possibleGain, Math.max(0, overshoot) + possibleGain / LOOSE_PER_GAIN)
                < limit;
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
              : overshoot < 0 ? Math.min(limit - cost, ownPrice[i]) : ownPrice[i];
      int otherEnd = book.place[graph.neighbourAt[first + i]];
      int own =
          cheapestPage(
              where, otherEnd, graph.rankAt[first + i], page < 0 ? anyPage : page, ceiling);
      draft[i] = chosenPage;
      if (page < 0 && overshoot >= 0) {
        cost += own - ownPrice[i];
        possibleGain -= ownPrice[i];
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
  public void carryOut() {
    book.move(plannedNode, plannedPlace);
    for (int i = 0; i < graph.degree(plannedNode); i++) {
      if (plan[i] != Book.LOOSE) {
        force(graph.edgeAt[graph.first[plannedNode] + i], plan[i]);
      }
    }
  }

  /** Moves an edge to another page on which nothing is in its way, if there is one. */
  public void turnPage(int edge, SplittableRandom random) {
    int page = book.pageOf[edge];
    if (page != Book.LOOSE && book.pageCount > 1) {
      int other = (page + 1 + random.nextInt(book.pageCount - 1)) % book.pageCount;
      cheapestPage(book.right(edge), book.left(edge), graph.rank[edge], other, 1);
      // Under a capacity even its own page may refuse it, as it takes room there already.
      if (chosenPage != page && chosenPage != Book.LOOSE) {
        book.loosen(edge);
        force(edge, chosenPage);
      }
    }
  }

  /** Puts a loose edge on a page and loosens what is in its way. */
  public void force(int edge, int page) {
    inTheWay.clear();
    book.pages[page].priceOfConflicts(
        book.left(edge), book.right(edge), book.key(edge), price, Integer.MAX_VALUE, inTheWay);
    for (int i = 0; i < inTheWay.size(); i++) {
      book.loosen(inTheWay.get(i));
    }
    book.bind(edge, page);
  }
}
