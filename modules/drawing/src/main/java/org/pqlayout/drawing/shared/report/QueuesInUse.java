package org.pqlayout.drawing.shared.report;

import java.util.Arrays;
import org.pqlayout.core.PqLayout;

/**
 * Which queues hold an edge in each gap of the spine. Gap g lies between positions g and g + 1.
 *
 * <p>A queue is in use exactly under the union of its page's arcs. Taking the arcs by left end,
 * each adds the part beyond the page's reach so far, so these runs cover each gap at most once for
 * each page. Costs O(n + m).
 */
final class QueuesInUse {
  private final int pageCount;
  private final int[] inUse;
  private final int[] waiting;
  private final int[] runPage;
  private final int[] runStart;
  private final int[] runEnd;
  private int runCount;

  QueuesInUse(PqLayout layout) {
    int edgeCount = layout.graph().edgeCount();
    pageCount = layout.pageCount();
    inUse = new int[layout.graph().nodeCount()];
    waiting = new int[inUse.length];
    runPage = new int[edgeCount];
    runStart = new int[edgeCount];
    runEnd = new int[edgeCount];

    int[] reach = new int[pageCount + 1];
    for (int e : byLeftEnd(layout)) {
      int page = layout.page(e);
      waiting[layout.left(e)] += Math.min(1, page);
      waiting[layout.right(e)] -= Math.min(1, page);
      if (page > 0 && layout.right(e) > reach[page]) {
        addRun(page, Math.max(layout.left(e), reach[page]), layout.right(e));
        reach[page] = layout.right(e);
      }
    }
    for (int gap = 1; gap < inUse.length; gap++) {
      inUse[gap] += inUse[gap - 1];
      waiting[gap] += waiting[gap - 1];
    }
  }

  private static int[] byLeftEnd(PqLayout layout) {
    int[] sorted = new int[layout.graph().edgeCount()];
    int[] next = new int[layout.graph().nodeCount() + 1];
    for (int e = 0; e < sorted.length; e++) {
      next[layout.left(e) + 1]++;
    }
    for (int position = 1; position < next.length; position++) {
      next[position] += next[position - 1];
    }
    for (int e = 0; e < sorted.length; e++) {
      sorted[next[layout.left(e)]++] = e;
    }
    return sorted;
  }

  private void addRun(int page, int start, int end) {
    runPage[runCount] = page;
    runStart[runCount] = start;
    runEnd[runCount++] = end;
    inUse[start]++;
    inUse[end]--;
  }

  int gapCount() {
    return inUse.length - 1;
  }

  int at(int gap) {
    return inUse[gap];
  }

  /** Returns the gap in [from, to) with the most queues in use, and among those the most edges. */
  int busiestGap(int from, int to) {
    int busiest = from;
    for (int gap = from + 1; gap < to; gap++) {
      if (inUse[gap] > inUse[busiest]
          || inUse[gap] == inUse[busiest] && waiting[gap] > waiting[busiest]) {
        busiest = gap;
      }
    }
    return busiest;
  }

  /** Tells, for each of these rising gaps and each page, whether its queue is in use there. */
  boolean[][] pagesAt(int[] gaps) {
    boolean[][] used = new boolean[gaps.length][pageCount + 1];
    for (int run = 0; run < runCount; run++) {
      int found = Arrays.binarySearch(gaps, runStart[run]);
      for (int i = found < 0 ? -found - 1 : found; i < gaps.length && gaps[i] < runEnd[run]; i++) {
        used[i][runPage[run]] = true;
      }
    }
    return used;
  }
}
