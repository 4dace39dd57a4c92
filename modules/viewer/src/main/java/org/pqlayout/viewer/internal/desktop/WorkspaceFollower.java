package org.pqlayout.viewer.internal.desktop;

import java.util.function.Supplier;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.Workspace;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.viewer.internal.model.ArcModel;
import org.pqlayout.viewer.internal.model.Content;
import org.pqlayout.viewer.internal.model.LatestJob;
import org.pqlayout.viewer.internal.model.Status;
import org.pqlayout.viewer.internal.model.WindowState;

/**
 * Keeps the model on the current workspace. The bridge reports results and searches. Gephi reports
 * no edits, colours or filters, so the window also calls {@link #refresh} from a timer.
 */
final class WorkspaceFollower implements ResultListener {
  private final ArcModel model;
  private final Supplier<Workspace> currentWorkspace;
  private final LatestJob job;
  private final ContentReader reader = new ContentReader();
  private final WindowState noWorkspace = new WindowState();
  private volatile ResultStore followed;
  private volatile double progress;

  WorkspaceFollower(ArcModel model, Supplier<Workspace> currentWorkspace) {
    this.model = model;
    this.currentWorkspace = currentWorkspace;
    this.job = new LatestJob(model.threads());
  }

  /** Reads the workspace in the background and updates the model. Any thread may call this. */
  void refresh() {
    job.submit(this::read, Runnable::run);
  }

  private Runnable read() {
    Workspace workspace = currentWorkspace.get();
    // Asking the controller would give a graph to a workspace that an import is still setting up.
    boolean hasGraph = workspace != null && workspace.getLookup().lookup(GraphModel.class) != null;
    ResultStore store = hasGraph ? ResultStore.of(workspace) : null;
    if (store != followed) {
      followed = store;
      progress = 0;
      reader.forget();
    }
    if (store == null) {
      return () -> model.show(noWorkspace, null, Status.IDLE);
    }
    boolean searching = store.isSearching();
    ResultStatus result = store.status();
    // A stale result is no "best so far", so it makes way while a search runs.
    Content content =
        result
            .result()
            .filter(found -> !(searching && result.isStale()))
            .map(found -> reader.read(store, found))
            .orElse(null);
    Status resting = result.isStale() ? Status.stale(result.staleReason()) : Status.IDLE;
    Status status = searching ? Status.searching(progress) : resting;
    WindowState state = WindowStateStorage.of(workspace);
    return () -> model.show(state, content, status);
  }

  @Override
  public void resultChanged(ResultStore store) {
    refresh();
  }

  @Override
  public void searchStarted(ResultStore store) {
    searchProgressed(store, 0, 0, 0);
    refresh();
  }

  @Override
  public void searchProgressed(ResultStore store, double fraction, int lowerBound, int pages) {
    if (store == followed) {
      progress = fraction;
    }
  }

  @Override
  public void searchEnded(ResultStore store) {
    refresh();
  }
}
