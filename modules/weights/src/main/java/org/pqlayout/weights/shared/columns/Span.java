package org.pqlayout.weights.shared.columns;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;
import org.pqlayout.weights.shared.values.ValueKind;

/** A closed stretch of time. Dates are in seconds. */
public final class Span {
  /** All time. */
  public static final Span ALWAYS =
      new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, ValueKind.NUMBER);

  private static final MathContext DURATION_DIGITS = new MathContext(12);

  final double start;
  final double end;
  private final ValueKind kind;

  /** Takes the two ends, and how to write them. */
  public Span(double start, double end, ValueKind kind) {
    this.start = start;
    this.end = end;
    this.kind = kind;
  }

  /**
   * Reads two numbers or dates as programs write them. A side that is null or blank is open.
   *
   * @throws UnreadableValueException if a side is neither
   */
  public static Span between(String start, String end) {
    return between(start, end, DecimalMark.POINT, DateOrder.AUTO);
  }

  /** Reads two numbers or dates likewise, as a user types them. */
  public static Span between(String start, String end, DecimalMark mark, DateOrder order) {
    ParsedColumn sides = ParsedColumn.parse(Arrays.asList(start, end), mark, order);
    return new Span(
        sides.isEmpty(0) ? ALWAYS.start : sides.value(0),
        sides.isEmpty(1) ? ALWAYS.end : sides.value(1),
        sides.kind());
  }

  /** Returns the span without its very first or last moment. */
  public Span without(boolean first, boolean last) {
    return new Span(first ? Math.nextUp(start) : start, last ? Math.nextDown(end) : end, kind);
  }

  /** Tells whether it has an end on either side. */
  public boolean isLimited() {
    return start != ALWAYS.start || end != ALWAYS.end;
  }

  /** Tells whether it ends before it starts. */
  public boolean isEmpty() {
    return start > end;
  }

  /** Tells whether the two have a moment in common. */
  public boolean meets(Span other) {
    return other.start <= end && other.end >= start;
  }

  /** Returns the shortest span that holds the finite ends of both. The other may be null. */
  public Span around(Span other) {
    Span second = other == null ? this : other;
    DoubleSummaryStatistics ends =
        DoubleStream.of(start, end, second.start, second.end)
            .filter(Double::isFinite)
            .summaryStatistics();
    return ends.getCount() == 0
        ? other
        : new Span(ends.getMin(), ends.getMax(), kind == ValueKind.NUMBER ? second.kind : kind);
  }

  /**
   * Says why this interval cannot be meant for a file with these times, which may be null. Plain
   * numbers may stand for the seconds of dates, if they meet any.
   */
  public Optional<String> misfit(Span times) {
    if (times == null
        || !isLimited()
        || kind == times.kind
        || kind == ValueKind.NUMBER && meets(times)) {
      return Optional.empty();
    }
    return Optional.of(
        "The interval is in "
            + unit()
            + ", but the file counts in "
            + times.unit()
            + ", "
            + times
            + "; give the interval in "
            + times.unit()
            + ".");
  }

  private String unit() {
    return kind == ValueKind.NUMBER
        ? "plain numbers"
        : kind == ValueKind.DATE ? "dates" : "times of day";
  }

  /** Rounded, so that the last bit of an end cannot set equal durations apart. */
  double overlap(Span other) {
    double length = Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
    return Double.isFinite(length) ? new BigDecimal(length, DURATION_DIGITS).doubleValue() : length;
  }

  /** Returns "over all time" or "from 1 to 5". */
  @Override
  public String toString() {
    if (!isLimited()) {
      return "over all time";
    }
    String from = start == ALWAYS.start ? "" : "from " + kind.format(start) + " ";
    return from + (end == ALWAYS.end ? "on" : "to " + kind.format(end));
  }
}
