package org.pqlayout.core.internal.proof;

import java.util.Arrays;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Branch and bound over orders, built from the right. It lists the orders that have no inversion
 * longer than the page count; whether one of them really fits is for the caller to decide.
 *
 * <p>Placing a node makes it the right end of its edges to the nodes still to come, which fixes all
 * their conflicts with the edges before. So a suffix with too long an inversion rules out every
 * order that ends in it. A node with no edge to come is placed at once: it can only close edges.
 * One step costs O(m); there are at most n! of them, and few where the graph is dense.
 */
final class SuffixSearch {
  private final RankedGraph graph;
  private final int pages;
  private final boolean separated;
  private final int[] order;
  private final boolean[] placed;
  private final int[] edgesToCome;

  /** The next node to try at each depth. */
  private final int[] nextNode;

  /** The open edges at each depth, as a stack of slots in the order of the sweep. */
  private int[] open;

  private final int[] openEnd;

  /**
   * For each length, the lowest rank that tops an inversion of that length among the open edges.
   */
  private final int[] tails;

  private int depth;
  private int edgesWithARightEnd;

  SuffixSearch(Problem problem, int pages) {
    graph = problem.graph;
    this.pages = pages;
    separated = problem.scope == Scope.SEPARATED_ORDERS;
    order = new int[graph.nodeCount];
    placed = new boolean[graph.nodeCount];
    edgesToCome = new int[graph.nodeCount];
    Arrays.setAll(edgesToCome, graph::degree);
    nextNode = new int[graph.nodeCount + 1];
    open = new int[2 * graph.edgeCount()];
    openEnd = new int[graph.nodeCount + 2];
    tails = new int[pages + 1];
  }

  /** Goes on to the next order without a long inversion: FITS means that {@link #order} is one. */
  Answer next(Budget budget) {
    if (depth == graph.nodeCount) {
      retreat();
    }
    while (!budget.isUsedUp()) {
      int node = nextCandidate();
      if (node < 0) {
        if (depth == 0) {
          return Answer.NEEDS_MORE;
        }
        retreat();
      } else {
        budget.spend(20 + 2L * (openEnd[depth + 1] - openEnd[depth] + graph.degree(node)));
        if (tryPlacing(node) && depth == graph.nodeCount) {
          return Answer.FITS;
        }
      }
    }
    return Answer.OPEN;
  }

  int[] order() {
    return order.clone();
  }

  private int nextCandidate() {
    if (nextNode[depth] == 0 && (!separated || edgesWithARightEnd == graph.edgeCount())) {
      for (int node = 0; node < graph.nodeCount; node++) {
        if (!placed[node] && edgesToCome[node] == 0) {
          nextNode[depth] = graph.nodeCount;
          return node;
        }
      }
    }
    while (nextNode[depth] < graph.nodeCount) {
      int node = nextNode[depth]++;
      if (!placed[node] && (!separated || edgesToCome[node] == graph.degree(node))) {
        return node;
      }
    }
    return -1;
  }

  private boolean tryPlacing(int node) {
    int start = openEnd[depth + 1];
    if (start + graph.edgeCount() > open.length) {
      open = Arrays.copyOf(open, 2 * open.length);
    }
    int end = start;
    int longest = 0;
    for (int i = openEnd[depth]; i < start; i++) {
      int slot = open[i];
      if (graph.neighbourAt[slot] != node) {
        open[end++] = slot;
        longest = extend(longest, graph.rankAt[slot]);
      }
    }
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      if (!placed[graph.neighbourAt[slot]]) {
        open[end++] = slot;
        longest = extend(longest, graph.rankAt[slot]);
        if (longest > pages) {
          return false;
        }
      }
    }
    mark(node, true);
    order[graph.nodeCount - ++depth] = node;
    openEnd[depth + 1] = end;
    nextNode[depth] = 0;
    return true;
  }

  private int extend(int longest, int rank) {
    int length = 0;
    for (int i = 0; i < longest; i++) {
      length += (tails[i] - rank) >>> 31;
    }
    tails[length] = rank;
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

  /** Skips the other orders that share the last {@code length} nodes with the current one. */
  void skipSuffix(int length) {
    while (depth >= length) {
      retreat();
    }
  }
}
