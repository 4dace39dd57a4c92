package org.pqlayout.core.internal.spine;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Some arcs of a graph as a graph of their own, with the way back. Nodes keep their order. */
public final class Subgraph {
  public final RankedGraph graph;

  /** The whole graph's number for each node here, rising. */
  public final int[] nodes;

  /** The whole graph's number for each edge here. */
  public final int[] edges;

  /** Costs O(k log k) for k edges, whatever the size of the whole. */
  public Subgraph(RankedGraph whole, int[] edges) {
    this.edges = edges;
    int[] source = Arrays.stream(edges).map(edge -> whole.source[edge]).toArray();
    int[] target = Arrays.stream(edges).map(edge -> whole.target[edge]).toArray();
    int[] rank = Arrays.stream(edges).map(edge -> whole.rank[edge]).toArray();
    nodes = renumber(whole.nodeCount, source, target);
    int rankCount = renumber(whole.rankCount, rank).length;
    graph = new RankedGraph(nodes.length, source, target, rank, rankCount);
  }

  /** Returns the arcs between some nodes. */
  public static int[] inducedEdges(RankedGraph whole, int[] someNodes) {
    int[] sorted = someNodes.clone();
    Arrays.sort(sorted);
    IntStream.Builder edges = IntStream.builder();
    for (int node : sorted) {
      for (int slot = whole.first[node]; slot < whole.first[node + 1]; slot++) {
        int other = whole.neighbourAt[slot];
        if (other < node && Arrays.binarySearch(sorted, other) >= 0) {
          edges.add(whole.edgeAt[slot]);
        }
      }
    }
    return edges.build().toArray();
  }

  /** Replaces each value by its index among the distinct values, which it returns. */
  private static int[] renumber(int limit, int[]... arrays) {
    if (arrays[0].length < limit / Integer.SIZE) {
      int[] distinct =
          Arrays.stream(arrays).flatMapToInt(Arrays::stream).sorted().distinct().toArray();
      for (int[] values : arrays) {
        Arrays.setAll(values, i -> Arrays.binarySearch(distinct, values[i]));
      }
      return distinct;
    }
    int[] index = new int[limit];
    for (int[] values : arrays) {
      for (int value : values) {
        index[value] = 1;
      }
    }
    int[] distinct = IntStream.range(0, limit).filter(value -> index[value] > 0).toArray();
    for (int i = 0; i < distinct.length; i++) {
      index[distinct[i]] = i;
    }
    for (int[] values : arrays) {
      Arrays.setAll(values, i -> index[values[i]]);
    }
    return distinct;
  }

  /** Returns the order that an order of the whole gives the nodes here. */
  public int[] orderWithin(int[] positionInWhole) {
    long[] keys = new long[nodes.length];
    Arrays.setAll(keys, node -> (long) positionInWhole[nodes[node]] << Integer.SIZE | node);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  /** Returns what a layout of the whole makes of this subgraph. */
  public Placement within(int[] positionInWhole, int[] pagesInWhole) {
    return new Placement(
        orderWithin(positionInWhole),
        Arrays.stream(edges).map(edge -> pagesInWhole[edge]).toArray());
  }

  public int[] edgesInWhole(int[] edgesHere) {
    return Arrays.stream(edgesHere).map(edge -> edges[edge]).toArray();
  }

  /**
   * Returns a layout of this subgraph as one of the whole, whose other nodes follow on its right.
   */
  public Placement inWhole(Placement layout, RankedGraph whole) {
    int[] pageOfEdge = new int[whole.edgeCount()];
    for (int edge = 0; edge < edges.length; edge++) {
      pageOfEdge[edges[edge]] = layout.pageOfEdge[edge];
    }
    IntStream others =
        IntStream.range(0, whole.nodeCount).filter(node -> Arrays.binarySearch(nodes, node) < 0);
    return new Placement(
        IntStream.concat(Arrays.stream(layout.order).map(node -> nodes[node]), others).toArray(),
        pageOfEdge);
  }
}
