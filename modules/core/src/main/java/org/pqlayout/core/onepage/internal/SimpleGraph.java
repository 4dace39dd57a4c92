package org.pqlayout.core.onepage.internal;

import java.util.Arrays;
import org.pqlayout.core.WeightedGraph;

/**
 * A graph without its weights, self-loops and repeated edges, in open arrays that nobody may write.
 * Node v's neighbours fill the slots from {@code first[v]} up to {@code first[v + 1]}.
 */
public final class SimpleGraph {
  public final int nodeCount;
  public final int[] first;
  public final int[] neighbourAt;

  /** Takes linear time. */
  public SimpleGraph(WeightedGraph graph) {
    nodeCount = graph.nodeCount();
    first = new int[nodeCount + 1];
    for (int node = 0; node < nodeCount; node++) {
      first[node + 1] = first[node] + graph.degree(node);
    }
    neighbourAt = new int[first[nodeCount]];
    int[] next = Arrays.copyOf(first, nodeCount);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      if (source != target) {
        neighbourAt[next[source]++] = target;
        neighbourAt[next[target]++] = source;
      }
    }
    dropRepeats();
  }

  private void dropRepeats() {
    int[] lastSeenFrom = new int[nodeCount];
    Arrays.fill(lastSeenFrom, -1);
    int kept = 0;
    int slot = 0;
    for (int node = 0; node < nodeCount; node++) {
      for (; slot < first[node + 1]; slot++) {
        int other = neighbourAt[slot];
        if (lastSeenFrom[other] != node) {
          lastSeenFrom[other] = node;
          neighbourAt[kept++] = other;
        }
      }
      first[node + 1] = kept;
    }
  }

  public int degree(int node) {
    return first[node + 1] - first[node];
  }

  public int edgeCount() {
    return first[nodeCount] / 2;
  }
}
