package org.pqlayout.bridge.internal.workspace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.stored.StatusCache;
import org.pqlayout.bridge.internal.writing.EarlierDrawing;
import org.pqlayout.bridge.internal.writing.ResultWriter;
import org.pqlayout.bridge.shared.ResultListener;
import org.pqlayout.bridge.shared.ResultStatus;

/** Writes one graph's result and knows its status, taking the locks and telling the listeners. */
public final class ResultKeeper {
  private final GraphModel model;
  private final ResultEvents events;
  private final StatusCache cache;
  private final ReentrantLock writing = new ReentrantLock();

  public ResultKeeper(GraphModel model, ResultEvents events) {
    this.model = model;
    this.events = events;
    this.cache = new StatusCache(model);
  }

  public ResultStatus status() {
    ResultStatus before = cache.last();
    // While another thread writes, the columns may be half made, and the last status still holds.
    ResultStatus now =
        Locks.reading(model, () -> writing.isLocked() ? cache.last() : cache.refresh());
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
        inTurn(() -> ResultWriter.write(result, style, step -> cache.afterWriting(result, step)));
    events.fire(ResultListener::resultChanged);
    return List.copyOf(told);
  }

  /** See {@link EarlierDrawing#restore}. */
  public boolean restoreDrawing() {
    boolean hadOne = Locks.writing(model, () -> EarlierDrawing.restore(model.getGraph()));
    events.fire(ResultListener::resultChanged);
    return hadOne;
  }

  /** One who holds the graph's lock must not wait for a writer that is waiting for that lock. */
  private <T> T inTurn(Supplier<T> write) {
    if (model.getGraph().getLock().getWriteHoldCount() > 0) {
      return write.get();
    }
    writing.lock();
    try {
      return write.get();
    } finally {
      writing.unlock();
    }
  }
}
