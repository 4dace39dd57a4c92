package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Placement;

/**
 * Best fit: pages for an order that needs very many, in one sweep from the left. Slower than the
 * greedy sweep, at O(m k) for k pages, but it wastes fewer. Resumable.
 *
 * <p>A page takes an arc if nothing heavier was pulled from it since the arc began. So what it can
 * still take is the area above a falling staircase over the left ends. Each arc goes on the page
 * whose staircase it raises least, as a {@link FitMeasure} measures it.
 */
public final class BestFitPages {
  private static final long WORK_PER_ARC = 30;
  private static final long WORK_PER_LOOK = 6;

  private final int[] order;
  private final Arcs arcs;
  private final int[] pageOfEdge;
  private final float[] worthUpTo;
  private final float[] height;

  /** For each page, its latest step. A step is the heaviest arc that was pulled at one position. */
  private int[] lastStep = new int[1];

  private int[] lastRank = new int[1];
  private int[] lastRight = new int[1];

  /** The pages by when they last took an arc. The last few took one at the current position. */
  private int[] byRecency = new int[1];

  private int takenHere;

  /** For each step, the latest heavier one before it. */
  private final int[] stepBefore;

  private int pages;
  private int unswept;
  private long looks;

  public BestFitPages(Arcs arcs, int[] order, int edgeCount, FitMeasure measure) {
    this.order = order;
    this.arcs = arcs;
    pageOfEdge = new int[edgeCount];
    stepBefore = new int[arcs.count];
    unswept = arcs.count;
    worthUpTo = measure.upToPosition(order.length);
    height = measure.upToKey(arcs);
  }

  /** Returns the layout once the sweep is through, and null until then. */
  public Placement advance(Budget budget) {
    while (unswept > 0 && !budget.isUsedUp()) {
      int end = unswept;
      int here = arcs.right[end - 1];
      while (unswept > 0 && arcs.right[unswept - 1] == here) {
        unswept--;
      }
      takenHere = 0;
      looks = 0;
      for (int arc = unswept; arc < end; arc++) {
        int page = takenPageFor(arc);
        pageOfEdge[arcs.edge[arc]] = 1 + (page >= 0 ? page : takeCheapestPage(arc));
      }
      for (int arc = unswept; arc < end; arc++) {
        raiseStaircase(arc);
      }
      budget.spend(WORK_PER_LOOK * looks + WORK_PER_ARC * (end - unswept));
    }
    return unswept > 0 ? null : new Placement(order, pageOfEdge);
  }

  /** Returns a page on which an arc rides for free below a heavier one that ends with it, or -1. */
  private int takenPageFor(int arc) {
    int left = arcs.left[arc];
    for (int index = pages - 1; index >= pages - takenHere; index--) {
      looks++;
      int step = lastStep[byRecency[index]];
      while (step >= 0 && arcs.key[step] <= arcs.key[arc] && arcs.right[step] > left) {
        step = stepBefore[step];
      }
      if (step < 0 || arcs.right[step] <= left) {
        return byRecency[index];
      }
    }
    return -1;
  }

  private int takeCheapestPage(int arc) {
    int rank = arcs.key[arc];
    int left = arcs.left[arc];
    int best = -1;
    float leastLoss = Float.POSITIVE_INFINITY;
    for (int index = pages - takenHere - 1; index >= 0; index--) {
      looks++;
      int page = byRecency[index];
      float loss = height[rank] * (worthUpTo[arcs.right[arc]] - worthUpTo[lastRight[page]]);
      if (loss >= leastLoss) {
        // The remaining pages have been idle for longer, and would lose still more.
        break;
      }
      if (lastRank[page] > rank && lastRight[page] > left) {
        continue;
      }
      int step = lastStep[page];
      while (step >= 0 && arcs.key[step] <= rank && loss < leastLoss) {
        int before = stepBefore[step];
        loss +=
            (height[rank] - height[arcs.key[step]])
                * (worthUpTo[arcs.right[step]] - (before < 0 ? 0 : worthUpTo[arcs.right[before]]));
        step = before;
      }
      if (loss < leastLoss && (step < 0 || arcs.right[step] <= left)) {
        leastLoss = loss;
        best = index;
      }
    }
    best = best < 0 ? addPage() : best;
    int page = byRecency[best];
    System.arraycopy(byRecency, best + 1, byRecency, best, pages - best - 1);
    byRecency[pages - 1] = page;
    takenHere++;
    return page;
  }

  private int addPage() {
    if (pages == lastStep.length) {
      lastStep = Arrays.copyOf(lastStep, 2 * pages);
      lastRank = Arrays.copyOf(lastRank, 2 * pages);
      lastRight = Arrays.copyOf(lastRight, 2 * pages);
      byRecency = Arrays.copyOf(byRecency, 2 * pages);
    }
    lastStep[pages] = -1;
    byRecency[pages] = pages;
    return pages++;
  }

  private void raiseStaircase(int arc) {
    int page = pageOfEdge[arcs.edge[arc]] - 1;
    if (lastRight[page] != arcs.right[arc]) {
      int before = lastStep[page];
      while (before >= 0 && arcs.key[before] <= arcs.key[arc]) {
        before = stepBefore[before];
      }
      stepBefore[arc] = before;
      lastStep[page] = arc;
      lastRank[page] = arcs.key[arc];
      lastRight[page] = arcs.right[arc];
    }
  }
}
