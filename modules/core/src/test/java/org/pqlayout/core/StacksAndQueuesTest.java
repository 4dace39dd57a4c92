package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.core.LowerBoundProof.Verdict;

/** Families whose stack and queue numbers are known, in sizes that brute force cannot reach. */
class StacksAndQueuesTest {
  private static final long SHORT_RUN = 50_000_000;

  @Test
  void oneStackIsDecidedWithoutASearch() {
    List<int[]> edges = triangulatedPolygon(5000);
    SplittableRandom random = new SplittableRandom(3);
    for (int leaf = 6000; leaf < 9000; leaf++) {
      edges.add(new int[] {random.nextInt(leaf), leaf});
    }
    assertEquals(1, withoutSearch(shuffled(edges)).pages());

    // A detour between two corners that are no neighbours passes the count of edges.
    edges.addAll(List.of(new int[] {0, -1}, new int[] {-1, -2}, new int[] {-2, 4999}));
    LayoutResult result = withoutSearch(shuffled(edges));
    assertEquals(2, result.lowerBound());
    assertTrue(LowerBoundProof.reason(result).orElseThrow().contains("not outerplanar"));
    assertEquals(Verdict.PROVEN, LowerBoundProof.check(result, Duration.ofHours(1)));
  }

  @Test
  void aGraphThatIsNotPlanarNeedsThreeStacks() {
    LayoutResult result = withoutSearch(graph(6, (u, v) -> (u + v) % 2 == 1));
    assertEquals(3, result.lowerBound());
    assertTrue(LowerBoundProof.reason(result).orElseThrow().contains("not planar"));
  }

  @Test
  void aGridTakesTwoStacksOrOneQueue() {
    WeightedGraph grid = graph(60 * 60, (u, v) -> v - u == 60 || v - u == 1 && v % 60 > 0);
    assertEquals(2, search(grid, PageRule.STACK).pages());
    assertEquals(1, search(grid, PageRule.QUEUE).pages());
  }

  @Test
  void aHypercubeTakesFewerStacksThanItHasDimensions() {
    WeightedGraph cube = graph(256, (u, v) -> Integer.bitCount(u ^ v) == 1);
    assertTrue(search(cube, PageRule.STACK).pages() <= 7);
  }

  @ParameterizedTest
  @CsvSource({"STACK, 13, 7", "STACK, 14, 7", "QUEUE, 13, 6", "QUEUE, 14, 7"})
  void theCountSettlesACompleteGraph(PageRule rule, int nodes, int pages) {
    LayoutResult result = search(graph(nodes, (u, v) -> true), rule);
    assertEquals(pages, result.pages());
    assertEquals(pages, result.lowerBound());
    assertTrue(LowerBoundProof.reason(result).orElseThrow().contains("can join at most"));
  }

  @ParameterizedTest
  @CsvSource({"STACK, 1, 30", "QUEUE, 1, 38", "STACK, 2, 20"})
  void theCountProvesThatTwoPagesKeepTheMost(PageRule rule, int sides, int kept) {
    WeightedGraph graph = graph(12, (u, v) -> sides == 1 || (u + v) % 2 == 1);
    LayoutResult result =
        LayoutSearch.run(graph, LayoutOptions.defaults().withRule(rule).withMaxPages(2));
    assertEquals(kept, graph.edgeCount() - result.layout().leftOutCount());
    assertTrue(result.pageBudget().orElseThrow().isProvenBest());
  }

  private static LayoutResult withoutSearch(WeightedGraph graph) {
    return LayoutSearch.run(
        graph, LayoutOptions.defaults().withRule(PageRule.STACK), Probes.ofWork(0));
  }

  private static LayoutResult search(WeightedGraph graph, PageRule rule) {
    return LayoutSearch.run(
        graph, LayoutOptions.defaults().withRule(rule), Probes.ofWork(SHORT_RUN));
  }

  private static List<int[]> triangulatedPolygon(int nodes) {
    SplittableRandom random = new SplittableRandom(1);
    List<int[]> edges = new ArrayList<>(List.of(new int[] {0, 1}));
    List<int[]> rim = new ArrayList<>(List.of(new int[] {0, 1}, new int[] {0, 1}));
    for (int node = 2; node < nodes; node++) {
      int[] side = rim.remove(random.nextInt(rim.size()));
      for (int end : side) {
        edges.add(new int[] {end, node});
        rim.add(new int[] {end, node});
      }
    }
    return edges;
  }

  private static WeightedGraph graph(int nodes, BiPredicate<Integer, Integer> isEdge) {
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < nodes; v++) {
      for (int u = 0; u < v; u++) {
        if (isEdge.test(u, v)) {
          edges.add(new int[] {u, v});
        }
      }
    }
    return shuffled(edges);
  }

  /** The nodes' numbers must not give the answer away. */
  private static WeightedGraph shuffled(List<int[]> edges) {
    Collections.shuffle(edges, new Random(2));
    WeightedGraph.Builder graph = WeightedGraph.builder();
    edges.forEach(edge -> graph.addEdge("n" + edge[0], "n" + edge[1], 1));
    return graph.build();
  }
}
