package org.pqlayout.filter.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.FilterModel;
import org.gephi.filters.api.Query;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.pqlayout.bridge.shared.ResultStore;

/**
 * Keeps a running query in step with the result. Gephi's own refresh notices added and removed
 * elements only, not a new layout or an edited weight.
 */
final class FilterRefresher {
  static final int POLL_MILLIS = 500;
  static final RequestProcessor WORKER = new RequestProcessor("Priority queue filters");

  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private FilterRefresher() {}

  static void start() {
    if (STARTED.compareAndSet(false, true)) {
      WORKER.post(FilterRefresher::poll, POLL_MILLIS);
    }
  }

  private static void poll() {
    try {
      refresh();
    } finally {
      WORKER.post(FilterRefresher::poll, POLL_MILLIS);
    }
  }

  private static void refresh() {
    Workspace workspace = Lookup.getDefault().lookup(ProjectController.class).getCurrentWorkspace();
    if (workspace == null) {
      return;
    }
    FilterModel model = Lookup.getDefault().lookup(FilterController.class).getModel(workspace);
    Query running = model == null ? null : model.getCurrentQuery();
    if (running == null || !(model.isFiltering() || model.isSelecting())) {
      return;
    }
    for (Query query : running.getDescendantsAndSelf()) {
      if (query.getFilter() instanceof FollowingFilter) {
        ((FollowingFilter) query.getFilter()).catchUp(ResultStore.of(workspace).status());
      }
    }
  }
}
