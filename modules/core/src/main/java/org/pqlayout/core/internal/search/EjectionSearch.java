package org.pqlayout.core.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Saves one page at a time. It tears a page out, and then puts each loose edge where it pushes the
 * least off the others: on some page, perhaps after moving one of its ends. An edge's price rises
 * each time that it comes loose, so the hard edges settle and the easy ones make way.
 */
public final class EjectionSearch {
  private static final int WORK_PER_STEP = 50;

  /** Few: with more, nodes keep returning to the same best places. */
  private static final int PLACES_TRIED = 4;

  /** Of equally cheap pages the first is taken, which leaves the last ones thin. */
  private static final int FIRST_PAGE = 0;

  /** Prices halve this often, so that old troubles are forgotten. */
  private static final int MOVES_PER_EDGE_AND_HALVING = 5;

  /** A node with more edges is offered fewer places, so that all nodes cost alike. */
  private static final double CHEAP_DEGREE = 32;

  /** Prices start above 1, so that an edge's first troubles do not unsettle its neighbours. */
  private static final int BASE_PRICE = 4;

  private static final int STIFF_BASE_PRICE = 32;

  private final RankedGraph graph;
  private int basePrice;
  private final Problem problem;
  private final SplittableRandom random;
  private final int[] price;
  private final Leash leash;
  private Book book;
  private NodeMove move;
  private Placement best;
  private long moves;

  public EjectionSearch(Problem problem, Placement start, SplittableRandom random) {
    this.graph = problem.graph;
    this.random = random;
    this.problem = problem;
    price = new int[graph.edgeCount()];
    basePrice = unlessFixed(BASE_PRICE);
    Arrays.fill(price, basePrice);
    continueFrom(start);
    leash = new Leash(book);
  }

  /** Goes on from another layout, with the prices that it has learned. */
  public void continueFrom(Placement layout) {
    best = layout;
    book = new Book(problem, layout, layout.pages);
    move = new NodeMove(book, price);
  }

  /** Lets prices rise more slowly from now on. That moves few hubs, but packs pages tighter. */
  void stiffen() {
    basePrice = unlessFixed(STIFF_BASE_PRICE);
  }

  private int unlessFixed(int base) {
    return problem.fixedOrder == null ? base : 1;
  }

  void keepArcsShort() {
    leash.holdAnyway();
  }

  public Placement best() {
    return best;
  }

  /** Lists the edges by how often they have lately come loose. */
  public int[] mostContestedFirst() {
    return Orders.sortedBy(price.length, edge -> -price[edge]);
  }

  /** Works until the budget is used up or the pages are down to a goal of at least 1. */
  public void advance(Budget budget, int goal) {
    while (best.pages > goal && !budget.isUsedUp()) {
      if (book.looseCount() == 0) {
        book.tearOutThinnestPage();
      } else {
        settleOneEdge();
      }
      budget.spend(WORK_PER_STEP + move.takeWork());
      if (book.looseCount() == 0) {
        best = book.close();
        budget.spend(20L * graph.edgeCount());
      }
    }
  }

  /** Looks for pages for the edges that its layout leaves out, and returns where that stands. */
  Placement press(Budget budget) {
    while (book.looseCount() > 0 && !budget.isUsedUp()) {
      settleOneEdge();
      budget.spend(WORK_PER_STEP + move.takeWork());
    }
    return book.close();
  }

  private void settleOneEdge() {
    if (++moves % ((long) MOVES_PER_EDGE_AND_HALVING * price.length) == 0) {
      for (int edge = 0; edge < price.length; edge++) {
        price[edge] = (price[edge] + basePrice) / 2;
      }
    }
    int edge = book.looseEdge(random.nextInt(book.looseCount()));
    price[edge]++;
    int inPlace =
        move.cheapestPage(
            book.right(edge), book.left(edge), graph.rank[edge], FIRST_PAGE, Integer.MAX_VALUE);
    int page = move.chosenPage;
    int cheapest = tryMoving(graph.source[edge], graph.target[edge], edge, inPlace);
    cheapest = tryMoving(graph.target[edge], graph.source[edge], edge, cheapest);
    if (cheapest < inPlace) {
      move.carryOut();
    } else {
      move.force(edge, page);
    }
  }

  /** Plans moves of one end of a loose edge. Returns the lowest cost, at most {@code toBeat}. */
  private int tryMoving(int node, int otherEnd, int edge, int toBeat) {
    int tries =
        (int) (PLACES_TRIED * Math.min(1, CHEAP_DEGREE / graph.degree(node)) + random.nextDouble());
    if (toBeat == 0 || tries == 0 || book.places.isEarly(node) || !book.places.choose(node)) {
      return toBeat;
    }
    int cheapest = toBeat;
    move.lift(node);
    for (; tries > 0 && cheapest > 0; tries--) {
      int where = book.places.drawNear(anchor(node, otherEnd), random);
      if (where != Places.NOWHERE
          && leash.allows(node, where, book.place, random)
          && move.cheapestPage(where, book.place[otherEnd], graph.rank[edge], FIRST_PAGE, cheapest)
              < cheapest) {
        cheapest = Math.min(cheapest, move.plan(where, edge, move.chosenPage, cheapest));
      }
    }
    move.release();
    return cheapest;
  }

  private int anchor(int node, int otherEnd) {
    if (random.nextBoolean()) {
      return node;
    }
    return random.nextBoolean()
        ? otherEnd
        : graph.neighbourAt[graph.first[node] + random.nextInt(graph.degree(node))];
  }
}
