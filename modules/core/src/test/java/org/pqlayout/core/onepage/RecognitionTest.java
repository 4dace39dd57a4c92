package org.pqlayout.core.onepage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;

class RecognitionTest {
  @Test
  void enumerationFindsEveryConnectedGraph() {
    List<Integer> counts = new ArrayList<>();
    for (int nodes = 2; nodes <= 8; nodes++) {
      counts.add(SmallGraphs.connected(nodes).size());
    }
    assertEquals(List.of(1, 2, 6, 21, 112, 853, 11117), counts);
  }

  @Test
  void countsOfOnePageGraphsMatchExhaustiveSearch() {
    List<Integer> counts = new ArrayList<>();
    List<WeightedGraph> yes = List.of();
    for (int nodes = 2; nodes <= 9; nodes++) {
      // A connected one-page graph stays one when it loses a node that does not cut it.
      List<WeightedGraph> all = nodes < 9 ? SmallGraphs.connected(nodes) : SmallGraphs.extend(yes);
      yes = all.stream().filter(graph -> Recognition.of(graph).isOnePage()).toList();
      counts.add(yes.size());
    }
    assertEquals(List.of(1, 2, 5, 9, 19, 41, 92, 197), counts);
  }

  @ParameterizedTest
  @CsvSource({
    "SINGLE_NODE, aa",
    "CATERPILLAR, ab",
    "CATERPILLAR, ab bc cd de cf dg",
    "TREE, ab bc ad de af fg",
    "CYCLE, ab bc ca",
    "LEGGED_CYCLE, ab bc ca ad be cf",
    "CYCLE_WITH_CATERPILLAR, ab bc cd de ea af fg ah",
    "TRIANGLE_WITH_TWO_CATERPILLARS, ab bc ca ad de bf",
    "FOUR_CYCLE_WITH_TWO_CATERPILLARS, ab bc cd da ae ef cg",
    "K23, ax ay az bx by bz",
    "K4_MINUS_EDGE, ab bc cd da ac"
  })
  void namesTheFamily(Family family, String edges) {
    Recognition recognition = Recognition.of(SmallGraphs.parse(edges));
    assertEquals(Optional.of(family), recognition.family(0));
    assertEquals(Optional.empty(), recognition.witness());
    assertEquals(
        "yes: all weights fit one page (" + family.description() + ").", recognition.summary());
  }

  @Test
  void answersComponentByComponent() {
    WeightedGraph graph = SmallGraphs.parse("ab bc ca cd z pq pr ps qr qs rs st xy");
    Recognition recognition = Recognition.of(graph);
    assertFalse(recognition.isOnePage());
    assertEquals(4, recognition.componentCount());
    assertEquals(
        Map.of(Family.LEGGED_CYCLE, 1, Family.SINGLE_NODE, 1, Family.CATERPILLAR, 1),
        recognition.familyCounts());
    int dense = recognition.componentOf(graph.indexOf("t"));
    assertEquals(Optional.empty(), recognition.family(dense));
    assertEquals(dense, recognition.componentOf(graph.indexOf("p")));
    assertNotEquals(dense, recognition.componentOf(graph.indexOf("d")));
  }

  @Test
  void yesWarnsOfParallelEdges() {
    String summary = Recognition.of(SmallGraphs.parse("ab=1 ba=2 bc ca")).summary();
    assertTrue(summary.startsWith("yes: without its 1 parallel edge"), summary);
    assertTrue(summary.contains("promises nothing"), summary);
  }

  @Test
  void emptyGraphFits() {
    assertTrue(Recognition.of(WeightedGraph.builder().build()).summary().startsWith("yes"));
  }

  @Test
  void multigraphGetsTheAnswerOfItsSimpleGraph() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 2000; round++) {
      WeightedGraph graph =
          RandomGraphs.multigraph(random.nextInt(3, 11), random.nextInt(16), 4, random);
      WeightedGraph.Builder simple = WeightedGraph.builder();
      boolean[][] joined = new boolean[graph.nodeCount()][graph.nodeCount()];
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        int low = Math.min(graph.source(edge), graph.target(edge));
        int high = graph.opposite(edge, low);
        if (low != high && !joined[low][high]) {
          joined[low][high] = true;
          simple.addEdge("n" + low, "n" + high, 1);
        }
      }
      Recognition recognition = Recognition.of(graph);
      assertEquals(Recognition.of(simple.build()).isOnePage(), recognition.isOnePage());
      recognition.witness().ifPresent(witness -> Evidence.assertProvesNo(graph, witness));
    }
  }

  @Test
  void millionNodePathNeedsNoRecursion() {
    int nodes = 1_000_000;
    int[] sources = new int[nodes - 1];
    int[] targets = new int[nodes - 1];
    double[] weights = new double[nodes - 1];
    for (int edge = 0; edge < sources.length; edge++) {
      sources[edge] = edge;
      targets[edge] = edge + 1;
      weights[edge] = edge % 7;
    }
    WeightedGraph path = WeightedGraph.of(nodes, sources, targets, weights);
    assertEquals(Optional.of(Family.CATERPILLAR), Recognition.of(path).family(0));
    assertEquals(1, OnePageLayouts.layout(path).orElseThrow().pageCount());
  }
}
