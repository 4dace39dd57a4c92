package org.pqlayout.formats.internal.table;

import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.pqlayout.weights.shared.columns.Cells;

/** Turns a workbook's stored number into the number, date or time that its format shows. */
final class ExcelNumbers {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS", Locale.ROOT);
  private static final Pattern ZERO_PADDED = Pattern.compile("0{2,30}");
  private static final double LAST_DAY = 2_958_465;

  private ExcelNumbers() {}

  static String text(double number, int formatId, String format, boolean startsIn1904) {
    if (formatId != 0 && number >= 0 && number < LAST_DAY && isMoment(formatId, format)) {
      return moment(number, format, startsIn1904);
    }
    String plain = Cells.text(number);
    if (format != null && ZERO_PADDED.matcher(format).matches() && plain.matches("\\d+")) {
      return "0".repeat(Math.max(0, format.length() - plain.length())) + plain;
    }
    return plain;
  }

  private static boolean isMoment(int formatId, String format) {
    boolean isEastAsianDate = formatId >= 27 && formatId <= 36 || formatId >= 50 && formatId <= 58;
    return isEastAsianDate || DateUtil.isADateFormat(formatId, format);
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
