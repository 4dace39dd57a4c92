package org.pqlayout.bridge.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.types.TimeMap;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.Estimator;
import org.pqlayout.weights.shared.columns.History;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.columns.Span;
import org.pqlayout.weights.shared.values.ValueKind;

/** Presents a Gephi graph as columns, for the rules about weights and orders. */
public final class GraphColumns {
  private static final Set<String> RESULT_COLUMNS =
      Set.of(ResultColumns.PAGE, ResultColumns.INVERSION, ResultColumns.LEFT_OUT);
  private static final double MILLIS_PER_SECOND = 1000;
  private static final int MOST_COLUMNS = 65_534;

  private GraphColumns() {}

  /** Returns these nodes and edges, with cells that are looked up when they are asked for. */
  public static RawNetwork present(Coverage coverage) {
    RawNetwork raw = new RawNetwork("");
    for (Node node : coverage.nodes) {
      raw.node(node.getId().toString());
    }
    for (Edge edge : coverage.edges) {
      raw.addEdge(
          coverage.indexOf(edge.getSource()),
          coverage.indexOf(edge.getTarget()),
          edge.isDirected(),
          0);
    }
    GraphModel model = coverage.model;
    boolean hasDates = model.getTimeFormat() != TimeFormat.DOUBLE;
    raw.setInterval(span(model.getVisibleView().getTimeInterval(), hasDates));
    raw.markAsKnowingTime();
    raw.setNumbers(RawNetwork.Numbers.BY_HAND);
    raw.setPositions(node -> coverage.nodes[node].x());
    present(model.getNodeTable(), coverage.nodes, hasDates, raw.nodeColumns());
    present(model.getEdgeTable(), coverage.edges, hasDates, raw.edgeColumns());
    return raw;
  }

  private static void present(Table table, Element[] elements, boolean hasDates, Columns into) {
    for (Column column : readable(table)) {
      into.present(column.getTitle(), column.getId(), row -> cell(elements[row], column, hasDates))
          .setEstimator(estimator(column));
    }
  }

  /**
   * Lists the columns by index, since Gephi's own list takes a lock that must not follow the
   * graph's.
   */
  public static List<Column> all(Table table) {
    List<Column> columns = new ArrayList<>();
    for (int index = 0; columns.size() < table.countColumns() && index < MOST_COLUMNS; index++) {
      try {
        Optional.ofNullable(table.getColumn(index)).ifPresent(columns::add);
      } catch (IllegalArgumentException deleted) {
        // A deleted column leaves a gap.
      }
    }
    return columns;
  }

  /** Returns the columns that can give weights, orders or groups. */
  public static List<Column> readable(Table table) {
    List<Column> columns = all(table);
    columns.removeIf(
        column -> RESULT_COLUMNS.contains(column.getId()) || !holdsSingleValues(column));
    return columns;
  }

  private static boolean holdsSingleValues(Column column) {
    return column.isDynamic()
        ? column.isDynamicAttribute()
        : !column.isArray()
            && !AttributeUtils.isCollectionType(column.getTypeClass())
            && !AttributeUtils.isMapType(column.getTypeClass());
  }

  private static Object cell(Element element, Column column, boolean hasDates) {
    // A stale result is still drawn after its columns or elements have been deleted.
    Object cell =
        column.getIndex() < 0 || element.getStoreId() < 0 ? null : element.getAttribute(column);
    if (!(cell instanceof TimeMap)) {
      return cell;
    }
    Object[] times = ((TimeMap<?, ?>) cell).toKeysArray();
    Object[] values = ((TimeMap<?, ?>) cell).toValuesArray();
    History history = new History();
    for (int i = 0; i < times.length; i++) {
      Interval time =
          times[i] instanceof Interval
              ? (Interval) times[i]
              : new Interval((Double) times[i], (Double) times[i]);
      history.add(span(time, hasDates), values[i]);
    }
    return history;
  }

  private static Span span(Interval time, boolean hasDates) {
    double unit = hasDates ? MILLIS_PER_SECOND : 1;
    return new Span(
        time.getLow() / unit, time.getHigh() / unit, hasDates ? ValueKind.DATE : ValueKind.NUMBER);
  }

  private static Estimator estimator(Column column) {
    String name = String.valueOf(column.getEstimator()).replace("AVERAGE", "MEAN");
    return Arrays.stream(Estimator.values())
        .filter(each -> each.name().equals(name))
        .findAny()
        .orElse(Estimator.FIRST);
  }
}
