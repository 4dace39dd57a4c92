package org.pqlayout.bridge.internal.reading;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.shared.reading.WeightColumns;
import org.pqlayout.weights.shared.values.CellText;

/** Counts and names for messages, the same in every locale. */
public final class Words {
  private static final int MOST_NAMED = 5;

  private Words() {}

  /** Returns "1 edge has" or "1,200 edges have". */
  public static String count(int count, String one, String many) {
    return number(count) + " " + (count == 1 ? one : many);
  }

  static String number(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Names the first few and counts the rest. */
  public static <T> String some(List<T> items, Function<T, String> name) {
    String named = items.stream().limit(MOST_NAMED).map(name).collect(Collectors.joining(", "));
    int rest = items.size() - MOST_NAMED;
    return rest > 0 ? named + " and " + number(rest) + " more" : named;
  }

  public static String columns(List<Column> columns) {
    return columns.stream().map(Words::column).collect(Collectors.joining(", "));
  }

  public static String column(Column column) {
    return CellText.quote(column.getTitle());
  }

  static String label(Node node) {
    String label = node.getLabel();
    return label == null || label.isBlank() ? node.getId().toString() : label;
  }

  public static String node(Node node) {
    return CellText.shorten(label(node));
  }

  static String edge(Edge edge) {
    String ends = node(edge.getSource()) + " – " + node(edge.getTarget());
    Column rows = edge.getTable().getColumn(WeightColumns.SOURCE_ROW);
    Object row = rows == null ? null : edge.getAttribute(rows);
    return row == null ? ends : "row " + CellText.shorten(row.toString()) + " (" + ends + ")";
  }
}
