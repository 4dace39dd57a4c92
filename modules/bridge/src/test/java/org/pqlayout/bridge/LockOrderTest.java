package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.assertSays;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A write must get on with threads that take graphstore's locks in each of its own orders. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LockOrderTest {
  private final TestGraph graph = TestGraph.empty().addRandom(50, 1000, 1);
  private final GraphModel model = graph.model();
  private final GephiResult result = search(TestGraph.AS_LISTED);

  private GephiResult search(LayoutSettings settings) {
    return graph.read(settings.withTime(Duration.ZERO)).search();
  }

  private GraphView newView() {
    GraphView view = model.createView();
    model.getGraph(view).fill();
    return view;
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void awaitStandstill(Thread thread) {
    while (thread.getState() == Thread.State.RUNNABLE) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** The other thread is handed a step that starts our write, and returns once that has to wait. */
  private void assertStoredDespite(Consumer<Runnable> other) throws Exception {
    FutureTask<List<String>> write = new FutureTask<>(() -> result.write(SpineStyle.defaults()));
    other.accept(() -> awaitStandstill(start(write)));
    write.get();
    assertEquals(result, graph.store().current().orElseThrow());
    for (Edge edge : graph.edges()) {
      assertEquals(
          edge.isSelfLoop() ? null : result.page(edge), edge.getAttribute(ResultColumns.PAGE));
    }
  }

  private void readTheGraph() {
    graph.graph().readLock();
    graph.graph().readUnlock();
  }

  /** Appearance does this with Local scale on. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aThreadThatIndexesFilteredViews(boolean hasColumns) throws Exception {
    if (hasColumns) {
      search(TestGraph.QUICK.withHeaviestFirst(true)).write();
    }
    List<GraphView> views = new ArrayList<>();
    while (views.size() < 100) {
      views.add(newView());
    }
    assertStoredDespite(
        write -> {
          for (GraphView view : views) {
            model.getNodeIndex(view);
            model.getEdgeIndex(view);
            if (view == views.get(0)) {
              start(write);
            }
          }
        });
  }

  /** The indexer has the monitor and waits for the table, which our write wants as well. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIndexerThatQueuesBehindTheWrite(boolean ofNodes) throws Exception {
    Table table = ofNodes ? model.getNodeTable() : model.getEdgeTable();
    Consumer<GraphView> index = ofNodes ? model::getNodeIndex : model::getEdgeIndex;
    index.accept(newView());
    GraphView view = newView();
    FutureTask<Void> indexing = new FutureTask<>(() -> index.accept(view), null);
    assertStoredDespite(
        write -> {
          table.getLock().lock();
          write.run();
          awaitStandstill(start(indexing));
          table.getLock().unlock();
        });
    indexing.get();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aThreadThatReadsTheGraphWhileItIteratesOverColumns(boolean ofNodes) throws Exception {
    assertStoredDespite(
        write -> {
          for (Column column : ofNodes ? model.getNodeTable() : model.getEdgeTable()) {
            if (column.getIndex() == 0) {
              write.run();
            }
            readTheGraph();
          }
        });
  }

  /** A filter holds the graph, and takes the table for each element that it removes. */
  @Test
  void aFilterUnderTheWriteLock() throws Exception {
    GraphView view = newView();
    model.getEdgeIndex(view);
    assertStoredDespite(
        write -> {
          graph.graph().writeLock();
          write.run();
          model.getGraph(view).removeNode(graph.node("n1"));
          graph.node("n2").setLabel("two");
          graph.edges()[0].setLabel("one");
          graph.graph().writeUnlock();
        });
  }

  @Test
  void aStatisticThatAddsAColumnUnderTheReadLock() throws Exception {
    model.getNodeIndex(newView());
    assertStoredDespite(
        write -> {
          graph.graph().readLock();
          write.run();
          model.getNodeTable().addColumn("rank", Double.class);
          graph.node("n1").setAttribute("rank", 0.5);
          graph.graph().readUnlock();
        });
  }

  @Test
  void aThreadThatReadsTheGraphWhileItIteratesOverAnImportedColumnsIndex() throws Exception {
    graph.edgeColumn(ResultColumns.PAGE, Integer.class, -1);
    Column page = model.getEdgeTable().getColumn(ResultColumns.PAGE);
    assertStoredDespite(
        write -> {
          for (Edge edge : model.getEdgeIndex().get(page, -1)) {
            write.run();
            assertTrue(graph.graph().contains(edge));
          }
        });
  }

  @Test
  void aReaderSeesNoColumnBeforeItsCells() throws Exception {
    assertStoredDespite(
        write -> {
          graph.graph().readLock();
          write.run();
          assertEquals(null, model.getNodeTable().getColumn(ResultColumns.ORDER));
          graph.graph().readUnlock();
        });
  }

  @Test
  void anInterruptedThreadStillStoresAndStaysInterrupted() {
    Thread.currentThread().interrupt();
    result.write();
    assertTrue(Thread.interrupted());
    assertTrue(graph.store().status().isCurrent());
  }

  @Test
  void theCallerMayHoldTheWriteLockButNotTheReadLock() {
    graph.graph().readLock();
    assertSays("read lock", assertThrows(IllegalMonitorStateException.class, result::write));
    graph.graph().readUnlock();
    graph.graph().writeLock();
    result.write();
    graph.graph().writeUnlock();
    assertTrue(graph.store().status().isCurrent());
    graph.assertUnlocked();
  }
}
