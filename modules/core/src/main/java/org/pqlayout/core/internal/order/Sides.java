package org.pqlayout.core.internal.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.pqlayout.core.internal.spine.Components;
import org.pqlayout.core.internal.spine.Digraph;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/** The two sides of a separated order of a bipartite graph: a node is early or late. */
final class Sides {
  private Sides() {}

  /** Returns the position of the first late node of a separated order. */
  static int earlyCount(RankedGraph graph, int[] position) {
    int firstLate = graph.nodeCount;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.rank[edge] >= 0) {
        int right = Math.max(position[graph.source[edge]], position[graph.target[edge]]);
        firstLate = Math.min(firstLate, right);
      }
    }
    return firstLate;
  }

  /** Returns the late nodes of a separated order. */
  static boolean[] of(RankedGraph graph, int[] position) {
    int firstLate = earlyCount(graph, position);
    boolean[] isLate = new boolean[graph.nodeCount];
    for (int node = 0; node < isLate.length; node++) {
      isLate[node] = position[node] >= firstLate;
    }
    return isLate;
  }

  /** Returns the late nodes if, in each component, the side that any order meets first is early. */
  static boolean[] nearest(RankedGraph graph, int[] order) {
    Components components = new Components(graph);
    boolean[] oddIsEarly = new boolean[components.count];
    for (int node : Orders.reversed(order)) {
      oddIsEarly[components.ofNode[node]] = components.isOdd[node];
    }
    boolean[] isLate = new boolean[graph.nodeCount];
    for (int node : order) {
      isLate[node] = components.isOdd[node] != oddIsEarly[components.ofNode[node]];
    }
    return isLate;
  }

  /** Sorts by side and then by position, within any constraints, which must allow these sides. */
  static int[] order(boolean[] isLate, int[] position, Constraints constraints) {
    int count = position.length;
    // So far apart that a group with both sides has its mean between all early and all late nodes.
    double gap = (double) count * count;
    double[] key = new double[count];
    Arrays.setAll(key, node -> position[node] + (isLate[node] ? gap : 0));
    return constraints == null
        ? new Digraph(count, new int[0], new int[0]).sorted(key)
        : constraints.orderBy(key);
  }

  /** Draws which side of each component comes first, and keeps the order within the sides. */
  static int[] drawn(RankedGraph graph, int[] order, SplittableRandom random) {
    Components components = new Components(graph);
    int[] oddFirst = random.ints(components.count, 0, 2).toArray();
    int[] positions =
        Orders.sortedBy(
            order.length,
            i -> (components.isOdd[order[i]] ? 1 : 0) ^ oddFirst[components.ofNode[order[i]]]);
    return Arrays.stream(positions).map(position -> order[position]).toArray();
  }
}
