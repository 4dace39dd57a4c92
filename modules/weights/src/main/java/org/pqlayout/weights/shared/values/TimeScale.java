package org.pqlayout.weights.shared.values;

import java.util.Arrays;

/** How a schedule counts time. Each scale is linear, so differences of instants are durations. */
public enum TimeScale {
  /** Whole days, in seconds since the start of 1970 in UTC. */
  DATE(ValueKind.DATE),
  /** Seconds since the start of 1970 in UTC. */
  DATE_TIME(ValueKind.DATE),
  /** Seconds since the midnight of the first day, so 30:00 is six o'clock on the second. */
  TIME_OF_DAY(ValueKind.TIME),
  /** The user's own unit, such as the days of a project. */
  NUMBER(ValueKind.NUMBER);

  /** The seconds of a day. */
  public static final double DAY = 86_400;

  private final ValueKind kind;

  TimeScale(ValueKind kind) {
    this.kind = kind;
  }

  /** Returns the scale of instants of one kind. */
  public static TimeScale of(ValueKind kind, double[] instants) {
    if (kind == ValueKind.DATE) {
      return Arrays.stream(instants).allMatch(instant -> instant % DAY == 0) ? DATE : DATE_TIME;
    }
    return kind == ValueKind.TIME ? TIME_OF_DAY : NUMBER;
  }

  /** Tells whether it counts whole days or units, of which an end may name the last one worked. */
  public boolean countsDays() {
    return this == DATE || this == NUMBER;
  }

  /** Returns the length of a day; a plain number counts in steps of 1. */
  public double day() {
    return this == NUMBER ? 1 : DAY;
  }

  /** Writes an instant for people, in a form that reads back the same. */
  public String format(double instant) {
    return kind.format(instant) + (this == DATE_TIME && instant % DAY == 0 ? " 00:00" : "");
  }
}
