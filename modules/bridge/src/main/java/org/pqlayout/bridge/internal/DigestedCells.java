package org.pqlayout.bridge.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Estimator;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.types.TimeMap;
import org.pqlayout.weights.shared.values.Cells;

/**
 * The value of a cell as {@link Fingerprint} digests it. Projects store that, so it must not
 * change.
 */
final class DigestedCells {
  private DigestedCells() {}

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
    double first = Cells.number((Number) values[inside[0]]);
    double excess = 0;
    for (int i : inside) {
      excess +=
          (Cells.number((Number) values[i]) - first)
              * (byDuration ? duration(times[i], interval) : 1);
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
