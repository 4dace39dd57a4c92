package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.LowerBoundProof.Verdict;
import org.pqlayout.core.bounds.UpperBounds;
import org.pqlayout.core.internal.spine.Orders;

class LayoutSearchTest {
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final LayoutOptions DEFAULTS = LayoutOptions.defaults();

  private final SplittableRandom random = new SplittableRandom(4);

  @ParameterizedTest
  @EnumSource(names = {"ALL_ORDERS", "SEPARATED_ORDERS", "FIXED_ORDER"})
  void provesTheOptimumOfBruteForce(Scope scope) {
    for (int round = 0; round < 240; round++) {
      PageRule rule = PageRule.values()[round / 80];
      LayoutOptions options = DEFAULTS.withRule(rule);
      int edges = random.nextInt(16);
      int weights = 1 + random.nextInt(9);
      WeightedGraph graph =
          scope == Scope.SEPARATED_ORDERS
              ? RandomGraphs.bipartite(3, edges, weights, random)
              : RandomGraphs.multigraph(6, edges, weights, random);
      int[] order = Orders.shuffled(graph.nodeCount(), random);
      LayoutResult result =
          LayoutSearch.run(
              graph,
              switch (scope) {
                case ALL_ORDERS, CONSTRAINED_ORDERS -> options;
                case SEPARATED_ORDERS -> options.withSeparatedSides();
                case FIXED_ORDER -> options.withFixedOrder(order);
              });
      assertEquals(BruteForce.pages(graph, scope, order, rule), result.pages());
      assertEquals(result.pages(), result.lowerBound());
      assertEquals(Verdict.PROVEN, LowerBoundProof.check(result, AMPLE));
      switch (scope) {
        case ALL_ORDERS ->
            assertEquals(
                result.pages(),
                BruteForce.pages(graph.subgraph(result.witness()), scope, order, rule));
        case SEPARATED_ORDERS -> assertTrue(BruteForce.isSeparated(graph, result.layout().order()));
        default -> assertArrayEquals(order, result.layout().order());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(PageRule.class)
  void provesTheOptimumOfAFixedOrderUnderEachRule(PageRule rule) {
    for (int round = 0; round < 60; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(4 + round % 12, 18, 5, random);
      int[] order = Orders.shuffled(graph.nodeCount(), random);
      LayoutResult result = LayoutSearch.run(graph, DEFAULTS.withRule(rule).withFixedOrder(order));
      assertEquals(rule, result.layout().rule());
      assertEquals(BruteForce.pages(graph, order, rule), result.pages());
      assertEquals(result.pages(), result.lowerBound());
      assertEquals(Verdict.PROVEN, LowerBoundProof.check(result, AMPLE));
      long[] conflicts = BruteForce.conflicts(graph, order, rule);
      for (int edge = 0; edge < conflicts.length; edge++) {
        for (int other = 0; other < conflicts.length; other++) {
          boolean conflict = (conflicts[edge] >> other & 1) == 1;
          assertEquals(
              conflict,
              !graph.isLoop(edge)
                  && !graph.isLoop(other)
                  && result.layout().conflict(edge, other).isPresent());
          assertFalse(conflict && result.layout().page(edge) == result.layout().page(other));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"free", "groups", "fixed"})
  void moreWorkNeverGivesAWorseAnswer(String kind) {
    int gains = 0;
    for (int seed = 0; seed < 2; seed++) {
      WeightedGraph graph = RandomGraphs.multigraph(50, 600, 200, random);
      LayoutOptions options =
          switch (kind) {
            case "groups" -> DEFAULTS.withGroups(random.ints(50, 0, 6).toArray());
            case "fixed" -> DEFAULTS.withFixedOrder(Orders.identity(50));

            default -> DEFAULTS;
          };
      LayoutResult last = null;
      for (long work = 1; work < 200_000_000; work = 3 * work + 1_000_000) {
        LayoutResult now =
            LayoutSearch.run(
                graph,
                options.withSeed(seed).withThreads(1 + random.nextInt(3)),
                Probes.ofWork(work));
        assertTrue(
            last == null || now.pages() <= last.pages() && now.lowerBound() >= last.lowerBound(),
            "after " + work);
        gains += last != null && now.pages() < last.pages() ? 1 : 0;
        last = now;
      }
    }
    assertTrue(gains > 0);
  }

  @Test
  void provesGraphsOfTenNodesOptimalByDefault() {
    for (int round = 0; round < 3; round++) {
      assertTrue(LayoutSearch.run(RandomGraphs.complete(10, random), DEFAULTS).isOptimal());
      assertTrue(
          LayoutSearch.run(RandomGraphs.multigraph(10, 90, 30, random), DEFAULTS).isOptimal());
    }
  }

  @Test
  void findsAHardCoreInsideALargeTree() {
    WeightedGraph core = RandomGraphs.complete(9, random);
    WeightedGraph.Builder builder = WeightedGraph.builder();
    addCopy(core, "", builder);
    for (int node = core.nodeCount(); node < 60; node++) {
      builder.addEdge(builder.addNode("tree" + node), random.nextInt(node), random.nextDouble());
    }
    LayoutResult result = LayoutSearch.run(builder.build(), DEFAULTS);
    assertEquals(LayoutSearch.run(core, DEFAULTS).pages(), result.lowerBound());
    assertTrue(result.witness().length < core.edgeCount());
    assertEquals(Verdict.PROVEN, LowerBoundProof.check(result, AMPLE));
  }

  @Test
  void keepsComponentsTogetherAndLetsThemSharePages() {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    int most = 0;
    for (int copy = 0; copy < 50; copy++) {
      WeightedGraph piece = RandomGraphs.complete(2 + copy % 5, random);
      most = Math.max(most, BruteForce.pages(piece));
      addCopy(piece, copy + "/", builder);
    }
    WeightedGraph graph = builder.build();
    LayoutResult result = LayoutSearch.run(graph, DEFAULTS);
    assertEquals(most, result.pages());
    List<String> pieces =
        IntStream.of(result.layout().order()).mapToObj(v -> graph.id(v).split("/")[0]).toList();
    assertEquals(
        49,
        IntStream.range(1, pieces.size())
            .filter(i -> !pieces.get(i).equals(pieces.get(i - 1)))
            .count());
  }

  private static void addCopy(WeightedGraph graph, String prefix, WeightedGraph.Builder builder) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      builder.addEdge(
          prefix + graph.id(graph.source(edge)),
          prefix + graph.id(graph.target(edge)),
          graph.weight(edge));
    }
  }

  @Test
  void theDefaultRunIsTheSameOnOneThreadAndOnTwo() {
    WeightedGraph graph = RandomGraphs.multigraph(40, 220, 50, random);
    LayoutResult one = LayoutSearch.run(graph, DEFAULTS.withSeed(7).withThreads(1));
    LayoutResult two = LayoutSearch.run(graph, DEFAULTS.withSeed(7).withThreads(2));
    assertArrayEquals(one.layout().order(), two.layout().order());
    assertArrayEquals(pagesOf(one), pagesOf(two));
    assertArrayEquals(one.witness(), two.witness());
    assertEquals(Verdict.PROVEN, LowerBoundProof.check(two, AMPLE));
  }

  private static int[] pagesOf(LayoutResult result) {
    return IntStream.range(0, result.layout().graph().edgeCount())
        .map(result.layout()::page)
        .toArray();
  }

  @Test
  void withNoTimeItStillMeetsEveryUpperBoundAndTheStartingLayout() {
    LayoutOptions hurried = DEFAULTS.withTime(Duration.ZERO);
    for (int round = 0; round < 30; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(30, 20 + 5 * round, 2 + round, random);
      int pages = LayoutSearch.run(graph, hurried).pages();
      UpperBounds.of(graph).forEach(bound -> assertTrue(pages <= bound.pages(), bound.name()));
    }
    WeightedGraph graph = RandomGraphs.complete(9, random);
    PqLayout best = LayoutSearch.run(graph, DEFAULTS).layout();
    assertEquals(
        best.pageCount(), LayoutSearch.run(graph, hurried.withStartingLayout(best)).pages());
  }

  @Test
  void aCancelledRunReturnsItsBestLayoutAndCallsBackOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    List<Integer> seen = new ArrayList<>();
    SearchListener listener =
        new SearchListener() {
          @Override
          public void improved(LayoutResult best) {
            assertSame(caller, Thread.currentThread());
            seen.add(best.pages());
          }

          @Override
          public boolean cancelled() {
            return seen.size() > 1;
          }
        };
    LayoutResult result =
        LayoutSearch.run(RandomGraphs.complete(60, random), DEFAULTS.withTime(AMPLE), listener);
    assertTrue(seen.get(1) < seen.get(0));
    assertTrue(result.pages() <= seen.get(1));
    assertFalse(result.isOptimal());
    assertEquals(
        "between " + result.lowerBound() + " and " + result.pages() + " pages", result.summary());
  }

  @Test
  void refusesSeparatedSidesForAnOddCycle() {
    WeightedGraph triangle = RandomGraphs.complete(3, random);
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> LayoutSearch.run(triangle, DEFAULTS.withSeparatedSides()))
            .getMessage();
    assertTrue(message.contains("odd length"), message);
  }
}
