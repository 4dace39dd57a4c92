package org.pqlayout.core.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.OnePageFit;

class TwoTreesTest {
  @Test
  void everyNodeIsStackedOntoAnEdge() {
    List<WeightedGraph> graphs =
        List.of(TwoTrees.h(1), TwoTrees.h(2), TwoTrees.h(3), TwoTrees.g(1), TwoTrees.g(2));
    assertEquals(
        List.of(3, 58, 4088, 3, 2338), graphs.stream().map(WeightedGraph::nodeCount).toList());
    for (WeightedGraph graph : graphs) {
      assertEquals(2 * graph.nodeCount() - 3, graph.edgeCount());
      Set<Set<Integer>> edges = new HashSet<>(Set.of(Set.of(0, 1)));
      for (int edge = 1; edge < graph.edgeCount(); edge += 2) {
        assertTrue(edges.contains(Set.of(graph.source(edge), graph.source(edge + 1))));
        for (int side = edge; side <= edge + 1; side++) {
          assertEquals((edge + 3) / 2, graph.target(side));
          assertTrue(graph.weight(side) > 0);
          edges.add(Set.of(graph.source(side), graph.target(side)));
        }
      }
    }
  }

  @Test
  void leftGrowingOrdersHaveLargeInversions() {
    SplittableRandom random = new SplittableRandom(23);
    for (int k = 1; k <= 3; k++) {
      WeightedGraph graph = TwoTrees.h(k);
      for (int round = 0; round < 10; round++) {
        double[] x = new double[graph.nodeCount()];
        x[round % 2] = -1;
        for (int node = 2; node < x.length; node++) {
          double rightParent =
              Math.max(x[graph.source(2 * node - 3)], x[graph.source(2 * node - 2)]);
          // Staying close to the parent keeps the edges short and the inversions small.
          x[node] = rightParent - random.nextDouble(0.5, 1) * Math.pow(0.9, node % 50);
        }
        int[] order = Orders.sortedBy(x.length, node -> x[node]);
        assertTrue(PqLayout.forOrder(graph, order).largestInversion().length >= k);
      }
    }
  }

  @Test
  void secondGraphNeedsTwoPagesInEveryOrder() {
    assertEquals(OnePageFit.Answer.NO, OnePageFit.decide(TwoTrees.g(2)).answer());
  }

  @Test
  void largerOnesAreRefusedWithTheirSize() {
    assertRefused("H(5) would have 104,620,952 nodes", () -> TwoTrees.h(5));
    assertRefused("G(3) would have 144,030,152 nodes", () -> TwoTrees.g(3));
    assertRefused("G(2147483647) would have more than", () -> TwoTrees.g(Integer.MAX_VALUE));
    assertRefused("k must be 1 or more", () -> TwoTrees.h(0));
  }

  private static void assertRefused(String start, Executable request) {
    String message = assertThrows(IllegalArgumentException.class, request).getMessage();
    assertTrue(message.startsWith(start), message);
  }
}
