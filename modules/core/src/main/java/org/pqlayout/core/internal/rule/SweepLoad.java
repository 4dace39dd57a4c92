package org.pqlayout.core.internal.rule;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Scores an order by the greedy sweep, without keeping its pages. Each arc costs exponentially more
 * the more pages are closed to it, so the score moves long before the page count does.
 *
 * <p>It remembers the sweep of one order. A changed order is swept only from its rightmost change,
 * and only until it has clearly lost.
 */
public final class SweepLoad {
  private static final double STEEPNESS = 12;

  /**
   * How far a trial may lag, in units of a node's share of the score, and still hope to catch up.
   */
  private static final double MARGIN = 0.15;

  private final RankedGraph graph;
  private final double[] costOfLevel;

  /** The lightest open arc of each page in use, sorted by its rank. */
  private final int[] topArc;

  private final int[] topRank;
  private final int[] topLeft;

  /** Arc 0 lies at the bottom of every page, and never closes. A trial's arcs follow all others. */
  private final int[] arcRank;

  private final int[] arcNode;
  private final int[] arcBelow;
  private final int[] endingHere;

  /** The remembered sweep as it reaches each position. */
  private final int[][] topsAt;

  private final int[] pagesAt;
  private final int[] arcsAt;
  private final double[] costAt;
  private int pagesInUse;

  /** The work of the last sweep. */
  public long work;

  public SweepLoad(RankedGraph graph, int expectedPages) {
    this.graph = graph;
    costOfLevel = new double[2 * expectedPages + 2];
    Arrays.setAll(costOfLevel, level -> StrictMath.exp(STEEPNESS * level / expectedPages));
    topArc = new int[costOfLevel.length];
    topRank = new int[costOfLevel.length];
    topLeft = new int[costOfLevel.length];
    arcRank = new int[2 * graph.edgeCount() + 2];
    arcNode = new int[arcRank.length];
    arcBelow = new int[arcRank.length];
    endingHere = new int[graph.edgeCount() + 1];
    arcRank[0] = Integer.MAX_VALUE;
    topsAt = new int[graph.nodeCount][0];
    pagesAt = new int[graph.nodeCount];
    arcsAt = new int[graph.nodeCount];
    costAt = new double[graph.nodeCount];
    arcsAt[graph.nodeCount - 1] = 1;
  }

  /** Returns the score of the remembered order. */
  public double score() {
    return costAt[0];
  }

  /** Remembers an order that is like the last one right of a position. */
  public void remember(int[] order, int[] position, int lastChange) {
    sweep(order, position, 0, lastChange, Double.NaN);
  }

  /**
   * Tells whether an order that differs only between two positions seems to score within an
   * allowance.
   */
  public boolean accepts(
      int[] order, int[] position, int firstChange, int lastChange, double allowance) {
    return sweep(order, position, firstChange, lastChange, allowance);
  }

  private boolean sweep(
      int[] order, int[] position, int firstChange, int lastChange, double allowance) {
    boolean isTrial = !Double.isNaN(allowance);
    pagesInUse = pagesAt[lastChange];
    for (int level = 0; level < pagesInUse; level++) {
      setTop(level, topsAt[lastChange][level], position);
    }
    work = 100 + 3L * pagesInUse;
    int arc = isTrial ? graph.edgeCount() + 1 : arcsAt[lastChange];
    double cost = costAt[lastChange];
    double doubt = MARGIN / order.length;
    for (int here = lastChange; ; here--) {
      if (!isTrial) {
        save(here, arc, cost);
      } else if ((here < firstChange || here == 0)
          && cost - costAt[here]
              > allowance + doubt * Math.sqrt(score() * (score() - costAt[here]))) {
        return false;
      }
      if (here == 0) {
        return true;
      }
      closeArcsAt(here, position);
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
            return false;
          }
          topArc[pagesInUse++] = 0;
        }
        arcRank[arc] = rank;
        arcNode[arc] = graph.neighbourAt[endingHere[i]];
        arcBelow[arc] = topArc[level];
        setTop(level, arc, position);
        cost += costOfLevel[level];
      }
      work += 30 + 2L * graph.degree(node) + 11L * count + 4L * pagesInUse;
    }
  }

  private void save(int here, int arc, double cost) {
    if (topsAt[here].length < pagesInUse) {
      topsAt[here] = new int[pagesInUse + pagesInUse / 4];
    }
    System.arraycopy(topArc, 0, topsAt[here], 0, pagesInUse);
    pagesAt[here] = pagesInUse;
    arcsAt[here] = arc;
    costAt[here] = cost;
  }

  private void closeArcsAt(int here, int[] position) {
    for (int level = pagesInUse - 1; level >= 0; level--) {
      if (topLeft[level] >= here) {
        int open = topArc[level];
        while (open > 0 && position[arcNode[open]] >= here) {
          open = arcBelow[open];
        }
        int to = level;
        for (; to + 1 < pagesInUse && topRank[to + 1] < arcRank[open]; to++) {
          topArc[to] = topArc[to + 1];
          topRank[to] = topRank[to + 1];
          topLeft[to] = topLeft[to + 1];
        }
        setTop(to, open, position);
        pagesInUse -= open == 0 ? 1 : 0;
      }
    }
  }

  private void setTop(int level, int arc, int[] position) {
    topArc[level] = arc;
    topRank[level] = arcRank[arc];
    topLeft[level] = position[arcNode[arc]];
  }
}
