package org.pqlayout.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.pqlayout.bridge.TestGraph.AS_LISTED;
import static org.pqlayout.bridge.TestGraph.QUICK;
import static org.pqlayout.bridge.TestGraph.assertSays;
import static org.pqlayout.bridge.TestGraph.projects;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.gephi.graph.api.Edge;
import org.gephi.project.api.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.SearchListener;

@Timeout(value = 2, unit = TimeUnit.MINUTES)
class RunningSearchTest {
  private static final SearchListener SILENT = new SearchListener() {};
  private static final LayoutSettings ENDLESS = QUICK.withTime(Duration.ofHours(1));

  private final TestGraph graph = TestGraph.inNewProject().addRandom(60, 400, 5);
  private final ResultStore store = graph.store();

  /** Runs the Layout, and the action as soon as the search has its first layout. */
  private GephiResult layOutAndMeanwhile(LayoutSettings settings, Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    return store.layOut(
        settings,
        SpineStyle.defaults(),
        new SearchListener() {
          @Override
          public void improved(LayoutResult best) {
            if (!done.getAndSet(true)) {
              action.run();
            }
          }
        });
  }

  private static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @AfterEach
  void leavesNoLockAndNoSearchBehind() throws Exception {
    graph.assertUnlocked();
    assertFalse(store.isSearching());
    // From another thread, since the locks are reentrant.
    CompletableFuture.runAsync(
            () -> {
              graph.graph().writeLock();
              graph.graph().writeUnlock();
              store.current().ifPresent(store::restore);
            })
        .get(1, TimeUnit.MINUTES);
  }

  @Test
  void anImprovementAppearsWhileTheSearchRuns() {
    List<String> events = new ArrayList<>();
    ResultListener listener =
        new ResultListener() {
          @Override
          public void searchStarted(ResultStore changed) {
            events.add("started");
          }

          @Override
          public void resultChanged(ResultStore changed) {
            if (changed == store && store.isOnSpine() && store.isSearching()) {
              events.add("stored");
            }
          }

          @Override
          public void searchEnded(ResultStore changed) {
            events.add("ended");
          }
        };
    ResultStore.addListener(listener);
    try {
      layOutAndMeanwhile(QUICK, () -> pause(300));
    } finally {
      ResultStore.removeListener(listener);
    }
    assertTrue(String.join(" ", events).matches("started( stored){2,} ended"), events::toString);
  }

  @Test
  void stopKeepsTheBestLayoutSoFar() {
    AtomicInteger best = new AtomicInteger();
    GephiResult result =
        store.layOut(
            ENDLESS,
            SpineStyle.defaults(),
            new SearchListener() {
              @Override
              public void improved(LayoutResult found) {
                best.set(found.pages());
              }

              @Override
              public boolean cancelled() {
                return best.get() > 0;
              }
            });

    assertTrue(result.pages() <= best.get());
    assertEquals(Optional.of(result), store.current());
    assertTrue(store.isOnSpine());
  }

  @Test
  void stopBeforeTheSearchChangesNothing() {
    List<Object> before = graph.state();
    SearchListener stopped =
        new SearchListener() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThrows(CancellationException.class, () -> store.currentOrSearch(ENDLESS, stopped));
    assertEquals(before, graph.state());
  }

  @Test
  void anErrorInMidRunChangesNothing() {
    List<Object> before = graph.state();
    Runnable failure =
        () -> {
          throw new OutOfMemoryError("simulated");
        };
    assertThrows(OutOfMemoryError.class, () -> layOutAndMeanwhile(ENDLESS, failure));
    assertEquals(before, graph.state());
  }

  @Test
  void anEditInMidRunStoresNothing() {
    Runnable edit = () -> graph.graph().removeNode(graph.node("n1"));

    assertSays(
        "added or deleted",
        assertThrows(BadInputException.class, () -> layOutAndMeanwhile(QUICK, edit)));
    assertTrue(store.status().isNone());
    assertEquals(0, graph.node("n2").x());
  }

  @Test
  void anEditEndsALongSearchAndLeavesItsLastLayoutStale() {
    Edge edge = graph.edges()[0];
    ResultListener editor =
        new ResultListener() {
          @Override
          public void resultChanged(ResultStore changed) {
            edge.setWeight(99);
          }
        };
    ResultStore.addListener(editor);
    try {
      assertSays(
          "A weight in",
          assertThrows(BadInputException.class, () -> layOutAndMeanwhile(ENDLESS, () -> {})));
    } finally {
      ResultStore.removeListener(editor);
    }
    assertTrue(store.status().isStale());
  }

  @Test
  void switchingWorkspacesLeavesTheResultWhereItBelongs() {
    GephiResult result = layOutAndMeanwhile(QUICK, () -> projects().openNewWorkspace());

    assertEquals(Optional.of(result), store.current());
    assertTrue(ResultStore.of(projects().getCurrentWorkspace()).status().isNone());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void closingTheWorkspaceEndsTheRun(boolean wholeProject) {
    Workspace workspace = projects().getCurrentWorkspace();
    projects().openNewWorkspace();
    List<Object> before = graph.state();
    Runnable close =
        wholeProject
            ? () -> projects().closeCurrentProject()
            : () -> projects().deleteWorkspace(workspace);

    assertThrows(CancellationException.class, () -> layOutAndMeanwhile(ENDLESS, close));
    assertEquals(before, graph.state());
  }

  @Test
  void theStatisticWaitsForTheLayoutAndAgreesWithIt() throws Exception {
    CompletableFuture<GephiResult> statistic = new CompletableFuture<>();
    CountDownLatch waiting = new CountDownLatch(1);
    SearchListener polled =
        new SearchListener() {
          @Override
          public boolean cancelled() {
            waiting.countDown();
            return false;
          }
        };
    GephiResult layout =
        layOutAndMeanwhile(
            QUICK,
            () -> {
              statistic.completeAsync(() -> store.currentOrSearch(QUICK, polled));
              while (waiting.getCount() > 0) {
                pause(10);
              }
            });
    assertSame(layout, statistic.get(1, TimeUnit.MINUTES));
  }

  @Test
  void aDragIsRefusedWhileASearchRuns() {
    GephiResult earlier = graph.layOut(AS_LISTED);
    List<Throwable> refusals = new ArrayList<>();
    layOutAndMeanwhile(
        QUICK,
        () ->
            refusals.add(
                CompletableFuture.runAsync(() -> store.restore(earlier))
                    .handle((nothing, failure) -> failure)
                    .join()));
    assertSays("A search is running", refusals);
  }

  @Test
  void theStatisticSearchesAgainForAnotherProblemAndKeepsTheSpineTrue() {
    GephiResult layout = graph.layOut();
    GephiResult reversed = store.currentOrSearch(QUICK.withHeaviestFirst(true), SILENT);
    assertNotEquals(layout, reversed);
    assertTrue(store.isOnSpine());

    graph.node("n1").setY(50);
    store.currentOrSearch(AS_LISTED, SILENT);
    assertEquals(50, graph.node("n1").y());
  }

  @Test
  void aSecondRunNeverMakesTheResultWorse() {
    GephiResult first = graph.layOut(QUICK.withTime(Duration.ofMillis(300)));
    GephiResult second = graph.layOut(QUICK.withTime(Duration.ZERO).withSeed(2));

    assertTrue(second.pages() <= first.pages());
    assertTrue(second.layoutResult().lowerBound() >= first.layoutResult().lowerBound());
  }
}
