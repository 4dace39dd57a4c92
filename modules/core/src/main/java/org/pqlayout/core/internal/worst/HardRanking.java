package org.pqlayout.core.internal.worst;

import java.util.Arrays;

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

  /** Returns whole weights from 1 for all edges of the graph. The other edges are the heaviest. */
  public double[] weights(int edgeCount) {
    double[] weights = new double[edgeCount];
    for (int i = 0; i < edges.length; i++) {
      weights[edges[i]] = rank[i] + 1;
    }
    int[] last = {edges.length};
    Arrays.setAll(weights, edge -> weights[edge] > 0 ? weights[edge] : ++last[0]);
    return weights;
  }
}
