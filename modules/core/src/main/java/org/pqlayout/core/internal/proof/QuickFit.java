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

  /** Tries ejection and then branch and bound, as each finds layouts that the other misses. */
  static boolean fits(
      Problem problem, int pages, SplittableRandom random, long work, Budget budget) {
    budget.spend(5000 + 300L * problem.graph.edgeCount());
    if (problem.scope != Scope.SEPARATED_ORDERS) {
      int[] order = problem.repair(Orders.shuffled(problem.graph.nodeCount, random));
      EjectionSearch search =
          new EjectionSearch(problem, Placement.greedy(problem.graph, order), random);
      search.advance(budget.loan(work / 2), pages);
      if (search.best().pages <= pages) {
        return true;
      }
    }
    return BranchAndBound.takes(problem)
        && new BranchAndBound(problem, pages, new DeadEnds()).advance(budget.loan(work / 2))
            == Answer.FITS;
  }
}
