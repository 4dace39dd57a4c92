package org.pqlayout.filter.internal;

import org.gephi.filters.api.PropertyExecutor;
import org.gephi.filters.spi.Filter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Graph;
import org.openide.util.Lookup;
import org.pqlayout.bridge.shared.ResultFilter;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.ResultStore;
import org.pqlayout.core.shared.Bundle;

/** A filter that runs again when the workspace's result is replaced or turns stale. */
public abstract class FollowingFilter implements Filter, ResultFilter {
  protected static final Bundle TEXTS = Bundle.of(FollowingFilter.class);

  private volatile ResultStatus applied;

  protected FollowingFilter() {}

  /** Says why a status that is not current leaves nothing to show, and what to do. */
  protected static String whyNothing(ResultStatus status) {
    return status.isStale() ? TEXTS.get("stale", status.staleReason()) : TEXTS.get("none");
  }

  /** Returns the filter property behind the public getter and setter of this name. */
  protected final FilterProperty property(Class<?> type, String name) {
    try {
      return FilterProperty.createProperty(this, type, name);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Announces that this view will show a part of the result, which must not be laid out alone. */
  protected final void follow(Graph graph) {
    if (!graph.getView().isMainView()) {
      ResultStore.of(graph.getModel()).markFiltered(graph);
      FilterRefresher.start();
    }
  }

  /** Returns the workspace's status, and remembers that the view is made from it. */
  protected final ResultStatus statusToApply(Graph graph) {
    ResultStatus status = ResultStore.of(graph.getModel()).status();
    applied = status;
    return status;
  }

  /** Has Gephi run the query again if this filter last saw another status. */
  final void catchUp(ResultStatus status) {
    ResultStatus last = applied;
    if (last == null || last == status) {
      return;
    }
    applied = null;
    try {
      // Only setting a property reruns a query. A spare one cannot overtake the user's last change.
      FilterProperty spare =
          FilterProperty.createProperty(this, String.class, "refresh", "getName", null);
      Lookup.getDefault().lookup(PropertyExecutor.class).setValue(spare, null, value -> {});
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }
}
