package org.pqlayout.formats.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/** Reads the weights that Gephi writes to a table as {@code <[time, value]; [from, to, value]>}. */
final class DynamicCells {
  private static final Pattern ENTRY = Pattern.compile("[\\[(]([^\\])]*)[\\])]");

  private DynamicCells() {}

  /** Replaces each such cell of the weight column by one value, and tells whether there was any. */
  static boolean resolve(Source file, ReadOptions options, RawNetwork network) {
    Column weights =
        network
            .edgeColumns()
            .find(Objects.requireNonNullElse(options.weightColumn(), RawNetwork.WEIGHT));
    Timeline timeline = new Timeline(options);
    boolean isDynamic = false;
    for (int edge = 0; weights != null && edge < network.edgeCount(); edge++) {
      String cell = weights.get(edge);
      if (cell.startsWith("<") && cell.endsWith(">")) {
        List<Timeline.Timed> history = history(cell);
        // A cell that makes no sense stays, to be refused later with its line.
        if (!history.isEmpty() || cell.equals("<empty>")) {
          weights.set(edge, timeline.valueOf(history));
          isDynamic = true;
        }
      }
    }
    if (isDynamic) {
      timeline.explain(file);
    }
    return isDynamic;
  }

  private static List<Timeline.Timed> history(String cell) {
    List<Timeline.Timed> history = new ArrayList<>();
    for (Matcher entry = ENTRY.matcher(cell); entry.find(); ) {
      String[] parts = entry.group(1).split(",", -1);
      if (parts.length != 2 && parts.length != 3) {
        return List.of();
      }
      try {
        Timeline.Span span = Timeline.between(parts[0], parts[parts.length - 2]);
        history.add(new Timeline.Timed(span, parts[parts.length - 1].strip()));
      } catch (UnreadableValueException notTime) {
        return List.of();
      }
    }
    return history;
  }
}
