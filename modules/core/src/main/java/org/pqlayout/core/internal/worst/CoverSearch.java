package org.pqlayout.core.internal.worst;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.bound.exact.ExactSolver;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Decides whether a small connected graph fits some pages under all weights. A SAT solver proposes
 * a ranking of the edges, and a layout for it rules out all the rankings that it serves. In the end
 * no ranking is left, or one has no layout. Resumable, and exponential at worst.
 */
final class CoverSearch {
  final Cover cover;
  private final OpenRankings open;
  private final GeneralLayouts layouts;
  private int[] rank;

  /** At work on a ranking for which annealing found no layout, or null. */
  private ExactSolver solver;

  CoverSearch(RankedGraph graph, int pages, SplittableRandom random, Budget budget) {
    cover = new Cover(graph, pages, Symmetry.assumptions(graph, budget));
    open = new OpenRankings(cover, budget);
    layouts = new GeneralLayouts(cover, random);
  }

  Answer advance(Budget budget) {
    while (!open.isEmpty() && !budget.isUsedUp()) {
      if (solver == null) {
        serveNextRanking(budget);
      } else if (solver.advance(budget) == Answer.NEEDS_MORE) {
        return Answer.NEEDS_MORE;
      } else if (!solver.canAdvance()) {
        open.removeServedBy(layouts.anneal(solver.found(), budget), budget);
        solver = null;
      }
    }
    return open.isEmpty() ? Answer.FITS : Answer.OPEN;
  }

  private void serveNextRanking(Budget budget) {
    rank = open.propose(budget);
    if (rank == null) {
      return;
    }
    layouts.turnTo(rank);
    Placement layout = layouts.anneal(null, budget);
    if (layout == null) {
      solver = new ExactSolver(Problem.of(cover.graph.weighed(edge -> rank[edge])), cover.pages);
    } else {
      open.removeServedBy(layout, budget);
    }
  }

  /** Returns the edges' ranks, once the answer is that they need more pages. */
  int[] hardRanking() {
    return rank;
  }
}
