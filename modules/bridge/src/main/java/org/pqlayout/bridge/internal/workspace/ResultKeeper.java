package org.pqlayout.bridge.internal.workspace;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.reading.Destination;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.SnapshotReader;
import org.pqlayout.bridge.internal.stored.Standing;
import org.pqlayout.bridge.internal.stored.StatusCache;
import org.pqlayout.bridge.internal.writing.EarlierDrawing;
import org.pqlayout.bridge.internal.writing.ResultWriter;

/** Writes one graph's result and knows its status, taking the locks and telling the listeners. */
public final class ResultKeeper implements Destination {
  private final GraphModel model;
  private final Audience audience;
  private final StatusCache cache;

  public ResultKeeper(GraphModel model, Audience audience) {
    this.model = model;
    this.audience = audience;
    this.cache = new StatusCache(model, new SnapshotReader(this));
  }

  public Standing status() {
    Standing before = cache.last();
    Standing now = Locks.reading(model, cache::refresh);
    if (now != before) {
      audience.resultChangedUnderLock();
    }
    return now;
  }

  public Standing lastStatus() {
    return cache.last();
  }

  public Optional<Result> current() {
    return status().ifCurrent();
  }

  @Override
  public List<String> write(Result result, SpineStyle style) {
    return store(result, () -> ResultWriter.write(result, style));
  }

  /** See {@link ResultWriter#writeBeside}. */
  public List<String> writeBeside(Result result) {
    return store(result, () -> ResultWriter.writeBeside(result));
  }

  /** See {@link EarlierDrawing#restore}. */
  public boolean restoreDrawing() {
    return change(() -> EarlierDrawing.restore(model.getGraph()));
  }

  private List<String> store(Result result, Supplier<List<String>> write) {
    // The result caches this, so the locks are held for less time.
    result.layoutResult().inversion();
    return List.copyOf(change(() -> cache.afterWriting(result, write)));
  }

  private <T> T change(Supplier<T> work) {
    T outcome = Locks.writing(model, work);
    audience.resultChanged();
    return outcome;
  }
}
