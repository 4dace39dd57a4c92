package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.internal.spine.Orders;

class ConstraintsTest {
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final LayoutOptions DEFAULTS = LayoutOptions.defaults();

  private final SplittableRandom random = new SplittableRandom(10);

  /** Turns each edge forward in an order, so that a directed order exists. */
  static WeightedGraph forwardIn(int[] order, WeightedGraph graph) {
    PqLayout layout = PqLayout.forOrder(graph, order);
    int count = graph.edgeCount();
    return WeightedGraph.of(
        graph.nodeCount(),
        IntStream.range(0, count).map(edge -> order[layout.left(edge)]).toArray(),
        IntStream.range(0, count).map(edge -> order[layout.right(edge)]).toArray(),
        IntStream.range(0, count).mapToDouble(graph::weight).toArray());
  }

  /**
   * Asks for the kinds in a bit set (groups, direction, first, last), all of which the order keeps.
   */
  static LayoutOptions keptBy(int[] order, int kinds, SplittableRandom random) {
    int[] groups = new int[order.length];
    for (int i = 0, group = 0; i < order.length; i++) {
      group += random.nextInt(3) / 2;
      groups[order[i]] = group % 3 == 2 ? -1 : group;
    }
    LayoutOptions options = (kinds & 1) == 0 ? DEFAULTS : DEFAULTS.withGroups(groups);
    options = (kinds & 2) == 0 ? options : options.withDirectedOrder();
    options = (kinds & 4) == 0 ? options : options.withFirst(order[0]);
    return (kinds & 8) == 0 ? options : options.withLast(order[order.length - 1]);
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void everyCombinationGetsTheOptimumOfBruteForce(PageRule rule) {
    for (int round = 0; round < 240; round++) {
      int[] order = Orders.shuffled(6, random);
      WeightedGraph graph =
          forwardIn(
              order, RandomGraphs.multigraph(6, random.nextInt(17), 1 + random.nextInt(9), random));
      LayoutOptions options = keptBy(order, round % 16, random);
      OrderConstraints constraints = options.constraintsFor(graph);
      assertBest(graph, options, rule, spine -> BruteForce.keeps(constraints, spine));
    }
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void theyCombineWithSeparatedSides(PageRule rule) {
    for (int round = 0; round < 96; round++) {
      int[] order = {2, 0, 4, 5, 1, 3};
      WeightedGraph graph =
          forwardIn(order, RandomGraphs.bipartite(3, 1 + random.nextInt(12), 6, random));
      LayoutOptions options = keptBy(order, round % 16, random).withSeparatedSides();
      OrderConstraints constraints = options.constraintsFor(graph);
      assertBest(
          graph,
          options,
          rule,
          spine -> BruteForce.keeps(constraints, spine) && BruteForce.isSeparated(graph, spine));
    }
  }

  private static void assertBest(
      WeightedGraph graph, LayoutOptions options, PageRule rule, Predicate<int[]> allowed) {
    LayoutResult result = LayoutSearch.run(graph, options.withRule(rule));
    assertTrue(allowed.test(result.layout().order()));
    assertEquals(BruteForce.pagesOver(graph, allowed, rule), result.pages());
    assertTrue(result.isOptimal());
    assertEquals(LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(result, AMPLE));
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void tenNodesAreSolvedExactlyByDefault(PageRule rule) {
    for (int kinds : new int[] {1, 4, 13, 15}) {
      int[] order = Orders.shuffled(10, random);
      WeightedGraph graph = forwardIn(order, RandomGraphs.multigraph(10, 36, 30, random));
      LayoutResult result = LayoutSearch.run(graph, keptBy(order, kinds, random).withRule(rule));
      assertTrue(
          result.summary().matches(".*proven optimal.* for the allowed orders"), result::summary);
    }
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void largeGraphsWithLoneNodesKeepThemToo(PageRule rule) {
    for (int kinds = 1; kinds < 16; kinds++) {
      int[] order = Orders.shuffled(400, random);
      WeightedGraph graph = forwardIn(order, RandomGraphs.multigraph(400, 500, 50, random));
      LayoutOptions options =
          keptBy(order, kinds, random).withRule(rule).withTime(Duration.ofMillis(60));
      LayoutResult result =
          LayoutSearch.run(graph, kinds % 3 == 0 ? options.withMaxPages(1) : options);
      assertTrue(BruteForce.keeps(options.constraintsFor(graph), result.layout().order()));
    }
  }

  @Test
  void theValidatorAcceptsExactlyTheOrdersThatKeepThem() {
    WeightedGraph graph = RandomGraphs.multigraph(5, 0, 1, random);
    for (int round = 0; round < 60; round++) {
      OrderConstraints constraints =
          RandomGraphs.constraintsKeptBy(Orders.shuffled(5, random), random);
      for (int[] order : BruteForce.orders(5, any -> true)) {
        if (BruteForce.keeps(constraints, order)) {
          constraints.check(graph, order);
        } else {
          assertThrows(InvalidLayoutException.class, () -> constraints.check(graph, order));
        }
      }
    }
  }

  @Test
  void aCombinationIsRefusedExactlyIfNoOrderKeepsIt() {
    for (int round = 0; round < 400; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(5, random.nextInt(5), 3, random);
      LayoutOptions options =
          keptBy(Orders.shuffled(5, random), 2 + 4 * random.nextInt(4), random)
              .withGroups(random.ints(5, -1, 3).toArray());
      OrderConstraints constraints = options.constraintsFor(graph);
      if (BruteForce.orders(5, order -> BruteForce.keeps(constraints, order)).isEmpty()) {
        assertThrows(IllegalArgumentException.class, () -> LayoutSearch.run(graph, options));
      } else {
        assertTrue(
            BruteForce.keeps(constraints, LayoutSearch.run(graph, options).layout().order()));
      }
    }
  }

  @Test
  void aCycleIsNamed() {
    WeightedGraph.Builder graph = WeightedGraph.builder();
    graph.addEdge("way in", "Ann", 1);
    graph.addEdge("Ann", "Bo", 1);
    graph.addEdge("Bo", "Cy", 1);
    graph.addEdge("Cy", "Ann", 1);
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> LayoutSearch.run(graph.build(), DEFAULTS.withDirectedOrder()))
            .getMessage();
    assertTrue(Stream.of("Ann", "Bo", "Cy").allMatch(message::contains), message);
    assertFalse(message.contains("way in"), message);
  }
}
