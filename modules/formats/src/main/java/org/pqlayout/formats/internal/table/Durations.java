package org.pqlayout.formats.internal.table;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.weights.shared.ColumnNames;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.TimeScale;

/** Reads how long jobs take: 5, "5 days", "1h 30m" or 1:30. Days are calendar days. */
final class Durations {
  private static final double MINUTE = 60;
  private static final double HOUR = 3600;
  private static final int MOST_HOURS = 12;
  private static final Map<String, Double> UNITS =
      Map.of(
          "s|secs?|seconds?",
          1.0,
          "m|mins?|minutes?|minuten",
          MINUTE,
          "e?(h|hrs?|hours?)|std|stunden?|heures?|horas?",
          HOUR,
          "e?(d|days?)|tage?|jours?|d[ií]as?",
          TimeScale.DAY,
          "e?(w|wks?|weeks?)|wochen?|semaines?|semanas?",
          7 * TimeScale.DAY);
  private static final Pattern PART =
      Pattern.compile("\\G\\s*(\\d+(?:[.,]\\d+)?)\\s*(\\p{L}+)[.?]?");

  private Durations() {}

  static boolean isOne(String cell) {
    return ParsedColumn.looksLikeValue(cell) || !Double.isNaN(seconds(cell));
  }

  /** Returns the seconds of a cell that names its units, or else NaN. */
  static double seconds(String cell) {
    Matcher part = PART.matcher(cell);
    double sum = 0;
    int end = 0;
    while (part.find()) {
      sum += Double.parseDouble(part.group(1).replace(',', '.')) * unit(part.group(2));
      end = part.end();
    }
    return end > 0 && end == cell.length() ? sum : Double.NaN;
  }

  /** Returns the seconds of the unit in a column's name, or else NaN. */
  static double unitIn(String name) {
    return ColumnNames.words(name).stream()
        .mapToDouble(Durations::unit)
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Returns the likelier unit of plain numbers beside times of day. */
  static String likelyUnit(double longest) {
    return longest > MOST_HOURS ? "minutes" : "hours";
  }

  private static double unit(String word) {
    String plain = word.toLowerCase(Locale.ROOT);
    return UNITS.entrySet().stream()
        .filter(unit -> plain.matches(unit.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .findAny()
        .orElse(Double.NaN);
  }
}
