package org.pqlayout.core.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.core.bounds.Quantity.ALL_WEIGHTS;
import static org.pqlayout.core.bounds.Quantity.GIVEN_WEIGHTS;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.generate.OnePageWeights;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.onepage.ForbiddenMinor;
import org.pqlayout.core.onepage.OnePageFit;

class BoundsTableTest {
  private final SplittableRandom random = new SplittableRandom(13);

  private static LowerBound row(BoundsTable table, String name) {
    return (LowerBound)
        table.rows(ALL_WEIGHTS).stream().filter(b -> b.name().equals(name)).findAny().orElseThrow();
  }

  @Test
  void boundsEncloseTheOptimum() {
    for (int round = 0; round < 200; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(5, random.nextInt(13), 8, random);
      BoundsTable table = BoundsTable.of(graph);
      int optimum = BruteForce.pages(graph);
      assertTrue(table.lower(GIVEN_WEIGHTS) <= optimum && optimum <= table.upper(GIVEN_WEIGHTS));
      assertTrue(table.upper(GIVEN_WEIGHTS) <= table.upper(ALL_WEIGHTS));
      assertTrue(table.lower(ALL_WEIGHTS) <= table.upper(ALL_WEIGHTS));
    }
  }

  @Test
  void boundsForWorstWeightsSayNothingAboutEqualOnes() {
    WeightedGraph clique = CompleteGraphs.complete(43);
    BoundsTable table = BoundsTable.of(clique.withWeights(new double[clique.edgeCount()]));
    assertEquals("pqn(G,w) is 1", table.summary(GIVEN_WEIGHTS));
    assertEquals("pqn(G) is between 9 and 42", table.summary(ALL_WEIGHTS));
    assertEquals(4, row(table, "Clique").pages());
    assertEquals(9, row(table, "Clique, by counting").pages());
    assertEquals(40, row(table, "Biclique").nodes().length);
    assertEquals(2, row(table, "Forbidden minor").pages());
  }

  @Test
  void oddBicliqueIsRoundedDownToEven() {
    assertEquals(2, row(BoundsTable.of(CompleteGraphs.bipartite(11, 30)), "Biclique").pages());
    assertEquals(3, row(BoundsTable.of(CompleteGraphs.bipartite(12, 30)), "Biclique").pages());
  }

  @Test
  void findsCliqueAndBicliquePlantedInLargeSparseGraph() {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    for (int edge = 0; edge < 30_000; edge++) {
      builder.addEdge("n" + random.nextInt(10_000), "n" + random.nextInt(10_000), 1);
    }
    for (int i = 0; i < 22; i++) {
      for (int j = 0; j < 22; j++) {
        builder.addEdge("n" + i, "n" + j, 1);
        builder.addEdge("n" + (100 + i), "n" + (200 + j), 1);
      }
    }
    BoundsTable table = BoundsTable.of(builder.build());
    assertEquals(22, row(table, "Clique").nodes().length);
    assertEquals(44, row(table, "Biclique").nodes().length);
    assertEquals(5, table.lower(ALL_WEIGHTS));
  }

  @Test
  void cliqueAndBicliqueAreWhatTheyClaim() {
    for (int round = 0; round < 100; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(20 + round, 200 + 30 * round, 2, random);
      Set<List<Integer>> joined = new HashSet<>();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        if (!graph.isLoop(edge)) {
          joined.add(List.of(graph.source(edge), graph.target(edge)));
          joined.add(List.of(graph.target(edge), graph.source(edge)));
        }
      }
      BoundsTable table = BoundsTable.of(graph);
      for (String name : List.of("Clique", "Biclique")) {
        int[] nodes = row(table, name).nodes();
        for (int i = 0; i < nodes.length; i++) {
          for (int j = 0; j < i; j++) {
            boolean needed = name.equals("Clique") || j < nodes.length / 2 && i >= nodes.length / 2;
            assertTrue(!needed || joined.contains(List.of(nodes[i], nodes[j])), name);
          }
        }
      }
    }
  }

  @Test
  void boundOfResultCountsOnlyOverAllOrders() {
    PqLayout layout = PqLayout.forOrder(ForbiddenMinor.F3.graph(), Orders.identity(4));
    for (Scope scope : List.of(Scope.ALL_ORDERS, Scope.SEPARATED_ORDERS, Scope.FIXED_ORDER)) {
      BoundsTable table = BoundsTable.of(LayoutResult.of(layout, 2, Orders.identity(6), scope));
      assertEquals(scope == Scope.ALL_ORDERS ? 2 : 1, table.lower(GIVEN_WEIGHTS));
      assertEquals(layout.pageCount(), table.upper(GIVEN_WEIGHTS));
    }
  }

  @Test
  void answerAboutGivenWeightsTightensTheirBounds() {
    WeightedGraph hard = ForbiddenMinor.F3.graph();
    assertEquals(2, BoundsTable.of(hard, OnePageFit.decide(hard)).lower(GIVEN_WEIGHTS));
    WeightedGraph easy = OnePageWeights.forOrder(hard, Orders.identity(4));
    assertEquals(1, BoundsTable.of(easy, OnePageFit.decide(easy)).upper(GIVEN_WEIGHTS));
  }

  @Test
  void graphWithoutNodesNeedsNoPage() {
    assertEquals(
        "pqn(G,w) is 0; pqn(G) is 0", BoundsTable.of(WeightedGraph.builder().build()).toString());
  }

  /** Returns one page of all of F3 but an edge, which is worth so much. */
  private static LayoutResult allButOneEdge(Keep keep, double worth, boolean provenBest) {
    WeightedGraph graph = ForbiddenMinor.F3.graph();
    PqLayout layout = PqLayout.ofKept(graph, new int[] {0, 1, 2, 3}, new int[] {1, 1, 1, 0, 1, 1});
    return LayoutResult.of(layout, 1, new int[] {0}, LayoutResult.Scope.ALL_ORDERS)
        .withPageBudget(1, keep, new double[] {1, 1, 1, worth, 1, 1}, provenBest);
  }

  @Test
  void layoutThatLeavesAnEdgeOutIsNoUpperBound() {
    LayoutResult result = allButOneEdge(Keep.EDGES, 1, false);
    assertEquals(
        "pqn(G,w) is between 1 and 3", BoundsTable.of(result).summary(Quantity.GIVEN_WEIGHTS));
    OnePageFit fit = OnePageFit.decide(result.layout().graph());
    assertEquals(
        "pqn(G,w) is between 2 and 3", BoundsTable.of(result, fit).summary(Quantity.GIVEN_WEIGHTS));
  }

  @Test
  void provenBestBudgetIsTooSmallOnlyIfSomethingOfWorthIsLost() {
    assertEquals(
        2, BoundsTable.of(allButOneEdge(Keep.EDGES, 0, true)).lower(Quantity.GIVEN_WEIGHTS));
    assertEquals(
        2, BoundsTable.of(allButOneEdge(Keep.WEIGHT, 1, true)).lower(Quantity.GIVEN_WEIGHTS));
    assertEquals(
        1, BoundsTable.of(allButOneEdge(Keep.WEIGHT, 0, true)).lower(Quantity.GIVEN_WEIGHTS));
  }
}
