package org.pqlayout.core.internal.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.Problem;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

class ThriftBreederTest {
  private final SplittableRandom random = new SplittableRandom(5);

  @Test
  void noPageOfAnySweepHoldsAConflict() {
    for (int round = 0; round < 200; round++) {
      WeightedGraph graph =
          TestProblems.arcsOf(RandomGraphs.multigraph(3 + round / 10, 60, 1 + round % 20, random));
      int[] order = Orders.identity(graph.nodeCount());
      long[] conflicts = BruteForce.conflicts(graph, order);
      ThriftBreeder breeder =
          ThriftBreeder.of(
              TestProblems.problem(graph, Scope.FIXED_ORDER, order), order, null, 1, random);
      for (int sweep = 0; sweep < 6; sweep++) {
        int[] page = nextLayout(breeder).pageOfEdge;
        for (int edge = 0; edge < page.length; edge++) {
          for (int other = 0; other < page.length; other++) {
            assertFalse(page[edge] == page[other] && (conflicts[edge] >>> other & 1) != 0);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Scope.class)
  void aRehearsedSweepKeepsItsScopeAndIsNoWorseThanGreedy(Scope scope) {
    WeightedGraph graph = RandomGraphs.bipartite(500, 170_000, 170_000, random);
    int[] order = Orders.sortedBy(graph.nodeCount(), node -> node % 2);
    Problem problem =
        scope == Scope.CONSTRAINED_ORDERS
            ? TestProblems.problem(
                graph,
                scope,
                order,
                OrderConstraints.none()
                    .withGroups(IntStream.range(0, order.length).map(node -> node % 7).toArray()))
            : TestProblems.problem(graph, scope, order);
    assertTrue(NodeSample.suits(problem.graph));
    StartingOrders starts =
        scope == Scope.FIXED_ORDER ? null : new StartingOrders(problem, 0, 1, random);
    Placement swept = nextLayout(ThriftBreeder.of(problem, order, starts, 1000, random));
    assertTrue(problem.allows(swept.order));
    int pages = TestProblems.validated(graph, swept).pageCount();
    assertTrue(pages <= Placement.greedy(problem.graph, swept.order).pages, pages + " pages");
  }

  @Test
  void aSampleHasHalfTheNodesAtMostAndAllEdgesBetweenThem() {
    RankedGraph graph =
        TestProblems.problem(NetworkKinds.distances(700, 1), Scope.ALL_ORDERS, null).graph;
    Subgraph sample = NodeSample.of(graph, random);
    int nodes = sample.nodes.length;
    assertTrue(nodes > 100 && nodes <= 350, nodes + " nodes");
    assertEquals(nodes * (nodes - 1) / 2, sample.edges.length);
  }

  private static Placement nextLayout(ThriftBreeder breeder) {
    Placement swept = null;
    while (swept == null) {
      swept = breeder.advance(Budget.of(5000));
    }
    return swept;
  }
}
