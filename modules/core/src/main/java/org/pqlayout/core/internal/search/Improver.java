package org.pqlayout.core.internal.search;

import java.util.SplittableRandom;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.start.StartingOrders;

/** One lane's search for fewer pages: constructions first, then ejection from the best layout. */
public final class Improver {
  private static final double CONSTRUCTION_SHARE = 0.15;
  private static final int MOST_CONSTRUCTIONS = 100;
  private static final int FEWEST_CONSTRUCTIONS = 3;

  private final Problem problem;
  private final int lane;
  private final int laneCount;
  private final SplittableRandom random;
  private StartingOrders starts;
  private int constructions;
  private EjectionSearch search;
  private volatile Placement best;
  private long earlierMoves;

  public Improver(Problem problem, int lane, int laneCount, SplittableRandom random) {
    this.problem = problem;
    this.lane = lane;
    this.laneCount = laneCount;
    this.random = random;
  }

  /** Returns this lane's best layout, or null. Any thread may ask. */
  public Placement best() {
    return best;
  }

  public long moves() {
    return earlierMoves + (search == null ? 0 : search.moves());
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
      if (constructs(progress)) {
        starts = starts == null ? new StartingOrders(problem, lane, laneCount, random) : starts;
        best = best.orBetter(starts.next(budget));
        constructions++;
      } else {
        if (search == null || search.best().pages > best.pages) {
          earlierMoves = moves();
          search = new EjectionSearch(problem, best, random);
          budget.spend(100L * problem.graph.edgeCount());
        }
        search.advance(budget, best.pages - 1);
        best = best.orBetter(search.best());
      }
    }
  }

  private boolean constructs(double progress) {
    return problem.scope != Scope.FIXED_ORDER
        && (constructions < FEWEST_CONSTRUCTIONS
            || constructions < MOST_CONSTRUCTIONS && progress < CONSTRUCTION_SHARE);
  }
}
