package org.pqlayout.bridge.internal.search;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.stored.StoredRecord;
import org.pqlayout.bridge.internal.workspace.Audience;
import org.pqlayout.bridge.internal.workspace.ResultKeeper;
import org.pqlayout.bridge.internal.workspace.ViewReader;
import org.pqlayout.bridge.internal.workspace.Workspaces;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.SearchListener;

/** Lets the searches of one workspace take turns, and spares those whose answer is stored. */
public final class Searches {
  private static final long POLL_MILLIS = 50;

  final ResultKeeper keeper;
  final Audience audience;
  private final ViewReader views;
  private final GraphModel model;

  /** Null for a graph that a script made without a workspace. */
  private final Workspace workspace;

  private final ReentrantLock turn = new ReentrantLock();
  private volatile boolean searching;
  private volatile List<String> messages = List.of();

  public Searches(
      GraphModel model,
      Workspace workspace,
      ViewReader views,
      ResultKeeper keeper,
      Audience audience) {
    this.model = model;
    this.workspace = workspace;
    this.keeper = keeper;
    this.audience = audience;
    this.views = views;
  }

  /** Without a style, a stored layout stays unless the settings ask for a new search. */
  public Result search(LayoutSettings settings, SpineStyle style, SearchListener listener) {
    awaitTurn(listener);
    try {
      messages = List.of();
      Snapshot snapshot = views.read(settings);
      if (listener.cancelled()) {
        throw new CancellationException("Stopped before the search began.");
      }
      Result earlier =
          keeper
              .current()
              .filter(current -> current.snapshot().posesSameProblemAs(snapshot))
              // Imported columns may leave edges out, though their settings have no budget.
              .filter(current -> settings.maxPages() > 0 || current.layout().leftOutCount() == 0)
              .orElse(null);
      SearchRun run = new SearchRun(this, snapshot, earlier, style, listener);
      if (style != null || earlier == null || asksForNewSearch(earlier, settings)) {
        return announce(run, run::search);
      }
      int shuffled = earlier.layoutResult().shuffles().map(each -> each.pages().length).orElse(0);
      // A layout that came without a record has had no search for a lower bound.
      boolean lacksBound = !isSettled(earlier.layoutResult()) && StoredRecord.of(model).isEmpty();
      boolean lacksRules =
          settings.compareRules()
              && earlier.layoutResult().comparedRules().size() < PageRule.values().length;
      if (lacksBound || lacksRules || shuffled < settings.shuffles()) {
        return announce(run, run::assess);
      }
      boolean looksAlike = settings.colorBy().equals(earlier.snapshot().settings().colorBy());
      return looksAlike ? earlier : announce(run, run::storeSettings);
    } finally {
      turn.unlock();
    }
  }

  /** Makes a change that a running search would overwrite, or refuses it. */
  public <T> T between(Supplier<T> change) {
    if (!turn.tryLock()) {
      throw new BadInputException("A search is running; stop it or let it finish first.");
    }
    try {
      return change.get();
    } finally {
      turn.unlock();
    }
  }

  public boolean isSearching() {
    return searching;
  }

  public List<String> messages() {
    return messages;
  }

  boolean isClosed() {
    return workspace != null && Workspaces.isGone(workspace);
  }

  /** Given the same problem, only the time and the seed shape a layout. */
  private static boolean asksForNewSearch(Result earlier, LayoutSettings settings) {
    LayoutSettings before = earlier.snapshot().settings();
    boolean sameEffort =
        settings.seed() == before.seed()
            && (settings.time().isEmpty() || settings.time().equals(before.time()));
    return !sameEffort && !isSettled(earlier.layoutResult());
  }

  private static boolean isSettled(LayoutResult known) {
    return known.layout().leftOutCount() == 0
        ? known.isOptimal()
        : known.pageBudget().orElseThrow().isProvenBest();
  }

  private Result announce(SearchRun run, Supplier<Result> work) {
    searching = true;
    try {
      audience.searchStarted();
      return work.get();
    } finally {
      searching = false;
      messages = List.copyOf(run.messages());
      audience.searchEnded();
    }
  }

  private void awaitTurn(SearchListener listener) {
    try {
      while (!turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (listener.cancelled() || isClosed()) {
          throw new CancellationException("Stopped while waiting for another search.");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for another search.");
    }
  }
}
