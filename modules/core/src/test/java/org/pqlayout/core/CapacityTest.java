package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.internal.TestProblems;
import org.pqlayout.core.internal.spine.Orders;

class CapacityTest {
  private final SplittableRandom random = new SplittableRandom(17);

  /** Tries every page, or none, for every edge. Shares no code with the product. */
  private static double leastLoss(
      WeightedGraph graph, long[] conflicts, int capacity, double[] worth, long[] pages, int edge) {
    if (edge == worth.length) {
      return 0;
    }
    double least = Double.MAX_VALUE;
    for (int page = 0;
        page < pages.length && least > 0 && (page == 0 || pages[page - 1] != 0);
        page++) {
      pages[page] ^= 1L << edge;
      if ((pages[page] & conflicts[edge]) == 0 && load(graph, pages[page]) <= capacity) {
        least = Math.min(least, leastLoss(graph, conflicts, capacity, worth, pages, edge + 1));
      }
      pages[page] ^= 1L << edge;
    }
    return least <= worth[edge]
        ? least
        : Math.min(
            least, worth[edge] + leastLoss(graph, conflicts, capacity, worth, pages, edge + 1));
  }

  private static int load(WeightedGraph graph, long edges) {
    int most = 0;
    for (int gap = 1; gap < graph.nodeCount(); gap++) {
      int over = 0;
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        over +=
            graph.source(edge) < gap != graph.target(edge) < gap ? (int) (edges >> edge & 1) : 0;
      }
      most = Math.max(most, over);
    }
    return most;
  }

  private static LayoutOptions inOrder(WeightedGraph graph, PageRule rule, int capacity) {
    LayoutOptions options =
        LayoutOptions.defaults().withFixedOrder(Orders.identity(graph.nodeCount())).withRule(rule);
    return capacity == Integer.MAX_VALUE ? options : options.withCapacity(capacity);
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void provesTheOptimumOfBruteForce(PageRule rule) {
    for (int round = 0; round < 90; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(4 + round % 11, 10, 6, random);
      int capacity = 1 + round % 4;
      LayoutOptions options = inOrder(graph, rule, capacity);
      LayoutResult result =
          LayoutSearch.run(graph, round % 5 == 0 ? options.withBalancedPages() : options);
      long[] conflicts = BruteForce.conflicts(graph, Orders.identity(graph.nodeCount()), rule);
      double[] worth =
          IntStream.range(0, 10).mapToDouble(edge -> graph.isLoop(edge) ? 0 : 1).toArray();
      assertValid(result.layout(), conflicts, capacity);
      assertTrue(leastLoss(graph, conflicts, capacity, worth, new long[result.pages() - 1], 0) > 0);
      assertTrue(result.isOptimal(), result::summary);
      assertEquals(
          LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(result, Duration.ofHours(1)));
    }
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void keepsAsMuchAsBruteForce(PageRule rule) {
    for (int round = 0; round < 60; round++) {
      Keep keep = Keep.values()[round % 2];
      int nodes = keep == Keep.EDGES ? 5 + round % 9 : 5 + round % 6;
      WeightedGraph graph =
          RandomGraphs.multigraph(nodes, 10, 1, random)
              .withWeights(random.ints(10, 0, 6).asDoubleStream().toArray());
      int capacity = round % 7 == 0 ? Integer.MAX_VALUE : 1 + round % 3;
      int pages = 1 + round / 2 % 2;
      LayoutResult result =
          LayoutSearch.run(
              graph, inOrder(graph, rule, capacity).withMaxPages(pages).withKeep(keep));
      long[] conflicts = BruteForce.conflicts(graph, Orders.identity(nodes), rule);
      double[] worth =
          IntStream.range(0, 10)
              .mapToDouble(e -> graph.isLoop(e) ? 0 : keep == Keep.EDGES ? 1 : graph.weight(e))
              .toArray();
      assertValid(result.layout(), conflicts, capacity);
      assertEquals(
          leastLoss(graph, conflicts, capacity, worth, new long[pages], 0),
          IntStream.range(0, 10)
              .filter(result.layout()::isLeftOut)
              .mapToDouble(edge -> worth[edge])
              .sum());
      assertTrue(result.pageBudget().orElseThrow().isProvenBest(), result::summary);
      assertEquals(
          LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(result, Duration.ofHours(1)));
    }
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void annealingWithinBudgetKeepsTheCapacity(PageRule rule) {
    WeightedGraph graph = RandomGraphs.multigraph(40, 64, 9, random);
    LayoutOptions options = inOrder(graph, rule, 2).withMaxPages(3);
    PqLayout first = LayoutSearch.run(graph, options, Probes.ofWork(0)).layout();
    PqLayout annealed = LayoutSearch.run(graph, options, Probes.ofWork(120_000_000)).layout();
    assertValid(annealed, BruteForce.conflicts(graph, Orders.identity(40), rule), 2);
    assertTrue(annealed.leftOutCount() < first.leftOutCount());
  }

  private static void assertValid(PqLayout layout, long[] conflicts, int capacity) {
    long[] onPage = new long[layout.pageCount() + 1];
    IntStream.range(0, conflicts.length).forEach(edge -> onPage[layout.page(edge)] |= 1L << edge);
    for (int edge = 0; edge < conflicts.length; edge++) {
      int page = layout.page(edge);
      assertTrue(
          page == 0
              || (conflicts[edge] & onPage[page]) == 0
                  && load(layout.graph(), onPage[page]) <= capacity);
    }
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void oneEdgeAtATimeIsProvenWithoutASearch(PageRule rule) {
    WeightedGraph graph = RandomGraphs.multigraph(500, 3000, 9, random);
    assertTrue(
        LayoutSearch.run(graph, inOrder(graph, rule, 1).withTime(Duration.ZERO)).isOptimal());
  }

  @Test
  void queuesAreProvenWithoutASearch() {
    WeightedGraph graph = RandomGraphs.multigraph(500, 3000, 9, random);
    assertTrue(
        LayoutSearch.run(
                graph, inOrder(graph, PageRule.QUEUE, Integer.MAX_VALUE).withTime(Duration.ZERO))
            .isOptimal());
  }

  @Test
  void theValidatorRejectsExactlyTheOverfullPages() {
    for (int round = 0; round < 200; round++) {
      WeightedGraph graph = TestProblems.arcsOf(RandomGraphs.multigraph(8, 9, 1, random));
      int[] order = Orders.identity(graph.nodeCount());
      int[] onePage = IntStream.range(0, graph.edgeCount()).map(edge -> 1).toArray();
      int load = load(graph, -1L);
      assertEquals(
          load,
          PqLayout.ofKept(graph, order, onePage, PageRule.PRIORITY, load).capacity().orElseThrow());
      if (load > 1) {
        assertThrows(
            InvalidLayoutException.class,
            () -> PqLayout.ofKept(graph, order, onePage, PageRule.PRIORITY, load - 1));
      }
    }
  }

  @Test
  void balancedPagesHoldEquallyManyEdges() {
    // Three long jobs at once call for three crews, and first fit gives all short ones to the
    // first.
    int[] starts = IntStream.range(0, 33).map(job -> Math.max(0, job - 2)).toArray();
    WeightedGraph graph =
        WeightedGraph.of(
            32, starts, IntStream.of(starts).map(start -> start + 1).toArray(), new double[33]);
    PqLayout layout =
        LayoutSearch.run(graph, inOrder(graph, PageRule.PRIORITY, 1).withBalancedPages()).layout();
    assertArrayEquals(
        new int[] {11, 11, 11},
        IntStream.rangeClosed(1, layout.pageCount()).map(layout::edgesOnPage).toArray());
  }

  @Test
  void aCapacityNeedsAFixedOrder() {
    WeightedGraph graph = RandomGraphs.complete(4, random);
    for (LayoutOptions options :
        List.of(
            LayoutOptions.defaults().withCapacity(2),
            LayoutOptions.defaults().withCapacity(2).withRule(PageRule.STACK))) {
      Exception refusal =
          assertThrows(IllegalArgumentException.class, () -> LayoutSearch.run(graph, options));
      assertTrue(refusal.getMessage().contains("a fixed order"), refusal::getMessage);
    }
  }
}
