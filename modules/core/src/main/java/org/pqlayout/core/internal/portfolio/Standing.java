package org.pqlayout.core.internal.portfolio;

import org.pqlayout.core.internal.bound.shape.EdgeCount;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.method.Quota;
import org.pqlayout.core.internal.method.Witness;
import org.pqlayout.core.internal.spine.Placement;

/** The best that is known of a whole problem. Used on the caller's thread only. */
public final class Standing {
  final Problem problem;

  /** Null without a limit on the pages. */
  final Quota quota;

  Witness witness;

  /** The parts of the layout of all edges, or null until they are split. */
  Decomposition decomposition;

  /** The best layout within the quota, for as long as no layout of all edges is. Else null. */
  Part packing;

  /** Whether it is proven that no layout within the quota loses less than that. */
  boolean losesLeast;

  /** Whether the finish evens out the pages instead of tidying the picture. */
  boolean wantsBalance;

  /** The edges that a count shows to be too many for the quota. */
  private int excess;

  private Placement start;

  /**
   * Takes a problem with at least one arc, and a layout of all its edges.
   *
   * @param offered null, or any other layout in an allowed order, which will not be undercut
   */
  public Standing(Problem problem, Quota quota, Placement first, Placement offered) {
    this.problem = problem;
    this.quota = quota;
    start = first.orBetter(offered != null && offered.keepsAll(problem.graph) ? offered : null);
    witness = new Witness(1, first.keptEdges().limit(1).toArray(), 0);
    if (quota != null && start.pages > quota.pages) {
      packing = new Part(null, problem.within(quota), quota.cut(start));
      packing.offer(offered == null ? null : quota.cut(offered));
      excess = problem.rule.followsWeights() ? 0 : EdgeCount.excess(problem, quota.pages);
    }
  }

  /** Has the finish spread the edges evenly over the pages. */
  public void balancePages() {
    wantsBalance = true;
  }

  /** Takes what was found for the whole graph before it is split. */
  void take(Findings found) {
    start = start.orBetter(found.layout);
    witness = found.raises(witness.pages) ? found.witness : witness;
  }

  /** Returns the pages of the best layout of all edges. */
  int allPages() {
    return decomposition == null ? start.pages : decomposition.pages();
  }

  Placement allEdges() {
    return decomposition == null ? start : decomposition.assemble();
  }

  /** Lets each of the two objectives profit from the other's layout. */
  void exchange(boolean hasFewerPages) {
    if (packing == null) {
      return;
    }
    if (packing.cost() == 0 && decomposition != null && packing.best().keepsAll(problem.graph)) {
      decomposition.offer(packing.best());
    }
    if (allPages() <= quota.pages) {
      packing = null;
      return;
    }
    if (hasFewerPages) {
      packing.offer(quota.cut(allEdges()));
    }
    // Each left-out edge could have a page of its own, so d pages too many force d edges out.
    losesLeast |= quota.losesLeast(packing.best(), Math.max(excess, witness.pages - quota.pages));
  }

  /** Tells whether no search can improve the answer. Edges without worth are kept if all can be. */
  boolean isSettled() {
    return packing == null
        ? allPages() <= witness.pages
        : losesLeast && (packing.cost() > 0 || witness.pages > quota.pages);
  }

  public int pages() {
    return packing == null ? allPages() : packing.best().pages;
  }

  /** Returns the best layout, which keeps the quota. */
  public Placement layout() {
    return packing == null ? allEdges() : packing.best();
  }

  /** Returns the best witness, which may hold edges that the layout leaves out. */
  public Witness witness() {
    return witness;
  }

  public boolean losesLeast() {
    return losesLeast;
  }
}
