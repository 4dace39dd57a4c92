package org.pqlayout.core.internal.operators;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.construct.Evolution;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Builds orders from one end by a greedy rule, and lets that rule evolve. An order costs about as
 * much as a sort, so this is the first method to gain, and on a very large graph the only one. Each
 * attempt goes on evolving, and descends from the best order so far.
 */
public final class Construction implements Method {
  private static final double PRIOR = 0.5;

  @Override
  public String name() {
    return "construction";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null && !problem.orders.isFixed();
  }

  @Override
  public double prior(Problem problem, Placement best, int bound) {
    return PRIOR;
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    Evolution evolution = Evolution.ofOrders(problem, copy, random);
    return new Restarts(problem, random) {
      private long drafted;

      @Override
      Placement draft(Budget slice) {
        evolution.step(slice);
        offer(evolution.best());
        if (evolution.work() - drafted < 2 * effort) {
          return null;
        }
        drafted = evolution.work();
        return evolution.best();
      }
    };
  }
}
