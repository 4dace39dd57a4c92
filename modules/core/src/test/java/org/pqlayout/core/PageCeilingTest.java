package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.internal.spine.Orders;

/**
 * Any valid layout passes the other tests, so these notice a heuristic that has stopped working.
 * Default runs repeat exactly, and each ceiling is close to what its run reaches.
 */
class PageCeilingTest {
  @Test
  void distancesBetweenAllPairs() {
    assertAtMost(46, NetworkKinds.distances(100, 1), LayoutOptions.defaults());
  }

  @Test
  void soManyDistancesThatBestFitEvolvesOnASample() {
    assertAtMost(412, NetworkKinds.distances(700, 1), LayoutOptions.defaults());
  }

  @Test
  void roads() {
    assertAtMost(10, NetworkKinds.roads(60, 2), LayoutOptions.defaults());
  }

  @Test
  void hubs() {
    assertAtMost(31, NetworkKinds.hubs(600, 5, 3), LayoutOptions.defaults());
  }

  @Test
  void denseGraphInAFixedOrder() {
    WeightedGraph graph = RandomGraphs.multigraph(400, 40_000, 40_000, new SplittableRandom(4));
    assertAtMost(225, graph, LayoutOptions.defaults().withFixedOrder(Orders.identity(400)));
  }

  @Test
  void hubsInGroups() {
    int[] groups = new SplittableRandom(5).ints(300, 0, 12).toArray();
    assertAtMost(23, NetworkKinds.hubs(300, 4, 5), LayoutOptions.defaults().withGroups(groups));
  }

  @Test
  void aHiddenLayout() {
    assertAtMost(3, NetworkKinds.arrivals(500, 3, 6), LayoutOptions.defaults());
  }

  @Test
  void hubsWithinABudget() {
    LayoutOptions options = LayoutOptions.defaults().withMaxPages(4);
    int leftOut = LayoutSearch.run(NetworkKinds.hubs(200, 4, 7), options).layout().leftOutCount();
    assertTrue(leftOut <= 183, leftOut + " edges left out");
  }

  @Test
  void hubsOnStacks() {
    assertAtMost(
        9, NetworkKinds.hubs(150, 4, 8), LayoutOptions.defaults().withRule(PageRule.STACK));
  }

  @Test
  void roadsOnQueues() {
    assertAtMost(3, NetworkKinds.roads(40, 9), LayoutOptions.defaults().withRule(PageRule.QUEUE));
  }

  private static void assertAtMost(int ceiling, WeightedGraph graph, LayoutOptions options) {
    int pages = LayoutSearch.run(graph, options).pages();
    assertTrue(pages <= ceiling, pages + " pages, above the ceiling of " + ceiling);
  }
}
