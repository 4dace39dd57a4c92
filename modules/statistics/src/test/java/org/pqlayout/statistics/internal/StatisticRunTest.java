package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import org.gephi.filters.api.FilterController;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.utils.progress.ProgressTicket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openide.util.Lookup;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.SearchListener;
import org.pqlayout.filter.PageFilter;
import org.pqlayout.statistics.PriorityQueueNumber;
import org.pqlayout.statistics.internal.run.Answers;

@Timeout(120)
class StatisticRunTest extends StatisticTestCase {
  private static final LayoutSettings AN_HOUR =
      LayoutSettings.defaults().withTime(Duration.ofHours(1));

  @Test
  void writesColumnsAndAnswersInTheListWithoutMovingNodes() {
    twoPageGraph();
    Node node = model.getGraph().getNode("a");
    node.setPosition(12, 34);
    assertNull(ui.getValue());

    GephiResult result = run().getResult().orElseThrow();

    assertEquals("2", ui.getValue());
    assertEquals(result.page(edge("ab")), edge("ab").getAttribute(ResultColumns.PAGE));
    assertEquals(List.of(12f, 34f), List.of(node.x(), node.y()));
  }

  @Test
  void agreesWithTheLayoutAndItsSettings() {
    graph("abcd", "ad=2", "bc=1");
    GephiResult laidOut = GephiLayouts.layOut(model, INPUT_ORDER.withHeaviestFirst(true));
    assertSame(laidOut.layout(), run().getResult().orElseThrow().layout());
    assertEquals("2*", ui.getValue());
  }

  @Test
  void underPageFilterAnswersForWholeGraph() {
    twoPageGraph();
    run();
    FilterController filters = Lookup.getDefault().lookup(FilterController.class);
    model.setVisibleView(filters.filter(filters.createQuery(new PageFilter())));
    assertTrue(model.getGraphVisible().getEdgeCount() < 6);

    GephiResult result = run(INPUT_ORDER).getResult().orElseThrow();

    assertEquals(6, result.layout().graph().edgeCount());
    assertReports("This graph needs", "filter");
  }

  @Test
  void filteredViewIsNamedAndLeavesNoPageOnHiddenEdges() {
    twoPageGraph();
    run();
    GraphView view = model.copyView(model.getGraph().getView());
    model.getGraph(view).removeNode(model.getGraph().getNode("d"));
    model.setVisibleView(view);

    run();

    assertReports("The filtered graph needs 1 page");
    assertEquals("1*", ui.getValue());
    assertNull(edge("cd").getAttribute(ResultColumns.PAGE));
  }

  @Test
  void graphWithoutEdgesNeedsNoPage() throws Exception {
    graph("ab", "aa=1");
    run();
    assertReports("has no edge between two nodes");
    assertEquals(List.of(), reportImages());
  }

  @Test
  void emptyGraphAndEmptyViewGetSentence() {
    run();
    assertReports("no nodes");
    twoPageGraph();
    model.setVisibleView(model.createView());
    run();
    assertReports("The filter hides every node");
  }

  @Test
  void missingColumnGetsMessageAndChangesNothing() {
    twoPageGraph();
    assertRefused(run(LayoutSettings.defaults().withWeightColumn("<b>cost")), "<b>cost");
    assertReports("Weight column");
  }

  @Test
  void weightThatIsNoNumberGetsMessageAndChangesNothing() {
    twoPageGraph();
    edge("bc").setWeight(Double.NaN);
    assertRefused(run(), "b - c");
    edge("bc").setWeight(Double.POSITIVE_INFINITY);
    assertRefused(run(), "b - c");
  }

  @Test
  void usersColumnWithOurIdKeepsItsValues() {
    twoPageGraph();
    model.getEdgeTable().addColumn(ResultColumns.PAGE, String.class);
    edge("ab").setAttribute(ResultColumns.PAGE, "mine");
    assertEquals(2, run().getResult().orElseThrow().pages());
    assertReports("pq_page_old");
    assertEquals("mine", edge("ab").getAttribute("pq_page_old"));
  }

