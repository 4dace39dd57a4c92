package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.TWO_PAGES;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;

/** A layout must leave the user's other work in Gephi unharmed. */
class GoodCitizenTest {
  private final TestGraph graph = TestGraph.inNewProject();

  static List<Object> drawing(TestGraph of) {
    return Stream.<Object>concat(
            Arrays.stream(of.nodes()).map(n -> List.of(n.x(), n.y(), n.z(), n.size(), n.getRGBA())),
            Arrays.stream(of.edges()).map(Edge::getRGBA))
        .toList();
  }

  static void scatter(TestGraph graph) {
    Random random = new Random(1);
    for (Node node : graph.nodes()) {
      node.setPosition(random.nextFloat() * 100, random.nextFloat() * 100, 3);
      node.setSize(40 + random.nextInt(60));
    }
    Arrays.stream(graph.edges()).forEach(edge -> edge.setColor(Color.ORANGE));
  }

  @Test
  void restoringGivesBackTheDrawingFromBeforeTheFirstOfTwoLayouts() {
    scatter(graph.add(TWO_PAGES));
    List<Object> before = drawing(graph);
    assertFalse(GephiLayouts.restoreDrawing(graph.model()));
    graph.layOut();
    graph.layOut(TestGraph.AS_LISTED);
    assertNotEquals(before, drawing(graph));

    assertTrue(GephiLayouts.restoreDrawing(graph.model()));
    assertEquals(before, drawing(graph));
    assertTrue(graph.store().status().isCurrent());
    graph.assertUnlocked();
  }

  /** From graphstore 0.8.2 on they come back opaque, because an alpha of 0 would hide them. */
  @Test
  void uncolouredEdgesComeBackAsTheyWouldHaveWithoutALayout() throws IOException {
    graph.add(TWO_PAGES);
    Arrays.stream(graph.edges()).forEach(edge -> edge.setColor(new Color(0, true)));
    graph.edge("ab").setColor(new Color(0x40102030, true));
    TestGraph untouched = reopened(graph);
    GephiLayouts.layOut(graph.model(), QUICK, SpineStyle.defaults().withColorEdges(true));
    TestGraph laidOut = reopened(graph);

    assertTrue(GephiLayouts.restoreDrawing(laidOut.model()));
    assertEquals(drawing(untouched), drawing(laidOut));
  }

  private static TestGraph reopened(TestGraph original) throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    GraphModel.Serialization.write(new DataOutputStream(saved), original.model());
    return new TestGraph(
        GraphModel.Serialization.read(
            new DataInputStream(new ByteArrayInputStream(saved.toByteArray()))));
  }

  @Test
  void editingAGroupMakesTheResultStale() {
    graph.add(TWO_PAGES).nodeColumn("club", Integer.class, 1, 2, 1, 2);
    GephiResult result = graph.layOut(QUICK.withGroupBy("club"));
    assertEquals(1, Math.abs(result.position(graph.node("a")) - result.position(graph.node("c"))));
    assertTrue(graph.store().status().isCurrent());
    graph.node("a").setAttribute("club", 2);
    assertTrue(graph.store().status().isStale());
  }
}
