package org.pqlayout.core.internal.bound.exact;

import java.util.Arrays;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.rule.Arcs;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Decides a problem by trying the pages of each order that has no long inversion. It also tries
 * those of a suffix on the way, the more often the more of them fail. Resumable.
 */
public final class BranchAndBound {
  private static final long COLOURING_WORK = 500_000;
  private static final int MOST_ARCS_TO_COLOUR = 2000;
  private static final int MOST_STEPS_UNCHECKED = 128;

  private final Problem problem;
  private final int pages;
  private final SuffixSearch orders;
  private int stepsUnchecked = MOST_STEPS_UNCHECKED;

  /** Sat4j at work on a suffix of a whole order that was too hard for backtracking, or null. */
  private SatSearch hardSuffix;

  private int suffixLength;
  private long suffixEnds;
  private Placement found;

  public BranchAndBound(Problem problem, int pages, Nogoods known) {
    this.problem = problem;
    this.pages = pages;
    orders = new SuffixSearch(problem, pages, known);
  }

  public static boolean takes(Problem problem) {
    return !problem.orders.isFixed()
        && problem.rule.followsWeights()
        && problem.graph.nodeCount <= NodeSets.MOST_NODES;
  }

  public Answer advance(Budget budget) {
    while (found == null) {
      Answer answer =
          hardSuffix == null ? orders.next(stepsUnchecked, budget) : hardSuffix.advance(budget);
      if (answer == Answer.OPEN || hardSuffix == null && answer == Answer.NEEDS_MORE) {
        return answer;
      } else if (hardSuffix == null) {
        tryPages(budget);
      } else if (answer == Answer.NEEDS_MORE) {
        orders.ruleOut(suffixLength, suffixEnds);
        hardSuffix = null;
      } else if (suffixLength < problem.graph.nodeCount) {
        handToSat(suffixLength + 1);
      } else {
        found = hardSuffix.found();
      }
    }
    return Answer.FITS;
  }

  private void tryPages(Budget budget) {
    int[] order = orders.order();
    int length = orders.suffixLength();
    boolean isWhole = length == order.length;
    Arcs arcs = problem.arcs(order);
    int count = arcsEndingIn(arcs, length);
    budget.spend(1000 + 20L * arcs.count);
    if (isWhole) {
      Placement greedy = problem.greedy(order);
      if (greedy.pages <= pages) {
        found = greedy;
        return;
      }
    }
    Answer answer = Answer.OPEN;
    if (count <= MOST_ARCS_TO_COLOUR) {
      budget.spend((long) count * count);
      ConflictColouring colouring = new ConflictColouring(arcs, count, pages);
      answer = colouring.decide(count, budget.loan(COLOURING_WORK));
      if (answer == Answer.NEEDS_MORE) {
        ruleOutShortest(colouring, arcs, length, budget);
      } else if (answer == Answer.FITS && isWhole) {
        found = new Placement(order, colouring.pageOfEdge());
      }
    }
    if (answer == Answer.OPEN && isWhole) {
      handToSat(pages + 1);
    }
    stepsUnchecked =
        answer == Answer.NEEDS_MORE
            ? Math.max(1, stepsUnchecked / 4)
            : Math.min(MOST_STEPS_UNCHECKED, 2 * stepsUnchecked);
  }

  private void ruleOutShortest(ConflictColouring failed, Arcs arcs, int length, Budget budget) {
    int shortest = length;
    long blamed = failed.blamed();
    while (failed.decide(arcsEndingIn(arcs, shortest - 1), budget.loan(COLOURING_WORK))
        == Answer.NEEDS_MORE) {
      blamed = failed.blamed();
      shortest--;
    }
    orders.ruleOut(shortest, blamed);
  }

  private static int arcsEndingIn(Arcs arcs, int length) {
    int count = 0;
    while (count < arcs.count && arcs.right[count] >= arcs.spineLength - length) {
      count++;
    }
    return count;
  }

  private void handToSat(int length) {
    int[] order = orders.order();
    Arcs arcs = problem.arcs(order);
    int count = arcsEndingIn(arcs, length);
    suffixLength = count == arcs.count ? order.length : length;
    suffixEnds = 0;
    for (int arc = 0; arc < count; arc++) {
      suffixEnds |= 1L << arcs.left[arc] | 1L << arcs.right[arc];
    }
    Problem fixed = problem.inOrder(order);
    hardSuffix =
        new SatSearch(
            new SatModel(
                count == arcs.count ? fixed : fixed.on(Arrays.copyOf(arcs.edge, count)), pages));
  }

  Placement found() {
    return found;
  }
}
