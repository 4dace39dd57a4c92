package org.pqlayout.weights.shared.columns;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/** The values that one cell takes over time. */
public final class History {
  private static final Pattern ENTRY = Pattern.compile("[\\[(]([^\\])]*)[\\])]");

  private final List<Map.Entry<Span, Object>> entries = new ArrayList<>();

  /** Adds a number or a text that holds for a time. */
  public void add(Span span, Object value) {
    entries.add(Map.entry(span, value));
  }

  /**
   * Reads what Gephi writes to a table, {@code <[time, value]; [from, to, value]>}, or returns
   * null.
   */
  static History parse(String cell) {
    if (!cell.startsWith("<") || !cell.endsWith(">")) {
      return null;
    }
    History history = new History();
    for (Matcher entry = ENTRY.matcher(cell); entry.find(); ) {
      String[] parts = entry.group(1).split(",", -1);
      if (parts.length != 2 && parts.length != 3) {
        return null;
      }
      try {
        history.add(
            Span.between(parts[0], parts[parts.length - 2]), parts[parts.length - 1].strip());
      } catch (UnreadableValueException notTime) {
        return null;
      }
    }
    return history.entries.isEmpty() && !cell.equals("<empty>") ? null : history;
  }

  Stream<Span> times() {
    return entries.stream().map(Map.Entry::getKey);
  }

  /** Makes one value of those that hold inside a span, or returns null if none does. */
  Object valueIn(Span span, Estimator estimator) {
    List<Map.Entry<Span, Object>> inside =
        entries.stream()
            .filter(entry -> span.meets(entry.getKey()))
            .sorted(Comparator.comparingDouble(entry -> entry.getKey().start))
            .collect(Collectors.toList());
    if (inside.isEmpty()) {
      return null;
    }
    if (estimator == Estimator.FIRST || estimator == Estimator.LAST) {
      return inside.get(estimator == Estimator.FIRST ? 0 : inside.size() - 1).getValue();
    }
    List<BigDecimal> numbers = new ArrayList<>();
    for (Map.Entry<Span, Object> entry : inside) {
      try {
        numbers.add(new BigDecimal(entry.getValue().toString().strip(), MathContext.DECIMAL128));
      } catch (NumberFormatException notNumber) {
        // Text has no mean. As a weight, it is refused later, with its place.
        return entry.getValue();
      }
    }
    if (estimator != Estimator.MEAN) {
      return (estimator == Estimator.MIN ? Collections.min(numbers) : Collections.max(numbers))
          .doubleValue();
    }
    return mean(
        numbers, inside.stream().mapToDouble(entry -> span.overlap(entry.getKey())).toArray());
  }

  /**
   * Counts each number by its duration, or all alike if that is no time or endless. Decimal sums
   * keep means equal that are equal on paper.
   */
  private static double mean(List<BigDecimal> numbers, double[] durations) {
    double total = Arrays.stream(durations).sum();
    if (total == 0 || !Double.isFinite(total)) {
      Arrays.fill(durations, 1);
    }
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal time = BigDecimal.ZERO;
    for (int i = 0; i < durations.length; i++) {
      BigDecimal duration = BigDecimal.valueOf(durations[i]);
      sum = sum.add(numbers.get(i).multiply(duration), MathContext.DECIMAL128);
      time = time.add(duration);
    }
    return sum.divide(time, MathContext.DECIMAL128).doubleValue();
  }
}
