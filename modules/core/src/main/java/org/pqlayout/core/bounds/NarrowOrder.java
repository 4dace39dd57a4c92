package org.pqlayout.core.bounds;

import java.util.Arrays;
import org.pqlayout.core.onepage.internal.SimpleGraph;

/**
 * An order that awaits few right ends at any cut, which makes a narrow path decomposition. A greedy
 * guess in linear time: from the rim of each component, it always places the nearby node that
 * leaves the fewest awaited.
 */
final class NarrowOrder {
  private final SimpleGraph graph;

  /** Whether a node is placed or awaited. */
  private final boolean[] touched;

  /** Keyed by the untouched among a node and its neighbours. */
  private final BucketQueue candidates;

  private NarrowOrder(SimpleGraph graph) {
    this.graph = graph;
    touched = new boolean[graph.nodeCount];
    int[] untouched = new int[graph.nodeCount];
    Arrays.setAll(untouched, node -> graph.degree(node) + 1);
    candidates = new BucketQueue(untouched);
  }

  static int[] of(SimpleGraph graph, Components components) {
    return new NarrowOrder(graph).grow(components);
  }

  private int[] grow(Components components) {
    int[] order = new int[graph.nodeCount];
    int placed = 0;
    for (int end : components.ends) {
      touch(components.order[end - 1]);
      while (placed < end) {
        int node = candidates.take();
        order[placed++] = node;
        touch(node);
        for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
          touch(graph.neighbourAt[slot]);
        }
      }
    }
    return order;
  }

  private void touch(int node) {
    if (!touched[node]) {
      touched[node] = true;
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        candidates.lower(graph.neighbourAt[slot]);
      }
      candidates.lower(node);
    }
  }
}
