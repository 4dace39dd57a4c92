package org.pqlayout.bridge.internal.stored;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.reading.FixedOrders;
import org.pqlayout.bridge.internal.reading.Remarks;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.reading.SnapshotReader;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.bridge.shared.reading.WeightColumns;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.PqLayout;

/**
 * Works out from the graph alone which result it carries and whether that is still true. Every
 * layout that it rebuilds passes the core's validation again. The caller holds a lock.
 */
final class ResultLoader {
  private static final String COLUMNS_EDITED =
      "The layout's own columns have been edited or deleted since it was made.";
  private static final String COLUMNS_DO_NOT_FIT =
      "The columns pq_order and pq_page are not a valid layout for the graph's present weights.";

  private final GraphModel model;
  private final Column order;
  private final Column page;
  private final Column inversion;

  ResultLoader(GraphModel model) {
    this.model = model;
    this.order = model.getNodeTable().getColumn(ResultColumns.ORDER);
    this.page = model.getEdgeTable().getColumn(ResultColumns.PAGE);
    this.inversion = model.getEdgeTable().getColumn(ResultColumns.INVERSION);
  }

  /** Returns whether the columns could hold a layout. */
  boolean hasLayoutColumns() {
    return isNumeric(order) && isNumeric(page);
  }

  /**
   * Checks a stored result.
   *
   * @param known the same result if it is in memory, else null
   */
  ResultStatus check(StoredRecord record, Result known) {
    if (order == null && page == null) {
      return ResultStatus.NONE;
    }
    Optional<String> change = findChange(record);
    if (change.isPresent()) {
      return ResultStatus.stale(known, change.get());
    }
    if (known != null && known.snapshot().coverage().isIntact()) {
      return ResultStatus.current(known);
    }
    try {
      return ResultStatus.current(rebuild(record));
    } catch (IllegalArgumentException invalid) {
      return ResultStatus.stale(known, COLUMNS_DO_NOT_FIT);
    }
  }

  /** Takes columns that came without a record, as from a GEXF file, if they are a valid layout. */
  ResultStatus adopt(Result earlier) {
    Coverage coverage = Coverage.whole(model);
    if (!hasLayoutColumns()
        || Arrays.stream(coverage.nodes).allMatch(node -> node.getAttribute(order) == null)) {
      return ResultStatus.NONE;
    }
    for (boolean heaviestFirst : new boolean[] {false, true}) {
      try {
        return ResultStatus.current(adopt(coverage, heaviestFirst));
      } catch (IllegalArgumentException invalid) {
        // The columns don't say which way the queues ran, so the other way may still fit.
      }
    }
    return ResultStatus.stale(earlier, COLUMNS_DO_NOT_FIT);
  }

  private Result adopt(Coverage coverage, boolean heaviestFirst) {
    LayoutSettings settings = LayoutSettings.defaults().withHeaviestFirst(heaviestFirst);
    Remarks remarks = new Remarks();
    remarks.notes.add(
        "This layout came with the graph's columns. It is valid, but its lower bound was not"
            + " among them.");
    Snapshot snapshot =
        new SnapshotReader(coverage, settings, WeightColumns.choose(model, settings), remarks)
            .read();
    PqLayout layout = readLayout(snapshot);
    int[] anyArc =
        IntStream.range(0, snapshot.graph().edgeCount())
            .filter(edge -> layout.page(edge) > 0)
            .limit(1)
            .toArray();
    return new Result(snapshot, LayoutResult.of(layout, anyArc.length, anyArc, Scope.ALL_ORDERS));
  }

  private Optional<String> findChange(StoredRecord record) {
    if (!record.fingerprint.hasSizeOf(model)) {
      return Optional.of(Fingerprint.STRUCTURE_CHANGED);
    }
    if (!hasLayoutColumns() || inversion == null) {
      return Optional.of(COLUMNS_EDITED);
    }
    Node[] nodes = model.getGraph().getNodes().toArray();
    Edge[] edges = model.getGraph().getEdges().toArray();
    long digest =
        Fingerprint.ofCells(nodes, order, Interval.INFINITY_INTERVAL)
            + Fingerprint.ofCells(edges, page, Interval.INFINITY_INTERVAL)
            + Fingerprint.ofCells(edges, inversion, Interval.INFINITY_INTERVAL);
    return record
        .fingerprint
        .findChange(coverage(record))
        .or(() -> digest == record.columnsDigest ? Optional.empty() : Optional.of(COLUMNS_EDITED));
  }

  private Coverage coverage(StoredRecord record) {
    return record.wholeGraph ? Coverage.whole(model) : Coverage.marked(model);
  }

  private Result rebuild(StoredRecord record) {
    Column weights = record.fingerprint.weightColumn(model);
    Snapshot read =
        new SnapshotReader(coverage(record), record.settings, weights, new Remarks()).read();
    PqLayout layout = readLayout(read);
    Snapshot snapshot = read.withStoredOrder(layout.order());
    Set<String> witnessIds = new HashSet<>(Arrays.asList(StoredRecord.witnessIds(model)));
    int[] witness =
        IntStream.range(0, snapshot.graph().edgeCount())
            .filter(edge -> witnessIds.contains(snapshot.edge(edge).getId().toString()))
            .toArray();
    if (witness.length < Math.max(witnessIds.size(), record.lowerBound)) {
      throw new IllegalArgumentException("The witness is incomplete.");
    }
    return new Result(snapshot, LayoutResult.of(layout, record.lowerBound, witness, record.scope));
  }

  private PqLayout readLayout(Snapshot snapshot) {
    Node[] nodes = snapshot.coverage().nodes;
    if (Arrays.stream(nodes).anyMatch(node -> node.getAttribute(order) == null)) {
      throw new IllegalArgumentException("A node has no place.");
    }
    int[] pages = new int[snapshot.graph().edgeCount()];
    for (int edge = 0; edge < pages.length; edge++) {
      Number cell = (Number) snapshot.edge(edge).getAttribute(page);
      pages[edge] = cell == null ? 0 : cell.intValue();
    }
    return PqLayout.of(
        snapshot.graph(),
        FixedOrders.byNumber(nodes, node -> (Number) node.getAttribute(order)),
        pages);
  }

  private static boolean isNumeric(Column column) {
    return column != null && Number.class.isAssignableFrom(column.getTypeClass());
  }
}
