package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Branch and bound over orders, built from the right. It lists orders that have no inversion longer
 * than the page count, and if any order fits the pages then one of those does.
 *
 * <p>Placing a node makes it the right end of its edges to the nodes still to come, which fixes all
 * their conflicts with the edges before. So a suffix with too long an inversion rules out every
 * order that ends in it. Two rules skip orders whose conflicts include all those of another: a node
 * with no edge to come is placed at once, and two neighbours on the spine never stand the way round
 * that only adds conflicts. Ties go to the lower node, so the rules cannot skip in a circle. One
 * step costs O(m); there are at most n! of them, and few where the graph is dense.
 */
final class SuffixSearch {
  private static final int NO_WEIGHT = -1;

  private final RankedGraph graph;
  private final int pages;
  private final boolean separated;
  private final int[] order;
  private final boolean[] placed;
  private final int[] edgesToCome;
  private final Level[] levels;

  /**
   * For each length, the lowest rank that tops an inversion of that length among the open edges.
   */
  private final int[] tails;

  /** The left ends of those inversions, as bits modulo 64. */
  private final long[] tailEnds;

  /** The slots of each level's open edges in the order of the sweep, level after level. */
  private int[] open;

  private int depth;
  private int edgesWithARightEnd;
  private long work;

  /** The state after some nodes are placed. */
  private static final class Level {
    int firstOpen;
    int endOfOpen;
    int nextNode;

    /** A heavier edge would lengthen an inversion that already fills the pages. */
    int heaviestAllowed = Integer.MAX_VALUE;

    /** The nodes that might close an edge of that inversion, as bits modulo 64. */
    long closers;
  }

  SuffixSearch(Problem problem, int pages) {
    graph = problem.graph;
    this.pages = pages;
    separated = problem.scope == Scope.SEPARATED_ORDERS;
    order = new int[graph.nodeCount];
    placed = new boolean[graph.nodeCount];
    edgesToCome = new int[graph.nodeCount];
    Arrays.setAll(edgesToCome, graph::degree);
    levels = new Level[graph.nodeCount + 1];
    Arrays.setAll(levels, level -> new Level());
    open = new int[2 * graph.edgeCount()];
    tails = new int[pages + 1];
    tailEnds = new long[pages + 2];
  }

  /** Goes on to the next order without a long inversion: FITS means that {@link #order} is one. */
  Answer next(Budget budget) {
    if (depth == graph.nodeCount) {
      retreat();
    }
    while (!budget.isUsedUp()) {
      int node = nextCandidate();
      if (node < 0 && depth == 0) {
        return Answer.NEEDS_MORE;
      } else if (node < 0) {
        retreat();
      } else if (!isBetterSwapped(node) && tryPlacing(node) && depth == graph.nodeCount) {
        return Answer.FITS;
      }
      budget.spend(20 + 2 * work);
      work = 0;
    }
    return Answer.OPEN;
  }

  int[] order() {
    return order.clone();
  }

  /** Skips the other orders that share the last {@code length} nodes with the current one. */
  void skipSuffix(int length) {
    while (depth >= length) {
      retreat();
    }
  }

  private int nextCandidate() {
    Level level = levels[depth];
    if (level.nextNode == 0 && (!separated || edgesWithARightEnd == graph.edgeCount())) {
      work += graph.nodeCount;
      for (int node = 0; node < graph.nodeCount; node++) {
        if (!placed[node] && edgesToCome[node] == 0) {
          level.nextNode = graph.nodeCount;
          return node;
        }
      }
    }
    while (level.nextNode < graph.nodeCount) {
      int node = level.nextNode++;
      work += 2;
      if (!placed[node]
          && (!separated || edgesToCome[node] == graph.degree(node))
          && ((level.closers >>> node & 1) == 1 || heaviestToCome(node) <= level.heaviestAllowed)) {
        return node;
      }
    }
    return -1;
  }

  private int heaviestToCome(int node) {
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (!placed[graph.neighbourAt[slot]]) {
        return graph.rankAt[slot];
      }
    }
    return NO_WEIGHT;
  }

  /** Tells whether the node had better be placed before the last one than after it. */
  private boolean isBetterSwapped(int node) {
    if (depth == 0 || separated) {
      return false;
    }
    int last = order[graph.nodeCount - depth];
    if (edgesToCome[last] == 0 || conflictsIfFirst(node, last)) {
      return false;
    }
    return node < last || conflictsIfFirst(last, node);
  }

  /** Tells whether placing one node just before another makes a conflict that a swap would not. */
  private boolean conflictsIfFirst(int first, int second) {
    int heaviest = NO_WEIGHT;
    int lightest = Integer.MAX_VALUE;
    for (int slot = graph.first[first]; slot < graph.first[first + 1]; slot++) {
      int other = graph.neighbourAt[slot];
      if (other == second || !placed[other]) {
        heaviest = Math.max(heaviest, graph.rankAt[slot]);
        lightest = other == second ? lightest : graph.rankAt[slot];
      }
    }
    work += graph.degree(first) + graph.degree(second) / 2;
    for (int slot = graph.first[second]; slot < graph.first[second + 1]; slot++) {
      int other = graph.neighbourAt[slot];
      int rank = graph.rankAt[slot];
      if (other != first && (placed[other] ? rank < heaviest : rank > lightest)) {
        return true;
      }
    }
    return false;
  }

  private boolean tryPlacing(int node) {
    Level level = levels[depth];
    int end = level.endOfOpen;
    if (end + graph.edgeCount() > open.length) {
      open = Arrays.copyOf(open, 2 * open.length);
    }
    work += 2L * (level.endOfOpen - level.firstOpen + graph.degree(node));
    int longest = 0;
    for (int i = level.firstOpen; i < level.endOfOpen; i++) {
      int slot = open[i];
      if (graph.neighbourAt[slot] != node) {
        open[end++] = slot;
        longest = extend(longest, slot);
      }
    }
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (!placed[graph.neighbourAt[slot]]) {
        open[end++] = slot;
        longest = extend(longest, slot);
        if (longest > pages) {
          return false;
        }
      }
    }
    mark(node, true);
    order[graph.nodeCount - ++depth] = node;
    Level next = levels[depth];
    next.firstOpen = level.endOfOpen;
    next.endOfOpen = end;
    next.nextNode = 0;
    next.heaviestAllowed = longest == pages ? tails[pages - 1] : Integer.MAX_VALUE;
    next.closers = tailEnds[pages];
    return true;
  }

  private int extend(int longest, int slot) {
    int rank = graph.rankAt[slot];
    int length = 0;
    for (int i = 0; i < longest; i++) {
      length += (tails[i] - rank) >>> 31;
    }
    tails[length] = rank;
    tailEnds[length + 1] = tailEnds[length] | 1L << graph.neighbourAt[slot];
    return Math.max(longest, length + 1);
  }

  private void retreat() {
    mark(order[graph.nodeCount - depth--], false);
  }

  private void mark(int node, boolean isPlaced) {
    placed[node] = isPlaced;
    edgesWithARightEnd += isPlaced ? edgesToCome[node] : -edgesToCome[node];
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      edgesToCome[graph.neighbourAt[slot]] += isPlaced ? -1 : 1;
    }
  }
}
