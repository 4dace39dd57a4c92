package org.pqlayout.core.internal.operators.repair;

import java.util.Arrays;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Puts the edges that a layout leaves out on the first page that takes them as it stands, so that
 * none of those that stay out fits. O(m k) look-ups for k pages.
 */
public final class FirstFit {
  private FirstFit() {}

  /** Returns the filled layout, which has at most so many pages. */
  public static Placement fill(Problem problem, Placement layout, int pages, Budget budget) {
    Book book = new Book(problem, layout, pages);
    int[] price = new int[problem.graph.edgeCount()];
    Arrays.fill(price, 1);
    NodeMove move = new NodeMove(book, price);
    for (int loose = book.looseCount() - 1; loose >= 0 && !budget.isUsedUp(); loose--) {
      int edge = book.looseEdge(loose);
      move.cheapestPage(book.right(edge), book.left(edge), problem.graph.rank[edge], 0, 1);
      if (move.chosenPage != Book.LOOSE) {
        book.bind(edge, move.chosenPage);
      }
      budget.spend(move.takeWork());
    }
    return book.close();
  }
}
