package org.pqlayout.core.internal.spine;

import java.util.Arrays;

/**
 * Disjoint sets of numbers whose unions can be taken back, the latest first. O(log n) for each
 * call.
 */
public final class UnionFind {
  private final int[] parent;
  private final int[] size;
  private final IntList joinedRoots = new IntList();

  public UnionFind(int count) {
    parent = Orders.identity(count);
    size = new int[count];
    Arrays.fill(size, 1);
  }

  public int find(int member) {
    int root = member;
    while (parent[root] != root) {
      root = parent[root];
    }
    return root;
  }

  public void join(int member, int other) {
    int root = find(member);
    int otherRoot = find(other);
    if (root != otherRoot) {
      int smaller = size[root] < size[otherRoot] ? root : otherRoot;
      parent[smaller] = root + otherRoot - smaller;
      size[parent[smaller]] += size[smaller];
      joinedRoots.add(smaller);
    }
  }

  /** Returns how many unions are in force. */
  public int unions() {
    return joinedRoots.size();
  }

  /** Takes back all but the first so many unions. */
  public void rollBackTo(int unions) {
    while (joinedRoots.size() > unions) {
      int root = joinedRoots.take(joinedRoots.size() - 1);
      size[parent[root]] -= size[root];
      parent[root] = root;
    }
  }
}
