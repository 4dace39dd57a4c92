package org.pqlayout.weights.shared;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.internal.Reading;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.TimeScale;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/** When each node of a schedule is, read back from the column {@link Schedule#INSTANT}. */
final class Instants {
  private final TimeScale scale;
  private final double[] values;

  private Instants(TimeScale scale, double[] values) {
    this.scale = scale;
    this.values = values;
  }

  static boolean areIn(RawNetwork raw) {
    return raw.nodeColumns().find(Schedule.INSTANT) != null;
  }

  /** Returns null for a plain network, and for a schedule that edits have made into one. */
  static Instants read(Reading reading) {
    RawNetwork raw = reading.raw;
    if (!areIn(raw)) {
      return null;
    }
    List<String> cells = raw.nodeColumns().find(Schedule.INSTANT).cells(raw.ids().size());
    ParsedColumn parsed;
    try {
      parsed = ParsedColumn.parse(cells, DecimalMark.POINT, DateOrder.DAY_FIRST);
    } catch (UnreadableValueException fault) {
      return none(reading, fault.index());
    }
    double[] values = IntStream.range(0, cells.size()).mapToDouble(parsed::value).toArray();
    for (int node = 0; node < values.length; node++) {
      if (!Double.isFinite(values[node])) {
        return none(reading, node);
      }
    }
    for (int edge = 0; edge < raw.edgeCount(); edge++) {
      if (values[raw.source(edge)] > values[raw.target(edge)]) {
        reading.warn(
            "This is read as a network and not as a schedule, because "
                + raw.describe(edge)
                + " runs back in time.",
            null);
        return null;
      }
    }
    return new Instants(TimeScale.of(parsed.kind(), values), values);
  }

  private static Instants none(Reading reading, int node) {
    reading.warn(
        "This is read as a network and not as a schedule, because the node "
            + Words.quote(reading.raw.describeNode(node))
            + " has no time in "
            + Schedule.INSTANT
            + ".",
        null);
    return null;
  }

  TimeScale scale() {
    return scale;
  }

  double of(int node) {
    return values[node];
  }

  int[] nodesInTimeOrder() {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(this::of))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
