package org.pqlayout.core.internal.proof;

import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Arcs;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

/** Decides a problem by trying the pages of each order that has no long inversion. Resumable. */
final class BranchAndBound {
  private static final long BACKTRACKING_WORK = 500_000;
  private static final int MOST_EDGES_TO_BACKTRACK = 2000;

  private final Problem problem;
  private final int pages;
  private final SuffixSearch orders;

  /** Sat4j at work on a suffix of the current order that was too hard for backtracking, or null. */
  private SatSearch hardSuffix;

  private int suffixLength;
  private Placement found;

  BranchAndBound(Problem problem, int pages) {
    this.problem = problem;
    this.pages = pages;
    orders = new SuffixSearch(problem, pages);
  }

  static boolean takes(Problem problem) {
    return problem.scope != Scope.FIXED_ORDER && problem.graph.nodeCount <= SuffixSearch.MOST_NODES;
  }

  Answer advance(Budget budget) {
    while (true) {
      if (hardSuffix == null) {
        Answer next = orders.next(budget);
        if (next != Answer.FITS || fitsQuickly(orders.order(), budget)) {
          return next;
        }
        continue;
      }
      Answer answer = hardSuffix.advance(budget);
      if (answer == Answer.OPEN) {
        return answer;
      } else if (answer == Answer.NEEDS_MORE) {
        orders.skipSuffix(suffixLength);
        hardSuffix = null;
      } else if (suffixLength < problem.graph.nodeCount) {
        handToSat(suffixLength + 1);
      } else {
        found = hardSuffix.found();
        return answer;
      }
    }
  }

  private boolean fitsQuickly(int[] order, Budget budget) {
    found = Placement.greedy(problem.graph, order);
    budget.spend(1000 + 60L * problem.graph.edgeCount());
    if (found.pages <= pages) {
      return true;
    }
    if (problem.graph.edgeCount() > MOST_EDGES_TO_BACKTRACK) {
      handToSat(order.length);
      return false;
    }
    SweepColouring colouring = new SweepColouring(new Arcs(problem.graph, order), pages);
    Answer answer = colouring.decide(budget.loan(BACKTRACKING_WORK));
    if (answer == Answer.FITS) {
      found = new Placement(order, colouring.pageOfEdge());
    } else if (answer == Answer.NEEDS_MORE) {
      orders.skipSuffix(colouring.suffixReached());
    } else {
      handToSat(colouring.suffixReached());
    }
    return answer == Answer.FITS;
  }

  private void handToSat(int length) {
    suffixLength = length;
    int[] order = orders.order();
    Arcs arcs = new Arcs(problem.graph, order);
    int[] edges =
        IntStream.range(0, arcs.count)
            .filter(arc -> arcs.right[arc] >= order.length - length)
            .map(arc -> arcs.edge[arc])
            .toArray();
    Problem fixed = new Problem(problem.graph, Scope.FIXED_ORDER, order);
    if (edges.length == arcs.count) {
      suffixLength = order.length;
    }
    hardSuffix =
        new SatSearch(new SatModel(edges.length == arcs.count ? fixed : fixed.on(edges), pages));
  }

  Placement found() {
    return found;
  }
}
