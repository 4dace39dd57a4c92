package org.pqlayout.core.internal.order;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.spine.Digraph;
import org.pqlayout.core.internal.spine.Orders;

/**
 * Groups and before-pairs that some order keeps, as the searches see them. Every node is in one
 * <em>block</em>: its group, or itself alone. An order is allowed if each block stands together and
 * each pair runs forward. The pins are among the pairs, so a search need not know of them. Nobody
 * may write the arrays.
 */
public final class Constraints {
  /** Each node's block, from 0 with none skipped. */
  public final int[] blockOf;

  public final int[] blockSize;

  /** Leads from each node to nodes that must stand after it. Not closed under transitivity. */
  public final Digraph after;

  /** The same arrows, reversed. */
  public final Digraph before;

  /** The node pinned to the left end, or -1. */
  public final int first;

  /** The node pinned to the right end, or -1. */
  public final int last;

  private final Digraph blocksAfter;
  private final Digraph afterInBlock;
  private volatile int[] someOrder;

  private Constraints(int[] blockOf, int blockCount, int[] from, int[] to, int first, int last) {
    this.blockOf = blockOf;
    this.first = first;
    this.last = last;
    blockSize = new int[blockCount];
    Arrays.stream(blockOf).forEach(block -> blockSize[block]++);
    after = new Digraph(blockOf.length, from, to);
    before = new Digraph(blockOf.length, to, from);
    blocksAfter = hasGroups() ? new Digraph(blockCount, blocksOf(from), blocksOf(to)) : after;
    int[] inner =
        IntStream.range(0, from.length).filter(i -> blockOf[from[i]] == blockOf[to[i]]).toArray();
    afterInBlock =
        new Digraph(
            blockOf.length,
            Arrays.stream(inner).map(i -> from[i]).toArray(),
            Arrays.stream(inner).map(i -> to[i]).toArray());
  }

  /**
   * Returns constraints that must be able to hold, or null if they allow every order.
   *
   * @param groupOfNode negative for no group, or empty for no groups at all
   */
  public static Constraints of(
      int nodeCount, int[] groupOfNode, int[] earlier, int[] later, int first, int last) {
    int[] blockOf = new int[nodeCount];
    Map<Integer, Integer> blockOfGroup = new HashMap<>();
    int blocks = 0;
    for (int node = 0; node < nodeCount; node++) {
      boolean alone = groupOfNode.length == 0 || groupOfNode[node] < 0;
      Integer known = alone ? null : blockOfGroup.putIfAbsent(groupOfNode[node], blocks);
      blockOf[node] = known == null ? blocks++ : known;
    }
    int pins = (first < 0 ? 0 : 1) + (last < 0 ? 0 : 1);
    if (nodeCount < 2 || pins + earlier.length == 0 && (blocks == 1 || blocks == nodeCount)) {
      return null;
    }
    int[] from = Arrays.copyOf(earlier, earlier.length + pins * nodeCount);
    int[] to = Arrays.copyOf(later, from.length);
    for (int node = 0, pair = earlier.length; node < nodeCount; node++) {
      if (first >= 0) {
        from[pair] = first;
        to[pair++] = node;
      }
      if (last >= 0) {
        from[pair] = node;
        to[pair++] = last;
      }
    }
    return new Constraints(blockOf, blocks, from, to, first, last);
  }

  private int[] blocksOf(int[] nodes) {
    return Arrays.stream(nodes).map(node -> blockOf[node]).toArray();
  }

  /** Tells whether some block has several nodes. */
  public boolean hasGroups() {
    return blockSize.length < blockOf.length;
  }

  public boolean hasPairs() {
    return after.head.length > 0;
  }

  boolean allow(int[] order) {
    int[] position = Orders.positions(order, blockOf.length);
    int runs = 0;
    for (int here = 0; here < order.length; here++) {
      int node = order[here];
      runs += here == 0 || blockOf[node] != blockOf[order[here - 1]] ? 1 : 0;
      for (int slot = after.first[node]; slot < after.first[node + 1]; slot++) {
        if (position[after.head[slot]] < here) {
          return false;
        }
      }
    }
    return runs == blockSize.length;
  }

  /**
   * Returns an allowed order that follows the keys as far as it may: blocks by the mean of their
   * finite keys, and their nodes by key. Whatever must wait for another follows it as soon as it
   * can. O(p + n log n) for p pairs.
   */
  public int[] orderBy(double[] key) {
    double[] blockKey = new double[blockSize.length];
    int[] count = new int[blockKey.length];
    for (int node = 0; node < key.length; node++) {
      if (Double.isFinite(key[node])) {
        blockKey[blockOf[node]] += key[node];
        count[blockOf[node]]++;
      }
    }
    Arrays.setAll(blockKey, b -> count[b] == 0 ? Double.POSITIVE_INFINITY : blockKey[b] / count[b]);
    int[] blocks = blocksAfter.sorted(blockKey);
    if (!hasGroups()) {
      return blocks;
    }
    int[] next = new int[blocks.length];
    for (int i = 1; i < blocks.length; i++) {
      next[blocks[i]] = next[blocks[i - 1]] + blockSize[blocks[i - 1]];
    }
    int[] order = new int[key.length];
    for (int node : afterInBlock.sorted(key)) {
      order[next[blockOf[node]]++] = node;
    }
    return order;
  }

  /** Returns one allowed order, always the same. */
  int[] someOrder() {
    if (someOrder == null) {
      someOrder = orderBy(new double[blockOf.length]);
    }
    return someOrder;
  }
}
