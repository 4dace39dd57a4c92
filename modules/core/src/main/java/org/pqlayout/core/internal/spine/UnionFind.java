package org.pqlayout.core.internal.spine;

/** Disjoint sets of numbers, each known by its lowest member. O(log n) amortised for each call. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    parent = Orders.identity(size);
  }

  public int find(int member) {
    int root = member;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  public void join(int member, int other) {
    int root = find(member);
    int otherRoot = find(other);
    parent[Math.max(root, otherRoot)] = Math.min(root, otherRoot);
  }
}
