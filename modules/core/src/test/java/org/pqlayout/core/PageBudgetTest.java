package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.generate.OnePageWeights;
import org.pqlayout.core.internal.spine.Orders;

class PageBudgetTest {
  private final SplittableRandom random = new SplittableRandom(11);

  @ParameterizedTest
  @CsvSource({
    "EDGES,PRIORITY",
    "WEIGHT,PRIORITY",
    "EDGES,STACK",
    "WEIGHT,STACK",
    "EDGES,QUEUE",
    "WEIGHT,QUEUE"
  })
  void keepsAsMuchAsBruteForce(Keep keep, PageRule rule) {
    // Repeated edges never trouble stacks and queues, so these need more pairs of nodes.
    int nodes = rule == PageRule.PRIORITY ? 5 : 6;
    int edges = rule == PageRule.PRIORITY ? 13 : 20;
    int cut = 0;
    for (int round = 0; round < 68; round++) {
      int[] order = Orders.shuffled(nodes, random);
      WeightedGraph drawn =
          ConstraintsTest.forwardIn(order, RandomGraphs.multigraph(nodes, edges, 1, random));
      WeightedGraph graph = drawn.withWeights(random.ints(edges, 0, 9).asDoubleStream().toArray());
      int pages = 1 + round % 5 / 4;
      boolean isFixed = round % 17 == 16;
      LayoutOptions options =
          isFixed
              ? LayoutOptions.defaults().withFixedOrder(order)
              : ConstraintsTest.keptBy(order, round % 17, random);
      OrderConstraints constraints = options.constraintsFor(graph);
      List<int[]> allowed =
          isFixed
              ? List.of(order)
              : BruteForce.orders(nodes, spine -> BruteForce.keeps(constraints, spine));
      double[] worth =
          IntStream.range(0, edges)
              .mapToDouble(e -> graph.isLoop(e) ? 0 : keep == Keep.EDGES ? 1 : graph.weight(e))
              .toArray();

      LayoutResult result =
          LayoutSearch.run(graph, options.withRule(rule).withMaxPages(pages).withKeep(keep));

      PqLayout layout = result.layout();
      assertTrue(result.pages() <= pages);
      assertTrue(allowed.stream().anyMatch(spine -> Arrays.equals(spine, layout.order())));
      assertEquals(
          allowed.stream()
              .mapToDouble(
                  spine ->
                      BruteForce.leastLoss(BruteForce.conflicts(graph, spine, rule), worth, pages))
              .min()
              .orElseThrow(),
          IntStream.range(0, edges)
              .filter(layout::isLeftOut)
              .mapToDouble(edge -> worth[edge])
              .sum());
      assertTrue(result.pageBudget().orElseThrow().isProvenBest(), result::summary);
      assertEquals(
          LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(result, Duration.ofHours(1)));
      assertNoLeftOutEdgeFits(layout, pages);
      cut += Integer.signum(layout.leftOutCount());
    }
    assertTrue(cut > 20, "only " + cut + " cases left an edge out");
  }

