package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightedGraphTest {
  @Test
  void ranksAtFullPrecisionWithOneZero() {
    double[] weights = {0.0, -0.0, 1, Math.nextUp(1.0), -3};
    WeightedGraph graph = WeightedGraph.of(2, new int[5], new int[] {1, 1, 1, 1, 1}, weights);
    assertArrayEquals(new int[] {1, 1, 2, 3, 0}, IntStream.range(0, 5).map(graph::rank).toArray());
    assertEquals(4, graph.parallelEdgeCount());
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void namesTheEdgeWhoseWeightIsNotFinite(double weight) {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    builder.addEdge("Oslo", "Rome", weight);
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertTrue(message.contains("Oslo to Rome"), message);
  }

  @Test
  void keepsMutualPairsLoopsAndLookAlikeVerticesOfJGraphT() {
    Graph<Object, String> source = new DirectedWeightedPseudograph<>(null, null);
    List.<Object>of(1, "1").forEach(source::addVertex);
    source.addEdge(1, "1", "there");
    source.addEdge("1", 1, "back");
    source.addEdge(1, 1, "loop");
    source.setEdgeWeight("back", -2.5);
    JGraphTAdapter<Object, String> adapter = JGraphTAdapter.of(source);
    PqLayout layout = PqLayout.forOrder(adapter.graph(), adapter.nodes(List.of("1", 1)));

    assertEquals(List.of("1", 1), adapter.order(layout));
    assertEquals("{there=1, back=1, loop=0}", adapter.pages(layout).toString());
    assertEquals(1, adapter.layout(adapter.order(layout), adapter.pages(layout)).pageCount());
    Graph<String, Integer> copy = JGraphTAdapter.toJGraphT(adapter.graph());
    assertEquals(2, copy.vertexSet().size());
    assertEquals(-2.5, copy.getEdgeWeight(1));
  }
}
