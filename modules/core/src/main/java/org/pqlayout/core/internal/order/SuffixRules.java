package org.pqlayout.core.internal.order;

import org.pqlayout.core.internal.spine.NodeSets;
import org.pqlayout.core.internal.spine.RankedGraph;

/** Which nodes may come next when an order is built from the right. */
public final class SuffixRules {
  /** Whether a refusal of {@link #mayBeNext} may hang on all nodes, so that none can be blamed. */
  public final boolean isGlobal;

  private final boolean ignoresFirstSide;
  private final int[] fixedOrder;
  private final long[] neighbours;

  /** For each node, those that must stand after it; null without constraints. */
  private final long[] successors;

  private final long[] group;

  /** Takes whether the order within the first side of a separated order changes no conflict. */
  public SuffixRules(OrderSpace orders, boolean ignoresFirstSide) {
    this.ignoresFirstSide = ignoresFirstSide;
    RankedGraph graph = orders.graph;
    isGlobal = orders.isSeparated();
    fixedOrder = orders.fixedOrder();
    neighbours = new long[graph.nodeCount];
    for (int node = 0; node < graph.nodeCount; node++) {
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        neighbours[node] |= 1L << graph.neighbourAt[slot];
      }
    }
    Constraints constraints = orders.constraints;
    successors = constraints == null ? null : new long[graph.nodeCount];
    group = new long[graph.nodeCount];
    for (int node = 0; constraints != null && node < graph.nodeCount; node++) {
      for (int slot = constraints.after.first[node];
          slot < constraints.after.first[node + 1];
          slot++) {
        successors[node] |= 1L << constraints.after.head[slot];
      }
      for (int other = 0; other < graph.nodeCount; other++) {
        group[node] |= constraints.blockOf[other] == constraints.blockOf[node] ? 1L << other : 0;
      }
    }
  }

  /**
   * Returns the nodes that a fixed order or the sides allow next. The second side of a separated
   * order is an independent set that covers all edges.
   */
  public long mayBeNext(long toCome) {
    if (fixedOrder != null) {
      return toCome == 0 ? 0 : 1L << fixedOrder[Long.bitCount(toCome) - 1];
    }
    if (!isGlobal) {
      return toCome;
    }
    long untouched = 0;
    boolean covered = true;
    for (int node = 0; node < neighbours.length; node++) {
      untouched |= (neighbours[node] & ~toCome) == 0 ? 1L << node : 0;
      covered &= !NodeSets.has(toCome, node) || (neighbours[node] & toCome) == 0;
    }
    if (!covered) {
      return untouched;
    }
    return successors == null && ignoresFirstSide ? Long.lowestOneBit(toCome) : toCome;
  }

  /**
   * Returns the nodes of a constraint that keeps a node from being next, or 0.
   *
   * @param last the node that was placed last, or -1
   */
  public long breach(int node, int last, long toCome) {
    if (successors == null) {
      return 0;
    }
    long waitsFor = Long.lowestOneBit(successors[node] & toCome);
    if (waitsFor != 0 || last < 0) {
      return waitsFor == 0 ? 0 : waitsFor | 1L << node;
    }
    long unfinished = Long.lowestOneBit(group[last] & toCome);
    return unfinished == 0 || group[last] == group[node] ? 0 : unfinished | 1L << last | 1L << node;
  }
}
