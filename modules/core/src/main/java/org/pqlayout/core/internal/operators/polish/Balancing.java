package org.pqlayout.core.internal.operators.polish;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.repair.Book;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.IntList;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Spreads the edges evenly over the pages of a layout, whose order stays. An edge moves to a page
 * with clearly fewer edges that takes it as it stands. Where none does, it may change places with
 * one edge there, or move to a page with only one edge fewer, which opens room for later moves.
 */
public final class Balancing {
  private static final long STEPS_PER_EDGE = 200;

  private Balancing() {}

  /** Returns a layout with the same edges on as many pages, whose sizes are no further apart. */
  public static Placement of(
      Problem problem, Placement start, SplittableRandom random, Budget budget) {
    Book book = new Book(problem, start, start.pages);
    int[] edges = start.keptEdges().toArray();
    int[] price = new int[start.pageOfEdge.length];
    Arrays.fill(price, 1);
    IntList inTheWay = new IntList();
    for (long step = 0;
        step < STEPS_PER_EDGE * edges.length && start.pages > 1 && !budget.isUsedUp();
        step++) {
      int edge = edges[random.nextInt(edges.length)];
      int from = book.pageOf[edge];
      int to = random.nextInt(start.pages);
      if (to != from) {
        inTheWay.clear();
        int cost = price(book, edge, to, price, inTheWay);
        if (cost == 0 && book.pages[to].size() < book.pages[from].size()) {
          book.loosen(edge);
          book.bind(edge, to);
        } else if (cost == 1) {
          trySwapping(book, edge, inTheWay.get(0), price);
        }
      }
      budget.spend(book.pages[to].takeWork() + book.pages[from].takeWork() + book.takeWork());
    }
    return book.close();
  }

  private static void trySwapping(Book book, int edge, int other, int[] price) {
    int from = book.pageOf[edge];
    int to = book.pageOf[other];
    book.loosen(edge);
    boolean fits = price(book, other, from, price, null) == 0;
    if (fits) {
      book.loosen(other);
      book.bind(other, from);
    }
    book.bind(edge, fits ? to : from);
  }

  private static int price(Book book, int edge, int page, int[] price, IntList inTheWay) {
    return book.pages[page].priceOfConflicts(
        book.left(edge), book.right(edge), book.key(edge), price, 2, inTheWay);
  }
}
