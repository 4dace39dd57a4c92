package org.pqlayout.bridge.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Estimator;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeMap;

/** Finds columns by name and reads their cells, static or dynamic. */
final class Cells {
  private Cells() {}

  /** Finds a column by title, which is what users see, and failing that by id. */
  static Optional<Column> find(Table table, String name) {
    List<Column> columns = table.toList();
    String wanted = name.strip();
    return columns.stream()
        .filter(column -> column.getTitle().equals(name))
        .findFirst()
        .or(() -> columns.stream().filter(c -> c.getId().equalsIgnoreCase(wanted)).findFirst())
        .or(
            () ->
                columns.stream()
                    .filter(column -> column.getTitle().strip().equalsIgnoreCase(wanted))
                    .findFirst());
  }

  /** Returns whether each cell holds one value at a time, unlike a list or a set of times. */
  static boolean holdsSingleValues(Column column) {
    return column.isDynamic()
        ? column.isDynamicAttribute()
        : !column.isArray()
            && !AttributeUtils.isCollectionType(column.getTypeClass())
            && !AttributeUtils.isMapType(column.getTypeClass());
  }

  /** Returns the cell's value in the interval, or null if it has none. */
  static Object value(Element element, Column column, Interval interval) {
    Object cell = element.getAttribute(column);
    if (!(cell instanceof TimeMap)) {
      return cell;
    }
    TimeMap<?, ?> history = (TimeMap<?, ?>) cell;
    Estimator estimator = column.getEstimator() == null ? Estimator.FIRST : column.getEstimator();
    return estimator == Estimator.AVERAGE
        ? average(history, interval)
        : history.get(interval, estimator);
  }

  /** Returns the cells as text, with null for those without a value. */
  static List<String> texts(Element[] elements, Column column, Interval interval) {
    return Arrays.stream(elements)
        .map(element -> value(element, column, interval))
        .map(value -> value == null ? null : value.toString())
        .collect(Collectors.toList());
  }

  /** Returns the cell of a numeric column as it was typed: the float 0.1 is 0.1. */
  static double number(Object value) {
    return value instanceof Float
        ? Double.parseDouble(value.toString())
        : ((Number) value).doubleValue();
  }

  /** Gephi's own average rounds to ten decimals and fails on NaN. */
  private static Double average(TimeMap<?, ?> history, Interval interval) {
    Object[] times = history.toKeysArray();
    Object[] values = history.toValuesArray();
    double first = 0;
    double excess = 0;
    int count = 0;
    for (int i = 0; i < times.length; i++) {
      int side =
          times[i] instanceof Interval
              ? interval.compareTo((Interval) times[i])
              : interval.compareTo((Double) times[i]);
      if (side == 0) {
        // Summing differences keeps the average of equal values exactly equal to them.
        first = count++ == 0 ? number(values[i]) : first;
        excess += number(values[i]) - first;
      }
    }
    return count == 0 ? null : first + excess / count;
  }
}
