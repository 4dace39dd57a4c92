package org.pqlayout.core.internal.start;

import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Scores an order by the greedy sweep, without keeping its pages. Each arc costs exponentially more
 * the more pages are closed to it, so the score moves long before the page count does.
 */
final class SweepLoad {
  private static final double STEEPNESS = 8;

  private final RankedGraph graph;
  private final double[] costOfLevel;

  /** The lightest open arc of each page in use, sorted by its rank. */
  private final int[] topArc;

  private final int[] topRank;
  private final int[] topLeft;

  /** Arc 0 lies at the bottom of every page, and never closes. */
  private final int[] arcRank;

  private final int[] arcLeft;
  private final int[] arcBelow;
  private final int[] endingHere;
  private int pagesInUse;

  /** The work of the last score. */
  long work;

  SweepLoad(RankedGraph graph, int expectedPages) {
    this.graph = graph;
    costOfLevel = new double[2 * expectedPages + 2];
    for (int level = 0; level < costOfLevel.length; level++) {
      costOfLevel[level] = StrictMath.exp(STEEPNESS * level / expectedPages);
    }
    topArc = new int[costOfLevel.length];
    topRank = new int[costOfLevel.length];
    topLeft = new int[costOfLevel.length];
    arcRank = new int[graph.edgeCount() + 1];
    arcLeft = new int[graph.edgeCount() + 1];
    arcBelow = new int[graph.edgeCount() + 1];
    endingHere = new int[graph.edgeCount() + 1];
    arcRank[0] = Integer.MAX_VALUE;
    arcLeft[0] = -1;
  }

  /** Returns the score, or anything above {@code limit} as soon as it is passed. */
  double of(int[] order, int[] position, double limit) {
    pagesInUse = 0;
    work = 0;
    int arc = 1;
    double cost = 0;
    for (int here = order.length - 1; here > 0 && cost <= limit; here--) {
      closeArcsAt(here);
      int node = order[here];
      int count = 0;
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        endingHere[count] = slot;
        count += (position[graph.neighbourAt[slot]] - here) >>> 31;
      }
      int level = pagesInUse;
      for (int i = 0; i < count; i++, arc++) {
        int rank = graph.rankAt[endingHere[i]];
        while (level > 0 && topRank[level - 1] >= rank) {
          level--;
        }
        if (level == pagesInUse) {
          if (level == topArc.length) {
            return Double.POSITIVE_INFINITY;
          }
          topArc[pagesInUse++] = 0;
        }
        arcRank[arc] = rank;
        arcLeft[arc] = position[graph.neighbourAt[endingHere[i]]];
        arcBelow[arc] = topArc[level];
        setTop(level, arc);
        cost += costOfLevel[level];
      }
      work += 20 + graph.degree(node) + 8L * count + 3L * pagesInUse;
    }
    return cost;
  }

  private void closeArcsAt(int here) {
    for (int level = pagesInUse - 1; level >= 0; level--) {
      if (topLeft[level] >= here) {
        int open = topArc[level];
        while (arcLeft[open] >= here) {
          open = arcBelow[open];
        }
        int to = level;
        for (; to + 1 < pagesInUse && topRank[to + 1] < arcRank[open]; to++) {
          setTop(to, topArc[to + 1]);
        }
        setTop(to, open);
        pagesInUse -= open == 0 ? 1 : 0;
      }
    }
  }

  private void setTop(int level, int arc) {
    topArc[level] = arc;
    topRank[level] = arcRank[arc];
    topLeft[level] = arcLeft[arc];
  }
}
