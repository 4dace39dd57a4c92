package org.pqlayout.bridge.shared.reading;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.internal.reading.Cells;
import org.pqlayout.bridge.internal.reading.Words;
import org.pqlayout.weights.shared.values.CellText;

/** Decides which node column gives a fixed order. */
public final class OrderColumns {
  private static final String LABEL = "label";

  private OrderColumns() {}

  /** Returns the node columns that can be sorted. */
  public static List<Column> candidates(GraphModel model) {
    return model.getNodeTable().toList().stream()
        .filter(Cells::holdsSingleValues)
        .collect(Collectors.toList());
  }

  /** Returns the column that the order follows, or null if it follows none. */
  public static Column choose(GraphModel model, LayoutSettings settings) {
    if (settings.order() == NodeOrder.LABEL) {
      return model.getNodeTable().getColumn(LABEL);
    }
    if (settings.order() != NodeOrder.COLUMN) {
      return null;
    }
    Optional<String> name = settings.orderColumn();
    Optional<Column> column = name.flatMap(wanted -> Cells.find(model.getNodeTable(), wanted));
    if (column.filter(Cells::holdsSingleValues).isPresent()) {
      return column.get();
    }
    String cause =
        column
            .map(list -> "The column " + Words.column(list) + " holds lists, which have no order")
            .or(() -> name.map(wanted -> "The nodes have no column " + CellText.quote(wanted)))
            .orElse("The order is to follow a column, but none is named");
    throw new BadInputException(
        cause + "; choose the order column from " + Words.columns(candidates(model)) + ".",
        Setting.ORDER);
  }
}
