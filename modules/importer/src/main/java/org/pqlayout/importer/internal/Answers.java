package org.pqlayout.importer.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.shared.TypedOptions;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** The user's answers, by flag, as the readers take them. */
final class Answers {
  private final Map<String, String> byFlag;

  Answers(Map<String, String> byFlag) {
    this.byFlag = Map.copyOf(byFlag);
  }

  Optional<String> to(Choice choice) {
    return Optional.ofNullable(byFlag.get(choice.flag())).filter(answer -> !answer.isEmpty());
  }

  ReadOptions options() {
    return ReadOptions.defaults()
        .withInclusiveEnd(to(Choice.INCLUSIVE_END).isPresent())
        .withTable(
            to(Choice.TABLE)
                .map(kind -> ReadOptions.Table.valueOf(kind.toUpperCase(Locale.ROOT)))
                .orElse(null))
        .withSourceColumn(to(Choice.SOURCE_COLUMN).orElse(null))
        .withTargetColumn(to(Choice.TARGET_COLUMN).orElse(null))
        .withHeader(to(Choice.HEADER).map("yes"::equals).orElse(null))
        .withSeparator(to(Choice.SEPARATOR).map(TypedOptions::separator).orElse(null))
        .withSheet(to(Choice.SHEET).orElse(null))
        .withEntry(to(Choice.ENTRY).orElse(null))
        .withEncoding(to(Choice.ENCODING).map(TypedOptions::encoding).orElse(null))
        .withFormat(to(Choice.FORMAT).orElse(null))
        .withIdColumn(to(Choice.ID_COLUMN).orElse(null));
  }

  LayoutSettings settings() {
    LayoutSettings settings =
        LayoutSettings.defaults()
            .withWeightColumn(to(Choice.WEIGHT_COLUMN).orElse(null))
            .withWeightOrder(
                to(Choice.WEIGHT_ORDER).map(words -> List.of(words.split(","))).orElse(List.of()))
            .withDateOrder(
                to(Choice.DATE_ORDER)
                    .map(order -> order.equals("dmy") ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST)
                    .orElse(DateOrder.AUTO))
            .withDecimalMark(
                DecimalMark.valueOf(to(Choice.DECIMAL).orElse("auto").toUpperCase(Locale.ROOT)));
    return to(Choice.MISSING_WEIGHT)
        .map(
            text -> ParsedColumn.parse(List.of(text), settings.decimalMark(), settings.dateOrder()))
        .map(weight -> settings.withDefaultWeight(weight.value(0)))
        .orElse(settings);
  }
}
