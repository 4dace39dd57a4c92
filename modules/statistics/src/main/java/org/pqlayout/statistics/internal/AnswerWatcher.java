package org.pqlayout.statistics.internal;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.gephi.statistics.api.StatisticsModel;
import org.gephi.statistics.spi.Statistics;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.statistics.PriorityQueueNumber;
import org.pqlayout.statistics.internal.run.Answer;
import org.pqlayout.statistics.internal.run.Answers;
import org.pqlayout.statistics.internal.run.Workspaces;

/**
 * Keeps the Statistics list and the stored report true. Gephi changes them only when a statistic
 * runs, so once the result is stale or replaced, this runs one that only reports. A workspace in
 * which the statistic never ran is left alone.
 */
final class AnswerWatcher {
  private static final String DESKTOP_CONTROLLER =
      "org.gephi.desktop.statistics.api.StatisticsControllerUI";
  private static final int POLL_MILLIS = 500;
  private static final RequestProcessor WORKER = new RequestProcessor("Priority Queue Number");
  private static final Logger LOG = Logger.getLogger(AnswerWatcher.class.getName());

  private final Consumer<Statistics> runner;
  private WeakReference<ResultStatus> checkedStatus = new WeakReference<>(null);
  private String checkedReport;

  /** Takes what runs a statistic in the selected workspace and stores its value and report. */
  AnswerWatcher(Consumer<Statistics> runner) {
    this.runner = runner;
  }

  /**
   * Starts watching if this is Gephi's desktop. Its controller is public API but is not on Maven
   * Central, hence the reflection.
   */
  static void startOnDesktop() {
    ClassLoader modules = Lookup.getDefault().lookup(ClassLoader.class);
    if (modules == null) {
      return;
    }
    try {
      Class<?> controller = modules.loadClass(DESKTOP_CONTROLLER);
      Method execute = controller.getMethod("execute", Statistics.class);
      AnswerWatcher watcher =
          new AnswerWatcher(statistic -> invoke(controller, execute, statistic));
      WORKER.post(watcher::poll, POLL_MILLIS);
    } catch (ReflectiveOperationException e) {
      LOG.log(Level.FINE, "No Statistics window to keep up to date", e);
    }
  }

  private static void invoke(Class<?> controller, Method execute, Statistics statistic) {
    Workspace workspace = Workspaces.current();
    SwingUtilities.invokeLater(
        () -> {
          try {
            if (workspace != null && workspace == Workspaces.current()) {
              execute.invoke(Lookup.getDefault().lookup(controller), statistic);
            }
          } catch (ReflectiveOperationException e) {
            LOG.log(Level.INFO, "Could not update the Statistics window", e);
          }
        });
  }

  /** Returns the report that Gephi keeps for this workspace, or null. */
  static String storedReport(Workspace workspace) {
    StatisticsModel model =
        Lookup.getDefault().lookup(StatisticsController.class).getModel(workspace);
    return model == null ? null : model.getReport(PriorityQueueNumber.class);
  }

  private void poll() {
    try {
      check();
    } finally {
      WORKER.post(this::poll, POLL_MILLIS);
    }
  }

  /** Brings the selected workspace's answer up to date, if it has one that is not. */
  void check() {
    Workspace workspace = Workspaces.current();
    String report = workspace == null ? null : storedReport(workspace);
    if (report == null) {
      checkedReport = null;
      return;
    }
    GraphModel model = Workspaces.graphModel(workspace);
    ResultStore store = ResultStore.of(model);
    if (Answers.isRunning(model) || store.isSearching()) {
      return;
    }
    // Gephi tells only the selected workspace that a run has ended. Any other goes on showing it
    // as running, until the same object ends once more.
    PriorityQueueNumber statistic = (PriorityQueueNumber) Answers.takeEndedUnseen(model);
    if (statistic == null && isOutdated(report, store.status())) {
      statistic = new PriorityQueueNumber();
    }
    if (statistic != null) {
      statistic.setReportOnly(true);
      runner.accept(statistic);
    }
  }

  /** Says yes only once for the same report and status, as the new report takes a while. */
  private boolean isOutdated(String report, ResultStatus status) {
    if (status == checkedStatus.get() && report.equals(checkedReport)) {
      return false;
    }
    checkedStatus = new WeakReference<>(status);
    checkedReport = report;
    return !report.contains(Answer.stampOf(status));
  }
}
