package org.pqlayout.core.internal.bound.exact;

import java.util.Arrays;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.internal.method.Quota;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * The arcs of a growing suffix with their conflicts as bit sets, and the question of how little of
 * them a quota must leave out. It backtracks on the arc with the fewest pages left. Arcs that
 * conflict pairwise need a page each, which bounds the loss.
 */
final class PartialColouring {
  static final int MOST_ARCS = Long.SIZE;

  private static final int WORK_PER_ARC = 6;

  private final Quota quota;
  private final Rule rule;
  private final int[] edge = new int[MOST_ARCS];
  private final int[] leftNode = new int[MOST_ARCS];
  private final int[] rightNode = new int[MOST_ARCS];
  private final double[] worth = new double[MOST_ARCS];
  private final long[] conflicts = new long[MOST_ARCS];

  /** For each page, the arcs that conflict with one on it. */
  private final long[] closed;

  private final long[] onPage;

  /** For each node of the suffix, the arcs over the gap left of it. */
  private final long[] overGap = new long[Long.SIZE];

  /** For each node of the suffix, the conflicts as they were without it. */
  private final long[][] conflictsBefore = new long[Long.SIZE][];

  private int gaps;
  private final int[] pageOfArc = new int[MOST_ARCS];
  private int count;
  private double limit;
  private double loss;
  private Budget budget;

  PartialColouring(Quota quota, Rule rule) {
    this.rule = rule;
    onPage = new long[Math.min(quota.pages, MOST_ARCS)];
    this.quota = quota;
    closed = new long[Math.min(quota.pages, MOST_ARCS)];
  }

  /** Adds the arcs from a node to those that will stand left of it. */
  void addArcsEndingAt(RankedGraph graph, int node, long toCome) {
    int earlier = count;
    conflictsBefore[gaps] =
        conflictsBefore[gaps] == null ? new long[MOST_ARCS] : conflictsBefore[gaps];
    System.arraycopy(conflicts, 0, conflictsBefore[gaps], 0, count);
    if (!rule.followsWeights()) {
      beginArcsAt(node, toCome);
    }
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (NodeSets.has(toCome, graph.neighbourAt[slot])) {
        edge[count] = graph.edgeAt[slot];
        leftNode[count] = graph.neighbourAt[slot];
        rightNode[count] = node;
        worth[count] = quota.worth[edge[count]];
        conflicts[count] = 0;
        for (int other = 0; other < earlier; other++) {
          // Positions count from this node: those to come are left of it, the placed ones right.
          int left = NodeSets.has(toCome, leftNode[other]) ? -1 : 0;
          if (Rule.blocks(graph.rankAt[slot], 0, graph.rank[edge[other]], left, 1)) {
            conflicts[count] |= 1L << other;
            conflicts[other] |= 1L << count;
          }
        }
        count++;
      }
    }
    overGap[gaps] = 0;
    for (int arc = 0; arc < count; arc++) {
      overGap[gaps] |= NodeSets.has(toCome, leftNode[arc]) ? 1L << arc : 0;
    }
    gaps++;
  }

  /**
   * An arc that begins here has a later left end than all that pass over, which decides the keys.
   */
  private void beginArcsAt(int node, long toCome) {
    for (int arc = 0; arc < count; arc++) {
      for (int over = 0; leftNode[arc] == node && over < count; over++) {
        // Arcs are listed by falling right end.
        if (NodeSets.has(toCome, leftNode[over])
            && rightNode[over] != rightNode[arc]
            && over < arc == (rule.kind == PageRule.QUEUE)) {
          conflicts[arc] |= 1L << over;
          conflicts[over] |= 1L << arc;
        }
      }
    }
  }

  void removeArcsEndingAt(int node) {
    gaps--;
    while (count > 0 && rightNode[count - 1] == node) {
      count--;
    }
    System.arraycopy(conflictsBefore[gaps], 0, conflicts, 0, count);
  }

  private long allArcs() {
    return count == 0 ? 0 : -1L >>> MOST_ARCS - count;
  }

  /** Tells whether some pages lose less than this. False also if the budget ends first. */
  boolean losesLessThan(double most, Budget allowed) {
    limit = most;
    budget = allowed;
    Arrays.fill(closed, 0);
    Arrays.fill(onPage, 0);
    return colour(allArcs(), 0, 0);
  }

  /** Returns the loss of the pages that were found last. */
  double loss() {
    return loss;
  }

  int[] pageOfEdge() {
    int[] pageOfEdge = new int[quota.worth.length];
    for (int arc = 0; arc < count; arc++) {
      pageOfEdge[edge[arc]] = pageOfArc[arc];
    }
    return pageOfEdge;
  }

  /** Pages with nothing on them count as one. */
  private boolean colour(long open, int pagesInUse, double lost) {
    budget.spend((long) WORK_PER_ARC * (1 + Long.bitCount(open)) * (1 + closed.length));
    if (lost + forcedLoss(open) >= limit || budget.isUsedUp()) {
      return false;
    }
    if (open == 0) {
      loss = lost;
      return true;
    }
    int arc = tightest(open);
    long rest = open ^ 1L << arc;
    for (int page = 0; page < Math.min(closed.length, pagesInUse + 1); page++) {
      long before = closed[page];
      if (!NodeSets.has(before, arc)) {
        onPage[page] ^= 1L << arc;
        closed[page] |= conflicts[arc] | overFullGaps(onPage[page]);
        pageOfArc[arc] = page + 1;
        boolean fits = colour(rest, Math.max(pagesInUse, page + 1), lost);
        closed[page] = before;
        onPage[page] ^= 1L << arc;
        // An arc that closes its page to no other cannot do better elsewhere.
        if (fits || !rule.hasCapacity() && (conflicts[arc] & rest & ~before) == 0) {
          return fits;
        }
      }
    }
    pageOfArc[arc] = 0;
    return colour(rest, pagesInUse, lost + worth[arc]);
  }

  private long overFullGaps(long arcs) {
    long over = 0;
    for (int gap = 0; gap < gaps && rule.hasCapacity(); gap++) {
      over |= Long.bitCount(arcs & overGap[gap]) == rule.capacity ? overGap[gap] : 0;
    }
    return over;
  }

  private int tightest(long open) {
    int best = -1;
    int bestScore = -1;
    for (long arcs = open; arcs != 0; arcs &= arcs - 1) {
      int arc = Long.numberOfTrailingZeros(arcs);
      int score = Long.bitCount(conflicts[arc] & open);
      for (long page : closed) {
        score += NodeSets.has(page, arc) ? MOST_ARCS : 0;
      }
      if (score > bestScore) {
        bestScore = score;
        best = arc;
      }
    }
    return best;
  }

  /**
   * Splits the arcs into cliques. Each loses its cheapest arcs beyond the pages that are open to
   * it.
   */
  private double forcedLoss(long open) {
    double forced = 0;
    for (long rest = open; rest != 0; ) {
      long clique = 0;
      double cheapest = Double.POSITIVE_INFINITY;
      for (long fitting = rest; fitting != 0; ) {
        int arc = Long.SIZE - 1 - Long.numberOfLeadingZeros(fitting);
        clique |= 1L << arc;
        cheapest = Math.min(cheapest, worth[arc]);
        fitting &= conflicts[arc];
      }
      int surplus = Long.bitCount(clique);
      for (long page : closed) {
        surplus -= (clique & ~page) == 0 ? 0 : 1;
      }
      forced += Math.max(0, surplus) * cheapest;
      rest &= surplus > 0 ? ~clique : ~Long.highestOneBit(rest);
    }
    return forced;
  }
}
