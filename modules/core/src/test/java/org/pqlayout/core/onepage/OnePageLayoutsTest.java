package org.pqlayout.core.onepage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.OnePageGraphs;
import org.pqlayout.core.internal.spine.Orders;

class OnePageLayoutsTest {
  /** Without -Dpqn.exhaustive=true, graphs with more edges get a sample of their orderings. */
  private static final int MOST_EDGES_IN_FULL = Evidence.EXHAUSTIVE ? Integer.MAX_VALUE : 6;

  private final SplittableRandom random = new SplittableRandom(5);

  private static List<WeightedGraph> onePageGraphsUpToEightNodes() {
    List<WeightedGraph> graphs =
        IntStream.rangeClosed(2, 8)
            .boxed()
            .flatMap(nodes -> SmallGraphs.connected(nodes).stream())
            .filter(graph -> Recognition.of(graph).isOnePage())
            .toList();
    assertEquals(169, graphs.size());
    return graphs;
  }

  @Test
  void constructionIsValidUnderEveryOrderingOfTheWeights() {
    long orderings = 0;
    for (WeightedGraph graph : onePageGraphsUpToEightNodes()) {
      int edges = graph.edgeCount();
      if (edges <= MOST_EDGES_IN_FULL) {
        orderings +=
            checkAllOrderings(graph, IntStream.range(0, edges).asDoubleStream().toArray(), 0);
      } else {
        for (int round = 0; round < 300; round++) {
          int[] ranks = Orders.shuffled(edges, random);
          assertConstructs(graph.withWeights(Arrays.stream(ranks).asDoubleStream().toArray()));
        }
      }
    }
    if (Evidence.EXHAUSTIVE) {
      System.out.println("Checked " + orderings + " orderings of the weights.");
    }
  }

  private static long checkAllOrderings(WeightedGraph graph, double[] weights, int fixed) {
    if (fixed == weights.length) {
      assertConstructs(graph.withWeights(weights));
      return 1;
    }
    long checked = 0;
    for (int i = fixed; i < weights.length; i++) {
      double[] next = weights.clone();
      next[fixed] = weights[i];
      next[i] = weights[fixed];
      checked += checkAllOrderings(graph, next, fixed + 1);
    }
    return checked;
  }

  @Test
  void constructionIsValidUnderTies() {
    for (WeightedGraph graph : onePageGraphsUpToEightNodes()) {
      for (int round = 0; round < (Evidence.EXHAUSTIVE ? 5000 : 100); round++) {
        WeightedGraph tied = SmallGraphs.withTies(graph, 1 + round % 5, random);
        assertConstructs(SmallGraphs.shuffled(tied, random));
      }
    }
  }

  private static void assertConstructs(WeightedGraph graph) {
    assertTrue(Evidence.isOnePageOrder(graph, OnePageLayouts.order(graph).orElseThrow()));
  }

  private WeightedGraph membersOfAllFamilies(int mostNodes) {
    List<WeightedGraph> members = new ArrayList<>();
    for (Family family : Family.values()) {
      int fewest = OnePageGraphs.fewestNodes(family);
      int nodes = OnePageGraphs.hasOneSize(family) ? fewest : random.nextInt(fewest, mostNodes);
      members.add(OnePageGraphs.random(family, nodes, random.nextLong()));
    }
    return SmallGraphs.shuffled(SmallGraphs.union(members), random);
  }

  @Test
  void largerMembersOfAllFamiliesShareOnePage() {
    for (int round = 0; round < 200; round++) {
      WeightedGraph graph = SmallGraphs.withTies(membersOfAllFamilies(60), 2 + round, random);
      assertEquals(1, OnePageLayouts.layout(graph).orElseThrow().pageCount());
    }
  }

  @Test
  void searchUsesTheConstructionsEvenWithNoTime() {
    LayoutOptions hurried = LayoutOptions.defaults().withTime(Duration.ofNanos(1));
    assertEquals(1, LayoutSearch.run(membersOfAllFamilies(2000), hurried).pages());
  }

  @Test
  void orderOfMultigraphIsValidOrAbsent() {
    int spoiled = 0;
    for (int round = 0; round < 5000; round++) {
      int values = 1 + round % 6;
      WeightedGraph graph = RandomGraphs.multigraph(random.nextInt(2, 8), 8, values, random);
      Optional<int[]> order = OnePageLayouts.order(graph);
      boolean inFamily = Recognition.of(graph).isOnePage();
      assertTrue(order.isEmpty() || inFamily && Evidence.isOnePageOrder(graph, order.get()));
      assertTrue(values > 1 || inFamily == order.isPresent());
      spoiled += inFamily && order.isEmpty() ? 1 : 0;
    }
    assertTrue(spoiled > 0, "no case had parallel edges that spoil the construction");
  }
}
