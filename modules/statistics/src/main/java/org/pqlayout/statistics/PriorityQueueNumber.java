package org.pqlayout.statistics;

import java.util.Objects;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.gephi.statistics.spi.Statistics;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.statistics.internal.run.Answer;
import org.pqlayout.statistics.internal.run.Answers;
import org.pqlayout.statistics.internal.run.StatisticRun;

/**
 * Reports how many pages the visible graph needs, with the evidence.
 *
 * <p>The workspace's result is reused if it answers the same question, so the statistic agrees with
 * the Layout. Otherwise it searches and writes the result's columns. It moves nodes only if they
 * already stand on the spine.
 */
public final class PriorityQueueNumber implements Statistics, LongTask {
  private volatile LayoutSettings settings;
  private volatile boolean reportOnly;
  private volatile boolean cancelled;
  private volatile ProgressTicket ticket;
  private volatile Answer answer;
  private volatile GephiResult result;

  /** Creates a statistic that takes the settings of the workspace's result, or the defaults. */
  public PriorityQueueNumber() {}

  /** Returns the settings, or nothing if they will be taken from the workspace. */
  public Optional<LayoutSettings> getSettings() {
    return Optional.ofNullable(settings);
  }

  /** Chooses the weights, the order and how long to search. */
  public void setSettings(LayoutSettings settings) {
    this.settings = Objects.requireNonNull(settings);
  }

  /** If true, reports the workspace's result as it is, or that it is stale, and never searches. */
  public void setReportOnly(boolean reportOnly) {
    this.reportOnly = reportOnly;
  }

  /**
   * Finds the answer and writes the report. Throws nothing, because Gephi would show the statistic
   * as running for ever: see {@link #getProblem}.
   */
  @Override
  public void execute(GraphModel graphModel) {
    Answers.started(graphModel);
    try {
      StatisticRun run = new StatisticRun(graphModel, ticket, () -> cancelled);
      answer = reportOnly ? run.describe(answer) : run.search(settings);
      result = run.result();
    } finally {
      cancelled = false;
      Answers.finished(graphModel, this, answer);
    }
  }

  /** Returns the last run's layout and bounds, or nothing if it had no answer. */
  public Optional<GephiResult> getResult() {
    return Optional.ofNullable(result);
  }

  /** Returns why the last run had no answer, with the cure, in plain text. */
  public Optional<String> getProblem() {
    return Optional.ofNullable(answer).map(Answer::problem);
  }

  /** Returns the last run's HTML report, whose images are temporary files; empty before a run. */
  @Override
  public String getReport() {
    return answer == null ? "" : answer.report();
  }

  /** Ends the run soon, keeping the best layout so far. */
  @Override
  public boolean cancel() {
    cancelled = true;
    return true;
  }

  @Override
  public void setProgressTicket(ProgressTicket ticket) {
    this.ticket = ticket;
  }
}
