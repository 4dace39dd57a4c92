package org.pqlayout.core.internal.bound;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.bound.counting.CountingSearch;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Counts the edges that must wait before the last nodes of any order, of which a page can serve
 * only few. Its evidence is a certificate that is checked in whole numbers, without a search. It
 * reaches far on dense graphs with many distinct weights, and ends by itself.
 */
public final class CountBound implements Method {
  @Override
  public String name() {
    return "counting";
  }

  /** No count beats the largest inversion of a fixed order. */
  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null
        && problem.rule.followsWeights()
        && !problem.orders.isFixed()
        && !problem.isSmall();
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    CountingSearch counting = new CountingSearch(problem.graph);
    return new Search() {
      @Override
      public Findings advance(Budget slice, Placement best, int bound) {
        if (promise(best) > 0) {
          counting.advance(slice, bound);
        }
        return new Findings(null, counting.witness());
      }

      /** It draws nothing at random, so a second copy would only repeat the first. */
      @Override
      public double promise(Placement best) {
        return copy == 0 && counting.canAdvance() ? 1 : 0;
      }
    };
  }
}
