package org.pqlayout.bridge.shared;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.reading.GraphColumns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.settings.Setting;

/** A Gephi graph's columns, for the forms and the command. */
public final class GephiColumns {
  private GephiColumns() {}

  /** Returns the titles that a form can offer. It reads no cell. The model may be null. */
  public static Setting.ColumnTitles titles(GraphModel model) {
    return new Setting.ColumnTitles() {
      @Override
      public List<String> ofEdges() {
        return titlesOf(
            GraphModel::getEdgeTable,
            column -> !column.isReadOnly() && column.getTypeClass() != Boolean.class);
      }

      @Override
      public List<String> ofNodes() {
        return titlesOf(GraphModel::getNodeTable, column -> true);
      }

      private List<String> titlesOf(Function<GraphModel, Table> table, Predicate<Column> suits) {
        return model == null
            ? List.of()
            : GraphColumns.readable(table.apply(model)).stream()
                .filter(suits)
                .sorted(Comparator.comparing(column -> !column.getId().equals("weight")))
                .map(Column::getTitle)
                .collect(Collectors.toList());
      }
    };
  }

  /** Adds a graph's visible part to a network, with cells that outlive the graph. */
  public static void copy(GraphModel model, RawNetwork into) {
    Coverage coverage = ResultStore.of(model).coverage();
    RawNetwork own = GraphColumns.present(coverage);
    if (!into.interval().isLimited()) {
      into.setInterval(own.interval());
    }
    into.markAsKnowingTime();
    into.setNumbers(own.numbers());
    int[] nodes = own.ids().stream().mapToInt(into::node).toArray();
    for (int node = 0; node < nodes.length; node++) {
      into.looks().nodeColors().put(nodes[node], visible(coverage.nodes[node].getColor()));
      into.looks()
          .nodeSizes()
          .put(nodes[node], coverage.nodes[node].size() > 0 ? coverage.nodes[node].size() : null);
    }
    for (int edge = 0; edge < own.edgeCount(); edge++) {
      into.addEdge(nodes[own.source(edge)], nodes[own.target(edge)], own.isDirected(edge), 0);
      into.looks().edgeColors().put(edge, visible(coverage.edges[edge].getColor()));
    }
    own.nodeColumns().all().stream()
        .filter(column -> !column.id().equals("id"))
        .forEach(
            column ->
                into.nodeColumns()
                    .named(column.name())
                    .copy(column, nodes.length, node -> nodes[node]));
    own.edgeColumns().all().stream()
        .filter(column -> !column.id().equals("id"))
        .forEach(
            column ->
                into.edgeColumns()
                    .named(column.name())
                    .copy(column, own.edgeCount(), edge -> edge));
  }

  /** Gephi marks an edge without a colour of its own as fully transparent. */
  private static Color visible(Color color) {
    return color.getAlpha() == 0 ? null : color;
  }
}
