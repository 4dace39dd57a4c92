package org.pqlayout.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.spi.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pqlayout.bridge.GephiLayouts;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.statistics.PriorityQueueNumber;

class AnswerWatcherTest extends StatisticTestCase {
  private final List<Statistics> reruns = new ArrayList<>();
  private final AnswerWatcher watcher =
      new AnswerWatcher(
          statistic -> {
            reruns.add(statistic);
            statistics.execute(statistic);
          });

  @Test
  void leavesWorkspaceAloneUntilTheStatisticHasRun() {
    twoPageGraph();
    GephiLayouts.layOut(model);
    watcher.check();
    assertNull(storedReport());
    assertNull(ui.getValue());
  }

  @Test
  void leavesTrueAnswerAndFailureMessageAlone() {
    twoPageGraph();
    run();
    watcher.check();
    run(LayoutSettings.defaults().withWeightColumn("cost"));
    watcher.check();
    assertEquals(List.of(), reruns);
  }

  @Test
  void editedWeightMarksListAndReportStaleUntilItIsPutBack() {
    twoPageGraph();
    run();

    edge("ab").setWeight(9);
    watcher.check();
    watcher.check();
    assertEquals(1, reruns.size());
    assertEquals("stale", ui.getValue());
    assertTrue(reportText().startsWith("The result is stale."));
    assertFalse(reportText().contains("2 pages"));

    edge("ab").setWeight(1);
    watcher.check();
    assertReports("needs 2 pages");
  }

  @Test
  void newLayoutReplacesTheAnswer() {
    graph("abcd", "ad=1", "bc=2");
    run();
    assertReports("needs 1 page");
    GephiLayouts.layOut(model, INPUT_ORDER);
    watcher.check();
    assertReports("needs 2 pages");
  }

  @Test
  void reopenedReportStaysUntilNodeIsDeleted(@TempDir Path folder) throws Exception {
    twoPageGraph();
    run();
    saveAndReopen(folder);

    watcher.check();
    assertEquals(List.of(), reruns);
    assertEquals("2", ui.getValue());

    model.getGraph().removeNode(model.getGraph().getNode("a"));
    watcher.check();
    assertReports("The result is stale.");
  }

  @Test
  void runThatEndedBehindAnotherWorkspaceEndsAgainOnReturn() {
    twoPageGraph();
    run();
    Workspace first = projects.getCurrentWorkspace();
    projects.openWorkspace(projects.newWorkspace(projects.getCurrentProject()));
    PriorityQueueNumber statistic = new PriorityQueueNumber();
    statistic.execute(model);
    String report = statistic.getReport();
    assertNull(ui.getValue(), "the answer is not the other workspace's");

    projects.openWorkspace(first);
    watcher.check();
    watcher.check();

    assertEquals(List.of(statistic), reruns);
    assertEquals(report, storedReport());
  }
}
