package org.pqlayout.bridge.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Estimator;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Table;
import org.gephi.graph.api.types.TimeMap;

/** Finds columns by name and reads their cells, static or dynamic. */
public final class Cells {
  private Cells() {}

  /** Finds a column by title, which is what users see, and failing that by id. */
  public static Optional<Column> find(Table table, String name) {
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
  public static boolean holdsSingleValues(Column column) {
    return column.isDynamic()
        ? column.isDynamicAttribute()
        : !column.isArray()
            && !AttributeUtils.isCollectionType(column.getTypeClass())
            && !AttributeUtils.isMapType(column.getTypeClass());
  }

  /** Returns the cell's value in the interval, or null if it has none. */
  public static Object value(Element element, Column column, Interval interval) {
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

  /**
   * Values count by how long they hold in the interval, or all alike if that is no time or endless.
   * Gephi's own average rounds to ten decimals, and fails on NaN and on an instant.
   */
  private static Double average(TimeMap<?, ?> history, Interval interval) {
    Object[] times = history.toKeysArray();
    Object[] values = history.toValuesArray();
    int[] inside =
        IntStream.range(0, times.length).filter(i -> overlaps(times[i], interval)).toArray();
    if (inside.length == 0) {
      return null;
    }
    double period = Arrays.stream(inside).mapToDouble(i -> duration(times[i], interval)).sum();
    boolean byDuration = period > 0 && Double.isFinite(period);
    // Summing differences keeps the average of equal values exactly equal to them.
    double first = number(values[inside[0]]);
    double excess = 0;
    for (int i : inside) {
      excess += (number(values[i]) - first) * (byDuration ? duration(times[i], interval) : 1);
    }
    return first + excess / (byDuration ? period : inside.length);
  }

  private static boolean overlaps(Object time, Interval interval) {
    return time instanceof Interval
        ? interval.compareTo((Interval) time) == 0
        : interval.compareTo((Double) time) == 0;
  }

  private static double duration(Object time, Interval interval) {
    if (!(time instanceof Interval)) {
      return 0;
    }
    Interval spell = (Interval) time;
    return Math.min(spell.getHigh(), interval.getHigh())
        - Math.max(spell.getLow(), interval.getLow());
  }
}
