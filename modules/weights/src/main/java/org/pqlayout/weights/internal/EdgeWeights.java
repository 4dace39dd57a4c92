package org.pqlayout.weights.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.ValueKind;

/** What each edge of a file or a Gephi graph weighs. */
public final class EdgeWeights {

  public final ValueKind kind;
  public final boolean changeOverTime;

  /** NaN for an edge that takes no part. */
  final double[] values;

  private final Reading reading;
  private final RawNetwork raw;
  private final Column column;

  /** The word for each weight, if the weights are words. */
  public final Map<Double, String> words = new TreeMap<>();

  /** Reads a column or, given null, lets each edge weigh 1. Priorities may be in usual words. */
  public EdgeWeights(Reading reading, Column column, boolean arePriorities) {
    this.reading = reading;
    this.raw = reading.raw;
    this.column = column;
    values = new double[raw.edgeCount()];
    changeOverTime = column != null && edges().anyMatch(column::changesOverTime);
    if (column == null) {
      kind = ValueKind.NUMBER;
      Arrays.fill(values, 1);
      return;
    }
    Optional<WordScale> scale = scale(arePriorities);
    if (scale.isPresent()) {
      kind = ValueKind.WORD;
      readWords(scale.get(), arePriorities);
      return;
    }
    ParsedColumn parsed =
        reading.values(
            "the weight column " + name(),
            column::measure,
            values.length,
            raw::describe,
            Setting.WEIGHT_COLUMN);
    kind = parsed.kind();
    Arrays.setAll(values, parsed::value);
    // Many programs write NaN for a missing value, so a rule for empty cells covers it too.
    boolean hasRule = reading.settings.emptyWeights() != EmptyWeights.REFUSE;
    IntPredicate isEmpty = edge -> parsed.isEmpty(edge) || hasRule && Double.isNaN(values[edge]);
    requireFinite(listed(edge -> !isEmpty.test(edge) && !Double.isFinite(values[edge])));
    remark(parsed);
    settleEmpty(listed(isEmpty));
  }

  private Optional<WordScale> scale(boolean arePriorities) {
    if (!reading.settings.weightOrder().isEmpty()) {
      return Optional.of(WordScale.of(reading.settings.weightOrder()));
    }
    if (!arePriorities || changeOverTime) {
      return Optional.empty();
    }
    List<String> cells =
        edges()
            .mapToObj(column::get)
            .distinct()
            .filter(cell -> !CellText.isEmpty(cell))
            .collect(Collectors.toList());
    Optional<WordScale> usual = WordScale.usualFor(cells);
    if (usual.isEmpty()
        && !cells.isEmpty()
        && cells.stream().noneMatch(ParsedColumn::looksLikeValue)) {
      throw new BadInputException(
          "The priorities in "
              + name()
              + " are words of no usual scale: "
              + Words.list(cells, Words::quote)
              + ". List them with the most urgent first.",
          Setting.WEIGHT_ORDER);
    }
    return usual;
  }

  private void readWords(WordScale scale, boolean arePriorities) {
    for (int edge = 0; edge < values.length; edge++) {
      String cell = column.get(edge);
      int weight = scale.weightOf(cell);
      values[edge] = weight == 0 ? Double.NaN : weight;
      if (weight > 0) {
        words.putIfAbsent(values[edge], cell);
      } else if (!CellText.isEmpty(cell)) {
        throw new BadInputException(
            "In the weight column "
                + name()
                + ", "
                + raw.describe(edge)
                + ": "
                + Words.quote(cell)
                + " is not in the weight order; add it there.",
            Setting.WEIGHT_ORDER);
      }
    }
    List<Double> served = new ArrayList<>(words.keySet());
    if (reading.settings.heaviestFirst()) {
      Collections.reverse(served);
    }
    reading.note(
        (arePriorities
                ? "From the most urgent to the least, the priorities are "
                : reading.settings.rule() == PageRule.PRIORITY
                    ? "The queues serve the weights in this order: "
                    : "The weights are ")
            + Words.list(
                served, weight -> Words.quote(words.get(weight)) + " = " + Cells.text(weight))
            + ".",
        Setting.WEIGHT_ORDER);
    settleEmpty(listed(edge -> Double.isNaN(values[edge])));
  }

  private void requireFinite(List<Integer> faulty) {
    if (!faulty.isEmpty()) {
      throw new BadInputException(
          Words.count(faulty.size(), "edge has", "edges have")
              + " a NaN or infinite weight in "
              + name()
              + ": "
              + Words.list(faulty, raw::describe)
              + ". Give each a finite weight.",
          Double.isNaN(values[faulty.get(0)]) ? Setting.EMPTY_WEIGHTS : null);
    }
  }

  private void remark(ParsedColumn parsed) {
    if (kind != ValueKind.NUMBER) {
      reading.note(
          "The weights are "
              + (kind == ValueKind.DATE ? "dates" : "times")
              + (reading.settings.rule() == PageRule.PRIORITY
                  ? ": the earlier, the lighter."
                  : "."),
          null);
    }
    if (changeOverTime) {
      reading.note(
          "The weights change over time; each is its "
              + column.estimator().name().toLowerCase(Locale.ROOT)
              + " value "
              + raw.interval()
              + ".",
          null);
    }
    List<Integer> defaulted = listed(edge -> !parsed.isEmpty(edge) && !column.isStated(edge));
    if (!defaulted.isEmpty()) {
      reading.note(
          "The default weight of "
              + column.get(defaulted.get(0))
              + " applies to "
              + Words.count(defaulted.size(), "edge")
              + " with none stated.",
          null);
    }
    List<Integer> huge = listed(edge -> Math.abs(values[edge]) >= Cells.LARGEST_EXACT);
    if (huge.stream().map(column::measure).distinct().count()
        > huge.stream().map(edge -> values[edge]).distinct().count()) {
      reading.warn(
          "Some weights in " + name() + " differ only after 15 digits, and count as equal.", null);
    }
  }

  private void settleEmpty(List<Integer> empty) {
    if (empty.isEmpty()) {
      return;
    }
    String finding =
        Words.count(empty.size(), "edge has", "edges have")
            + " no weight in "
            + name()
            + (changeOverTime ? " " + raw.interval() : "")
            + ": "
            + Words.list(empty, raw::describe)
            + ". ";
    double fallback = reading.settings.defaultWeight();
    switch (reading.settings.emptyWeights()) {
      case LEAVE_OUT:
        reading.warn(finding + "Such edges were left out and have no page.", Setting.EMPTY_WEIGHTS);
        break;
      case USE_DEFAULT:
        empty.forEach(edge -> values[edge] = fallback);
        reading.warn(
            finding + "Such edges were given the weight " + kind.format(fallback) + ".",
            Setting.EMPTY_WEIGHTS);
        break;
      default:
        throw new BadInputException(
            finding + "Fill in the weights, give a default weight, or leave such edges out.",
            Setting.EMPTY_WEIGHTS);
    }
  }

  private String name() {
    return Words.quote(column.name());
  }

  private IntStream edges() {
    return IntStream.range(0, values.length);
  }

  private List<Integer> listed(IntPredicate test) {
    return edges().filter(test).boxed().collect(Collectors.toList());
  }
}
