package org.pqlayout.weights.shared.values;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;

/** One way to read every cell of a column. */
enum CellFormat {
  POINT(ValueKind.NUMBER, "a number with a decimal point", text -> NumberText.parse(text, '.')),
  COMMA(ValueKind.NUMBER, "a number with a decimal comma", text -> NumberText.parse(text, ',')),
  DAY_FIRST(ValueKind.DATE, "a date with the day first", text -> DateText.parseDate(text, true)),
  MONTH_FIRST(
      ValueKind.DATE, "a date with the month first", text -> DateText.parseDate(text, false)),
  TIME(ValueKind.TIME, "a time", DateText::parseTime);

  private final ValueKind kind;
  private final String description;
  private final Function<String, OptionalDouble> parser;

  CellFormat(ValueKind kind, String description, Function<String, OptionalDouble> parser) {
    this.kind = kind;
    this.description = description;
    this.parser = parser;
  }

  ValueKind kind() {
    return kind;
  }

  String description() {
    return description;
  }

  OptionalDouble parse(String cell) {
    return parser.apply(CellText.trim(cell));
  }

  boolean isAllowedBy(DecimalMark mark, DateOrder order) {
    switch (this) {
      case POINT:
        return mark != DecimalMark.COMMA;
      case COMMA:
        return mark != DecimalMark.POINT;
      case DAY_FIRST:
        return order != DateOrder.MONTH_FIRST;
      case MONTH_FIRST:
        return order != DateOrder.DAY_FIRST;
      default:
        return true;
    }
  }
}
