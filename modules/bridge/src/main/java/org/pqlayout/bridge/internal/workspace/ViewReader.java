package org.pqlayout.bridge.internal.workspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.reading.Destination;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.reading.SnapshotReader;
import org.pqlayout.bridge.internal.stored.StoredRecord;
import org.pqlayout.weights.shared.messages.Remark;

/**
 * Reads the graph that a search is about. That is the visible one, unless one of our filters shows
 * a part of the result: then it is the graph that the result was made for.
 */
public final class ViewReader {
  private static final Set<GraphView> RESULT_VIEWS =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final GraphModel model;
  private final SnapshotReader reader;
  private final BooleanSupplier runsResultFilter;

  /** The last argument tells whether Gephi's running query has one of our filters in it. */
  public ViewReader(GraphModel model, Destination destination, BooleanSupplier runsResultFilter) {
    this.model = model;
    this.reader = new SnapshotReader(destination);
    this.runsResultFilter = runsResultFilter;
  }

  public static void markFiltered(GraphView view) {
    RESULT_VIEWS.add(view);
  }

  public boolean isFilteredByResult() {
    GraphView visible = model.getVisibleView();
    return !visible.isMainView()
        && (RESULT_VIEWS.contains(visible) || runsResultFilter.getAsBoolean());
  }

  public Snapshot read(LayoutSettings settings) {
    List<Remark> remarks = new ArrayList<>();
    return Locks.reading(model, () -> reader.read(coverage(remarks), settings, remarks));
  }

  public Coverage coverage() {
    return Locks.reading(model, () -> coverage(new ArrayList<>()));
  }

  private Coverage coverage(List<Remark> remarks) {
    if (!isFilteredByResult()) {
      return Coverage.visible(model);
    }
    boolean whole =
        !model.getNodeTable().hasColumn(ResultColumns.ORDER)
            || StoredRecord.of(model).map(record -> record.wholeGraph).orElse(true);
    remarks.add(
        Remark.note(
            "A filter showed only a part of the layout. It was ignored, so that the result covers "
                + (whole ? "the whole graph." : "the same graph as before."),
            null));
    return whole ? Coverage.whole(model) : Coverage.marked(model);
  }
}
