package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.TWO_PAGES;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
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

  @Test
  void aThreadThatHoldsATableAndThenReadsTheGraphDoesNotHangTheFirstWrite() throws Exception {
    graph.add(TWO_PAGES);
    for (Table table : List.of(graph.model().getNodeTable(), graph.model().getEdgeTable())) {
      FutureTask<GephiResult> layout = new FutureTask<>(graph::layOut);
      Thread writer = new Thread(layout);
      FutureTask<Void> reading = new FutureTask<>(() -> readWhileHolding(table, writer), null);
      Thread reader = new Thread(reading);
      reader.setDaemon(true);
      writer.setDaemon(true);
      reader.start();
      reading.get(1, TimeUnit.MINUTES);
      assertEquals(2, layout.get(1, TimeUnit.MINUTES).pages());
      graph.model().getEdgeTable().removeColumn(ResultColumns.PAGE);
    }
  }

  /** Iterating over the columns holds the table's lock. */
  private void readWhileHolding(Table table, Thread writer) {
    for (Column column : table) {
      if (column.getIndex() == 0) {
        writer.start();
        while (writer.isAlive() && !waitsForATable(writer)) {
          LockSupport.parkNanos(1_000_000);
        }
      }
      graph.graph().readLock();
      graph.graph().readUnlock();
    }
  }

  private static boolean waitsForATable(Thread thread) {
    return thread.getState() == Thread.State.WAITING
        && Arrays.stream(thread.getStackTrace())
            .anyMatch(frame -> frame.getClassName().contains("TableLock"));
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
