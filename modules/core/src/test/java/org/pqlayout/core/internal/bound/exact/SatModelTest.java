package org.pqlayout.core.internal.bound.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;

class SatModelTest {
  /** Under a page budget the model gets the whole graph, with its self-loops. */
  @ParameterizedTest
  @EnumSource(Scope.class)
  void selfLoopsCostNoPage(Scope scope) {
    SplittableRandom random = new SplittableRandom(3);
    for (int round = 0; round < 60; round++) {
      PageRule rule = PageRule.values()[round % 3];
      WeightedGraph arcs = RandomGraphs.bipartite(3, 3 + random.nextInt(8), 5, random);
      int[] order = Orders.shuffled(arcs.nodeCount(), random);
      Problem problem = TestProblems.problem(withLoops(arcs), rule, scope, order);
      SatModel model = new SatModel(problem, BruteForce.pages(arcs, scope, order, rule));
      assertEquals(Answer.FITS, new SatSearch(model).advance(Budget.of(Long.MAX_VALUE)));
    }
  }

  private static WeightedGraph withLoops(WeightedGraph graph) {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    IntStream.range(0, graph.nodeCount()).forEach(node -> builder.addNode(graph.id(node)));
    IntStream.range(0, graph.nodeCount()).forEach(node -> builder.addEdge(node, node, node));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      builder.addEdge(graph.source(edge), graph.target(edge), graph.weight(edge));
    }
    return builder.build();
  }
}
