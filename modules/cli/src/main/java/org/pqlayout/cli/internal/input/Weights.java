package org.pqlayout.cli.internal.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.pqlayout.bridge.Merge;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.formats.shared.Values;
import org.pqlayout.weights.shared.UserException;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.ValueKind;

/**
 * The edges that take part, and what they weigh.
 *
 * @param column where the weights came from, or null if all are 1 for want of any
 * @param edges numbers of edges in the file, rising
 * @param values one weight for each of those
 */
record Weights(Column column, ValueKind kind, int[] edges, double[] values) {
  /** Up to here, every whole number is a double. */
  private static final double LARGEST_EXACT = 0x1p53;

  /** Gives each edge the weight 1. */
  static Weights allOne(RawNetwork raw) {
    double[] ones = new double[raw.edgeCount()];
    Arrays.fill(ones, 1);
    return new Weights(null, ValueKind.NUMBER, IntStream.range(0, ones.length).toArray(), ones);
  }

  /** Reads a column. An empty cell is refused, unless the options say what to do with it. */
  static Weights read(RawNetwork raw, Column column, ReadOptions options, Console console) {
    List<String> cells = column.cells(raw.edgeCount());
    ParsedColumn parsed =
        Values.parse(
            raw.name(), raw.numbers(), column.name(), cells, raw::describe, options, console);
    List<Integer> empty = IntStream.range(0, cells.size()).filter(parsed::isEmpty).boxed().toList();
    double fallback =
        empty.isEmpty() ? 0 : settleEmpty(raw, empty, parsed.kind(), options, console);
    int[] edges =
        IntStream.range(0, cells.size())
            .filter(edge -> !parsed.isEmpty(edge) || !options.skipsMissingWeights())
            .toArray();
    double[] values = new double[edges.length];
    int defaulted = 0;
    for (int i = 0; i < edges.length; i++) {
      int edge = edges[i];
      values[i] = parsed.isEmpty(edge) ? fallback : parsed.value(edge);
      defaulted += column.isStated(edge) || parsed.isEmpty(edge) ? 0 : 1;
      if (!Double.isFinite(values[i])) {
        throw new UserException(
            String.format(
                "%s, %s: the weight %s is not a finite number; correct it or remove the edge",
                raw.name(), raw.describe(edge), Words.quote(cells.get(edge))));
      }
    }
    if (defaulted > 0) {
      console.note(
          raw.name()
              + ": the default weight of "
              + column.get(raw.edgeCount())
              + " applies to "
              + Words.count(defaulted, "edge")
              + " with none stated");
    }
    if (Arrays.stream(values).anyMatch(value -> Math.abs(value) >= LARGEST_EXACT)) {
      console.warn(raw.name() + ": weights that differ only after 15 digits may count as equal");
    }
    return new Weights(column, parsed.kind(), edges, values);
  }

  private static double settleEmpty(
      RawNetwork raw, List<Integer> empty, ValueKind kind, ReadOptions options, Console console) {
    String which = Words.count(empty.size(), "edge");
    String where = ": " + Words.list(empty, raw::describe);
    if (options.skipsMissingWeights()) {
      console.warn(raw.name() + ": left out " + which + " without a weight" + where);
      return 0;
    }
    String typed = options.defaultWeight();
    if (typed == null) {
      throw new UserException(
          raw.name()
              + ": no weight for "
              + which
              + where
              + "; use --missing-weight NUMBER, or --missing-weight skip to leave them out");
    }
    ParsedColumn fallback = Values.parseOne(typed, "--missing-weight", options);
    if (fallback.kind() != kind && empty.size() < raw.edgeCount()) {
      throw new UserException(
          "--missing-weight must be skip or, like the other weights, a "
              + kind.name().toLowerCase(Locale.ROOT));
    }
    console.warn(raw.name() + ": gave the weight " + typed + " to " + which + where);
    return fallback.value(0);
  }

  /** Makes one edge of all between the same two nodes. It has the first one's attributes. */
  Weights merge(RawNetwork raw, Merge rule) {
    Map<String, Integer> groupByEnds = new HashMap<>();
    int[] firsts = new int[edges.length];
    int[] sizes = new int[edges.length];
    double[] merged = new double[edges.length];
    for (int i = 0; i < edges.length; i++) {
      int source = raw.source(edges[i]);
      int target = raw.target(edges[i]);
      String ends = Math.min(source, target) + " " + Math.max(source, target);
      int group = groupByEnds.computeIfAbsent(ends, unused -> groupByEnds.size());
      if (sizes[group]++ == 0) {
        firsts[group] = edges[i];
        merged[group] = values[i];
        continue;
      }
      if (source != raw.source(firsts[group])) {
        raw.setDirected(firsts[group], false);
      }
      merged[group] =
          switch (rule) {
            case MIN -> Math.min(merged[group], values[i]);
            case MAX -> Math.max(merged[group], values[i]);
            default -> merged[group] + values[i];
          };
      if (Double.isInfinite(merged[group])) {
        throw new UserException(
            raw.name() + ", " + raw.describe(edges[i]) + ": the sum overflows; use --merge max");
      }
    }
    double[] result = Arrays.copyOf(merged, groupByEnds.size());
    if (rule == Merge.MEAN) {
      Arrays.setAll(result, group -> merged[group] / sizes[group]);
    }
    return new Weights(column, kind, Arrays.copyOf(firsts, result.length), result);
  }
}
