package org.pqlayout.drawing.shared;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.pqlayout.weights.shared.values.TimeScale;
import org.pqlayout.weights.shared.values.ValueKind;

/** A round instant on the axis of a {@link Timeline}: a full hour, a Monday, a month's first. */
public final class TimeTick {
  private static final double DAY = TimeScale.DAY;
  private static final double WEEK = 7 * DAY;
  private static final double MONTH = 30.44 * DAY;
  private static final double FIRST_MONDAY = 4 * DAY;
  private static final int FIRST_YEAR = 1970;
  private static final double[] CLOCK_STEPS = {
    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
  };
  private static final double[] DAY_STEPS = {DAY, 2 * DAY, WEEK, 2 * WEEK};
  private static final int[] MONTH_STEPS = {1, 2, 3, 6};

  private final double instant;
  private final String label;
  private final String period;

  private TimeTick(double instant, String label, String period) {
    this.instant = instant;
    this.label = label;
    this.period = period;
  }

  public double instant() {
    return instant;
  }

  /** Returns a short text, such as "14:00", "9 Mar" or "Mar". */
  public String label() {
    return label;
  }

  /** Returns the day or year that the label lies in, at the first tick of each, and else "". */
  public String period() {
    return period;
  }

  /** Returns the ticks of the finest round step that gives at most so many, which is 2 or more. */
  static List<TimeTick> between(TimeScale scale, double from, double to, int most) {
    double least = (to - from) / (most - 0.01);
    if (!(least > 0) || Double.isInfinite(least)) {
      return List.of();
    }
    Span span = new Span(from, to, most);
    if (scale == TimeScale.NUMBER) {
      BigDecimal step = roundStep(to - from >= 2 ? Math.max(1, least) : least);
      return span.ticks(
          from / step.doubleValue(),
          index -> step.multiply(BigDecimal.valueOf(index)).doubleValue(),
          scale::format,
          at -> "");
    }
    boolean isDated = scale != TimeScale.TIME_OF_DAY;
    DoubleFunction<String> clock = at -> ValueKind.TIME.format(at - Math.floor(at / DAY) * DAY);
    DoubleFunction<String> day =
        isDated
            ? calendar("EEE d MMM uuuu")
            : at -> to > DAY ? "day " + ((long) Math.floor(at / DAY) + 1) : "";
    for (double step : CLOCK_STEPS) {
      if (step >= least && scale != TimeScale.DATE) {
        return span.ticks(from / step, index -> index * step, clock, day);
      }
    }
    if (!isDated) {
      double step = DAY * roundStep(Math.max(1, least / DAY)).doubleValue();
      return span.ticks(from / step, index -> index * step, day, at -> "");
    }
    return ofCalendar(span, least);
  }

  private static List<TimeTick> ofCalendar(Span span, double least) {
    for (double step : DAY_STEPS) {
      if (step >= least) {
        return span.ticks(
            (span.from - FIRST_MONDAY) / step,
            index -> FIRST_MONDAY + index * step,
            calendar("d MMM"),
            calendar("uuuu"));
      }
    }
    for (int months : MONTH_STEPS) {
      if (months * MONTH >= least) {
        return everyMonths(span, months, calendar("MMM"), calendar("uuuu"));
      }
    }
    long years = roundStep(Math.max(1, least / MONTH / 12)).longValue();
    return everyMonths(span, 12 * years, calendar("uuuu"), at -> "");
  }

  private static List<TimeTick> everyMonths(
      Span span, long months, DoubleFunction<String> label, DoubleFunction<String> period) {
    return span.ticks(
        (span.from / MONTH + 12 * FIRST_YEAR) / months - 1,
        index -> LocalDate.of(0, 1, 1).plusMonths(index * months).toEpochDay() * DAY,
        label,
        period);
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is large enough. */
  private static BigDecimal roundStep(double least) {
    int power = (int) Math.floor(Math.log10(least));
    double lead = least / Math.pow(10, power);
    return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -power);
  }

  private static DoubleFunction<String> calendar(String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    return at -> format.format(LocalDateTime.ofEpochSecond(Math.round(at), 0, ZoneOffset.UTC));
  }

  /** The part of the axis that gets ticks. */
  private static final class Span {
    private final double from;
    private final double to;
    private final int most;

    Span(double from, double to, int most) {
      this.from = from;
      this.to = to;
      this.most = most;
    }

    /** Walks numbered instants, from a number that is no later than the span's first. */
    List<TimeTick> ticks(
        double first,
        LongToDoubleFunction instants,
        DoubleFunction<String> label,
        DoubleFunction<String> period) {
      List<TimeTick> ticks = new ArrayList<>();
      String lastPeriod = "";
      for (long index = (long) Math.floor(first); ticks.size() < most; index++) {
        double at = instants.applyAsDouble(index);
        if (at > to) {
          break;
        }
        if (at >= from) {
          String now = period.apply(at);
          ticks.add(new TimeTick(at, label.apply(at), now.equals(lastPeriod) ? "" : now));
          lastPeriod = now;
        }
      }
      return ticks;
    }
  }
}
