package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.internal.bound.counting.CountingProof;
import org.pqlayout.core.internal.bound.counting.CountingSearch;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.internal.spine.Orders;

class CountingBoundTest {
  private final SplittableRandom random = new SplittableRandom(12);

  /** Counts by the definition, for the worst of all suffixes. */
  private static int fewestCells(WeightedGraph graph, CountingBound bound, int[] edges) {
    List<Integer> nodes = IntStream.of(bound.nodes()).boxed().toList();
    double[] tops = bound.bandTops();
    int fewest = Integer.MAX_VALUE;
    for (int suffix = 0; suffix < 1 << nodes.size(); suffix++) {
      if (Integer.bitCount(suffix) == bound.suffix()) {
        BitSet cells = new BitSet();
        for (int edge : edges) {
          int a = nodes.indexOf(graph.source(edge));
          int b = nodes.indexOf(graph.target(edge));
          int band = (int) DoubleStream.of(tops).filter(top -> top < graph.weight(edge)).count();
          if (a >= 0 && b >= 0 && band < tops.length && (suffix >> a & 1) != (suffix >> b & 1)) {
            cells.set(band * nodes.size() + ((suffix >> a & 1) == 1 ? a : b));
          }
        }
        fewest = Math.min(fewest, cells.cardinality());
      }
    }
    return fewest;
  }

  private static CountingBound claiming(int cells, CountingBound bound) {
    return CountingBound.of(
        bound.nodes(), bound.bandTops(), bound.suffix(), cells, bound.multipliers());
  }

  private static boolean proves(CountingBound bound, WeightedGraph graph, int[] edges) {
    return CountingProof.proves(bound, graph, edges, Budget.of(Long.MAX_VALUE));
  }

  @Test
  void anyCertificateThatChecksIsTrueAndAtMostTheOptimum() {
    int aboveOnePage = 0;
    for (int round = 0; round < 300; round++) {
      int weights = 2 + random.nextInt(8);
      WeightedGraph graph =
          RandomGraphs.multigraph(5 + round % 2, 20 + random.nextInt(12), weights, random);
      int[] nodes = Orders.shuffled(graph.nodeCount(), random);
      double[] tops =
          IntStream.range(-2, weights - 2)
              .filter(top -> top == -2 || random.nextInt(5) > 0)
              .asDoubleStream()
              .toArray();
      int suffix = 1 + random.nextInt(3);
      int level = random.nextInt(4 << 12);
      int[] multipliers = random.ints(round % 3 * nodes.length, level, level + 9).toArray();
      CountingBound bound = CountingBound.of(nodes, tops, suffix, 1, multipliers);
      int[] edges = Orders.identity(graph.edgeCount());
      int truth = fewestCells(graph, bound, edges);
      for (int cells = truth + 1; cells <= suffix * tops.length; cells++) {
        assertFalse(proves(claiming(cells, bound), graph, edges));
      }
      // Constraints only take orders away, so the optimum over all orders is the sharpest test.
      int pages = truth == 0 ? 0 : claiming(truth, bound).pages();
      if (pages > 1) {
        aboveOnePage++;
        assertFalse(BruteForce.fits(graph, pages - 1));
      }
    }
    assertTrue(aboveOnePage > 10, "only " + aboveOnePage + " bounds said anything");
  }

  @Test
  void theSearchClaimsNoMoreCellsThanTheWorstSuffixFills() {
    int found = 0;
    for (int round = 0; round < 12; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(9 + round % 4, 300, 20 + 10 * round, random);
      CountingSearch search = new CountingSearch(graph.ranked());
      search.advance(Budget.of(30_000_000), 0);
      if (search.witness() == null) {
        continue;
      }
      found++;
      CountingBound bound =
          search
              .witness()
              .evidence
              .addTo(
                  LayoutResult.of(
                      PqLayout.forOrder(graph, Orders.identity(graph.nodeCount())),
                      0,
                      new int[0],
                      LayoutResult.Scope.ALL_ORDERS))
              .counting()
              .orElseThrow();
      int[] edges = bound.edgesIn(graph);
      int truth = fewestCells(graph, bound, edges);
      assertTrue(bound.cells() <= truth);
      assertTrue(proves(bound, graph, edges));
      assertFalse(proves(claiming(truth + 1, bound), graph, edges));
      while (fewestCells(graph, bound, edges) >= bound.cells()) {
        edges = Arrays.copyOf(edges, edges.length * 9 / 10);
      }
      assertFalse(proves(bound, graph, edges));
    }
    assertTrue(found > 6, "only " + found + " graphs got a count");
  }

  @Test
  void aDenseGraphGetsACountInEveryFreeScopeAndAForgedOneIsRefuted() {
    WeightedGraph graph = RandomGraphs.complete(120, random);
    LayoutResult result = LayoutSearch.run(graph, LayoutOptions.defaults().withFirst(7));
    assertTrue(result.lowerBound() >= 12, result::summary);
    assertEquals(
        LowerBoundProof.Verdict.PROVEN, LowerBoundProof.check(result, Duration.ofHours(1)));
    CountingBound bound = result.counting().orElseThrow();
    LayoutResult forged =
        result.withCounting(claiming(bound.suffix() * bound.bandTops().length, bound));
    assertEquals(
        LowerBoundProof.Verdict.REFUTED, LowerBoundProof.check(forged, Duration.ofHours(1)));
    Exception refusal =
        assertThrows(
            IOException.class, () -> LowerBoundProof.writeDimacs(result, new StringBuilder()));
    assertTrue(refusal.getMessage().contains("too large"), refusal::getMessage);
  }
}
