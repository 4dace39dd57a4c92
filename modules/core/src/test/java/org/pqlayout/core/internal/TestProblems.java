package org.pqlayout.core.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.OrderConstraints;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.method.Problem;
import org.pqlayout.core.internal.order.Constraints;
import org.pqlayout.core.internal.order.OrderSpace;
import org.pqlayout.core.internal.rule.Rule;
import org.pqlayout.core.internal.spine.Placement;
import org.pqlayout.core.internal.spine.RankedGraph;

/** Between the public values and those of the searches. */
public final class TestProblems {
  private TestProblems() {}

  /** Drops self-loops and isolated nodes, as the engine does before any search. */
  public static WeightedGraph arcsOf(WeightedGraph graph) {
    return graph.subgraph(
        IntStream.range(0, graph.edgeCount()).filter(e -> !graph.isLoop(e)).toArray());
  }

  public static Problem problem(WeightedGraph graph, Scope scope, int[] order) {
    return problem(graph, scope, order, OrderConstraints.none());
  }

  public static Problem problem(WeightedGraph graph, PageRule rule, Scope scope, int[] order) {
    return problem(graph, new Rule(rule, 0), scope, order, OrderConstraints.none());
  }

  /** Takes constraints that {@code allowedOrder} keeps. */
  public static Problem problem(
      WeightedGraph graph, Scope scope, int[] allowedOrder, OrderConstraints constraints) {
    return problem(graph, Rule.PRIORITY, scope, allowedOrder, constraints);
  }

  public static Problem problem(
      WeightedGraph graph,
      Rule rule,
      Scope scope,
      int[] allowedOrder,
      OrderConstraints constraints) {
    int edges = graph.edgeCount();
    RankedGraph ranked =
        RankedGraph.ofWeights(
            graph.nodeCount(),
            IntStream.range(0, edges).map(graph::source).toArray(),
            IntStream.range(0, edges).map(graph::target).toArray(),
            IntStream.range(0, edges).mapToDouble(graph::weight).toArray());
    Constraints forSearch =
        Constraints.of(
            graph.nodeCount(),
            IntStream.range(0, graph.nodeCount()).map(constraints::groupOf).toArray(),
            IntStream.range(0, constraints.beforeCount()).map(constraints::earlier).toArray(),
            IntStream.range(0, constraints.beforeCount()).map(constraints::later).toArray(),
            constraints.first().orElse(-1),
            constraints.last().orElse(-1));
    return Problem.of(ranked, rule, new OrderSpace(ranked, scope, allowedOrder, forSearch));
  }

  public static PqLayout validated(WeightedGraph graph, Placement placement) {
    return validated(graph, placement, PageRule.PRIORITY);
  }

  public static PqLayout validated(WeightedGraph graph, Placement placement, PageRule rule) {
    assertTrue(placement.keptEdges().count() == graph.edgeCount() - graph.loopCount());
    return PqLayout.ofKept(graph, placement.order, placement.pageOfEdge, rule, 0);
  }
}
