package org.pqlayout.core.internal.bound.counting;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * The cells of some nodes, which it numbers as they are given. A cell is a node with a band, and
 * holds the neighbours that the node has in that band.
 */
final class Cells {
  /** One cell, in the unit of shares and multipliers. Stored certificates depend on it. */
  static final int WHOLE = 1 << 12;

  /** A share halves whenever the product of two profiles grows by this much. */
  static final int HALVING = 1 << 10;

  private static final int HALVING_STEPS = 16;

  final int nodeCount;

  /** Node v has the cells from {@code firstCell[v]} up to {@code firstCell[v + 1]}. */
  private final int[] firstCell;

  private final int[] firstMember;
  private final int[] members;

  /** Takes linear time in the nodes' degrees. The bands must not fall as the ranks rise. */
  Cells(RankedGraph graph, int[] nodes, int[] bandOfRank) {
    nodeCount = nodes.length;
    int[] index = new int[graph.nodeCount];
    Arrays.fill(index, -1);
    for (int node = 0; node < nodeCount; node++) {
      index[nodes[node]] = node;
    }
    members = new int[Arrays.stream(nodes).map(graph::degree).sum()];
    firstMember = new int[members.length + 1];
    firstCell = new int[nodeCount + 1];
    int[] lastCellOf = new int[nodeCount];
    int cells = 0;
    int size = 0;
    for (int node = 0; node < nodeCount; node++) {
      int band = -1;
      for (int slot = graph.first[nodes[node]]; slot < graph.first[nodes[node] + 1]; slot++) {
        int other = index[graph.neighbourAt[slot]];
        if (other >= 0 && band != bandOfRank[graph.rankAt[slot]]) {
          band = bandOfRank[graph.rankAt[slot]];
          cells++;
        }
        if (other >= 0 && lastCellOf[other] != cells) {
          lastCellOf[other] = cells;
          members[size++] = other;
          firstMember[cells] = size;
        }
      }
      firstCell[node + 1] = cells;
    }
  }

  /** Returns the number of neighbours in all cells together. */
  int size() {
    return firstMember[firstCell[nodeCount]];
  }

  /**
   * Divides each cell among its neighbours, and returns for nodes v and u the sum of u's shares in
   * v's cells. The shares of a cell add up to at most {@link #WHOLE}, whatever the profiles are. So
   * a suffix fills at least as many cells as the other nodes hold shares of.
   *
   * @param profiles a vector for each node; the less a neighbour's agrees with that of the cell's
   *     node, the larger is its share
   */
  int[][] shares(int[][] profiles) {
    int[][] shares = new int[nodeCount][nodeCount];
    long[] agreement = new long[nodeCount];
    int[] claim = new int[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      for (int cell = firstCell[node]; cell < firstCell[node + 1]; cell++) {
        int from = firstMember[cell];
        int count = firstMember[cell + 1] - from;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
          agreement[i] = count == 1 ? 0 : product(profiles[node], profiles[members[from + i]]);
          least = Math.min(least, agreement[i]);
        }
        int claims = 0;
        for (int i = 0; i < count; i++) {
          claim[i] = claim(agreement[i] - least);
          claims += claim[i];
        }
        for (int i = 0; i < count; i++) {
          shares[node][members[from + i]] += WHOLE * claim[i] / claims;
        }
      }
    }
    return shares;
  }

  /** Falls from WHOLE to 0, in straight lines between its halvings. */
  private static int claim(long excess) {
    if (excess >= HALVING * HALVING_STEPS) {
      return 0;
    }
    int rest = (int) excess % HALVING;
    return WHOLE * (2 * HALVING - rest) / (2 * HALVING) >> excess / HALVING;
  }

  /** Stays within 32 bits, so that differences of two products never overflow. */
  private static int product(int[] one, int[] other) {
    int sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
