package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A graph as the hot loops see it: open arrays that nobody may write, and ranks for weights. Node
 * v's edges fill the slots from {@code first[v]} up to {@code first[v + 1]}, heaviest first.
 * Self-loops have rank -1 and no slot; every other edge is an arc.
 */
public final class RankedGraph {
  public final int nodeCount;
  public final int rankCount;
  public final int[] source;
  public final int[] target;
  public final int[] rank;
  public final int[] first;
  public final int[] edgeAt;
  public final int[] neighbourAt;
  public final int[] rankAt;
  private int neighbourCount;

  RankedGraph(int nodeCount, int[] source, int[] target, int[] rank, int rankCount) {
    this.nodeCount = nodeCount;
    this.rankCount = rankCount;
    this.source = source;
    this.target = target;
    this.rank = rank;
    first = new int[nodeCount + 1];
    for (int edge = 0; edge < rank.length; edge++) {
      if (rank[edge] >= 0) {
        first[source[edge] + 1]++;
        first[target[edge] + 1]++;
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] += first[node];
    }
    edgeAt = new int[first[nodeCount]];
    neighbourAt = new int[edgeAt.length];
    rankAt = new int[edgeAt.length];
    int[] next = Arrays.copyOf(first, nodeCount);
    for (int edge : arcsHeaviestFirst()) {
      fill(next[source[edge]]++, edge, target[edge]);
      fill(next[target[edge]]++, edge, source[edge]);
    }
  }

  /** Ranks the weights in O(m log m). The graph keeps the two arrays of ends. */
  public static RankedGraph ofWeights(int nodeCount, int[] source, int[] target, double[] weights) {
    double[] distinct = new double[weights.length];
    int arcs = 0;
    for (int edge = 0; edge < weights.length; edge++) {
      if (source[edge] != target[edge]) {
        // Adding 0.0 turns -0.0 into 0.0, which sorting would tell apart.
        distinct[arcs++] = weights[edge] + 0.0;
      }
    }
    Arrays.sort(distinct, 0, arcs);
    int rankCount = 0;
    for (int i = 0; i < arcs; i++) {
      if (rankCount == 0 || distinct[i] != distinct[rankCount - 1]) {
        distinct[rankCount++] = distinct[i];
      }
    }
    int[] rank = new int[weights.length];
    for (int edge = 0; edge < weights.length; edge++) {
      rank[edge] =
          source[edge] == target[edge]
              ? -1
              : Arrays.binarySearch(distinct, 0, rankCount, weights[edge] + 0.0);
    }
    return new RankedGraph(nodeCount, source, target, rank, rankCount);
  }

  /** Returns the same edges with other weights. */
  public RankedGraph weighed(IntToDoubleFunction weightOf) {
    return ofWeights(
        nodeCount, source, target, IntStream.range(0, rank.length).mapToDouble(weightOf).toArray());
  }

  /** Returns the same edges with equal weights. */
  public RankedGraph unweighted() {
    return rankCount <= 1
        ? this
        : new RankedGraph(
            nodeCount, source, target, Arrays.stream(rank).map(r -> Math.min(r, 0)).toArray(), 1);
  }

  /** Lists one arc for each pair of nodes that has any. */
  public int[] simpleArcs() {
    int[] seenFrom = new int[nodeCount];
    IntStream.Builder arcs = IntStream.builder();
    for (int node = 0; node < nodeCount; node++) {
      for (int slot = first[node]; slot < first[node + 1]; slot++) {
        if (neighbourAt[slot] < node && seenFrom[neighbourAt[slot]] != node) {
          seenFrom[neighbourAt[slot]] = node;
          arcs.add(edgeAt[slot]);
        }
      }
    }
    return arcs.build().toArray();
  }

  private void fill(int slot, int edge, int neighbour) {
    edgeAt[slot] = edge;
    neighbourAt[slot] = neighbour;
    rankAt[slot] = rank[edge];
  }

  /** Lists the arcs from the heaviest down, equal ones in input order, in linear time. */
  public int[] arcsHeaviestFirst() {
    int[] next = new int[rankCount + 1];
    for (int edgeRank : rank) {
      if (edgeRank >= 0) {
        next[rankCount - edgeRank]++;
      }
    }
    for (int i = 0; i < rankCount; i++) {
      next[i + 1] += next[i];
    }
    int[] sorted = new int[next[rankCount]];
    for (int edge = 0; edge < rank.length; edge++) {
      if (rank[edge] >= 0) {
        sorted[next[rankCount - 1 - rank[edge]]++] = edge;
      }
    }
    return sorted;
  }

  /** Returns for each rank how many arcs are no heavier. */
  public int[] arcsUpToRank() {
    int[] upTo = new int[rankCount];
    Arrays.stream(rank).filter(arcRank -> arcRank >= 0).forEach(arcRank -> upTo[arcRank]++);
    Arrays.parallelPrefix(upTo, Integer::sum);
    return upTo;
  }

  public int edgeCount() {
    return rank.length;
  }

  /** Returns how many distinct neighbours a node has on average. */
  public double meanNeighbours() {
    if (neighbourCount == 0) {
      neighbourCount = 2 * simpleArcs().length;
    }
    return (double) neighbourCount / nodeCount;
  }

  public int arcCount() {
    return edgeAt.length / 2;
  }

  public int distinctWeightsAt(int node) {
    int distinct = 0;
    for (int slot = first[node]; slot < first[node + 1]; slot++) {
      distinct += slot == first[node] || rankAt[slot] != rankAt[slot - 1] ? 1 : 0;
    }
    return distinct;
  }

  public int degree(int node) {
    return first[node + 1] - first[node];
  }
}
