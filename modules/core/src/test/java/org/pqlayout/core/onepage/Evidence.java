package org.pqlayout.core.onepage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.pqlayout.core.WeightedGraph;

/** Checks answers against the definitions. Shares no code with the recogniser or the search. */
public final class Evidence {
  /** Whether to run the checks in full rather than on a sample. */
  static final boolean EXHAUSTIVE = Boolean.getBoolean("pqn.exhaustive");

  private static final Map<String, String> MINOR_EDGES =
      Map.of(
          "F1", "ab bc cd de ea be",
          "F2", "ab bc ca cd de ec",
          "F3", "ab ac ad bc bd cd",
          "F4", "ab bc cd da ae df fg",
          "F5", "ab bc ca ad de af fg",
          "F6", "ab bc ca ad de bf cg",
          "F7", "ab bc cd da ac de",
          "F8", "ab bc cd da ac ae");

  private Evidence() {}

  /** Asserts that the branch sets are disjoint, connected and joined as the minor demands. */
  static void assertIsMinor(WeightedGraph graph, MinorWitness witness) {
    String[] pairs = MINOR_EDGES.get(witness.minor().name()).split(" ");
    int setCount = String.join("", pairs).chars().max().orElseThrow() - 'a' + 1;
    Map<Integer, Integer> setOf = new HashMap<>();
    for (int set = 0; set < setCount; set++) {
      for (int node : witness.branchSet(set)) {
        assertNull(setOf.put(node, set), "a node is in two branch sets");
      }
    }
    assertEquals(setOf.size(), witness.nodes().length);
    UnionFind<Integer> pieces = new UnionFind<>(setOf.keySet());
    int[] edges = witness.edges();
    for (int i = 0; i < edges.length; i++) {
      int source = graph.source(edges[i]);
      int target = graph.target(edges[i]);
      if (i < pairs.length) {
        assertEquals(
            Set.of(pairs[i].charAt(0) - 'a', pairs[i].charAt(1) - 'a'),
            Set.of(setOf.get(source), setOf.get(target)));
      } else {
        assertEquals(setOf.get(source), setOf.get(target));
        pieces.union(source, target);
      }
    }
    assertEquals(setCount, pieces.numberOfSets(), "a branch set is not connected");
  }

  /** Asserts that the minor is one, and that its edges alone need two pages. */
  static void assertProvesNo(WeightedGraph graph, MinorWitness witness) {
    assertIsMinor(graph, witness);
    WeightedGraph weighted = graph.withWeights(witness.weights());
    assertFalse(fitsOnePage(weighted.subgraph(witness.edges())), witness::toString);
  }

  /** Tries, from the left, every set of nodes that can start a one-page order. */
  public static boolean fitsOnePage(WeightedGraph graph) {
    assertTrue(graph.nodeCount() < Integer.SIZE - 1);
    return canFinish(graph, 0, new HashSet<>());
  }

  private static boolean canFinish(WeightedGraph graph, int placed, Set<Integer> seen) {
    if (!seen.add(placed)) {
      return false;
    }
    for (int next = 0; next < graph.nodeCount(); next++) {
      if ((placed >> next & 1) == 0
          && mayFollow(graph, placed, next)
          && canFinish(graph, placed | 1 << next, seen)) {
        return true;
      }
    }
    return Integer.bitCount(placed) == graph.nodeCount();
  }

  private static boolean mayFollow(WeightedGraph graph, int placed, int next) {
    double heaviestEnding = Double.NEGATIVE_INFINITY;
    double lightestPassing = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if ((placed >> graph.source(edge) & 1) == (placed >> graph.target(edge) & 1)) {
        continue;
      }
      if (graph.source(edge) == next || graph.target(edge) == next) {
        heaviestEnding = Math.max(heaviestEnding, graph.weight(edge));
      } else {
        lightestPassing = Math.min(lightestPassing, graph.weight(edge));
      }
    }
    return heaviestEnding <= lightestPassing;
  }

  /** Tells whether an order names each node once and fits one page. */
  static boolean isOnePageOrder(WeightedGraph graph, int[] order) {
    int placed = 0;
    for (int node : order) {
      if (!mayFollow(graph, placed, node)) {
        return false;
      }
      placed |= 1 << node;
    }
    return order.length == graph.nodeCount()
        && Arrays.stream(order).distinct().count() == order.length;
  }
}
