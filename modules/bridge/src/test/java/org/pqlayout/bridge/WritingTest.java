package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.AS_LISTED;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.TWO_PAGES;
import static org.pqlayout.bridge.TestGraph.assertSays;
import static org.pqlayout.bridge.TestGraph.order;

import java.awt.Color;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.gephi.appearance.api.AppearanceController;
import org.gephi.appearance.api.Partition;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;
import org.pqlayout.drawing.PagePalette;
import org.pqlayout.weights.shared.settings.SpineMeasures;

class WritingTest {
  private static final SpineStyle STYLE = SpineStyle.defaults();

  @Test
  void writesColumnsThatHoldAValidLayout() {
    TestGraph graph = TestGraph.empty().addRandom(12, 60, 1);
    GephiResult result = graph.layOut();

    for (Edge edge : graph.edges()) {
      assertEquals(edge.isSelfLoop(), edge.getAttribute(ResultColumns.PAGE) == null);
      assertEquals(
          result.inversionEdges().contains(edge), edge.getAttribute(ResultColumns.INVERSION));
      for (Edge other : graph.edges()) {
        boolean conflict =
            edge.getWeight() > other.getWeight()
                && end(other, -1) < end(edge, 1)
                && end(edge, 1) < end(other, 1);
        if (conflict && !edge.isSelfLoop()) {
          assertNotEquals(
              edge.getAttribute(ResultColumns.PAGE), other.getAttribute(ResultColumns.PAGE));
        }
      }
    }
    for (Node node : graph.nodes()) {
      assertEquals(result.position(node) + 1, node.getAttribute(ResultColumns.ORDER));
    }
    assertTrue(graph.store().isOnSpine());
    graph.assertUnlocked();
  }

  private static int end(Edge edge, int side) {
    int source = (Integer) edge.getSource().getAttribute(ResultColumns.ORDER);
    int target = (Integer) edge.getTarget().getAttribute(ResultColumns.ORDER);
    return side < 0 ? Math.min(source, target) : Math.max(source, target);
  }

  @Test
  void readingAndSearchingChangeNothing() {
    TestGraph graph = TestGraph.of(TWO_PAGES);
    List<Object> before = graph.state();
    GephiResult result = graph.read(QUICK).search();

    assertTrue(graph.store().status().isNone());
    assertEquals(before, graph.state());
    result.write();
    assertEquals(Optional.of(result), GephiLayouts.current(graph.model()));
    assertEquals(0, graph.node("d").x());
    assertFalse(graph.store().isOnSpine());
  }

  @Test
  void leavesSizesAndColoursAloneUnlessAsked() {
    TestGraph graph = TestGraph.of(TWO_PAGES);
    graph.node("b").setSize(40);
    graph.edge("ab").setColor(Color.PINK);
    GephiResult result = graph.layOut(AS_LISTED);

    assertEquals(40, graph.node("b").size());
    assertEquals(60, graph.node("d").x() - graph.node("c").x());
    assertEquals(Color.PINK, graph.edge("ab").getColor());
    result.write(STYLE.withColorEdges(true).withSpacing(0.5));
    assertEquals(50.5, graph.node("d").x() - graph.node("c").x());
    for (Edge edge : graph.edges()) {
      assertEquals(PagePalette.color(result.page(edge), result.pages()), edge.getColor());
    }
  }

  @Test
  void takesThePageColourOffAnEdgeThatIsHiddenNow() {
    TestGraph graph = TestGraph.of(TWO_PAGES);
    GephiLayouts.layOut(graph.model(), QUICK, STYLE.withColorEdges(true));
    graph.hide("ab");
    GephiLayouts.layOut(graph.model(), QUICK, STYLE.withColorEdges(true));
    assertEquals(PagePalette.color(0, 1), graph.edge("ab").getColor());
  }

  @ParameterizedTest
  @CsvSource({"1,10", "2,1e6", "50,0", "900,10", "2000,10", "13000,10", "1500000,10"})
  void fitsTheOverviewWithoutOverlapAtAnySize(int count, double spacing) {
    double[] radii = new Random(count).doubles(count, 0, 20).toArray();
    SpineMeasures spine = SpineMeasures.of(radii, spacing);

    assertTrue(spine.x(0) - spine.scale() * radii[0] > -24_000);
    assertTrue(spine.x(count - 1) + spine.scale() * radii[count - 1] < 24_000);
    for (int i = 1; i < count; i++) {
      assertTrue(spine.x(i) - spine.x(i - 1) > spine.scale() * (radii[i] + radii[i - 1]));
    }
    assertEquals(2 * Arrays.stream(radii).sum() > 46_000, spine.scale() < 1);
    double[] shrunk =
        Arrays.stream(radii).map(radius -> (float) (radius * spine.scale())).toArray();
    assertEquals(1, SpineMeasures.of(shrunk, spacing).scale());
  }

