package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.internal.spine.Orders;

/** The conflicts of an order are the meetings of L shapes that stand on one line. */
class GroundedShapesTest {
  @Test
  void twoShapesMeetExactlyIfTheirEdgesConflict() {
    SplittableRandom random = new SplittableRandom(5);
    int meetings = 0;
    for (int round = 0; round < 300; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(8, 30, 1 + round % 12, random);
      PqLayout layout = PqLayout.forOrder(graph, Orders.shuffled(8, random));
      long[] conflicts = BruteForce.conflicts(graph, layout.order());
      List<Integer> lowestFirst =
          IntStream.range(0, graph.edgeCount())
              .filter(edge -> !graph.isLoop(edge))
              .boxed()
              .sorted(Comparator.comparingInt(graph::rank).thenComparingInt(layout::right))
              .toList();
      for (int high = 0; high < lowestFirst.size(); high++) {
        for (int low = 0; low < high; low++) {
          int one = lowestFirst.get(high);
          int other = lowestFirst.get(low);
          boolean meet = meet(shape(layout, one, high + 1), shape(layout, other, low + 1));
          assertEquals((conflicts[one] >> other & 1) == 1, meet);
          meetings += meet ? 1 : 0;
        }
      }
    }
    assertTrue(meetings > 1000);
  }

  /** Of edges with one right end, the higher stands a little further right. */
  private static List<Line2D> shape(PqLayout layout, int edge, int height) {
    double foot = 100 * layout.right(edge) + height;
    return List.of(
        new Line2D.Double(foot, 0, foot, height),
        new Line2D.Double(foot, height, 100 * layout.left(edge) + 50, height));
  }

  private static boolean meet(List<Line2D> one, List<Line2D> other) {
    return one.stream().anyMatch(stroke -> other.stream().anyMatch(stroke::intersectsLine));
  }
}
