package org.pqlayout.core.onepage;

import org.pqlayout.core.WeightedGraph;

/**
 * The nodes that hang directly below each node after {@link Peeling}. A child is one long, which
 * sorts by the weight of the edge to its parent and tells whether it is a leaf, so that a
 * construction need not look the child up.
 */
final class Children {
  static final long NONE = -1;

  private final int[] first;
  private final long[] childAt;

  Children(Peeling peeling) {
    WeightedGraph graph = peeling.graph;
    int nodeCount = graph.nodeCount();
    first = new int[nodeCount + 1];
    childAt = new long[peeling.removedCount()];
    for (int node = 0; node < nodeCount; node++) {
      if (!peeling.inCore(node)) {
        first[peeling.parent(node)]++;
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    for (int node = nodeCount - 1; node >= 0; node--) {
      if (!peeling.inCore(node)) {
        long rank = graph.rank(peeling.parentEdge(node));
        int leaf = peeling.shape(node) == Peeling.BARE ? 1 : 0;
        childAt[--first[peeling.parent(node)]] = rank << Integer.SIZE | (long) node << 1 | leaf;
      }
    }
  }

  static int node(long child) {
    return (int) child >>> 1;
  }

  static int rank(long child) {
    return (int) (child >>> Integer.SIZE);
  }

  static boolean isLeaf(long child) {
    return (child & 1) == 1;
  }

  int firstSlot(int parent) {
    return first[parent];
  }

  int endSlot(int parent) {
    return first[parent + 1];
  }

  long at(int slot) {
    return childAt[slot];
  }

  /** Returns a child that is no leaf, after skipping so many of them, or {@link #NONE}. */
  long arm(int parent, int skipped) {
    int seen = 0;
    for (int slot = first[parent]; slot < first[parent + 1]; slot++) {
      if (!isLeaf(childAt[slot]) && seen++ == skipped) {
        return childAt[slot];
      }
    }
    return NONE;
  }
}