  @Test
  void showsProgressAndCancelKeepsTheBestSoFar() {
    hardGraph();
    PriorityQueueNumber statistic = new PriorityQueueNumber();
    List<Integer> work = new ArrayList<>();
    statistic.setSettings(AN_HOUR);
    statistic.setProgressTicket(
        ticket(
            (message, done) -> {
              work.add(done);
              if (message.startsWith("pages")) {
                statistic.cancel();
              }
            }));

    statistics.execute(statistic);

    GephiResult result = statistic.getResult().orElseThrow();
    assertEquals(work.stream().sorted().toList(), work);
    assertEquals(result.pages(), GephiLayouts.current(model).orElseThrow().pages());
    assertEquals(result.layoutResult().lowerBound() + "–" + result.pages(), ui.getValue());
    assertReports(" proven necessary", "Cancelled. This is the best layout so far");
  }

  @Test
  void faultInMidRunEndsInMessageAndNextRunWorks() {
    hardGraph();
    for (Error fault : List.of(new OutOfMemoryError(), new StackOverflowError())) {
      PriorityQueueNumber statistic = new PriorityQueueNumber();
      statistic.setSettings(AN_HOUR.withHeaviestFirst(fault instanceof OutOfMemoryError));
      statistic.setProgressTicket(
          ticket(
              (message, done) -> {
                throw fault;
              }));

      statistics.execute(statistic);

      assertEquals("failed", ui.getValue());
      assertReports(fault instanceof OutOfMemoryError ? "out of memory" : "StackOverflowError");
      assertFalse(ResultStore.of(model).isSearching());
    }
    assertTrue(run(FIRST_LAYOUT).getResult().isPresent());
  }

  @Test
  void editDuringRunIsNeverShownAsTrue() {
    hardGraph();
    PriorityQueueNumber statistic = new PriorityQueueNumber();
    statistic.setSettings(AN_HOUR);
    statistic.setProgressTicket(
        ticket(
            (message, done) -> {
              edge("n0.n1.").setWeight(7);
              statistic.cancel();
            }));

    statistics.execute(statistic);

    assertTrue(statistic.getProblem().isPresent());
    assertTrue(GephiLayouts.current(model).isEmpty());
  }

  @Test
  void closingTheProjectEndsTheRun() {
    hardGraph();
    PriorityQueueNumber statistic = new PriorityQueueNumber();
    statistic.setSettings(AN_HOUR);
    statistic.setProgressTicket(ticket((message, done) -> projects.closeCurrentProject()));

    statistics.execute(statistic);

    assertTrue(
        statistic.getProblem().orElseThrow().contains("closed"), statistic.getProblem()::get);
    assertFalse(Answers.isRunning(model));
  }

  @Test
  void waitsForRunningLayoutAndReportsItsResult() throws Exception {
    hardGraph();
    CountDownLatch layoutRuns = new CountDownLatch(1);
    CountDownLatch statisticRuns = new CountDownLatch(1);
    SearchListener untilStatisticRuns =
        new SearchListener() {
          @Override
          public void progress(double fraction, int lowerBound, int pages) {
            layoutRuns.countDown();
          }

          @Override
          public boolean cancelled() {
            if (Answers.isRunning(model)) {
              statisticRuns.countDown();
            }
            return statisticRuns.getCount() == 0;
          }
        };
    CompletableFuture<GephiResult> layout =
        CompletableFuture.supplyAsync(
            () -> ResultStore.of(model).layOut(AN_HOUR, SpineStyle.defaults(), untilStatisticRuns));
    layoutRuns.await();

    GephiResult reported = run(LayoutSettings.defaults()).getResult().orElseThrow();

    assertSame(layout.get().layout(), reported.layout());
  }

  private void assertRefused(PriorityQueueNumber statistic, String cause) {
    assertTrue(statistic.getResult().isEmpty());
    assertTrue(statistic.getProblem().orElseThrow().contains(cause), statistic.getProblem()::get);
    assertReports("The statistic has no answer.", cause);
    assertEquals("failed", ui.getValue());
    assertFalse(model.getNodeTable().hasColumn(ResultColumns.ORDER));
  }

  private static ProgressTicket ticket(BiConsumer<String, Integer> onProgress) {
    return (ProgressTicket)
        Proxy.newProxyInstance(
            ProgressTicket.class.getClassLoader(),
            new Class<?>[] {ProgressTicket.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("progress")) {
                onProgress.accept((String) arguments[0], (Integer) arguments[1]);
              }
              return null;
            });
  }
}
