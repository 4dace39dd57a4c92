package org.pqlayout.core.internal.order;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Digraph;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.UnionFind;

/**
 * Finds a separated order within constraints whose pairs are pins and edges.
 *
 * <p>One group at most holds both sides. Once it is chosen, all else says that two nodes are on the
 * same side or on different ones, which is a two-colouring. To try every group, the groups are
 * halved again and again: while one half is searched the other is tied, and afterwards those ties
 * are taken back. O(m log n + n log² n).
 */
public final class SideChoice {
  private static final int NONE = -1;

  private final RankedGraph graph;
  private final Constraints constraints;

  /** The nodes, block after block. */
  private final int[] byBlock;

  private final int[] blockStart;

  /** Member 2v says that v is early, and 2v + 1 that it is late. One more node is always early. */
  private final UnionFind same;

  private final int early;

  private SideChoice(RankedGraph graph, Constraints constraints) {
    this.graph = graph;
    this.constraints = constraints;
    early = graph.nodeCount;
    same = new UnionFind(2 * early + 2);
    blockStart = new int[constraints.blockSize.length + 1];
    System.arraycopy(constraints.blockSize, 0, blockStart, 1, constraints.blockSize.length);
    Arrays.parallelPrefix(blockStart, Integer::sum);
    byBlock = new int[early];
    int[] next = blockStart.clone();
    for (int node = 0; node < early; node++) {
      byBlock[next[constraints.blockOf[node]]++] = node;
    }
  }

  /** Returns such an order, or null if there is none. */
  public static int[] anyOrder(RankedGraph graph, Constraints constraints) {
    SideChoice choice = new SideChoice(graph, constraints);
    int blocks = constraints.blockSize.length;
    if (!choice.tieEdgesAndPins() || !choice.splitsNone() && !choice.splitsOneOf(0, blocks)) {
      return null;
    }
    return Sides.order(choice.lateNodes(), Orders.identity(graph.nodeCount), constraints);
  }

  private boolean tieEdgesAndPins() {
    boolean holds =
        (constraints.first == NONE || tie(constraints.first, early, 0))
            && (constraints.last == NONE || tie(constraints.last, early, 1));
    Digraph after = constraints.after;
    for (int node = 0; node < graph.nodeCount && holds; node++) {
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int other = graph.neighbourAt[slot];
        boolean leads =
            Arrays.binarySearch(after.head, after.first[node], after.first[node + 1], other) >= 0;
        holds &= tie(node, other, 1) && (!leads || tie(node, early, 0));
      }
    }
    return holds;
  }

  private boolean splitsNone() {
    int unions = same.unions();
    return keptIf(tieBlocks(0, constraints.blockSize.length), unions);
  }

  /** Looks among some blocks for the one with both sides. All others must be tied already. */
  private boolean splitsOneOf(int from, int to) {
    int unions = same.unions();
    if (to - from == 1) {
      return keptIf(
          tieOthersIfPinned(from, constraints.first, 1)
              && tieOthersIfPinned(from, constraints.last, 0),
          unions);
    }
    int middle = (from + to) >>> 1;
    return keptIf(tieBlocks(middle, to) && splitsOneOf(from, middle), unions)
        || keptIf(tieBlocks(from, middle) && splitsOneOf(middle, to), unions);
  }

  private boolean keptIf(boolean holds, int unions) {
    if (!holds) {
      same.rollBackTo(unions);
    }
    return holds;
  }

  /** If the block with both sides stands at an end, all other nodes are on the far side. */
  private boolean tieOthersIfPinned(int block, int pin, int side) {
    return pin == NONE
        || constraints.blockOf[pin] != block
        || IntStream.range(0, graph.nodeCount)
            .allMatch(node -> constraints.blockOf[node] == block || tie(node, early, side));
  }

  private boolean tieBlocks(int from, int to) {
    return Arrays.stream(byBlock, blockStart[from], blockStart[to])
        .allMatch(node -> tie(node, byBlock[blockStart[constraints.blockOf[node]]], 0));
  }

  /** Puts two nodes on the same side, for 0, or on different ones. False on a contradiction. */
  private boolean tie(int node, int other, int difference) {
    same.join(2 * node, 2 * other + difference);
    same.join(2 * node + 1, 2 * other + 1 - difference);
    return same.find(2 * node) != same.find(2 * node + 1);
  }

  /** Where nothing decides, the earliest node of the input is early. */
  private boolean[] lateNodes() {
    boolean[] isLate = new boolean[graph.nodeCount];
    for (int node = 0; node < isLate.length; node++) {
      isLate[node] = same.find(2 * node) == same.find(2 * early + 1);
      tie(node, early, isLate[node] ? 1 : 0);
    }
    return isLate;
  }
}
