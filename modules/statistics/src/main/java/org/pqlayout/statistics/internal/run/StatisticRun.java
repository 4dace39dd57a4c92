package org.pqlayout.statistics.internal.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.graph.api.GraphModel;
import org.gephi.utils.progress.Progress;
import org.gephi.utils.progress.ProgressTicket;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.SearchListener;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.statistics.internal.report.GephiReport;
import org.pqlayout.weights.shared.settings.Settings;

/** One run of the statistic. However it ends, it ends in an {@link Answer}. */
public final class StatisticRun {
  private static final Bundle TEXTS = Bundle.of(StatisticRun.class);
  private static final int ALL_WORK = 100;
  private static final int SEARCH_WORK = 90;

  private final GraphModel model;
  private final ProgressTicket ticket;
  private final BooleanSupplier cancelled;
  private GephiResult result;
  private int workDone;

  /** Prepares a run. The ticket may be null. */
  public StatisticRun(GraphModel model, ProgressTicket ticket, BooleanSupplier cancelled) {
    this.model = model;
    this.ticket = ticket;
    this.cancelled = cancelled;
  }

  /** Answers for these settings or, given null, for those of the workspace's result. */
  public Answer search(LayoutSettings settings) {
    return guarded(
        () -> {
          ResultStore store = ResultStore.of(model);
          GephiResult before = store.current().orElse(null);
          GephiResult found =
              store.currentOrSearch(settings == null ? store.settings() : settings, listener());
          return report(found, found == before ? List.of() : store.messages());
        });
  }

  /** Describes the workspace's result. An earlier answer, if any, is kept while it holds. */
  public Answer describe(Answer earlier) {
    return guarded(
        () -> {
          ResultStatus status = ResultStore.of(model).status();
          if (earlier != null && earlier.holdsFor(status)) {
            result = earlier.problem() == null ? status.result().orElse(null) : null;
            return earlier;
          }
          return status.isCurrent()
              ? report(status.result().orElseThrow(), List.of())
              : Answer.withoutResult(status);
        });
  }

  /** Returns the result that the run found, or null. */
  public GephiResult result() {
    return result;
  }

  private Answer report(GephiResult found, List<String> messages) {
    result = found;
    advance(TEXTS.get("progress.report"), SEARCH_WORK);
    return Answer.of(found, GephiReport.of(found, messages, cancelled));
  }

  private Answer guarded(Supplier<Answer> work) {
    try {
      Progress.start(ticket);
      Progress.switchToDeterminate(ticket, ALL_WORK);
      return work.get();
    } catch (BadInputException e) {
      return failure("failed", Settings.explain(e));
    } catch (CancellationException e) {
      return failure("cancelled", TEXTS.get("problem.cancelled"));
    } catch (OutOfMemoryError e) {
      return failure("failed", TEXTS.get("problem.memory"));
    } catch (RuntimeException | Error e) {
      Logger.getLogger(StatisticRun.class.getName()).log(Level.INFO, "The statistic failed", e);
      return failure("failed", TEXTS.get("problem.fault", e.toString()));
    }
  }

  private Answer failure(String kind, String problem) {
    result = null;
    ResultStore store = ResultStore.of(model);
    try {
      return Answer.failure(kind, problem, store.status());
    } catch (RuntimeException | Error again) {
      // What stopped the run may stop a look at the graph too, and the message must get out.
      return Answer.failure(kind, problem, store.lastStatus());
    }
  }

  private SearchListener listener() {
    return new SearchListener() {
      private String comparison;

      @Override
      public void shuffling(int copy, int copies) {
        comparison = TEXTS.get("progress.shuffling", copy, copies);
      }

      @Override
      public void comparing(PageRule rule) {
        comparison = TEXTS.get("progress.comparing", PageWords.structure(rule));
      }

      @Override
      public boolean cancelled() {
        return cancelled.getAsBoolean();
      }

      @Override
      public void progress(double fraction, int lowerBound, int pages) {
        advance(
            comparison != null ? comparison : TEXTS.get("progress.search", lowerBound, pages),
            (int) (fraction * SEARCH_WORK));
      }
    };
  }

  private void advance(String message, int work) {
    // NetBeans logs a complaint about a bar that moves backwards.
    workDone = Math.max(workDone, work);
    Progress.progress(ticket, message, workDone);
  }
}
