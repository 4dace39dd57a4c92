package org.pqlayout.core.internal.operators;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Promise;
import org.pqlayout.core.internal.operators.repair.Ejection;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Saves one page at a time from the best layout that any method has found, by {@link Ejection}. It
 * keeps the prices that it has learned when it takes over another method's layout, since the same
 * edges tend to stay hard.
 */
public final class PageRemoval implements Method {
  private static final double PRIOR = 1.5;

  /** Even after a long stall it is the likeliest to gain, as it alone builds on the best layout. */
  private static final double LEAST_PROMISE = 0.5;

  private static final long LEAST_WORK_PER_EDGE = 1000;
  private static final long LEAST_WORK_PER_EDGE_AND_PAGE = 5;

  @Override
  public String name() {
    return "ejection";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null;
  }

  @Override
  public double prior(Problem problem, Placement best, int bound) {
    return PRIOR;
  }

  /** Each page that is saved takes look-ups on all the others. */
  @Override
  public long leastWork(Problem problem, Placement best) {
    return (LEAST_WORK_PER_EDGE + LEAST_WORK_PER_EDGE_AND_PAGE * best.pages)
        * problem.graph.edgeCount();
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    return new Search() {
      private Ejection ejection;

      @Override
      public Findings advance(Budget slice, Placement best, int bound) {
        if (ejection == null) {
          ejection = new Ejection(problem, best, random);
        } else if (best.pages < ejection.best().pages) {
          ejection.continueFrom(best);
        }
        ejection.descend(slice, bound);
        return Findings.of(ejection.best());
      }

      @Override
      public double promise(Placement best) {
        return Math.max(
            LEAST_PROMISE, Promise.afterStall(ejection == null ? 0 : ejection.workSinceGain()));
      }
    };
  }
}
