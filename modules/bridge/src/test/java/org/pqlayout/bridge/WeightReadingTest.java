package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.assertSays;
import static org.pqlayout.bridge.TestGraph.weights;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;

class WeightReadingTest {
  private static final LayoutSettings COST = QUICK.withWeightColumn("cost");

  @Test
  void keepsMutualPairsParallelEdgesAndLoopsApart() {
    GraphSnapshot read = TestGraph.of("a>b=1 b>a=2 a>b=0 c>c=-4").read(QUICK);

    assertEquals(List.of(1.0, 2.0, 0.0, -4.0), weights(read));
    assertSays("1 self-loop is on no page", read.notes());
    assertSays("2 edges join two nodes that another edge joins", read.notes());
  }

  @Test
  void readsGraphsThatMixDirectedAndUndirectedEdges() {
    TestGraph graph = TestGraph.of("a>b=1 b>a=2 bc=3 bc=4 cd=5");
    assertEquals(5, graph.read(QUICK).graph().edgeCount());
    graph.hide("d");
    GraphSnapshot read = graph.read(QUICK);

    assertEquals(List.of(1.0, 2.0, 3.0, 4.0), weights(read));
    assertTrue(read.isDirected(0));
    assertFalse(read.isDirected(2));
  }

  @Test
  void keepsFullDoublePrecision() {
    assertEquals(
        2, TestGraph.of("ab=1 bc=1.0000000000000002").read(QUICK).graph().distinctWeights());
  }

  @Test
  void showsWeightsThatWereImportedAsFloatsAsTheyWereTyped() {
    TestGraph graph = TestGraph.of("ab=" + (double) 0.0028f + " bc=1073741824");
    assertEquals("0.0028", graph.read(QUICK).weightText(0));
    assertEquals("1073741824", graph.read(QUICK).weightText(1));

    graph.edge("bc").setWeight(0.0028);
    assertEquals("0.00279999990016222", graph.read(QUICK).weightText(0));
  }

  @Test
  void negatesForHeaviestFirstButShowsTheWeightAsItIs() {
    GraphSnapshot read = TestGraph.of("ab=3 bc=0").read(QUICK.withHeaviestFirst(true));

    assertEquals(List.of(-3.0, 0.0), weights(read));
    assertEquals(3.0, read.weight(0));
    assertEquals("0", read.weightText(1));
  }

  static Stream<Arguments> sameWeightsInEveryType() {
    return Stream.of(
        Arguments.of((byte) 7, (byte) 2, 2.0),
        Arguments.of((short) 7, (short) 2, 2.0),
        Arguments.of(7, 2, 2.0),
        Arguments.of(7L, 2L, 2.0),
        Arguments.of(7f, 0.1f, 0.1),
        Arguments.of(BigInteger.valueOf(7), BigInteger.TWO, 2.0),
        Arguments.of(new BigDecimal("7.0"), new BigDecimal("0.1"), 0.1),
        Arguments.of(" 7 ", "0,1", 0.1));
  }

  @ParameterizedTest
  @MethodSource("sameWeightsInEveryType")
  void readsAnyColumnOfNumbers(Object first, Object second, double expected) {
    TestGraph graph = TestGraph.of("ab=1 bc=1").edgeColumn("Cost", first.getClass(), first, second);
    assertEquals(List.of(7.0, expected), weights(graph.read(COST)));
  }

  @Test
  void warnsOfWholeNumbersBeyondDoubles() {
    TestGraph graph =
        TestGraph.of("ab=1 bc=1").edgeColumn("cost", Long.class, 1L << 60, (1L << 60) + 1);
    assertSays("only after 15 digits", graph.read(COST).warnings());
  }

  @Test
  void readsDeadlines() {
    GraphSnapshot read =
        TestGraph.of("ab=1 bc=1")
            .edgeColumn("cost", String.class, "31/01/2024", "01/02/2024 13:45")
            .read(COST);

    assertEquals("2024-01-31", read.weightText(0));
    assertEquals("2024-02-01 13:45", read.weightText(1));
    assertSays("the earlier, the lighter", read.notes());
  }

  @Test
  void namesTheEdgeAndTheSettingForAnAmbiguousCell() {
    TestGraph graph = TestGraph.of("ab=1 bc=1").edgeColumn("cost", String.class, "5", "1,234");
    BadInputException refusal = assertThrows(BadInputException.class, () -> graph.read(COST));

    assertSays("edge b - c: \"1,234\" may be 1234 or 1.234", refusal.getMessage());
    assertEquals(Optional.of(Setting.DECIMAL_MARK), refusal.setting());
    assertEquals(List.of(5.0, 1.234), weights(graph.read(COST.withDecimalMark(DecimalMark.COMMA))));
  }

  @Test
  void takesAnObviousColumnOnlyIfThereAreNoWeights() {
    TestGraph graph =
        TestGraph.of("ab=1 bc=1")
            .edgeColumn("count", Integer.class, 8, 9)
            .edgeColumn("Value", Double.class, 4.0, 3.0);
    assertEquals(List.of(4.0, 3.0), weights(graph.read(QUICK)));
    assertSays("come from \"Value\"", graph.read(QUICK).notes());
    assertEquals(List.of(1.0, 1.0), weights(graph.read(QUICK.withWeightColumn("WEIGHT"))));

    graph.edge("bc").setWeight(2);
    graph.hide("c");
    assertEquals(List.of(1.0), weights(graph.read(QUICK)));
  }

