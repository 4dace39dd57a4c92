package org.pqlayout.bridge.internal.writing;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.Result;
import org.pqlayout.bridge.internal.reading.Snapshot;

/** Writes a result's three columns for every element, hidden ones too. Under the write lock. */
final class ColumnWriter {
  private final UndoLog undo;
  private final List<String> messages;

  ColumnWriter(UndoLog undo, List<String> messages) {
    this.undo = undo;
    this.messages = messages;
  }

  /** Returns the digest of the columns, the sum of {@link Fingerprint#ofCell} over their cells. */
  long write(Result result) {
    Snapshot snapshot = result.snapshot();
    GraphModel model = snapshot.graphModel();
    Node[] nodes = model.getGraph().getNodes().toArray();
    Edge[] edges = model.getGraph().getEdges().toArray();
    BitSet inversion = new BitSet();
    for (int edge : result.layoutResult().inversion()) {
      inversion.set(edge);
    }
    Integer[] pages = new Integer[result.pages() + 1];
    for (int page = 1; page < pages.length; page++) {
      pages[page] = page;
    }
    Function<Node, Object> order =
        node -> result.position(node) < 0 ? null : result.position(node) + 1;
    Function<Edge, Object> inInversion =
        edge -> {
          int index = snapshot.indexOf(edge);
          if (index >= 0) {
            return inversion.get(index);
          }
          return snapshot.coverage().indexOf(edge) < 0 ? null : Boolean.FALSE;
        };
    Table edgeTable = model.getEdgeTable();
    return fill(
            column(model.getNodeTable(), ResultColumns.ORDER, Integer.class, nodes), nodes, order)
        + fill(
            column(edgeTable, ResultColumns.PAGE, Integer.class, edges),
            edges,
            edge -> pages[result.page(edge)])
        + fill(
            column(edgeTable, ResultColumns.INVERSION, Boolean.class, edges), edges, inInversion);
  }

  private Column column(Table table, String id, Class<?> type, Element[] elements) {
    Column existing = table.getColumn(id);
    if (existing != null && existing.getTypeClass() == type) {
      return existing;
    }
    if (existing != null) {
      moveAside(existing, elements);
    }
    return add(table, id, type);
  }

  /** Gephi can neither rename nor retype a column, so the user's values go to a new one. */
  private void moveAside(Column column, Element[] elements) {
    Table table = column.getTable();
    String id = column.getId() + "_old";
    for (int suffix = 2; table.hasColumn(id); suffix++) {
      id = column.getId() + "_old" + suffix;
    }
    Column copy = add(table, id, column.getTypeClass());
    fill(copy, elements, element -> element.getAttribute(column));
    undo.add(
        () -> {
          if (!table.hasColumn(column.getId())) {
            Column restored =
                table.addColumn(
                    column.getId(),
                    column.getTitle(),
                    column.getTypeClass(),
                    column.getOrigin(),
                    column.getDefaultValue(),
                    column.isIndexed());
            for (Element element : elements) {
              element.setAttribute(restored, element.getAttribute(copy));
            }
          }
        });
    table.removeColumn(column);
    messages.add(
        "A column \""
            + column.getId()
            + "\" of another type was in the way. Its values are now in \""
            + id
            + "\".");
  }

  private Column add(Table table, String id, Class<?> type) {
    undo.add(
        () -> {
          if (table.hasColumn(id)) {
            table.removeColumn(id);
          }
        });
    // An index of the edges would be most of the time and memory that writing takes.
    return table.addColumn(id, id, type, Origin.DATA, null, table.isNodeTable());
  }

  private <E extends Element> long fill(Column column, E[] elements, Function<E, Object> valueOf) {
    Object[] old = new Object[elements.length];
    BitSet changed = new BitSet(elements.length);
    undo.add(
        () -> {
          for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
            elements[i].setAttribute(column, old[i]);
          }
        });
    long digest = 0;
    for (int i = 0; i < elements.length; i++) {
      Object value = valueOf.apply(elements[i]);
      old[i] = elements[i].getAttribute(column);
      if (!Objects.equals(value, old[i])) {
        changed.set(i);
        elements[i].setAttribute(column, value);
      }
      digest += Fingerprint.ofCell(elements[i], value);
    }
    return digest;
  }
}
