package org.pqlayout.core.internal.proof;

import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

/** Decides a problem by trying the pages of each order that has no long inversion. Resumable. */
final class BranchAndBound {
  private static final long BACKTRACKING_WORK = 2_000_000;
  private static final int MOST_EDGES_TO_BACKTRACK = 2000;

  private final Problem problem;
  private final int pages;
  private final SuffixSearch orders;

  /** The order whose pages were too hard for backtracking, while Sat4j works on it. */
  private SatSearch hardOrder;

  private Placement found;

  BranchAndBound(Problem problem, int pages) {
    this.problem = problem;
    this.pages = pages;
    orders = new SuffixSearch(problem, pages);
  }

  Answer advance(Budget budget) {
    while (true) {
      if (hardOrder == null) {
        Answer next = orders.next(budget);
        if (next != Answer.FITS || fitsQuickly(orders.order(), budget)) {
          return next;
        }
      } else {
        Answer answer = hardOrder.advance(budget);
        if (answer != Answer.NEEDS_MORE) {
          found = answer == Answer.FITS ? hardOrder.found() : null;
          return answer;
        }
        hardOrder = null;
      }
    }
  }

  private boolean fitsQuickly(int[] order, Budget budget) {
    found = Placement.greedy(problem.graph, order);
    budget.spend(1000 + 60L * problem.graph.edgeCount());
    if (found.pages <= pages) {
      return true;
    }
    if (problem.graph.edgeCount() <= MOST_EDGES_TO_BACKTRACK) {
      SweepColouring colouring = new SweepColouring(new Arcs(problem.graph, order), pages);
      Answer answer = colouring.decide(budget.loan(BACKTRACKING_WORK));
      if (answer == Answer.FITS) {
        found = new Placement(order, colouring.pageOfEdge());
        return true;
      }
      if (answer == Answer.NEEDS_MORE) {
        orders.skipSuffix(colouring.refutedSuffix());
        return false;
      }
    }
    hardOrder =
        new SatSearch(new SatModel(new Problem(problem.graph, Scope.FIXED_ORDER, order), pages));
    return false;
  }

  Placement found() {
    return found;
  }
}
