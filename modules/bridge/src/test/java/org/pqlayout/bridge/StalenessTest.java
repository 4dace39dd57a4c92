package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.TWO_PAGES;
import static org.pqlayout.bridge.TestGraph.assertSays;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.SearchListener;

class StalenessTest {
  private final TestGraph graph = TestGraph.of(TWO_PAGES);
  private final ResultStore store = graph.store();

  static Stream<Arguments> edits() {
    return Stream.of(
        edit("A weight in \"Weight\" has changed", g -> g.edge("ab").setWeight(1.5)),
        edit("A weight in", g -> g.edge("ab").setAttribute("weight", null)),
        edit("added or deleted", g -> g.graph().removeNode(g.node("a"))),
        edit("added or deleted", g -> g.graph().removeEdge(g.edge("ab"))),
        edit("added or deleted", g -> g.node("z")),
        edit("added or deleted", g -> g.add("ab=1")),
        edit("added or deleted", g -> g.graph().clear()),
        edit(
            "added or deleted",
            g -> {
              g.graph().removeEdge(g.edge("ab"));
              g.add("ad=1");
            }),
        edit(
            "A weight in",
            g -> {
              g.edge("ab").setWeight(2);
              g.edge("ac").setWeight(1);
            }),
        edit("own columns", g -> g.edge("ab").setAttribute(ResultColumns.PAGE, 7)),
        edit("own columns", g -> g.node("a").setAttribute(ResultColumns.ORDER, 7)),
        edit("own columns", g -> g.model().getEdgeTable().removeColumn(ResultColumns.PAGE)));
  }

  private static Arguments edit(String reason, Consumer<TestGraph> edit) {
    return Arguments.of(reason, edit);
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anEditMakesTheResultStaleAndSaysWhy(String reason, Consumer<TestGraph> edit) {
    GephiResult result = graph.layOut();
    edit.accept(graph);

    assertSays(reason, store.status().staleReason());
    assertEquals(Optional.of(result), store.status().result());
    assertEquals(Optional.empty(), store.current());
    assertFalse(store.isOnSpine());
    assertEquals("a", result.snapshot().label(0));
    graph.assertUnlocked();
  }

  @Test
  void editsThatDoNotMatterKeepTheVerySameStatus() {
    graph.layOut();
    final ResultStatus before = store.status();
    graph.node("a").setLabel("Alice");
    graph.node("a").setPosition(0, 99);
    graph.edgeColumn("note", String.class, "x");
    graph.edge("ab").setWeight(1);
    graph.hide("b");

    assertSame(before, store.status());
    assertTrue(before.isCurrent());
    assertFalse(store.isOnSpine());
  }

  @Test
  void undoingTheEditMakesItCurrentAgain() {
    GephiResult result = graph.layOut();
    graph.edge("ab").setWeight(9);
    assertTrue(store.status().isStale());
    graph.edge("ab").setWeight(1);
    assertEquals(Optional.of(result), store.current());
  }

  @Test
  void followsTheOrderColumnAndTheWeightColumn() {
    graph.nodeColumn("slot", Integer.class, 1, 2, 3, 4);
    graph.edgeColumn("cost", Integer.class, 6, 5, 4, 3, 2, 1);
    graph.layOut(QUICK.withOrderColumn("slot").withWeightColumn("cost"));
    graph.edge("ab").setWeight(77);
    assertTrue(store.status().isCurrent());

    graph.node("a").setAttribute("slot", 9);
    assertSays("order column \"slot\" has changed", store.status().staleReason());
    graph.model().getEdgeTable().removeColumn("cost");
    assertSays("\"cost\" has been deleted", store.status().staleReason());
  }

  @Test
  void followsTheInstantsOfASchedule() {
    graph.nodeColumn("pq_instant", String.class, "08:00", "09:00", "22:00", "30:00");
    assertEquals(List.of(), graph.layOut().snapshot().warnings());

    graph.node("a").setAttribute("pq_instant", "10:00");
    assertSays("\"pq_instant\" has changed", store.status().staleReason());
    assertSays("runs back in time", graph.read(QUICK).warnings());
  }

  @Test
  void deletingTheColumnsLeavesNoResult() {
    graph.layOut();
    graph.model().getNodeTable().removeColumn(ResultColumns.ORDER);
    graph.model().getEdgeTable().removeColumn(ResultColumns.PAGE);
    assertTrue(store.status().isNone());
  }

  @Test
  void tellsListenersWhenItFindsTheResultStale() throws InterruptedException {
    graph.layOut();
    CountDownLatch told = new CountDownLatch(1);
    ResultListener listener =
        new ResultListener() {
          @Override
          public void resultChanged(ResultStore changed) {
            if (changed == store && changed.lastStatus().isStale()) {
              told.countDown();
            }
          }
        };
    ResultStore.addListener(listener);
    try {
      graph.edge("ab").setWeight(9);
      store.status();
      assertTrue(told.await(1, TimeUnit.MINUTES));
    } finally {
      ResultStore.removeListener(listener);
    }
  }

  @Test
  void refusesToWriteAResultThatTheGraphHasOutgrown() {
    GephiResult result = graph.read(QUICK).search();
    graph.edge("cd").setWeight(0);
    List<Object> before = graph.state();

    assertSays("was not stored", assertThrows(BadInputException.class, result::write));
    assertEquals(before, graph.state());
  }

  @Test
  void storesAndUndoesAHandMadeOrder() {
    GephiResult found = graph.layOut(QUICK.withOrder(NodeOrder.LABEL));
    final List<Object> before = graph.state();
    PqLayout dragged = PqLayout.forOrder(found.snapshot().graph(), new int[] {3, 0, 1, 2});
    GephiResult handMade = store.storeHandMade(found, dragged);

    assertEquals(1, graph.node("d").getAttribute(ResultColumns.ORDER));
    assertTrue(handMade.layoutResult().isOrderFixed());
    assertTrue(store.isOnSpine());
    assertSame(handMade, store.currentOrSearch(store.settings(), new SearchListener() {}));
    store.restore(found);
    assertEquals(before, graph.state());
    assertEquals(NodeOrder.LABEL, store.settings().order());
  }
}