  private static void assertNoLeftOutEdgeFits(PqLayout layout, int pages) {
    long[] conflicts = BruteForce.conflicts(layout.graph(), layout.order(), layout.rule());
    long[] onPage = new long[pages + 1];
    IntStream.range(0, conflicts.length).forEach(edge -> onPage[layout.page(edge)] |= 1L << edge);
    for (int edge = 0; edge < conflicts.length; edge++) {
      for (int page = 1; page <= pages && layout.isLeftOut(edge); page++) {
        assertNotEquals(0, conflicts[edge] & onPage[page], "edge " + edge + " fits page " + page);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Keep.class)
  void tenNodesInGroupsAreSolvedExactly(Keep keep) {
    for (int round = 0; round < 12; round++) {
      WeightedGraph graph =
          RandomGraphs.multigraph(10, 24, 1, random)
              .withWeights(random.ints(24, 0, 9).asDoubleStream().toArray());
      LayoutOptions options = LayoutOptions.defaults().withGroups(random.ints(10, -1, 3).toArray());
      LayoutResult result =
          LayoutSearch.run(
              graph, options.withRule(PageRule.values()[round / 4]).withMaxPages(1).withKeep(keep));
      assertTrue(result.pageBudget().orElseThrow().isProvenBest(), result::summary);
      assertNoLeftOutEdgeFits(result.layout(), 1);
    }
  }

  @Test
  void aGroupMovesWhereThatSavesAnEdge() {
    WeightedGraph graph =
        WeightedGraph.of(
            7,
            new int[] {6, 4, 6, 0, 5, 2, 3, 0, 4, 4, 0, 6},
            new int[] {0, 3, 5, 4, 6, 1, 5, 3, 6, 0, 6, 3},
            new double[] {0, 1, 0, 1, 1, 1, 2, 2, 1, 2, 2, 2});
    LayoutOptions options =
        LayoutOptions.defaults().withGroups(new int[] {1, 0, -1, 0, 1, 1, -1}).withMaxPages(1);
    assertEquals(1, LayoutSearch.run(graph, options).layout().leftOutCount());
  }

  @Test
  void noEdgeThatFitsStaysOutOfAnUnfinishedSearch() {
    for (int round = 0; round < 40; round++) {
      WeightedGraph graph =
          RandomGraphs.multigraph(14, 60, 1, random)
              .withWeights(random.ints(60, 0, 5).asDoubleStream().toArray());
      LayoutOptions options =
          LayoutOptions.defaults().withMaxPages(1 + round % 2).withKeep(Keep.WEIGHT);
      LayoutResult result = LayoutSearch.run(graph, options, Probes.ofWork(round * 100_000L));
      assertNoLeftOutEdgeFits(result.layout(), 1 + round % 2);
    }
  }

  @Test
  void aCancelAtAnyMomentKeepsTheStartingLayout() {
    WeightedGraph graph = RandomGraphs.complete(14, random);
    LayoutOptions options = LayoutOptions.defaults().withMaxPages(2);
    PqLayout start = LayoutSearch.run(graph, options, Probes.ofWork(100_000_000)).layout();
    for (int polls = 0; polls < 8; polls++) {
      int[] left = {polls};
      SearchListener impatient =
          new SearchListener() {
            @Override
            public boolean cancelled() {
              return left[0]-- <= 0;
            }
          };
      LayoutResult result = LayoutSearch.run(graph, options.withStartingLayout(start), impatient);
      assertTrue(
          result.layout().leftOutCount() <= start.leftOutCount(), "after " + polls + " polls");
    }
  }

  @Test
  void aLargeGraphIsNotCalledBestAndSaysWhatItHolds() {
    LayoutOptions options = LayoutOptions.defaults().withMaxPages(2).withTime(Duration.ZERO);
    LayoutResult result = LayoutSearch.run(RandomGraphs.complete(40, random), options);
    assertTrue(
        result.summary().matches("2 pages hold \\d+% of the edges and \\d+% of the weight"),
        result::summary);
  }

  @Test
  void keepingWeightRefusesANegativeOne() {
    WeightedGraph graph = WeightedGraph.of(2, new int[] {0}, new int[] {1}, new double[] {-1});
    LayoutOptions options = LayoutOptions.defaults().withMaxPages(1).withKeep(Keep.WEIGHT);
    Exception refusal =
        assertThrows(IllegalArgumentException.class, () -> LayoutSearch.run(graph, options));
    assertTrue(refusal.getMessage().contains("from 0 up"), refusal::getMessage);
  }

  @Test
  void shufflesShowWeightsThatFollowTheShape() {
    WeightedGraph easy = OnePageWeights.forOrder(CompleteGraphs.complete(8), Orders.identity(8));
    Shuffles shuffles =
        LayoutSearch.run(easy, LayoutOptions.defaults().withShuffles(3)).shuffles().orElseThrow();
    assertEquals(1, shuffles.own());
    assertEquals(3, IntStream.of(shuffles.pages()).filter(pages -> pages > 1).count());
  }
}
