package org.pqlayout.core.internal.worst;

import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Orders;

/** Ranks for some edges, under which they alone are proven to need some pages in every order. */
public final class HardRanking {
  public final int pages;
  public final int[] edges;
  private final int[] rank;

  HardRanking(int pages, int[] edges, int[] rank) {
    this.pages = pages;
    this.edges = edges;
    this.rank = rank;
  }

  /**
   * Returns whole weights from 1 for all edges of the graph. The other edges are the heaviest, and
   * are shuffled, since weights that rise along a file are mostly easy.
   */
  public double[] weights(int edgeCount) {
    double[] weights = new double[edgeCount];
    for (int i = 0; i < edges.length; i++) {
      weights[edges[i]] = rank[i] + 1;
    }
    int last = edges.length;
    for (int edge : Orders.shuffled(edgeCount, new SplittableRandom(edgeCount))) {
      weights[edge] = weights[edge] > 0 ? weights[edge] : ++last;
    }
    return weights;
  }
}