  @Test
  void saysSoWhenTheNodesAreTooLarge() {
    TestGraph graph = TestGraph.of("ab=1 bc=2");
    graph.node("a").setSize(30_000);
    graph.node("b").setSize(6_790);
    GephiResult result = graph.read(AS_LISTED).search();

    assertSays("they overlap", result.write(STYLE.withShrinkNodes(false)));
    assertEquals(30_000, graph.node("a").size());
    assertSays("they were shrunk to 50%", result.write(STYLE));
    assertEquals(15_000, graph.node("a").size());
    assertEquals(5, graph.node("c").size());
    assertEquals(List.of(), result.write(STYLE));
  }

  @Test
  void movesSettledNodesOnlyWhenAsked() {
    TestGraph graph = TestGraph.of(TWO_PAGES);
    graph.node("b").setPosition(7, 7);
    graph.node("b").setFixed(true);
    GephiResult result = graph.layOut();

    assertEquals(7, graph.node("b").y());
    assertSays("1 settled node was not moved: b.", graph.store().messages());
    assertFalse(graph.store().isOnSpine());
    assertEquals(List.of(), result.write(STYLE.withMoveSettled(true)));
    assertTrue(graph.store().isOnSpine());
    assertTrue(graph.node("b").isFixed());
  }

  @Test
  void keepsTheValuesOfAColumnWithOurIdAndAnotherType() {
    TestGraph graph =
        TestGraph.of("ab=1 bc=2")
            .edgeColumn("pq_page", String.class, "front", "back")
            .edgeColumn("pq_page_old", String.class, "older")
            .edgeColumn("pq_inversion", Double.class, 0.5)
            .nodeColumn("PQ_ORDER", String.class, "3", "2", "1");
    assertTrue(graph.store().status().isNone());
    GephiResult result = graph.layOut(QUICK.withOrderColumn("pq_order"));

    assertEquals("cba", order(result));
    assertEquals(1, graph.edge("ab").getAttribute("pq_page"));
    assertEquals("front", graph.edge("ab").getAttribute("pq_page_old2"));
    assertEquals("older", graph.edge("ab").getAttribute("pq_page_old"));
    assertEquals(0.5, graph.edge("ab").getAttribute("pq_inversion_old"));
    assertSays("now in \"pq_order_old\"", graph.store().messages());
    assertTrue(graph.store().status().isCurrent());
  }

  @Test
  void refusesAGraphOrViewWithoutNodes() {
    assertSays("has no nodes", assertThrows(BadInputException.class, TestGraph.empty()::layOut));

    TestGraph graph = TestGraph.of("ab=1");
    GephiResult earlier = graph.layOut();
    graph.hide("a", "b");
    assertSays("hides every node", assertThrows(BadInputException.class, graph::layOut));
    assertEquals(Optional.of(earlier), graph.store().current());
  }

  @Test
  void laysOutAGraphWithoutEdges() {
    TestGraph graph = TestGraph.empty();
    graph.node("a");
    graph.node("b");
    GephiResult result = graph.layOut();

    assertEquals(0, result.pages());
    assertSays("No edge joins two nodes", result.snapshot().warnings());
    assertTrue(graph.store().isOnSpine());
  }

  @Test
  void undoesAWriteThatRunsOutOfMemoryHalfWay() {
    TestGraph real = TestGraph.of(TWO_PAGES).edgeColumn("pq_page", String.class, "mine");
    real.nodeColumn("pq_order", Integer.class, 9, 8, 7, 6).node("a").setSize(50_000);
    TestGraph graph = new TestGraph(failingAtLastColumn(real.model(), GraphModel.class));
    List<Object> before = real.state();
    GephiResult result = graph.read(QUICK).search();

    assertThrows(OutOfMemoryError.class, () -> result.write(STYLE.withColorEdges(true)));
    assertEquals(before, real.state());
    assertTrue(graph.store().status().isNone());
    real.assertUnlocked();
  }

  private static <T> T failingAtLastColumn(T real, Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getName().equals("addColumn") && arguments[0].equals("pq_inversion")) {
                throw new OutOfMemoryError("simulated");
              }
              Object answer = method.invoke(real, arguments);
              return answer instanceof Table table
                  ? failingAtLastColumn(table, Table.class)
                  : answer;
            }));
  }

  @Test
  void offersThePagesToAppearance() {
    TestGraph graph = TestGraph.inNewProject().add(TWO_PAGES);
    GephiResult result = graph.layOut();
    Partition pages =
        Lookup.getDefault()
            .lookup(AppearanceController.class)
            .getModel()
            .getEdgePartition(graph.model().getEdgeTable().getColumn(ResultColumns.PAGE));

    assertEquals(result.pages(), pages.size(graph.graph()));
    assertEquals(result.layout().edgesOnPage(1), pages.count(1, graph.graph()));
  }
}
