package org.pqlayout.core.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.generate.OnePageGraphs;
import org.pqlayout.core.onepage.Family;
import org.pqlayout.core.onepage.SmallGraphs;

class UpperBoundsTest {
  private final SplittableRandom random = new SplittableRandom(11);

  private static Map<String, Integer> pagesByName(WeightedGraph graph) {
    return UpperBounds.of(graph).stream().collect(Collectors.toMap(Bound::name, Bound::pages));
  }

  private WeightedGraph anyGraph(int round) {
    int size = random.nextInt(1, 15);
    return round % 2 == 0
        ? RandomGraphs.multigraph(size, random.nextInt(30), 9, random)
        : RandomGraphs.bipartite(size, random.nextInt(30), 9, random);
  }

  @Test
  void everyBoundHasLayoutThatMeetsIt() {
    for (int round = 0; round < 1000; round++) {
      for (UpperBound bound : UpperBounds.of(anyGraph(round))) {
        assertTrue(bound.layout().pageCount() <= bound.pages(), bound::toString);
      }
    }
  }

  @Test
  void layoutsOfWeightFreeBoundsSurviveOtherWeights() {
    for (int round = 0; round < 300; round++) {
      WeightedGraph graph = anyGraph(round);
      WeightedGraph other = graph.withWeights(random.doubles(graph.edgeCount()).toArray());
      for (UpperBound bound : UpperBounds.of(graph)) {
        if (bound.quantity() == Quantity.ALL_WEIGHTS && !bound.name().equals("One-page family")) {
          PqLayout layout = bound.layout();
          int[] pages = IntStream.range(0, graph.edgeCount()).map(layout::page).toArray();
          assertEquals(layout.pageCount(), PqLayout.of(other, layout.order(), pages).pageCount());
        }
      }
    }
  }

  @Test
  void searchIsNeverWorseEvenWithNoTime() {
    LayoutOptions hurried = LayoutOptions.defaults().withTime(Duration.ofNanos(1));
    for (int round = 0; round < 100; round++) {
      WeightedGraph graph = anyGraph(round);
      int pages = LayoutSearch.run(graph, hurried).pages();
      UpperBounds.of(graph).forEach(bound -> assertTrue(pages <= bound.pages(), bound::toString));
    }
  }

  @Test
  void completeGraphsGetThePapersBounds() {
    assertEquals(
        Map.of("Nodes less one", 8, "Path decomposition", 8, "Distinct weights", 4),
        pagesByName(CompleteGraphs.complete(9)));
    assertEquals(3, pagesByName(CompleteGraphs.bipartite(3, 8)).get("Smaller side"));
    assertEquals(3, pagesByName(CompleteGraphs.bipartite(8, 3)).get("Smaller side"));
  }

  @Test
  void parallelEdgesLimitTheOnePageBoundToTheGivenWeights() {
    assertEquals(
        List.of(Quantity.GIVEN_WEIGHTS),
        UpperBounds.of(SmallGraphs.parse("ab=1 ab=2 bc ca")).stream()
            .filter(bound -> bound.name().equals("One-page family"))
            .map(Bound::quantity)
            .toList());
    assertFalse(
        pagesByName(SmallGraphs.parse("ab=1 ab=4 bc=2 bc=5 ca=3 ca=6"))
            .containsKey("One-page family"));
  }

  @Test
  void findsThePathwidthOfCaterpillarsAndCycles() {
    for (int seed = 0; seed < 20; seed++) {
      WeightedGraph caterpillar = OnePageGraphs.random(Family.CATERPILLAR, 200, seed);
      assertEquals(1, PathDecomposition.find(SmallGraphs.shuffled(caterpillar, random)).width());
      WeightedGraph cycle = OnePageGraphs.random(Family.CYCLE, 200, seed);
      assertEquals(2, PathDecomposition.find(SmallGraphs.shuffled(cycle, random)).width());
    }
  }

  @Test
  void foundDecompositionPassesAsTheCallers() {
    for (int round = 0; round < 200; round++) {
      WeightedGraph graph = anyGraph(round);
      PathDecomposition found = PathDecomposition.find(graph);
      List<int[]> bags = IntStream.range(0, found.bagCount()).mapToObj(found::bag).toList();
      assertEquals(found.width(), bags.stream().mapToInt(bag -> bag.length - 1).max().orElse(0));
      UpperBound bound = UpperBounds.of(PathDecomposition.of(graph, bags));
      assertTrue(bound.layout().pageCount() <= bound.pages() && bound.pages() <= found.width());
    }
  }

  @Test
  void callersBagsBoundThePages() {
    WeightedGraph fan = SmallGraphs.parse("ab=5 ac=4 ad=3 ae=2 bc=9 cd=8 de=7");
    List<int[]> bags = List.of(new int[] {0, 1, 2}, new int[] {0, 2, 3}, new int[] {0, 3, 4});
    UpperBound bound = UpperBounds.of(PathDecomposition.of(fan, bags));
    assertEquals(2, bound.pages());
    assertEquals(2, bound.layout().pageCount());
  }

  @Test
  void wrongBagsAreRefusedWithTheCause() {
    assertRefused("No bag holds both b and c", new int[] {0, 1}, new int[] {2});
    assertRefused("Node c is in no bag", new int[] {0, 1});
    assertRefused("Node b is missing from bag 1", new int[] {0, 1}, new int[0], new int[] {1, 2});
    assertRefused("Bag 0 holds node 7", new int[] {7});
  }

  private static void assertRefused(String cause, int[]... bags) {
    WeightedGraph path = SmallGraphs.parse("ab bc");
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class, () -> PathDecomposition.of(path, List.of(bags)));
    assertTrue(refusal.getMessage().startsWith(cause), refusal::getMessage);
  }
}
