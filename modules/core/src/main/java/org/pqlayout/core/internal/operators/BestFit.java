package org.pqlayout.core.internal.operators;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Promise;
import org.pqlayout.core.internal.operators.construct.Evolution;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Assigns new pages to the order of the best layout by best fit, and lets the measure of fit
 * evolve. Where a layout needs very many pages, one such sweep saves more of them than ejection
 * does in many times the work.
 */
public final class BestFit implements Method {
  /** With this many pages its prior is 1. It grows with their square, up to 2. */
  private static final double USUAL_PAGES = 100;

  private static final long WORK_PER_EDGE_AND_PAGE = 6;

  /**
   * The measure has few numbers, so it stops gaining this many times sooner than other searches.
   */
  private static final int IMPATIENCE = 3;

  @Override
  public String name() {
    return "best fit";
  }

  @Override
  public boolean appliesTo(Problem problem) {
    return problem.quota == null && !problem.rule.hasCapacity();
  }

  /** A choice among pages matters the more, the more there are. */
  @Override
  public double prior(Problem problem, Placement best, int bound) {
    return Math.min(2, StrictMath.pow(best.pages / USUAL_PAGES, 2));
  }

  /** A sweep may look at every page for every edge. */
  @Override
  public long leastWork(Problem problem, Placement best) {
    return problem.orders.isFixed()
        ? 0
        : WORK_PER_EDGE_AND_PAGE * problem.graph.edgeCount() * best.pages;
  }

  @Override
  public Search start(Problem problem, int copy, SplittableRandom random) {
    return new Search() {
      private Evolution evolution;
      private Placement own;
      private long workSinceGain;

      @Override
      public Findings advance(Budget slice, Placement best, int bound) {
        if (evolution == null) {
          evolution = Evolution.withBestFit(problem.inOrder(best.order), random);
        } else if (evolution.isIdle() && !Arrays.equals(best.order, evolution.best().order)) {
          evolution = evolution.carriedTo(problem.inOrder(best.order));
        }
        while (!slice.isUsedUp() && best.orBetter(evolution.best()).pages > bound) {
          evolution.step(slice);
        }
        Placement before = own;
        own = own == null ? evolution.best() : own.orBetter(evolution.best());
        workSinceGain = own == before ? workSinceGain + slice.spent() : 0;
        return Findings.of(own);
      }

      @Override
      public double promise(Placement best) {
        return Promise.ofLayout(own, best) * Promise.afterStall(IMPATIENCE * workSinceGain);
      }
    };
  }
}
