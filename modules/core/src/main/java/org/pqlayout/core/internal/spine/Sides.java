package org.pqlayout.core.internal.spine;

import java.util.Arrays;

/** The two sides of a separated order of a bipartite graph: a node is early or late. */
public final class Sides {
  private Sides() {}

  /** Returns the position of the first late node of a separated order. */
  public static int earlyCount(RankedGraph graph, int[] position) {
    int firstLate = graph.nodeCount;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.rank[edge] >= 0) {
        int right = Math.max(position[graph.source[edge]], position[graph.target[edge]]);
        firstLate = Math.min(firstLate, right);
      }
    }
    return firstLate;
  }

  /** Returns the late nodes of a separated order. */
  static boolean[] of(RankedGraph graph, int[] position) {
    int firstLate = earlyCount(graph, position);
    boolean[] isLate = new boolean[graph.nodeCount];
    for (int node = 0; node < isLate.length; node++) {
      isLate[node] = position[node] >= firstLate;
    }
    return isLate;
  }

  /** Returns the late nodes if, in each component, the side that any order meets first is early. */
  static boolean[] nearest(RankedGraph graph, int[] order) {
    Components components = new Components(graph);
    boolean[] oddIsEarly = new boolean[components.count];
    for (int node : Orders.reversed(order)) {
      oddIsEarly[components.ofNode[node]] = components.isOdd[node];
    }
    boolean[] isLate = new boolean[graph.nodeCount];
    for (int node : order) {
      isLate[node] = components.isOdd[node] != oddIsEarly[components.ofNode[node]];
    }
    return isLate;
  }

  /** Sorts by side and then by position, within any constraints, which must allow these sides. */
  static int[] order(boolean[] isLate, int[] position, Constraints constraints) {
    int count = position.length;
    // So far apart that a group with both sides has its mean between all early and all late nodes.
    double gap = (double) count * count;
    double[] key = new double[count];
    Arrays.setAll(key, node -> position[node] + (isLate[node] ? gap : 0));
    return constraints == null
        ? new Digraph(count, new int[0], new int[0]).sorted(key)
        : constraints.orderBy(key);
  }

  /**
   * Returns a separated order within constraints whose pairs are pins and edges, or null if there
   * is none.
   *
   * <p>One block at most holds both sides. Once it is chosen, all else says that two nodes are on
   * the same side or on different ones, which is a two-colouring. Linear time for each block tried.
   */
  public static int[] anyOrder(RankedGraph graph, Constraints constraints) {
    int[] candidates = groupsThatMayHoldBoth(graph, constraints);
    boolean[] isLate = colour(graph, constraints, -1);
    for (int i = 0; i < candidates.length && isLate == null; i++) {
      isLate = colour(graph, constraints, candidates[i]);
    }
    return isLate == null ? null : order(isLate, Orders.identity(graph.nodeCount), constraints);
  }

  /** Returns a group that an edge inside it splits, or else all groups. */
  private static int[] groupsThatMayHoldBoth(RankedGraph graph, Constraints constraints) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int block = constraints.blockOf[graph.source[edge]];
      if (graph.rank[edge] >= 0 && block == constraints.blockOf[graph.target[edge]]) {
        return new int[] {block};
      }
    }
    return Arrays.stream(Orders.identity(constraints.blockSize.length))
        .filter(block -> constraints.blockSize[block] > 1)
        .toArray();
  }

  private static boolean[] colour(RankedGraph graph, Constraints constraints, int splitBlock) {
    int count = graph.nodeCount;
    // Member 2v says that v is early, and 2v + 1 that it is late. One more node is always early.
    UnionFind same = new UnionFind(2 * count + 2);
    int[] deputy = new int[constraints.blockSize.length];
    Arrays.stream(Orders.identity(count)).forEach(node -> deputy[constraints.blockOf[node]] = node);
    boolean splitIsFirst =
        constraints.first >= 0 && constraints.blockOf[constraints.first] == splitBlock;
    boolean splitIsLast =
        constraints.last >= 0 && constraints.blockOf[constraints.last] == splitBlock;
    for (int node = 0; node < count; node++) {
      boolean inSplit = constraints.blockOf[node] == splitBlock;
      if (!inSplit) {
        tie(same, node, deputy[constraints.blockOf[node]], 0);
      }
      if (node == constraints.first || splitIsLast && !inSplit) {
        tie(same, node, count, 0);
      }
      if (node == constraints.last || splitIsFirst && !inSplit) {
        tie(same, node, count, 1);
      }
      Digraph after = constraints.after;
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int other = graph.neighbourAt[slot];
        tie(same, node, other, 1);
        if (Arrays.binarySearch(after.head, after.first[node], after.first[node + 1], other) >= 0) {
          tie(same, node, count, 0);
        }
      }
    }
    boolean flipped = same.find(2 * count) > same.find(2 * count + 1);
    boolean[] isLate = new boolean[count];
    for (int node = 0; node < count; node++) {
      if (same.find(2 * node) == same.find(2 * node + 1)) {
        return null;
      }
      isLate[node] = same.find(2 * node) > same.find(2 * node + 1) != flipped;
    }
    return isLate;
  }

  private static void tie(UnionFind same, int node, int other, int difference) {
    same.join(2 * node, 2 * other + difference);
    same.join(2 * node + 1, 2 * other + 1 - difference);
  }
}
