package org.pqlayout.core.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.bound.counting.Staircases;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.OnePageFit;

class CompleteGraphsTest {
  private final SplittableRandom random = new SplittableRandom(17);

  @Test
  void smallBicliquesNeedTheSmallerSideInEverySeparatedOrder() {
    for (int m = 1; m <= 4; m++) {
      for (int n = 1; m + n <= 7; n++) {
        assertEquals(Math.min(m, n), BruteForce.separatedPages(CompleteGraphs.bipartite(m, n)));
      }
    }
  }

  @Test
  void searchProvesThatForSeparatedOrders() {
    LayoutOptions separated = LayoutOptions.defaults().withSeparatedSides();
    for (int[] sides : new int[][] {{2, 7}, {5, 3}, {4, 4}}) {
      LayoutResult result =
          LayoutSearch.run(CompleteGraphs.bipartite(sides[0], sides[1]), separated);
      assertEquals(Math.min(sides[0], sides[1]), result.pages());
      assertTrue(result.isOptimal());
    }
  }

  @Test
  void largerBicliquesHaveThatInversionAndNeedNoMore() {
    for (int m = 1; m <= 15; m++) {
      for (int n = 1; n <= 15; n++) {
        int[] order = separatedOrder(m, n);
        for (int[] spine : new int[][] {order, Orders.reversed(order)}) {
          PqLayout layout = PqLayout.forOrder(CompleteGraphs.bipartite(m, n), spine);
          assertEquals(Math.min(m, n), layout.largestInversion().length);
          assertEquals(Math.min(m, n), layout.pageCount());
        }
      }
    }
  }

  @Test
  void anySeparatedOrderNeedsExactlyItsLargestInversion() {
    for (int round = 0; round < 300; round++) {
      WeightedGraph graph = RandomGraphs.bipartite(12, 1 + round, 20, random);
      int[] order = IntStream.of(separatedOrder(12, 12)).map(v -> v % 12 * 2 + v / 12).toArray();
      PqLayout layout = PqLayout.forOrder(graph, order);
      assertEquals(layout.largestInversion().length, layout.pageCount());
    }
  }

  private int[] separatedOrder(int m, int n) {
    return IntStream.concat(
            IntStream.of(Orders.shuffled(m, random)),
            IntStream.of(Orders.shuffled(n, random)).map(node -> m + node))
        .toArray();
  }

  @Test
  void eachWeightIsPerfectMatchingBetweenTheHalves() {
    for (WeightedGraph graph :
        new WeightedGraph[] {CompleteGraphs.bipartite(6, 6), CompleteGraphs.complete(12)}) {
      for (int node : Orders.identity(12)) {
        long weightsAcross =
            IntStream.range(0, graph.degree(node))
                .map(i -> graph.incidentEdge(node, i))
                .filter(edge -> graph.source(edge) < 6 != graph.target(edge) < 6)
                .map(graph::rank)
                .distinct()
                .count();
        assertEquals(6, weightsAcross);
      }
      assertEquals(6, graph.distinctWeights());
      // The paper's bound for K(6,6) is 2.
      assertEquals(OnePageFit.Answer.NO, OnePageFit.decide(graph).answer());
    }
  }

  @Test
  void refusesSizesThatMakeNoSenseOrDoNotFit() {
    assertEquals(0, CompleteGraphs.complete(1).edgeCount());
    assertThrows(IllegalArgumentException.class, () -> CompleteGraphs.bipartite(0, 3));
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> CompleteGraphs.complete(100_000));
    assertTrue(refusal.getMessage().contains("4,999,950,000 edges"), refusal::getMessage);
  }

  @Test
  void countingWeightsNeedAFifthOfTheNodesInEveryOrder() {
    for (int n = 2; n <= 60; n++) {
      WeightedGraph graph = CompleteGraphs.completeForCounting(n);
      for (int node : Orders.identity(n)) {
        assertEquals(
            n - 1,
            IntStream.range(0, n - 1)
                .map(i -> graph.rank(graph.incidentEdge(node, i)))
                .distinct()
                .count());
      }
      int bound = (n + 4) / 5;
      int suffix = Math.max(1, 2 * (bound - 1));
      assertTrue(Staircases.needed(suffix, n, (long) suffix * (n - suffix)) >= bound);
    }
    assertTrue(BruteForce.pages(CompleteGraphs.completeForCounting(6)) >= 2);
  }
}
