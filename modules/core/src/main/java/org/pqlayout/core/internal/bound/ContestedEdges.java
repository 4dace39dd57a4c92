package org.pqlayout.core.internal.bound;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Candidates for a fixed order: the edges that a failing search for pages has ejected most often,
 * with those of the last witness. Their number doubles whenever they fit, up to the whole graph.
 */
final class ContestedEdges implements Candidates {
  private static final long WORK_PER_EDGE = 100_000;

  private final Ejection search;
  private final int pages;
  private final int edgeCount;
  private final int[] seedEdges;
  private int size;
  private long workLeft;
  private int[] candidate;

  ContestedEdges(Problem problem, int pages, int[] seedEdges, SplittableRandom random) {
    this.pages = pages;
    this.seedEdges = seedEdges;
    edgeCount = problem.graph.edgeCount();
    search = new Ejection(problem, problem.greedy(problem.orders.fixedOrder()), random);
    size = Math.min(edgeCount, 8 * pages);
    workLeft = WORK_PER_EDGE * edgeCount;
  }

  @Override
  public void advance(Budget budget) {
    if (candidate != null || search.best().pages <= pages) {
      // Nothing is left to look for, so the turn counts as taken.
      budget.spend(WORK_PER_EDGE);
      return;
    }
    Budget share = budget.part(workLeft);
    search.descend(share, pages);
    workLeft -= share.spent();
    if (workLeft <= 0) {
      candidate =
          IntStream.concat(
                  Arrays.stream(search.mostContestedFirst()).limit(size), Arrays.stream(seedEdges))
              .distinct()
              .toArray();
    }
  }

  @Override
  public int[] candidate() {
    return candidate;
  }

  @Override
  public void fits(Placement layout) {
    size = (int) Math.min(edgeCount, 2L * size);
    workLeft = WORK_PER_EDGE * size;
    candidate = null;
  }
}
