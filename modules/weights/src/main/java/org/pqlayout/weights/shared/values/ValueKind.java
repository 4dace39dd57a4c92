package org.pqlayout.weights.shared.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;

/** What the values of a column stand for. */
public enum ValueKind {
  /** Plain numbers. */
  NUMBER,
  /** Seconds since the start of 1970 in UTC. A date without a zone counts as UTC. */
  DATE,
  /** Seconds since midnight, or a duration. */
  TIME,
  /** The ranks of words on a scale such as High, Medium, Low. */
  WORD;

  private static final double LARGEST_PLAIN = 1e15;
  private static final double SMALLEST_PLAIN = 1e-6;

  /** Writes a value for people, the same way in every locale. */
  public String format(double value) {
    if (!Double.isFinite(value) || Math.abs(value) >= LARGEST_PLAIN) {
      return Double.toString(value);
    }
    switch (this) {
      case DATE:
        return formatDate(value);
      case TIME:
        return formatTime(value);
      default:
        return value != 0 && Math.abs(value) < SMALLEST_PLAIN
            ? Double.toString(value)
            : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  private static String formatDate(double seconds) {
    LocalDateTime moment =
        LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(seconds * 1000)), ZoneOffset.UTC);
    LocalTime time = moment.toLocalTime();
    return moment.toLocalDate() + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }

  private static String formatTime(double seconds) {
    long minutes = (long) (Math.abs(seconds) / 60);
    BigDecimal rest =
        BigDecimal.valueOf(Math.abs(seconds) - 60.0 * minutes).setScale(3, RoundingMode.HALF_UP);
    String clock =
        String.format(
            Locale.ROOT, "%s%02d:%02d", seconds < 0 ? "-" : "", minutes / 60, minutes % 60);
    if (rest.signum() == 0) {
      return clock;
    }
    return clock + (rest.intValue() < 10 ? ":0" : ":") + rest.stripTrailingZeros().toPlainString();
  }
}
