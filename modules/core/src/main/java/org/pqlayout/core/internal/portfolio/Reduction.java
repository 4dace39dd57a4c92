package org.pqlayout.core.internal.portfolio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;

/**
 * Finds the edges that can copy another edge's page, so that the search may leave them out.
 *
 * <p>Parallel edges of one weight have the same conflicts. So have the edges of two leaves that
 * hang on one node by one weight, once the leaves stand side by side. Under a capacity each edge
 * takes room, so all are kept. Linear time.
 */
final class Reduction {
  /** For each edge, the edge whose page it takes: itself if it is kept, -1 for a self-loop. */
  final int[] model;

  /** For each node, the next leaf that stands beside it, or -1. */
  final int[] nextTwin;

  final boolean[] isTwin;

  Reduction(Problem problem) {
    RankedGraph graph = problem.graph;
    boolean nodesMove = problem.orders.letsLeavesGather();
    model = new int[graph.edgeCount()];
    nextTwin = new int[graph.nodeCount];
    isTwin = new boolean[graph.nodeCount];
    Arrays.fill(model, -1);
    Arrays.fill(nextTwin, -1);
    int[] lastSlotTo = new int[graph.nodeCount];
    Arrays.fill(lastSlotTo, -1);
    int[] keptDegree = new int[graph.nodeCount];
    for (int node = 0; node < graph.nodeCount; node++) {
      for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
        int last = lastSlotTo[graph.neighbourAt[slot]];
        if (!problem.rule.hasCapacity()
            && last >= graph.first[node]
            && graph.rankAt[last] == graph.rankAt[slot]) {
          model[graph.edgeAt[slot]] = graph.edgeAt[last];
        } else {
          model[graph.edgeAt[slot]] = graph.edgeAt[slot];
          lastSlotTo[graph.neighbourAt[slot]] = slot;
          keptDegree[node]++;
        }
      }
    }
    for (int node = 0; node < graph.nodeCount && nodesMove; node++) {
      pairUpLeaves(graph, node, keptDegree);
    }
  }

  private void pairUpLeaves(RankedGraph graph, int node, int[] keptDegree) {
    int modelSlot = -1;
    for (int slot = graph.first[node]; slot < graph.first[node + 1]; slot++) {
      int leaf = graph.neighbourAt[slot];
      if (keptDegree[leaf] != 1) {
        continue;
      }
      if (modelSlot < 0 || graph.rankAt[modelSlot] != graph.rankAt[slot]) {
        modelSlot = slot;
      }
      int modelLeaf = graph.neighbourAt[modelSlot];
      if (leaf != modelLeaf) {
        model[graph.edgeAt[slot]] = graph.edgeAt[modelSlot];
        if (!isTwin[leaf]) {
          isTwin[leaf] = true;
          nextTwin[leaf] = nextTwin[modelLeaf];
          nextTwin[modelLeaf] = leaf;
        }
      }
    }
  }

  int[] keptEdges() {
    return IntStream.range(0, model.length).filter(edge -> model[edge] == edge).toArray();
  }
}
