package org.pqlayout.formats.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** A run of node or edge rows under a line of column names, as in GDF and VNA. */
final class Section {
  private final Source file;
  private final RawNetwork network;
  private final Declarations nodes;
  private final boolean holdsEdges;
  private final int idCount;
  private final List<Column> columns = new ArrayList<>();

  /** The first name belongs to the id of a node; the first two to the ends of an edge. */
  Section(
      Source file, RawNetwork network, Declarations nodes, boolean holdsEdges, List<String> names) {
    this.file = file;
    this.network = network;
    this.nodes = nodes;
    this.holdsEdges = holdsEdges;
    idCount = holdsEdges ? 2 : 1;
    Columns table = holdsEdges ? network.edgeColumns() : network.nodeColumns();
    names.stream().skip(idCount).forEach(name -> columns.add(table.spelt(name)));
  }

  void add(Row row, boolean directedByDefault) {
    row.requireWhole(file);
    if (row.cell(0).isEmpty() || row.cell(idCount - 1).isEmpty()) {
      throw file.error(row.line(), "a node id is missing; fill it in or remove the line");
    }
    if (row.width() > idCount + columns.size()) {
      throw file.error(row.line(), "more values than columns; quote those that hold a separator");
    }
    int element =
        holdsEdges
            ? nodes.addEdge(row.cell(0), row.cell(1), directedByDefault, row.line())
            : nodes.declare(row.cell(0));
    for (int at = 0; at < columns.size(); at++) {
      String value = row.cell(idCount + at);
      if (!value.isEmpty() || columns.get(at).get(element).isEmpty()) {
        columns.get(at).setUnlessEmpty(element, value);
      }
      if (holdsEdges && columns.get(at).name().equalsIgnoreCase("directed")) {
        network.setDirected(element, value.equalsIgnoreCase("true"));
      }
    }
  }
}
