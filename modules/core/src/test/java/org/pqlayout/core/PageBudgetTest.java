package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.generate.OnePageWeights;
import org.pqlayout.core.internal.spine.Orders;

class PageBudgetTest {
  private final SplittableRandom random = new SplittableRandom(11);

  @ParameterizedTest
  @EnumSource(Keep.class)
  void keepsAsMuchAsBruteForce(Keep keep) {
    int cut = 0;
    for (int round = 0; round < 68; round++) {
      int[] order = Orders.shuffled(5, random);
      WeightedGraph drawn =
          ConstraintsTest.forwardIn(order, RandomGraphs.multigraph(5, 13, 1, random));
      WeightedGraph graph = drawn.withWeights(random.ints(13, 0, 9).asDoubleStream().toArray());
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
              : BruteForce.orders(5, spine -> BruteForce.keeps(constraints, spine));
      double[] worth =
          IntStream.range(0, 13)
              .mapToDouble(e -> graph.isLoop(e) ? 0 : keep == Keep.EDGES ? 1 : graph.weight(e))
              .toArray();

      LayoutResult result = LayoutSearch.run(graph, options.withMaxPages(pages).withKeep(keep));

      PqLayout layout = result.layout();
      assertTrue(result.pages() <= pages);
      assertTrue(allowed.stream().anyMatch(spine -> Arrays.equals(spine, layout.order())));
      assertEquals(
          allowed.stream()
              .mapToDouble(
                  spine -> leastLoss(BruteForce.conflicts(graph, spine), worth, new long[pages], 0))
              .min()
              .orElseThrow(),
          IntStream.range(0, 13).filter(layout::isLeftOut).mapToDouble(edge -> worth[edge]).sum());
      assertTrue(
          keep == Keep.WEIGHT || result.pageBudget().orElseThrow().isProvenBest(), result::summary);
      assertEquals(
          LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(result, Duration.ofHours(1)));
      cut += Integer.signum(layout.leftOutCount());
    }
    assertTrue(cut > 20, "only " + cut + " cases left an edge out");
  }

  private static double leastLoss(long[] conflicts, double[] worth, long[] pages, int edge) {
    if (edge == worth.length) {
      return 0;
    }
    double least = Double.MAX_VALUE;
    for (int page = 0; page < pages.length && least > 0; page++) {
      if ((pages[page] & conflicts[edge]) == 0) {
        pages[page] ^= 1L << edge;
        least = Math.min(least, leastLoss(conflicts, worth, pages, edge + 1));
        pages[page] ^= 1L << edge;
      }
    }
    return least <= worth[edge] || conflicts[edge] == 0
        ? least
        : Math.min(least, worth[edge] + leastLoss(conflicts, worth, pages, edge + 1));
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
