package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.search.EjectionSearch;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;

/**
 * Suspects for a fixed order: the edges that a failing search for pages has ejected most often,
 * with those of the last witness. Each acquittal doubles their number, up to the whole graph.
 */
final class ContestedEdges implements Suspects {
  private static final long WORK_PER_EDGE = 100_000;

  private final EjectionSearch search;
  private final int pages;
  private final int edgeCount;
  private final int[] seedEdges;
  private int size;
  private long workLeft;
  private int[] prime;

  ContestedEdges(Problem problem, int pages, int[] seedEdges, SplittableRandom random) {
    this.pages = pages;
    this.seedEdges = seedEdges;
    edgeCount = problem.graph.edgeCount();
    search =
        new EjectionSearch(problem, Placement.greedy(problem.graph, problem.fixedOrder), random);
    size = Math.min(edgeCount, 8 * pages);
    workLeft = WORK_PER_EDGE * edgeCount;
  }

  @Override
  public void advance(Budget budget) {
    if (prime != null || search.best().pages <= pages) {
      // Nothing is left to look for, so the turn counts as taken.
      budget.spend(WORK_PER_EDGE);
      return;
    }
    Budget share = budget.part(workLeft);
    search.advance(share, pages);
    workLeft -= share.spent();
    if (workLeft <= 0) {
      prime =
          IntStream.concat(
                  Arrays.stream(search.mostContestedFirst()).limit(size), Arrays.stream(seedEdges))
              .distinct()
              .toArray();
    }
  }

  @Override
  public int[] prime() {
    return prime;
  }

  @Override
  public void acquit(Placement layout) {
    size = (int) Math.min(edgeCount, 2L * size);
    workLeft = WORK_PER_EDGE * size;
    prime = null;
  }
}