  @Test
  void listsTheCandidatesWhenAllWeightsAreEqual() {
    TestGraph graph =
        TestGraph.of("ab=1 bc=1 cc=7")
            .edgeColumn("miles", Integer.class, 8, 9, 1)
            .edgeColumn("carrier", String.class, "AA", "UA", "AA")
            .edgeColumn("due", String.class, "2024-01-05", "2024-01-06", null);
    String warning = graph.read(QUICK).warnings().get(0);

    assertSays("one page means nothing", warning);
    assertTrue(warning.endsWith("weights: \"miles\", \"due\"."), warning);
  }

  @Test
  void refusesAMissingOrUselessColumnAndListsTheOthers() {
    TestGraph graph =
        TestGraph.of("ab=1")
            .edgeColumn("miles", Integer.class, 8)
            .edgeColumn("stops", int[].class, (Object) new int[] {1});

    assertEquals(
        "The edges have no column \"cost\" that can give weights; choose one of \"Weight\", \"miles\".",
        assertThrows(BadInputException.class, () -> graph.read(COST)).getMessage());
    assertSays(
        "that can give weights",
        assertThrows(BadInputException.class, () -> graph.read(QUICK.withWeightColumn("stops"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
  void refusesWeightsThatAreNotFiniteAndChangesNothing(String weight) {
    TestGraph graph = TestGraph.of("ab=1 bc=" + weight);
    List<Object> before = graph.state();

    assertSays(
        "1 edge has a NaN or infinite weight in \"Weight\": edge b - c.",
        assertThrows(BadInputException.class, graph::layOut));
    assertEquals(before, graph.state());
    graph.assertUnlocked();
  }

  @Test
  void neverWeighsAnEmptyCellSilently() {
    TestGraph graph =
        TestGraph.of("ab=1 bc=1 cd=1").edgeColumn("cost", String.class, "4", null, "NA");
    String named = "2 edges have no weight in \"cost\": edge b - c, edge c - d.";

    BadInputException refusal = assertThrows(BadInputException.class, () -> graph.read(COST));
    assertSays(named, refusal);
    assertEquals(Optional.of(Setting.EMPTY_WEIGHTS), refusal.setting());

    GraphSnapshot filled = graph.read(COST.withDefaultWeight(9));
    assertEquals(List.of(4.0, 9.0, 9.0), weights(filled));
    assertSays(named, filled.warnings());

    GephiResult without = graph.layOut(COST.withEmptyWeights(EmptyWeights.LEAVE_OUT));
    assertEquals(List.of(4.0), weights(without.snapshot()));
    assertSays(named, without.snapshot().warnings());
    assertNull(graph.edge("bc").getAttribute(ResultColumns.PAGE));
    graph.edge("bc").setAttribute("cost", "1");
    assertTrue(graph.store().status().isStale());
  }

  @ParameterizedTest
  @CsvSource({"SUM,12", "MIN,1", "MAX,8", "MEAN,4"})
  void mergesEdgesBetweenTheSameNodes(Merge merge, double weight) {
    TestGraph graph = TestGraph.of("a>b=1 b>c=2 b>a=3 a>b=8");
    GephiResult result = graph.layOut(QUICK.withMerge(merge).withHeaviestFirst(true));

    assertEquals(List.of(-weight, -2.0), weights(result.snapshot()));
    assertEquals(3, result.snapshot().edges(0).size());
    assertFalse(result.snapshot().isDirected(0));
    assertSays("3 edges between the same nodes were merged into 1", result.snapshot().notes());
    assertEquals(result.layout().page(0), graph.edge("ba").getAttribute(ResultColumns.PAGE));
  }

  @Test
  void mergesLikeAMapOfPairs() {
    for (long seed = 0; seed < 20; seed++) {
      TestGraph graph = TestGraph.empty().addRandom(6, 40, seed);
      Map<Object, Double> sums = new HashMap<>();
      for (Edge edge : graph.edges()) {
        sums.merge(pair(edge), edge.getWeight(), Double::sum);
      }
      GraphSnapshot read = graph.read(QUICK.withMerge(Merge.SUM));
      assertEquals(sums.size(), read.graph().edgeCount());
      for (Edge edge : graph.edges()) {
        assertEquals(sums.get(pair(edge)), read.weight(read.indexOf(edge)));
      }
    }
  }

  @Test
  void takesAResultForAnEqualGraphOnly() {
    GraphSnapshot read = TestGraph.of("ab=1 bc=2").read(QUICK);
    WeightedGraph equal = read.graph().withWeights(new double[] {10, 20});
    WeightedGraph other = read.graph().withWeights(new double[] {2, 1});

    assertSame(
        read.graph(), read.resultOf(LayoutSearch.run(equal, read.options())).layout().graph());
    LayoutResult foreign = LayoutSearch.run(other, read.options());
    assertThrows(IllegalArgumentException.class, () -> read.resultOf(foreign));
  }

  private static Object pair(Edge edge) {
    return Stream.of(edge.getSource(), edge.getTarget()).map(Node::getStoreId).sorted().toList();
  }
}
