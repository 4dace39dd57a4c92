package org.pqlayout.core.internal.operators.construct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.NetworkKinds;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.method.Method;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.operators.SampledConstruction;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;
import org.pqlayout.core.internal.spine.Subgraph;

class EvolutionTest {
  private final SplittableRandom random = new SplittableRandom(5);

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FIXED_ORDER")
  void aSampledBestFitKeepsItsScopeAndIsNoWorseThanGreedy(Scope scope) {
    WeightedGraph graph = RandomGraphs.bipartite(500, 170_000, 170_000, random);
    int[] order = Orders.sortedBy(graph.nodeCount(), node -> node % 2);
    OrderConstraints constraints =
        scope == Scope.CONSTRAINED_ORDERS
            ? OrderConstraints.none()
                .withGroups(IntStream.range(0, order.length).map(node -> node % 7).toArray())
            : OrderConstraints.none();
    Problem problem = TestProblems.problem(graph, scope, order, constraints);
    assertTrue(NodeSample.suits(problem.graph));
    Method.Search search = new SampledConstruction().start(problem, 0, random);
    Placement start = problem.greedy(problem.orders.repair(order));
    Placement swept = null;
    while (swept == null) {
      swept = search.advance(Budget.of(1_000_000), start, 1).layout;
    }
    assertTrue(problem.orders.allows(swept.order));
    int pages = TestProblems.validated(graph, swept).pageCount();
    assertTrue(pages <= problem.greedy(swept.order).pages, pages + " pages");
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
}
