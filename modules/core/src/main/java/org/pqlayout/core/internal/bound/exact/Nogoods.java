package org.pqlayout.core.internal.bound.exact;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.NodeSets;

/**
 * What a {@link SuffixSearch} has learned. Its nogoods are sets of nodes that cannot all be placed
 * once some of them stand last in a certain order. Whatever other nodes do, that stays true. They
 * are filed in a tree by those last nodes from left to right, so a look-up visits only what the
 * suffix contains.
 */
public final class Nogoods {
  /** About 30 MB. Beyond that the nogoods with the longest suffixes are forgotten. */
  private static final int CAPACITY = 300_000;

  private static final int WORK_PER_BRANCH = 24;
  private static final Branch[] NO_BRANCHES = {};
  private static final long[] NO_SETS = {};

  private final Branch root = new Branch();
  private int size;
  private long found;
  private long work;

  private static final class Branch {
    /** The nodes that lead on from here, with their branches in the same order. */
    long nextNodes;

    Branch[] next = NO_BRANCHES;

    /** For each nogood that is filed here, its nodes that are still to come. */
    long[] toCome = NO_SETS;

    /** The nodes that are still to come in all nogoods from here on. */
    long common = -1L;

    int indexOf(int node) {
      return Long.bitCount(nextNodes & (1L << node) - 1);
    }

    Branch towards(int node) {
      int index = indexOf(node);
      if (!NodeSets.has(nextNodes, node)) {
        nextNodes |= 1L << node;
        next = Arrays.copyOf(next, next.length + 1);
        System.arraycopy(next, index, next, index + 1, next.length - 1 - index);
        next[index] = new Branch();
      }
      return next[index];
    }

    /** Drops the branches beyond a depth, and returns how many nogoods are left. */
    int cutAt(int depth) {
      if (depth == 0) {
        nextNodes = 0;
        next = NO_BRANCHES;
      }
      int left = toCome.length;
      for (Branch branch : next) {
        left += branch.cutAt(depth - 1);
      }
      return left;
    }

    void makeRoomFor(int node) {
      nextNodes = NodeSets.withRoomFor(nextNodes, node);
      common = NodeSets.withRoomFor(common, node);
      Arrays.setAll(toCome, i -> NodeSets.withRoomFor(toCome[i], node));
      for (Branch branch : next) {
        branch.makeRoomFor(node);
      }
    }
  }

  /** Files a nogood. The order holds the suffix from {@code start}. */
  void add(long blame, int[] order, int start) {
    long toCome = blame;
    for (int at = start; at < order.length; at++) {
      toCome &= ~(1L << order[at]);
    }
    Branch branch = root;
    for (int at = start; at < order.length; at++) {
      if (NodeSets.has(blame, order[at])) {
        branch = branch.towards(order[at]);
        branch.common &= toCome;
        work += 2 * WORK_PER_BRANCH;
      }
    }
    branch.toCome = Arrays.copyOf(branch.toCome, branch.toCome.length + 1);
    branch.toCome[branch.toCome.length - 1] = toCome;
    if (++size > CAPACITY) {
      for (int depth = order.length / 2; size > CAPACITY / 2; depth -= 1 + depth / 8) {
        size = root.cutAt(depth);
      }
    }
  }

  /** Follows a subgraph that gains nodes. Both lists rise, and an index is a node's number here. */
  public void follow(int[] before, int[] now) {
    for (int node = 0; node < now.length; node++) {
      if (Arrays.binarySearch(before, now[node]) < 0) {
        root.makeRoomFor(node);
        work += 2L * WORK_PER_BRANCH * size;
      }
    }
  }

  /**
   * Returns the nodes of a nogood that placing this node next would enter, or 0. Of several it
   * takes the one that adds the least to the nodes that are blamed anyway.
   *
   * @param rightOf for this node and each placed one, the nodes that stand right of it
   */
  long find(int node, long toCome, long[] rightOf, long blamed) {
    found = 0;
    if (NodeSets.has(root.nextNodes, node)) {
      visit(root.next[root.indexOf(node)], node, 1L << node, toCome, rightOf, blamed);
    }
    return found;
  }

  /** Returns true if nothing better can be found. */
  private boolean visit(
      Branch branch, int node, long placed, long toCome, long[] rightOf, long blamed) {
    work += WORK_PER_BRANCH + branch.toCome.length;
    if ((branch.common & ~toCome) != 0) {
      return false;
    }
    for (long needed : branch.toCome) {
      if ((needed & ~toCome) == 0) {
        found = NodeSets.addingLess(found, needed | placed, blamed);
        if ((found & ~blamed) == 0) {
          return true;
        }
      }
    }
    for (long nodes = branch.nextNodes & rightOf[node]; nodes != 0; nodes &= nodes - 1) {
      int next = Long.numberOfTrailingZeros(nodes);
      if (visit(
          branch.next[branch.indexOf(next)], next, placed | 1L << next, toCome, rightOf, blamed)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
