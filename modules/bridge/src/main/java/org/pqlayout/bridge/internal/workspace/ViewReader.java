package org.pqlayout.bridge.internal.workspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.reading.SnapshotReader;
import org.pqlayout.bridge.internal.stored.StoredRecord;
import org.pqlayout.bridge.shared.ResultFilter;
import org.pqlayout.weights.shared.Remark;

/**
 * Reads the graph that a search is about. That is the visible one, unless a {@link ResultFilter}
 * shows a part of the result: then it is the graph that the result was made for.
 */
public final class ViewReader {
  private static final Set<GraphView> RESULT_VIEWS =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private ViewReader() {}

  public static void markFiltered(GraphView view) {
    RESULT_VIEWS.add(view);
  }

  public static boolean isFilteredByResult(GraphModel model) {
    GraphView visible = model.getVisibleView();
    return !visible.isMainView()
        && (RESULT_VIEWS.contains(visible)
            || Workspaces.holding(model).filter(Workspaces::runsResultFilter).isPresent());
  }

  public static Snapshot read(GraphModel model, LayoutSettings settings) {
    Objects.requireNonNull(model, "There is no graph model.");
    List<Remark> remarks = new ArrayList<>();
    return Locks.reading(
        model, () -> SnapshotReader.read(coverage(model, remarks), settings, remarks));
  }

  /** The caller holds a lock. */
  public static Coverage coverage(GraphModel model, List<Remark> remarks) {
    if (!isFilteredByResult(model)) {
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
