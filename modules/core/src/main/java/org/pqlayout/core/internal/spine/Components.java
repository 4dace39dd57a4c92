package org.pqlayout.core.internal.spine;

import java.util.Arrays;

/** The connected components of a graph, by breadth-first search in linear time. */
public final class Components {
  public final int count;
  public final int[] ofNode;

  /** Whether a node is an odd number of steps from its component's first node. */
  public final boolean[] isOdd;

  public Components(RankedGraph graph) {
    ofNode = new int[graph.nodeCount];
    isOdd = new boolean[graph.nodeCount];
    Arrays.fill(ofNode, -1);
    int[] queue = new int[graph.nodeCount];
    int found = 0;
    int end = 0;
    for (int root = 0; root < graph.nodeCount; root++) {
      if (ofNode[root] >= 0) {
        continue;
      }
      ofNode[root] = found;
      queue[end] = root;
      for (int next = end++; next < end; next++) {
        int node = queue[next];
        for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
          int other = graph.neighbourAt[slot];
          if (ofNode[other] < 0) {
            ofNode[other] = found;
            isOdd[other] = !isOdd[node];
            queue[end++] = other;
          }
        }
      }
      found++;
    }
    count = found;
  }

  /** Returns an edge on an odd cycle, or -1 if the graph is bipartite. */
  public int edgeOnOddCycle(RankedGraph graph) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.rank[edge] >= 0 && isOdd[graph.source[edge]] == isOdd[graph.target[edge]]) {
        return edge;
      }
    }
    return -1;
  }
}
