package org.pqlayout.bridge.internal.stored;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.reading.GraphColumns;
import org.pqlayout.bridge.internal.reading.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;
import org.pqlayout.bridge.internal.reading.SnapshotReader;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.weights.shared.WeightChoice;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.Remark;

/**
 * Works out from the graph alone which result it carries and whether that is still true. Every
 * layout that it rebuilds passes the core's validation again. The caller holds a lock.
 */
final class ResultLoader {
  private static final String COLUMNS_EDITED =
      "The layout's own columns have been edited or deleted since it was made.";
  private static final String COLUMNS_DO_NOT_FIT =
      "The columns pq_order and pq_page are not a valid layout for the graph's present weights.";

  private static final Duration RECHECK_TIME = Duration.ofSeconds(2);

  private final GraphModel model;
  private final SnapshotReader reader;
  private final Column order;
  private final Column page;
  private final Column inversion;
  private final Column leftOut;

  ResultLoader(GraphModel model, SnapshotReader reader) {
    this.model = model;
    this.reader = reader;
    this.order = model.getNodeTable().getColumn(ResultColumns.ORDER);
    this.page = model.getEdgeTable().getColumn(ResultColumns.PAGE);
    this.inversion = model.getEdgeTable().getColumn(ResultColumns.INVERSION);
    this.leftOut = model.getEdgeTable().getColumn(ResultColumns.LEFT_OUT);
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
  Standing check(StoredRecord record, Result known, boolean wasAdopted) {
    if (order == null && page == null) {
      return Standing.NONE;
    }
    boolean weightsCount = WeightChoice.shapeTheLayout(record.settings);
    Optional<String> change = findChange(record, weightsCount);
    if (change.isPresent()) {
      // A part that a filter has exported comes with the record of the whole.
      if ((known == null || wasAdopted) && record.fingerprint.coversMoreThan(model)) {
        Optional<Result> part = tryToAdopt(record.settings, record.fingerprint.weightColumnId());
        if (part.isPresent()) {
          return Standing.current(part.get());
        }
      }
      return Standing.stale(known, change.get());
    }
    // Pictures and reports show the weights even where the rule ignores them, so new ones are read.
    if (known != null
        && known.snapshot().coverage().isIntact()
        && (weightsCount
            || known.snapshot().fingerprint().findChange(coverage(record)).isEmpty())) {
      return Standing.current(known);
    }
    try {
      return Standing.current(rebuild(record));
    } catch (IllegalArgumentException invalid) {
      return Standing.stale(known, findChange(record, true).orElse(COLUMNS_DO_NOT_FIT));
    }
  }

  /** Takes columns that came without a record, as from a GEXF file, if they are a valid layout. */
  Standing adopt(Result earlier) {
    Coverage coverage = Coverage.whole(model);
    if (!hasLayoutColumns()
        || Arrays.stream(coverage.nodes).allMatch(node -> node.getAttribute(order) == null)) {
      return Standing.NONE;
    }
    // The columns say neither which rule and weights they were made for, nor which way queues ran.
    RawNetwork raw = GraphColumns.present(coverage);
    LayoutSettings defaults = LayoutSettings.defaults();
    List<String> ids =
        Stream.concat(
                Stream.ofNullable(WeightChoice.of(raw, defaults, false)),
                WeightChoice.candidates(raw, null).stream())
            .map(column -> column.id())
            .distinct()
            .collect(Collectors.toList());
    Optional<Result> byPriority =
        ids.stream()
            .flatMap(
                id ->
                    Stream.of(false, true)
                        .flatMap(
                            heaviestFirst ->
                                tryToAdopt(defaults.withHeaviestFirst(heaviestFirst), id).stream()))
            .findFirst();
    String shown = ids.isEmpty() ? Fingerprint.NO_COLUMN : ids.get(0);
    // Under equal weights any pages are priority queues, but no search for those would take two.
    return byPriority
        .filter(result -> result.pages() < 2 || result.snapshot().graph().distinctWeights() > 1)
        .or(() -> tryToAdopt(defaults.withRule(PageRule.STACK), shown))
        .or(() -> tryToAdopt(defaults.withRule(PageRule.QUEUE), shown))
        .or(() -> byPriority)
        .map(Standing::current)
        .orElseGet(() -> Standing.stale(earlier, COLUMNS_DO_NOT_FIT));
  }

  private Optional<Result> tryToAdopt(LayoutSettings weighing, String weightId) {
    boolean isOrderFixed = weighing.capacity() > 0;
    LayoutSettings settings =
        (isOrderFixed
                ? weighing.withOrderColumn(ResultColumns.ORDER)
                : weighing.withOrder(NodeOrder.OPTIMIZE))
            .withGroupBy(null)
            .withFirst(null)
            .withLast(null)
            .withMaxPages(0)
            .withShuffles(0)
            .withCompareRules(false);
    Remark origin =
        Remark.note(
            "This layout came with the graph's columns. It is valid, but its lower bound was not among them.",
            null);
    try {
      Coverage coverage = Coverage.whole(model);
      int[] nodes = readOrder(coverage);
      Snapshot snapshot =
          reader.reread(coverage, settings, weightId, isOrderFixed ? nodes : null, List.of(origin));
      return Optional.of(
          new Result(
              snapshot,
              withoutBound(
                  readLayout(snapshot, nodes),
                  isOrderFixed ? Scope.FIXED_ORDER : Scope.ALL_ORDERS)));
    } catch (IllegalArgumentException invalid) {
      return Optional.empty();
    }
  }

  private static LayoutResult withoutBound(PqLayout layout, Scope scope) {
    int[] anyArc =
        IntStream.range(0, layout.graph().edgeCount())
            .filter(edge -> layout.page(edge) > 0)
            .limit(1)
            .toArray();
    return LayoutResult.of(layout, anyArc.length, anyArc, scope);
  }

  private Optional<String> findChange(StoredRecord record, boolean weightsCount) {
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
            + Fingerprint.ofCells(edges, inversion, Interval.INFINITY_INTERVAL)
            + (leftOut == null
                ? 0
                : Fingerprint.ofCells(edges, leftOut, Interval.INFINITY_INTERVAL));
    return record
        .fingerprint
        .findChange(coverage(record), weightsCount)
        .or(() -> digest == record.columnsDigest ? Optional.empty() : Optional.of(COLUMNS_EDITED));
  }

  private Coverage coverage(StoredRecord record) {
    return record.wholeGraph ? Coverage.whole(model) : Coverage.marked(model);
  }

  private Result rebuild(StoredRecord record) {
    Coverage coverage = coverage(record);
    int[] nodes = readOrder(coverage);
    // What once gave a fixed order, such as the positions, may have changed since.
    Snapshot snapshot =
        reader.reread(
            coverage,
            record.settings,
            record.fingerprint.weightColumnId(),
            record.scope == Scope.FIXED_ORDER ? nodes : null,
            List.of());
    LayoutResult result = record.complete(snapshot, readLayout(snapshot, nodes));
    boolean isDoubtful =
        record.mayHaveOtherTies()
            && !hasWholeWeights(coverage, record)
            && LowerBoundProof.check(result, RECHECK_TIME) != LowerBoundProof.Verdict.PROVEN;
    return new Result(
        snapshot, isDoubtful ? withoutBound(result.layout(), Scope.ALL_ORDERS) : result);
  }

  private boolean hasWholeWeights(Coverage coverage, StoredRecord record) {
    Column weights = model.getEdgeTable().getColumn(record.fingerprint.weightColumnId());
    return Arrays.stream(coverage.edges)
        .map(edge -> edge.getAttribute(weights))
        .allMatch(cell -> cell instanceof Number && ((Number) cell).doubleValue() % 1 == 0);
  }

  private int[] readOrder(Coverage coverage) {
    if (!hasLayoutColumns()
        || Arrays.stream(coverage.nodes).anyMatch(node -> node.getAttribute(order) == null)) {
      throw new IllegalArgumentException("A node has no place.");
    }
    double[] places =
        Arrays.stream(coverage.nodes)
            .mapToDouble(node -> ((Number) node.getAttribute(order)).doubleValue())
            .toArray();
    return IntStream.range(0, places.length)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> places[node]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Pages are numbered anew, since a part of a layout may lack some. */
  private PqLayout readLayout(Snapshot snapshot, int[] nodes) {
    int[] pages = new int[snapshot.graph().edgeCount()];
    for (int edge = 0; edge < pages.length; edge++) {
      Number cell = (Number) snapshot.edge(edge).getAttribute(page);
      pages[edge] = cell == null ? 0 : cell.intValue();
      boolean isLeftOut =
          leftOut != null && Boolean.TRUE.equals(snapshot.edge(edge).getAttribute(leftOut));
      if (pages[edge] < 1 && !isLeftOut && !snapshot.graph().isLoop(edge)) {
        throw new IllegalArgumentException("An edge has no page.");
      }
    }
    int[] used = Arrays.stream(pages).filter(number -> number > 0).distinct().sorted().toArray();
    Arrays.setAll(pages, edge -> Math.max(0, Arrays.binarySearch(used, pages[edge]) + 1));
    return PqLayout.ofKept(
        snapshot.graph(), nodes, pages, snapshot.settings().rule(), snapshot.settings().capacity());
  }

  private static boolean isNumeric(Column column) {
    return column != null && Number.class.isAssignableFrom(column.getTypeClass());
  }
}
