package org.pqlayout.core.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.internal.spine.Orders;

class OnePageWeightsTest {
  @Test
  void distinctPositiveWeightsPutAnyOrderOnOnePage() {
    SplittableRandom random = new SplittableRandom(19);
    for (int round = 0; round < 200; round++) {
      int[] order = Orders.shuffled(9, random);
      WeightedGraph graph =
          OnePageWeights.forOrder(RandomGraphs.multigraph(9, 30, 5, random), order);
      assertEquals(1, BruteForce.pages(graph, order));
      assertArrayEquals(
          IntStream.rangeClosed(1, 30).asDoubleStream().toArray(),
          IntStream.range(0, 30).mapToDouble(graph::weight).sorted().toArray());
    }
  }
}
