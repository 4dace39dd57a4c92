package org.pqlayout.core.internal.bound.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.method.Findings;
import org.pqlayout.core.internal.method.Problem;

class ObstructionsTest {
  @ParameterizedTest
  @EnumSource(names = {"STACK", "QUEUE"})
  void anObstructionNeedsThePagesThatItClaims(PageRule rule) {
    SplittableRandom random = new SplittableRandom(1);
    int raised = 0;
    for (int trial = 0; trial < 150; trial++) {
      Scope scope = trial % 3 == 0 ? Scope.SEPARATED_ORDERS : Scope.ALL_ORDERS;
      WeightedGraph graph = draw(scope == Scope.SEPARATED_ORDERS, random);
      Problem problem = TestProblems.problem(graph, rule, scope, null);
      Findings found = Obstructions.find(problem, () -> false);
      int bound = found.witness.pages;
      int pages = BruteForce.pages(graph, scope, null, rule);
      assertTrue(bound <= BruteForce.pages(graph.subgraph(found.witness.edges), scope, null, rule));
      assertTrue(Obstructions.against(problem.on(found.witness.edges), bound - 1).isPresent());
      assertFalse(Obstructions.against(problem, pages).isPresent());
      if (rule == PageRule.STACK && scope == Scope.ALL_ORDERS) {
        // On so few nodes every planar graph fits two stacks.
        assertEquals(pages, bound);
        assertEquals(pages == 1, Obstructions.find(problem, () -> true).layout != null);
        assertEquals(pages == 1, found.layout != null && found.layout.pages == 1);
      }
      raised += bound > 1 ? 1 : 0;
    }
    assertTrue(raised > 30, raised + " bounds above 1");
  }

  @ParameterizedTest
  @EnumSource(names = {"STACK", "QUEUE"})
  void noOrderLeavesOutLessThanTheExcess(PageRule rule) {
    SplittableRandom random = new SplittableRandom(2);
    int forced = 0;
    for (int trial = 0; trial < 30; trial++) {
      WeightedGraph drawn = draw(trial % 2 == 0, random);
      Problem problem = TestProblems.problem(drawn, rule, Scope.ALL_ORDERS, null);
      WeightedGraph graph = drawn.subgraph(problem.graph.simpleArcs());
      int pages = 1 + trial % 3 / 2;
      int excess = EdgeCount.excess(problem, pages);
      double[] worth = new double[graph.edgeCount()];
      Arrays.fill(worth, 1);
      for (int[] order : BruteForce.orders(graph.nodeCount(), any -> excess > 0)) {
        assertTrue(
            BruteForce.leastLoss(BruteForce.conflicts(graph, order, rule), worth, pages) >= excess);
      }
      forced += excess;
    }
    assertTrue(forced > 0);
  }

  private static WeightedGraph draw(boolean isBipartite, SplittableRandom random) {
    int edges = random.nextInt(8, 36);
    return TestProblems.arcsOf(
        isBipartite
            ? RandomGraphs.bipartite(3, edges, 3, random)
            : RandomGraphs.multigraph(6, edges, 3, random));
  }
}
