package org.pqlayout.weights.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.NaturalOrder;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** Turns an order setting into nodes from left to right. Ties keep the input's order. */
public final class FixedOrders {
  private final Reading reading;
  private final RawNetwork raw;
  private final int nodeCount;

  public FixedOrders(Reading reading) {
    this.reading = reading;
    raw = reading.raw;
    nodeCount = raw.ids().size();
  }

  /** Tells whether all ids are dates or times. */
  public static boolean areMoments(List<String> ids) {
    return ids.size() > 1 && ids.stream().allMatch(ParsedColumn::looksLikeMoment);
  }

  /** Returns null if the search is to choose the order. */
  public int[] choose(IntFunction<String> labels) {
    if (reading.settings.isOrderAutomatic() && areMoments(raw.ids())) {
      reading.note(
          "All ids are dates or times, so the nodes stand in time order. An optimised order frees them.",
          Setting.ORDER);
      return byIds();
    }
    switch (reading.settings.order()) {
      case INPUT:
        return nodes().toArray();
      case POSITION:
        return byPosition();
      case LABEL:
        return byText(labels);
      case TIME:
        return byIds();
      case COLUMN:
        return byColumn(
            reading
                .settings
                .orderColumn()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "The order is to follow a column; name one.", Setting.ORDER)));
      default:
        return null;
    }
  }

  private int[] byPosition() {
    IntToDoubleFunction x =
        raw.positions()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "These nodes have no positions; choose another order.", Setting.ORDER));
    if (nodeCount > 1 && nodes().allMatch(node -> x.applyAsDouble(node) == x.applyAsDouble(0))) {
      reading.warn(
          "No node stands left of another, so they keep the order in which the graph lists them.",
          null);
    }
    return sorted(Comparator.comparingDouble(node -> x.applyAsDouble(node) + 0.0));
  }

  private int[] byIds() {
    return byValue(values("the ids", raw.ids()::get), raw.ids()::get);
  }

  private int[] byColumn(String name) {
    if (name.equalsIgnoreCase("id") && raw.nodeColumns().find(name) == null) {
      return holdsValues(raw.ids()) ? byIds() : byText(raw.ids()::get);
    }
    Column column = reading.nodeColumn(name, Setting.ORDER);
    List<String> cells = column.cells(nodeCount);
    String called = "the order column " + Words.quote(column.name());
    ParsedColumn values = holdsValues(cells) ? values(called, column::measure) : null;
    List<Integer> empty =
        nodes()
            .filter(
                node ->
                    values == null ? cells.get(node).isBlank() : Double.isNaN(values.value(node)))
            .boxed()
            .collect(Collectors.toList());
    if (!empty.isEmpty()) {
      reading.warn(reading.nodesWithout(column, empty) + " Such nodes stand last.", null);
    }
    if (values != null) {
      return byValue(values, cells::get);
    }
    reading.note("The order column " + Words.quote(column.name()) + " was sorted as text.", null);
    return byText(cells::get);
  }

  /** A typing error among values is to be refused, not to turn the whole column into text. */
  private static boolean holdsValues(List<String> cells) {
    return cells.stream()
            .allMatch(cell -> CellText.isEmpty(cell) || ParsedColumn.looksLikeValue(cell))
        || 2 * cells.stream().filter(ParsedColumn::looksLikeValue).count()
            > cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  private ParsedColumn values(String name, IntFunction<Object> cells) {
    return reading.values(
        name,
        cells,
        nodeCount,
        node -> "node " + Words.quote(raw.describeNode(node)),
        Setting.ORDER);
  }

  /** Whole numbers that are too long for a double, such as nanoseconds, go by their digits. */
  private int[] byValue(ParsedColumn values, IntFunction<String> texts) {
    Comparator<Integer> byDigits =
        (a, b) ->
            Math.abs(values.value(a)) < Cells.LARGEST_EXACT || values.isEmpty(a)
                ? 0
                : (int) Math.signum(values.value(a))
                    * NaturalOrder.INSTANCE.compare(texts.apply(a), texts.apply(b));
    // NaN, which stands for an empty cell, sorts last. Adding 0.0 turns -0.0 into 0.0.
    return sorted(
        Comparator.<Integer>comparingDouble(node -> values.value(node) + 0.0)
            .thenComparing(byDigits));
  }

  /** Here NA is a name like any other. */
  private int[] byText(IntFunction<String> texts) {
    String[] keys =
        nodes().mapToObj(texts).map(text -> text.isBlank() ? null : text).toArray(String[]::new);
    return sorted(
        Comparator.comparing(node -> keys[node], Comparator.nullsLast(NaturalOrder.INSTANCE)));
  }

  private int[] sorted(Comparator<Integer> order) {
    return nodes().boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  private IntStream nodes() {
    return IntStream.range(0, nodeCount);
  }
}
