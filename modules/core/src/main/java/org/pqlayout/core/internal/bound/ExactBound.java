package org.pqlayout.core.internal.bound;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Finds a small subgraph that does not fit the pages of the bound so far, and proves that by
 * exhaustive search. The subgraph is its own evidence: whoever doubts it can search it again. The
 * cost of such a proof grows exponentially with the bound, so its share falls as the bound rises.
 */
public final class ExactBound implements Method {
  /** Beyond this many pages no search of orders finishes. */
  private static final int REACH = 8;

  private static final double PRIOR_TO_SETTLE = 8;
  private static final long LEAST_WORK_PER_EDGE = 2000;
  private static final double LEAST_PRIOR = 1.5;

  @Override
  public String name() {
    return "exact bound";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null;
  }

  /** It deserves the most where one more page would settle the count. */
  @Override
  public double prior(Problem problem, Placement best, int bound) {
    int gap = best.pages - bound;
    if (problem.isSmall() || gap == 1) {
      return PRIOR_TO_SETTLE;
    }
    // In a fixed order the inversion is nearly the truth, so a wide gap is the layout's to close.
    return problem.orders.isFixed() || bound >= REACH
        ? 0
        : LEAST_PRIOR + PRIOR_TO_SETTLE / 2 / gap / gap;
  }

  /** On a very large graph, a first good order is worth more than one page of the bound. */
  @Override
  public long leastWork(Problem problem, Placement best) {
    return LEAST_WORK_PER_EDGE * problem.graph.edgeCount();
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    return new WitnessSearch(problem, copy == 0, random);
  }
}
