package org.pqlayout.bridge.internal.reading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.UnreadableValueException;
import org.pqlayout.weights.shared.values.ValueOrder;

/** Turns an order setting into node indices from left to right. The caller holds a lock. */
public final class FixedOrders {
  private FixedOrders() {}

  /** Returns null if the search is to choose the order. */
  static int[] of(Coverage coverage, LayoutSettings settings, Column column, Remarks remarks) {
    Node[] nodes = coverage.nodes;
    switch (settings.order()) {
      case INPUT:
        return IntStream.range(0, nodes.length).toArray();
      case POSITION:
        if (nodes.length > 1 && Arrays.stream(nodes).allMatch(node -> node.x() == nodes[0].x())) {
          remarks.warnings.add(
              "No node stands left of another, so they keep the order in which the graph lists"
                  + " them.");
        }
        return byNumber(nodes, Node::x);
      case LABEL:
        return ValueOrder.ofText(
            Arrays.stream(nodes).map(Words::label).collect(Collectors.toList()));
      case COLUMN:
        return byColumn(coverage, settings, column, remarks);
      default:
        return null;
    }
  }

  /** Sorts by a number that may be null, which comes last. Ties keep their order. */
  public static int[] byNumber(Node[] nodes, Function<Node, Number> key) {
    Number[] keys = Arrays.stream(nodes).map(key).toArray(Number[]::new);
    Comparator<Number> rising =
        Comparator.<Number>comparingDouble(number -> number.doubleValue() + 0.0)
            .thenComparingLong(Number::longValue);
    return IntStream.range(0, nodes.length)
        .boxed()
        .sorted(Comparator.comparing(node -> keys[node], Comparator.nullsLast(rising)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int[] byColumn(
      Coverage coverage, LayoutSettings settings, Column column, Remarks remarks) {
    Node[] nodes = coverage.nodes;
    Interval interval = coverage.model.getVisibleView().getTimeInterval();
    List<String> cells = Cells.texts(nodes, column, interval);
    boolean byValue = column.isNumber() || ValueOrder.isValues(cells);
    List<Node> empty =
        IntStream.range(0, nodes.length)
            .filter(i -> byValue ? CellText.isEmpty(cells.get(i)) : isBlank(cells.get(i)))
            .mapToObj(i -> nodes[i])
            .collect(Collectors.toList());
    if (!empty.isEmpty()) {
      remarks.warnings.add(
          Words.count(empty.size(), "node has", "nodes have")
              + " no value in "
              + Words.column(column)
              + ": "
              + Words.some(empty, Words::node)
              + ". Such nodes stand last.");
    }
    if (column.isNumber()) {
      return byNumber(nodes, node -> (Number) Cells.value(node, column, interval));
    }
    if (!byValue) {
      remarks.notes.add("The order column " + Words.column(column) + " was sorted as text.");
      ValueOrder.doubt(cells).ifPresent(remarks.warnings::add);
    }
    try {
      return ValueOrder.of(cells, settings.decimalMark(), settings.dateOrder());
    } catch (UnreadableValueException e) {
      throw new BadInputException(
          "In the order column "
              + Words.column(column)
              + ", at "
              + Words.node(nodes[e.index()])
              + ": "
              + e.getMessage(),
          e.setting().orElse(Setting.ORDER));
    }
  }

  private static boolean isBlank(String cell) {
    return cell == null || cell.isBlank();
  }
}
