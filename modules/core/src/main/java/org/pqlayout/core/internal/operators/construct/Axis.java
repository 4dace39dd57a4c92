package org.pqlayout.core.internal.operators.construct;

import java.util.Arrays;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * A coordinate along the longest extent of a graph, so that few edges pass over any one value. It
 * is the difference of the distances from two far-apart nodes, smoothed towards the Fiedler vector.
 */
final class Axis {
  private static final int SMOOTHING_SLOTS = 5_000_000;
  private static final int MOST_SMOOTHINGS = 100;

  private Axis() {}

  /** Returns each node's quantile along the axis. */
  static float[] of(RankedGraph graph, int anyNode) {
    float[] fromOneEnd = distances(graph, farthest(distances(graph, anyNode)));
    float[] coordinate = distances(graph, farthest(fromOneEnd));
    for (int node = 0; node < graph.nodeCount; node++) {
      coordinate[node] -= fromOneEnd[node];
    }
    for (int pass = Math.min(MOST_SMOOTHINGS, SMOOTHING_SLOTS / graph.edgeAt.length);
        pass > 0;
        pass--) {
      for (int node = 0; node < graph.nodeCount; node++) {
        float sum = coordinate[node];
        for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
          sum += coordinate[graph.neighbourAt[slot]];
        }
        coordinate[node] = sum / (graph.degree(node) + 1);
      }
    }
    int[] order = Orders.sortedBy(graph.nodeCount, node -> coordinate[node]);
    for (int position = 0; position < order.length; position++) {
      coordinate[order[position]] = (float) position / order.length;
    }
    return coordinate;
  }

  private static float[] distances(RankedGraph graph, int root) {
    float[] distance = new float[graph.nodeCount];
    Arrays.fill(distance, -1);
    int[] queue = new int[graph.nodeCount];
    queue[0] = root;
    distance[root] = 0;
    for (int next = 0, end = 1; next < end; next++) {
      int node = queue[next];
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int other = graph.neighbourAt[slot];
        if (distance[other] < 0) {
          distance[other] = distance[node] + 1;
          queue[end++] = other;
        }
      }
    }
    return distance;
  }

  private static int farthest(float[] distance) {
    int farthest = 0;
    for (int node = 1; node < distance.length; node++) {
      farthest = distance[node] > distance[farthest] ? node : farthest;
    }
    return farthest;
  }
}
