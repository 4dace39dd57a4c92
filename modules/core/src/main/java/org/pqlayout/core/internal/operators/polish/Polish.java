package org.pqlayout.core.internal.operators.polish;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.repair.Book;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.operators.repair.NodeMove;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Makes a layout easier to read without adding a page. Its arcs get shorter, and then change pages
 * wherever they cross fewer arcs of their side; odd pages lie on one side and even ones on the
 * other.
 *
 * <p>On full pages a hub cannot move. So a small layout is also shortened with pages to spare,
 * which ejection then takes away again.
 */
public final class Polish {
  private static final int MOST_EDGES_TO_MOVE = 200_000;

  /** Counting crossings is quadratic, and beyond this size no eye can follow single arcs. */
  private static final int MOST_EDGES_TO_UNCROSS = 5000;

  private static final int UNCROSSING_PASSES = 3;
  private static final int FEWEST_PARTS = 24;
  private static final int MOST_PARTS = 96;
  private static final long PART_WORK_PER_EDGE = 25_000;
  private static final int EJECTING_PARTS = 6;

  /** The share of the work that may go to detours which do not get their pages back. */
  private static final double MOST_WASTE = 0.7;

  private static final int SPARE_PAGES = 8;

  /** Heats of every scale up to this, because only a melted order changes its clusters' places. */
  private static final double HOTTEST = 30;

  private static final double COOL = 0.3;
  private static final long LEAST_WORK_PER_EDGE_FOR_DETOURS = 50_000;

  private final Problem problem;
  private final SplittableRandom random;
  private final Budget budget;
  private final int[] price;
  private Placement best;
  private long shortest = Long.MAX_VALUE;

  private Polish(Problem problem, Placement start, SplittableRandom random, Budget budget) {
    this.problem = problem;
    this.random = random;
    this.budget = budget;
    price = new int[problem.graph.edgeCount()];
    Arrays.fill(price, 1);
    offer(start);
  }

  /**
   * Returns a layout with no more pages and all its edges, after about so much work on their
   * length.
   */
  public static Placement of(
      Problem problem, Placement start, SplittableRandom random, Budget budget, long work) {
    if (problem.graph.edgeCount() > MOST_EDGES_TO_MOVE) {
      return start;
    }
    Polish polish = new Polish(problem, start, random, budget);
    if (!problem.orders.isFixed()) {
      polish.shorten(work);
    }
    return polish.uncrossed();
  }

  private void shorten(long work) {
    long end = budget.spent() + work;
    if (best.keepsAll(problem.graph) && work >= LEAST_WORK_PER_EDGE_FOR_DETOURS * price.length) {
      takeDetours(work, end);
    }
    offer(annealed(best, 0, end - budget.spent(), COOL));
  }

  private void takeDetours(long work, long end) {
    long part =
        Math.max(
            work / MOST_PARTS, Math.min(work / FEWEST_PARTS, PART_WORK_PER_EDGE * price.length));
    long wasted = 0;
    Placement latest = best;
    while (wasted < work * MOST_WASTE
        && budget.spent() + (EJECTING_PARTS + 3) * part < end
        && !budget.isUsedUp()) {
      double heat = StrictMath.pow(HOTTEST, random.nextDouble());
      Ejection search = new Ejection(problem, annealed(latest, SPARE_PAGES, part, heat), random);
      search.keepArcsShort();
      search.descend(budget.part(EJECTING_PARTS * part), best.pages);
      if (search.best().pages <= best.pages) {
        latest = annealed(search.best(), 0, part / 2, COOL);
        offer(latest);
      } else {
        wasted += (1 + EJECTING_PARTS) * part;
      }
    }
  }

  private Placement annealed(Placement start, int sparePages, long work, double heat) {
    Book book = new Book(problem, start, start.pages + sparePages);
    new Shortening(book, new NodeMove(book, price), random).anneal(budget, work, heat);
    return book.close();
  }

  private void offer(Placement layout) {
    int[] position = Orders.positions(layout.order, layout.order.length);
    long length =
        layout
            .keptEdges()
            .mapToLong(
                edge ->
                    Math.abs(
                        position[problem.graph.source[edge]]
                            - position[problem.graph.target[edge]]))
            .sum();
    if (length < shortest) {
      shortest = length;
      best = layout;
    }
  }

  private Placement uncrossed() {
    if (price.length > MOST_EDGES_TO_UNCROSS) {
      return best;
    }
    Book book = new Book(problem, best, best.pages);
    int[] edges = best.keptEdges().toArray();
    for (int step = 0; step < UNCROSSING_PASSES * edges.length && !budget.isUsedUp(); step++) {
      uncross(book, edges[step % edges.length], edges);
      budget.spend(4L * edges.length);
    }
    return book.close();
  }

  private void uncross(Book book, int edge, int[] others) {
    int left = book.left(edge);
    int right = book.right(edge);
    int[] crossingsOnSide = new int[2];
    for (int other : others) {
      int from = book.left(other);
      int to = book.right(other);
      if (from < left ? left < to && to < right : left < from && from < right && right < to) {
        crossingsOnSide[book.pageOf[other] % 2]++;
      }
    }
    int side = book.pageOf[edge] % 2;
    for (int page = 1 - side;
        page < book.pageCount && crossingsOnSide[1 - side] < crossingsOnSide[side];
        page += 2) {
      if (book.pages[page].priceOfConflicts(left, right, book.key(edge), price, 1, null) == 0) {
        book.loosen(edge);
        book.bind(edge, page);
        return;
      }
    }
  }
}
