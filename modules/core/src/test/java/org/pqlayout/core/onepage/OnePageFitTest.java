package org.pqlayout.core.onepage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.generate.OnePageWeights;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.OnePageFit.Answer;

class OnePageFitTest {
  private final SplittableRandom random = new SplittableRandom(7);

  @Test
  void checkOverSetsEqualsTryingAllOrders() {
    for (int round = 0; round < 200; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(5, random.nextInt(6, 13), 6, random);
      assertEquals(BruteForce.pages(graph) <= 1, Evidence.fitsOnePage(graph));
    }
  }

  @Test
  void equalsExhaustiveSearchOnMultigraphsWithTies() {
    int[] answers = new int[Answer.values().length];
    for (int round = 0; round < 3000; round++) {
      int nodes = random.nextInt(2, 13);
      int edges = random.nextInt(nodes, 2 * nodes + 3);
      WeightedGraph graph = RandomGraphs.multigraph(nodes, edges, random.nextInt(2, 20), random);
      OnePageFit fit = OnePageFit.decide(graph);
      answers[fit.answer().ordinal()]++;
      if (Evidence.fitsOnePage(graph)) {
        assertEquals(Answer.YES, fit.answer());
        assertTrue(Evidence.isOnePageOrder(graph, fit.layout().orElseThrow().order()));
      } else {
        assertEquals(Answer.NO, fit.answer());
        assertFalse(Evidence.fitsOnePage(graph.subgraph(fit.witness())));
      }
    }
    assertTrue(answers[Answer.YES.ordinal()] > 300 && answers[Answer.NO.ordinal()] > 300);
  }

  @Test
  void parallelEdgesCanPushOneTriangleOffOnePage() {
    WeightedGraph triangle = SmallGraphs.parse("ab=1 ab=4 bc=2 bc=5 ca=3 ca=6");
    assertTrue(Recognition.of(triangle).isOnePage());
    assertEquals(Answer.NO, OnePageFit.decide(triangle).answer());
  }

  @Test
  void findsTheHiddenOrderOfGraphWithMinor() {
    WeightedGraph graph = RandomGraphs.multigraph(300, 1500, 1, random);
    graph = OnePageWeights.forOrder(graph, Orders.shuffled(300, random));
    assertFalse(Recognition.of(graph).isOnePage());
    assertEquals(1, OnePageFit.decide(graph).layout().orElseThrow().pageCount());
  }

  @Test
  void refutesLargeGraphBySmallPart() {
    WeightedGraph grid = grid(100);
    OnePageFit fit = OnePageFit.decide(SmallGraphs.union(List.of(SmallGraphs.parse("ab"), grid)));
    assertEquals(Answer.NO, fit.answer());
    assertTrue(fit.witness().length < 30, fit::summary);
  }

  @Test
  void refutesLargeGraphWithoutTriangles() {
    assertEquals(Answer.NO, OnePageFit.decide(CompleteGraphs.bipartite(400, 400)).answer());
  }

  @Test
  void isUndecidedWhenCancelledOrOutOfTime() {
    WeightedGraph graph = grid(10);
    assertEquals(Answer.UNDECIDED, OnePageFit.decide(graph, () -> true).answer());
    OnePageFit late = OnePageFit.decide(graph, Duration.ZERO, () -> false);
    assertTrue(late.summary().startsWith("undecided: "));
  }

  @Test
  void takesOnlyBoundOverAllOrdersFromResult() {
    PqLayout badOrder = PqLayout.forOrder(SmallGraphs.parse("ab=2 ac=1"), new int[] {0, 1, 2});
    int[] both = {0, 1};
    LayoutResult fixed = LayoutResult.of(badOrder, 2, both, LayoutResult.Scope.FIXED_ORDER);
    assertEquals(Answer.YES, OnePageFit.of(fixed, () -> false).answer());

    PqLayout hard = PqLayout.forOrder(ForbiddenMinor.F3.graph(), Orders.identity(4));
    int[] all = Orders.identity(6);
    LayoutResult proven = LayoutResult.of(hard, 2, all, LayoutResult.Scope.ALL_ORDERS);
    assertArrayEquals(all, OnePageFit.of(proven, () -> true).witness());
  }

  private WeightedGraph grid(int side) {
    WeightedGraph.Builder grid = WeightedGraph.builder();
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        grid.addEdge(x + "," + y, x + 1 + "," + y, random.nextDouble());
        grid.addEdge(x + "," + y, x + "," + (y + 1), random.nextDouble());
      }
    }
    return grid.build();
  }
}
