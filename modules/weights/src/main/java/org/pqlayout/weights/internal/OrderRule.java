package org.pqlayout.weights.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Which node orders the settings allow, in the core's terms. */
public final class OrderRule {
  private final NodeOrder kind;
  private final int[] fixed;
  private final int[] groups;
  private final int first;
  private final int last;

  /** Takes the order if it is fixed, and the column of groups if there is one. */
  public OrderRule(Reading reading, int[] fixed, Column groupColumn, IntFunction<String> labels) {
    NodeOrder chosen = reading.settings.order();
    kind = fixed == null ? chosen : NodeOrder.INPUT;
    this.fixed = fixed;
    groups = groupColumn == null ? null : groups(reading, groupColumn);
    first =
        reading
            .settings
            .first()
            .map(name -> node(reading.raw, name, labels, Setting.FIRST))
            .orElse(-1);
    last =
        reading
            .settings
            .last()
            .map(name -> node(reading.raw, name, labels, Setting.LAST))
            .orElse(-1);
  }

  /** Returns the fixed order, or null. */
  public int[] fixed() {
    return fixed == null ? null : fixed.clone();
  }

  public LayoutOptions applyTo(LayoutOptions given) {
    LayoutOptions options = groups == null ? given : given.withGroups(groups);
    options = first < 0 ? options : options.withFirst(first);
    options = last < 0 ? options : options.withLast(last);
    if (fixed != null) {
      return options.withFixedOrder(fixed);
    }
    if (kind == NodeOrder.DIRECTED) {
      return options.withDirectedOrder();
    }
    return kind == NodeOrder.SEPARATED ? options.withSeparatedSides() : options;
  }

  public boolean isSameAs(OrderRule other) {
    return kind == other.kind
        && first == other.first
        && last == other.last
        && Arrays.equals(fixed, other.fixed)
        && Arrays.equals(groups, other.groups);
  }

  private static int[] groups(Reading reading, Column column) {
    Map<String, Integer> numbers = new HashMap<>();
    int[] groups =
        column.cells(reading.raw.ids().size()).stream()
            .map(String::strip)
            .mapToInt(
                cell ->
                    cell.isEmpty() ? -1 : numbers.computeIfAbsent(cell, value -> numbers.size()))
            .toArray();
    List<Integer> free =
        IntStream.range(0, groups.length)
            .filter(node -> groups[node] < 0)
            .boxed()
            .collect(Collectors.toList());
    if (!free.isEmpty()) {
      reading.note(reading.nodesWithout(column, free) + " Such nodes are in no group.", null);
    }
    if (groups.length > 2 && numbers.size() == groups.length - free.size()) {
      reading.warn(
          "No two nodes have the same value in "
              + Words.quote(column.name())
              + ", so it makes no groups.",
          Setting.GROUP_BY);
    }
    return groups;
  }

  private static int node(
      RawNetwork raw, String name, IntFunction<String> labels, Setting setting) {
    int byId = raw.ids().indexOf(name);
    if (byId >= 0) {
      return byId;
    }
    List<Integer> labelled =
        IntStream.range(0, raw.ids().size())
            .filter(node -> labels.apply(node).equalsIgnoreCase(name.strip()))
            .boxed()
            .collect(Collectors.toList());
    if (labelled.size() == 1) {
      return labelled.get(0);
    }
    throw new BadInputException(
        labelled.isEmpty()
            ? "No node has the id or label " + Words.quote(name) + "; check its spelling."
            : "Several nodes are labelled "
                + Words.quote(name)
                + "; give one of their ids: "
                + Words.list(labelled, raw.ids()::get)
                + ".",
        setting);
  }
}
