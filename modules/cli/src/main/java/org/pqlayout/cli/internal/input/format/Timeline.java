package org.pqlayout.cli.internal.input.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.internal.values.ParsedColumn;
import org.pqlayout.bridge.internal.values.UnreadableValueException;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.cli.internal.UserException;
import org.pqlayout.cli.internal.input.raw.Cells;
import org.pqlayout.cli.internal.input.raw.ReadOptions;
import org.pqlayout.cli.internal.input.raw.Values;
import org.pqlayout.cli.internal.input.source.XmlCursor;

/** The span of time over which a GEXF file's dynamic values are averaged. */
final class Timeline {
  private static final Span ALWAYS = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final Span span;

  /** A closed stretch of time; dates are in seconds. */
  record Span(double start, double end) {}

  /** A value that holds for a time. */
  record Timed(Span span, String value) {}

  /** Reads the --interval flag, whose sides may be left open. */
  Timeline(ReadOptions options) {
    if (options.interval() == null) {
      span = ALWAYS;
      return;
    }
    String[] sides = options.interval().split("\\.\\.", -1);
    if (sides.length != 2) {
      throw new UserException("--interval takes FROM..TO, as in 10..20 or 2024-01-01..2024-06-30");
    }
    span = new Span(side(sides[0], ALWAYS.start, options), side(sides[1], ALWAYS.end, options));
    if (span.start > span.end) {
      throw new UserException("--interval ends before it starts; swap its sides");
    }
  }

  private static double side(String typed, double open, ReadOptions options) {
    return typed.isBlank() ? open : Values.parseOne(typed, "--interval", options).value(0);
  }

  /** Returns the time that the current element states, or null if it states none. */
  static Span spanOf(XmlCursor xml) {
    String moment = xml.attribute("timestamp");
    String start = xml.attribute("start", xml.attribute("startopen", moment));
    String end = xml.attribute("end", xml.attribute("endopen", moment));
    return start == null && end == null
        ? null
        : new Span(time(xml, start, ALWAYS.start), time(xml, end, ALWAYS.end));
  }

  private static double time(XmlCursor xml, String text, double open) {
    if (text == null || text.isBlank()) {
      return open;
    }
    try {
      return ParsedColumn.parse(List.of(text), DecimalMark.POINT, DateOrder.AUTO).value(0);
    } catch (UnreadableValueException fault) {
      throw xml.error("the time " + Console.quote(text) + " is neither a number nor an ISO date");
    }
  }

  boolean isLimited() {
    return span != ALWAYS;
  }

  boolean meets(Span other) {
    return other.start <= span.end && other.end >= span.start;
  }

  /**
   * Returns the mean of the numbers that hold inside the span, each counted by its duration as in
   * Gephi; the last value if they are not numbers; and "" if none holds.
   */
  String valueOf(List<Timed> history) {
    List<Timed> inside = history.stream().filter(timed -> meets(timed.span)).toList();
    if (inside.isEmpty()) {
      return "";
    }
    String last = inside.get(inside.size() - 1).value;
    double[] durations = inside.stream().mapToDouble(timed -> overlap(timed.span)).toArray();
    double total = Arrays.stream(durations).sum();
    if (total == 0 || !Double.isFinite(total)) {
      Arrays.fill(durations, 1);
    }
    // Exact sums keep means that are equal on paper equal as weights.
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal time = BigDecimal.ZERO;
    for (int i = 0; i < durations.length; i++) {
      BigDecimal duration = BigDecimal.valueOf(durations[i]);
      String value = inside.get(i).value;
      try {
        sum = sum.add(BigDecimal.valueOf(Double.parseDouble(value)).multiply(duration));
      } catch (NumberFormatException notNumber) {
        return ParsedColumn.looksLikeValue(last) ? value : last;
      }
      time = time.add(duration);
    }
    return Cells.text(sum.divide(time, MathContext.DECIMAL128).doubleValue());
  }

  private double overlap(Span other) {
    return Math.max(0, Math.min(span.end, other.end) - Math.max(span.start, other.start));
  }
}
