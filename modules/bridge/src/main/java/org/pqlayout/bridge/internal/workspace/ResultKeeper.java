package org.pqlayout.bridge.internal.workspace;

import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.stored.StatusCache;
import org.pqlayout.bridge.internal.writing.ResultWriter;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStatus;

/** Writes one graph's result and knows its status, taking the locks and telling the listeners. */
public final class ResultKeeper {
  private final GraphModel model;
  private final ResultEvents events;
  private final StatusCache cache;

  public ResultKeeper(GraphModel model, ResultEvents events) {
    this.model = model;
    this.events = events;
    this.cache = new StatusCache(model);
  }

  public ResultStatus status() {
    ResultStatus before = cache.last();
    ResultStatus now = Locks.reading(model, cache::refresh);
    if (now != before) {
      events.fireLater(ResultListener::resultChanged);
    }
    return now;
  }

  public ResultStatus lastStatus() {
    return cache.last();
  }

  public Optional<Result> current() {
    return status().current().map(Result.class::cast);
  }

  /** See {@link ResultWriter#write}. */
  public List<String> write(Result result, SpineStyle style) {
    // The result caches this, so the lock is held for less time.
    result.layoutResult().inversion();
    List<String> told =
        Locks.writing(
            model, () -> cache.afterWriting(result, () -> ResultWriter.write(result, style)));
    events.fire(ResultListener::resultChanged);
    return List.copyOf(told);
  }
}
