package org.pqlayout.formats.internal.graphs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.XmlCursor;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.formats.shared.Values;
import org.pqlayout.weights.shared.UserException;
import org.pqlayout.weights.shared.columns.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/** The span of time in which a file's dynamic values are read. */
final class Timeline {
  private static final Span ALWAYS = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final Span span;
  private final ReadOptions.Estimator estimator;

  /** A closed stretch of time; dates are in seconds. */
  record Span(double start, double end) {}

  /** A value that holds for a time. */
  record Timed(Span span, String value) {}

  /** Reads the --interval flag, whose sides may be left open. */
  Timeline(ReadOptions options) {
    estimator = options.estimator();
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
    try {
      return start == null && end == null ? null : between(start, end);
    } catch (UnreadableValueException fault) {
      throw xml.error("a time is unreadable: " + fault.getMessage());
    }
  }

  /** Reads two numbers or dates; a side that is null or blank is open. */
  static Span between(String start, String end) {
    return new Span(time(start, ALWAYS.start), time(end, ALWAYS.end));
  }

  private static double time(String text, double open) {
    return text == null || text.isBlank()
        ? open
        : ParsedColumn.parse(List.of(text), DecimalMark.POINT, DateOrder.AUTO).value(0);
  }

  boolean isLimited() {
    return span != ALWAYS;
  }

  boolean meets(Span other) {
    return other.start <= span.end && other.end >= span.start;
  }

  /** Tells the user which value {@link #valueOf} takes. */
  void explain(Source file) {
    file.note(
        "the weights change over time, and each is its "
            + estimator.name().toLowerCase(Locale.ROOT)
            + (isLimited() ? " value in the interval" : " value over all time")
            + "; see --interval and --estimator");
  }

  /** Makes one value of those that hold inside the span, or returns "" if none does. */
  String valueOf(List<Timed> history) {
    List<Timed> inside =
        history.stream()
            .filter(timed -> meets(timed.span))
            .sorted(Comparator.comparingDouble(timed -> timed.span.start))
            .toList();
    if (inside.isEmpty()) {
      return "";
    }
    if (estimator == ReadOptions.Estimator.FIRST || estimator == ReadOptions.Estimator.LAST) {
      return inside.get(estimator == ReadOptions.Estimator.FIRST ? 0 : inside.size() - 1).value;
    }
    List<BigDecimal> numbers = new ArrayList<>();
    for (Timed timed : inside) {
      try {
        numbers.add(BigDecimal.valueOf(Double.parseDouble(timed.value)));
      } catch (NumberFormatException notNumber) {
        // Text has no mean. As a weight, it is refused later, with its line.
        return timed.value;
      }
    }
    BigDecimal result =
        switch (estimator) {
          case MIN -> Collections.min(numbers);
          case MAX -> Collections.max(numbers);
          default -> mean(inside, numbers);
        };
    return Cells.text(result.doubleValue());
  }

  /** Counts each number by its duration. Exact sums keep means equal that are equal on paper. */
  private BigDecimal mean(List<Timed> inside, List<BigDecimal> numbers) {
    double[] durations = inside.stream().mapToDouble(timed -> overlap(timed.span)).toArray();
    double total = Arrays.stream(durations).sum();
    if (total == 0 || !Double.isFinite(total)) {
      Arrays.fill(durations, 1);
    }
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal time = BigDecimal.ZERO;
    for (int i = 0; i < durations.length; i++) {
      BigDecimal duration = BigDecimal.valueOf(durations[i]);
      sum = sum.add(numbers.get(i).multiply(duration));
      time = time.add(duration);
    }
    return sum.divide(time, MathContext.DECIMAL128);
  }

  private double overlap(Span other) {
    return Math.max(0, Math.min(span.end, other.end) - Math.max(span.start, other.start));
  }
}
