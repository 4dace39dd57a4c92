package org.pqlayout.bridge.internal.stored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.reading.GraphColumns;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.SnapshotReader;

/**
 * Remembers a graph's {@link Standing}, and works it out again only after Gephi's version counters
 * have moved. Callers take the graph's lock first, so that locks are always taken in the same
 * order.
 */
public final class StatusCache {
  private final GraphModel model;
  private final SnapshotReader reader;
  private final ColumnWatch inputs = new ColumnWatch();
  private final ColumnWatch outputs = new ColumnWatch();
  private volatile Standing status = Standing.NONE;

  /** Null until the status has been worked out, and after a write that failed. */
  private List<Object> stamp;

  /** The record that the status's result belongs to; null if there is none. */
  private StoredRecord record;

  /** Whether the result is a part of the one that the record describes. */
  private boolean isAdopted;

  public StatusCache(GraphModel model, SnapshotReader reader) {
    this.model = model;
    this.reader = reader;
  }

  public Standing last() {
    return status;
  }

  public synchronized Standing refresh() {
    Object text = model.getGraph().getAttribute(StoredRecord.RESULT_KEY);
    boolean sameRecord = record != null && record.text.equals(text);
    StoredRecord stored = sameRecord ? record : StoredRecord.of(model).orElse(null);
    ResultLoader loader = new ResultLoader(model, reader);
    List<Column> watched = inputColumns(stored, loader);
    List<Object> now = stamp(watched);
    boolean edited = inputs.hasChanged(watched);
    edited |= outputs.hasChanged(outputColumns());
    if (edited || !now.equals(stamp)) {
      stamp = null;
      Result known = status.result;
      Standing found =
          stored == null
              ? loader.adopt(known)
              : loader.check(stored, sameRecord ? known : null, isAdopted && sameRecord);
      isAdopted =
          found.ifCurrent().isPresent() && stored != null && !stored.fingerprint.hasSizeOf(model);
      status = found.saysTheSameAs(status) ? status : found;
      record = stored;
      stamp = now;
    }
    return status;
  }

  /** Runs a write of this result, which is then known to be current without a further pass. */
  public synchronized <T> T afterWriting(Result result, Supplier<T> write) {
    stamp = null;
    // Cells are edited without a lock. One edited from now on is noticed by the next refresh.
    List<Column> watched = result.snapshot().fingerprint().columns(model);
    inputs.hasChanged(watched);
    final T outcome = write.get();
    outputs.hasChanged(outputColumns());
    record = StoredRecord.of(model).orElseThrow();
    status = Standing.current(result);
    isAdopted = false;
    stamp = stamp(watched);
    return outcome;
  }

  private List<Column> inputColumns(StoredRecord stored, ResultLoader loader) {
    if (stored != null) {
      return stored.fingerprint.columns(model);
    }
    // Without a record, any edge column may be the one that gives the weights.
    return loader.hasLayoutColumns() ? GraphColumns.all(model.getEdgeTable()) : List.of();
  }

  private List<Column> outputColumns() {
    return Arrays.asList(
        model.getNodeTable().getColumn(ResultColumns.ORDER),
        model.getEdgeTable().getColumn(ResultColumns.PAGE),
        model.getEdgeTable().getColumn(ResultColumns.INVERSION),
        model.getEdgeTable().getColumn(ResultColumns.LEFT_OUT));
  }

  private List<Object> stamp(List<Column> watched) {
    List<Object> parts = new ArrayList<>();
    parts.add(model.getGraph().getVersion());
    parts.add(model.getGraph().getAttribute(StoredRecord.RESULT_KEY));
    Interval interval = model.getVisibleView().getTimeInterval();
    for (Column column : watched) {
      if (column != null && column.isDynamicAttribute()) {
        parts.addAll(Arrays.asList(interval.getLow(), interval.getHigh(), column.getEstimator()));
      }
    }
    return parts;
  }
}
