package org.pqlayout.core.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.onepage.Family;
import org.pqlayout.core.onepage.Recognition;

class OnePageGraphsTest {
  @ParameterizedTest
  @EnumSource(Family.class)
  void memberIsOfExactlyItsFamily(Family family) {
    for (int seed = 0; seed < 200; seed++) {
      int extra = OnePageGraphs.hasOneSize(family) ? 0 : seed % 40;
      int nodes = OnePageGraphs.fewestNodes(family) + extra;
      WeightedGraph graph = OnePageGraphs.random(family, nodes, seed);
      assertEquals(nodes, graph.nodeCount());
      assertEquals(graph.edgeCount(), graph.distinctWeights());
      assertEquals(0, graph.parallelEdgeCount());
      assertEquals(Map.of(family, 1), Recognition.of(graph).familyCounts());
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void refusesTooFewNodesAndTooMany(Family family) {
    for (int nodes : new int[] {OnePageGraphs.fewestNodes(family) - 1, Integer.MAX_VALUE}) {
      assertThrows(IllegalArgumentException.class, () -> OnePageGraphs.random(family, nodes, 1));
    }
  }
}
