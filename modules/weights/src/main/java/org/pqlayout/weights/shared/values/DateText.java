package org.pqlayout.weights.shared.values;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one date or time as seconds. Names of months are English; a weekday may be German. */
final class DateText {
  private static final int LONGEST = 80;
  private static final int SECONDS_PER_DAY = 86_400;

  /** As in POSIX: 68 is 2068 and 69 is 1969. */
  private static final int FIRST_SHORT_YEAR = 69;

  private static final String WEEKDAY =
      "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? |(?:mo|di|mi|do|fr|sa|so)\\.?,? )?";
  private static final String YEAR = "(?<year>\\d{4}|\\d{2})";
  private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
  private static final String MONTH_NAME = "(?<month>[a-z]{3,9})\\.?";
  private static final String REST = "(?:(?:t|,? (?:at )?)(?<time>\\d.*)|z)?";

  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          WEEKDAY
              + "(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d{1,2})\\k<mark>(?<day>\\d{1,2})"
              + REST);
  private static final Pattern YEAR_LAST =
      Pattern.compile(
          WEEKDAY + "(?<day>\\d{1,2})(?<mark>[-/.]) ?(?<month>\\d{1,2})\\k<mark> ?" + YEAR + REST);
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(WEEKDAY + DAY + "\\.?[-/ ]?" + MONTH_NAME + ",?[-/ ]?" + YEAR + REST);
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(WEEKDAY + MONTH_NAME + "[-/ ]" + DAY + ",?[-/ ]" + YEAR + REST);
  private static final Pattern YEAR_THEN_NAME =
      Pattern.compile("(?<year>\\d{4})[-/ ]" + MONTH_NAME + "[-/ ]" + DAY + REST);
  private static final Pattern YEAR_AND_MONTH = Pattern.compile("(?<year>\\d{4})-(?<month>\\d{2})");
  private static final Pattern NAME_AND_YEAR = Pattern.compile(MONTH_NAME + "[- ](?<year>\\d{4})");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<hour>\\d{1,4})(?::(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:[.,]\\d{1,9})?))?)?"
              + " ?(?:(?<half>[ap])\\.?m\\.?)?"
              + " ?(?:z|utc|gmt)? ?(?<offset>[-+]\\d{2}(?::?\\d{2})?)?(?:\\[[-+/\\w]+])?");

  private DateText() {}

  /** Returns the seconds since 1970 of a date with an optional time and offset. */
  static OptionalDouble parseDate(String cell, boolean dayFirst) {
    if (cell.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    try {
      return matchDate(normalize(cell), dayFirst);
    } catch (DateTimeException noSuchDay) {
      return OptionalDouble.empty();
    }
  }

  /** Returns the seconds since midnight. Hours may pass 24, as they do in timetables. */
  static OptionalDouble parseTime(String cell) {
    return cell.length() > LONGEST ? OptionalDouble.empty() : clock(normalize(cell), false);
  }

  /** Returns whether the cell is a date like 1.2.2024, which nobody writes month first. */
  static boolean isDotted(String cell) {
    Matcher date = YEAR_LAST.matcher(normalize(cell));
    return date.matches() && ".".equals(date.group("mark"));
  }

  private static OptionalDouble matchDate(String text, boolean dayFirst) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()
        || date.usePattern(YEAR_THEN_NAME).matches()
        || date.usePattern(DAY_THEN_NAME).matches()
        || date.usePattern(NAME_THEN_DAY).matches()) {
      return moment(date, date.group("month"), date.group("day"), date.group("time"));
    }
    if (date.usePattern(YEAR_LAST).matches()) {
      String first = date.group("day");
      String second = date.group("month");
      return moment(date, dayFirst ? second : first, dayFirst ? first : second, date.group("time"));
    }
    if (date.usePattern(YEAR_AND_MONTH).matches() || date.usePattern(NAME_AND_YEAR).matches()) {
      return moment(date, date.group("month"), "1", null);
    }
    return OptionalDouble.empty();
  }

  private static OptionalDouble moment(Matcher date, String month, String day, String time) {
    LocalDate start = LocalDate.of(year(date.group("year")), month(month), Integer.parseInt(day));
    double midnight = (double) start.toEpochDay() * SECONDS_PER_DAY;
    OptionalDouble seconds = time == null ? OptionalDouble.of(0) : clock(time, true);
    return seconds.isPresent() ? OptionalDouble.of(midnight + seconds.getAsDouble()) : seconds;
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    if (digits.length() > 2) {
      return year;
    }
    return year + (year < FIRST_SHORT_YEAR ? 2000 : 1900);
  }

  private static Month month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Month.of(Integer.parseInt(text));
    }
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, text, 0, text.length())) {
        return month;
      }
    }
    throw new DateTimeException(text);
  }

  private static OptionalDouble clock(String text, boolean withinDay) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches() || clock.group("minute") == null && clock.group("half") == null) {
      return OptionalDouble.empty();
    }
    int hour = Integer.parseInt(clock.group("hour"));
    if (clock.group("half") != null) {
      if (hour < 1 || hour > 12) {
        return OptionalDouble.empty();
      }
      hour = hour % 12 + ("p".equals(clock.group("half")) ? 12 : 0);
    }
    double seconds = 3600.0 * hour + 60 * part(clock, "minute") + part(clock, "second");
    if (withinDay && seconds > SECONDS_PER_DAY) {
      return OptionalDouble.empty();
    }
    try {
      String offset = clock.group("offset");
      return OptionalDouble.of(
          offset == null ? seconds : seconds - ZoneOffset.of(offset).getTotalSeconds());
    } catch (DateTimeException noSuchOffset) {
      return OptionalDouble.empty();
    }
  }

  private static double part(Matcher clock, String name) {
    String digits = clock.group(name);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /** Returns the text in lower case, with one plain space for each run of spaces. */
  private static String normalize(String cell) {
    StringBuilder text = new StringBuilder(cell.length());
    for (int i = 0; i < cell.length(); i++) {
      if (!CellText.isSpace(cell.charAt(i))) {
        text.append(cell.charAt(i));
      } else if (i > 0 && !CellText.isSpace(cell.charAt(i - 1))) {
        text.append(' ');
      }
    }
    return text.toString().toLowerCase(Locale.ROOT);
  }
}
