package org.pqlayout.formats.internal.table;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.pqlayout.weights.shared.values.Cells;

/** Turns a workbook's stored number into the number, date or time that its format shows. */
final class ExcelNumbers {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);
  private static final Pattern ZERO_PADDED =
      Pattern.compile("(?:\"(\\p{L}[^\"]*)\"|\\\\(\\p{L}))?(0{2,30})");
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");
  private static final double LAST_DAY = 2_958_465;

  private ExcelNumbers() {}

  static String text(double number, int formatId, String format, boolean startsIn1904) {
    if (formatId != 0 && number >= 0 && number < LAST_DAY && isMoment(formatId, format)) {
      return moment(number, format, startsIn1904);
    }
    String plain = Cells.text(number);
    Matcher id = ZERO_PADDED.matcher(format == null ? "" : format);
    if (id.matches() && plain.matches("\\d+")) {
      return Objects.toString(id.group(1), Objects.toString(id.group(2), ""))
          + "0".repeat(Math.max(0, id.group(3).length() - plain.length()))
          + plain;
    }
    return plain;
  }

  private static boolean isMoment(int formatId, String format) {
    boolean isEastAsianDate = formatId >= 27 && formatId <= 36 || formatId >= 50 && formatId <= 58;
    // POI would take the letters of a literal such as "S" or "m" for seconds or months.
    return isEastAsianDate
        || DateUtil.isADateFormat(
            formatId, format == null ? null : LITERALS.matcher(format).replaceAll(""));
  }

  private static String moment(double days, String format, boolean startsIn1904) {
    boolean isDuration = format != null && format.matches("(?i).*\\[[hms]+].*");
    if (days < 1 || isDuration) {
      Duration time = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
      return withoutZeroMillis(
          String.format(
              Locale.ROOT,
              "%02d:%02d:%02d.%03d",
              time.toHours(),
              time.toMinutesPart(),
              time.toSecondsPart(),
              time.toMillisPart()));
    }
    return withoutZeroMillis(MOMENT.format(DateUtil.getLocalDateTime(days, startsIn1904)))
        .replace("T00:00:00", days == Math.floor(days) ? "" : "T00:00:00");
  }

  private static String withoutZeroMillis(String time) {
    return time.replace(".000", "");
  }
}
