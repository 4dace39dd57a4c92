package org.pqlayout.core.internal.proof;

import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.search.EjectionSearch;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

/** A fast test of small problems, whose yes is certain and whose no is a guess. */
final class QuickFit {
  private QuickFit() {}

  static boolean fits(Problem problem, int pages, SplittableRandom random, Budget budget) {
    budget.spend(5000 + 300L * problem.graph.edgeCount());
    if (problem.scope == Scope.SEPARATED_ORDERS) {
      return new SuffixSearch(problem, pages).next(budget) == Answer.FITS;
    }
    boolean free = problem.scope == Scope.ALL_ORDERS;
    int[] order = free ? Orders.shuffled(problem.graph.nodeCount, random) : problem.fixedOrder;
    Placement start = Placement.greedy(problem.graph, order);
    if (start.pages <= pages) {
      return true;
    }
    EjectionSearch search = new EjectionSearch(problem, start, random);
    search.advance(budget, pages);
    return search.best().pages <= pages;
  }
}
