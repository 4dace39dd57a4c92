package org.pqlayout.core.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;

class HardWeightsTest {
  @Test
  void whatItProvesIsWhatBruteForceFinds() {
    SplittableRandom random = new SplittableRandom(3);
    for (int round = 0; round < 12; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(6, round + round / 3, 1, random);
      LayoutResult result = HardWeights.search(graph, round, Duration.ofMillis(20));
      assertEquals(BruteForce.pages(result.layout().graph()), result.lowerBound());
    }
  }

  @Test
  void reachesTheUpperBoundOfASmallBiclique() {
    LayoutResult result = HardWeights.search(CompleteGraphs.bipartite(2, 4), 1);
    assertEquals(2, BruteForce.pages(result.layout().graph()));
  }

  @Test
  void takesHundredNodesAndEndsWhenTheBoundsMeet() {
    WeightedGraph.Builder fan = WeightedGraph.builder();
    for (int node = 1; node < 100; node++) {
      fan.addEdge("hub", "n" + node, 1);
      if (node > 1) {
        fan.addEdge("n" + (node - 1), "n" + node, 1);
      }
    }
    LayoutResult result = HardWeights.search(fan.build(), 1);
    assertEquals(2, result.lowerBound());
    assertEquals(2, result.pages());
  }

  @Test
  void cancelledSearchStillHasTheTheoremsWeights() {
    LayoutResult result = HardWeights.search(CompleteGraphs.complete(100), 1, null, () -> true);
    assertEquals(20, result.lowerBound());
    assertEquals(100, result.layout().graph().distinctWeights());
  }

  @Test
  void refusesALargeGraph() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> HardWeights.search(CompleteGraphs.complete(101), 1));
    assertTrue(refusal.getMessage().contains("101 nodes"), refusal::getMessage);
  }
}
