package org.pqlayout.core.internal.search;

import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.start.StartingOrders;

/**
 * One lane's search for fewer pages. Every lane opens with constructions, and then ejects from the
 * best layout of all lanes. Every second lane leaves that for ever longer fresh starts whenever it
 * stalls, because a hub in a bad place can hold a layout back for good. The others then stiffen
 * their prices.
 */
public final class Improver {
  private static final double OPENING_SHARE = 0.15;
  private static final double SUPPLE_SHARE = 0.5;
  private static final int FEWEST_CONSTRUCTIONS = 3;
  private static final int MOST_CONSTRUCTIONS = 150;
  private static final long FIRST_PATIENCE_PER_EDGE = 40_000;

  private final Problem problem;
  private final int lane;
  private final int laneCount;
  private final long runWork;
  private final boolean explores;
  private final SplittableRandom random;
  private StartingOrders starts;
  private Placement constructed;
  private int constructions;
  private long patience;
  private Excursion following;
  private Excursion exploring;

  private volatile Placement best;

  public Improver(Problem problem, int lane, int laneCount, long runWork, SplittableRandom random) {
    this.runWork = runWork;
    this.problem = problem;
    this.lane = lane;
    this.laneCount = laneCount;
    this.random = random;
    explores = problem.scope != Scope.FIXED_ORDER && (lane % 2 == 1 || laneCount == 1);
    patience = FIRST_PATIENCE_PER_EDGE * problem.graph.edgeCount();
  }

  /** Returns this lane's best layout, or null. Any thread may ask. */
  public Placement best() {
    return best;
  }

  public boolean isAnnealing() {
    return exploring != null && exploring.isAnnealing();
  }

  /**
   * Works until the budget is used or a layout meets the bound.
   *
   * @param shared the best layout of all lanes
   * @param progress the share of the whole run that has passed
   */
  public void advance(Budget budget, Placement shared, int bound, double progress) {
    best = best == null ? shared : best.orBetter(shared);
    while (best.pages > bound && !budget.isUsedUp()) {
      if (isOpening(progress)) {
        starts = starts == null ? new StartingOrders(problem, lane, laneCount, random) : starts;
        constructed = starts.next(budget).orBetter(constructed);
        best = best.orBetter(constructed);
        constructions++;
      } else if (exploring != null) {
        explore(budget, progress);
      } else {
        follow(budget, progress);
      }
    }
  }

  private boolean isOpening(double progress) {
    int wanted = progress < OPENING_SHARE ? MOST_CONSTRUCTIONS : FEWEST_CONSTRUCTIONS;
    return problem.scope != Scope.FIXED_ORDER
        && (constructions < wanted || Excursion.isOutOfReach(problem, best, runWork));
  }

  private void follow(Budget budget, double progress) {
    boolean first = following == null;
    if (first) {
      following = new Excursion(problem, best, starts, 0, runWork, false, random);
    } else if (best.pages < following.best().pages) {
      following.adopt(best, budget);
    }
    boolean isStalled = following.workSinceGain() > patience;
    if (explores && first) {
      Placement start = Excursion.anneals(problem, runWork) ? best : constructed;
      exploring = new Excursion(problem, start, starts, 0, runWork, true, random);
    } else if (explores && isStalled) {
      exploring = new Excursion(problem, null, starts, patience / 4, runWork, true, random);
    } else {
      if (isStalled && progress > SUPPLE_SHARE) {
        following.stiffen();
      }
      following.step(budget, progress);
      best = best.orBetter(following.best());
    }
  }

  private void explore(Budget budget, double progress) {
    exploring.step(budget, progress);
    best = best.orBetter(exploring.best());
    if (exploring.workSinceGain() > patience) {
      exploring = null;
      patience *= 2;
    }
  }
}
