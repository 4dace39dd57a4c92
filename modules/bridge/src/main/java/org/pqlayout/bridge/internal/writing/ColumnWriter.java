package org.pqlayout.bridge.internal.writing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.bridge.internal.reading.Result;

/** Writes a result's columns for every element, hidden ones too. */
final class ColumnWriter {
  private final Result result;
  private final UndoLog undo;
  private final List<String> messages;
  private long digest;

  ColumnWriter(Result result, UndoLog undo, List<String> messages) {
    this.result = result;
    this.undo = undo;
    this.messages = messages;
  }

  /** Returns the sum of {@link Fingerprint#ofCell} over all the cells. */
  long write() {
    GraphModel model = result.snapshot().graphModel();
    Node[] nodes = model.getGraph().getNodes().toArray();
    Edge[] edges = model.getGraph().getEdges().toArray();
    BitSet inversion = new BitSet();
    Arrays.stream(result.layoutResult().inversion()).forEach(inversion::set);
    Integer[] pages = new Integer[result.pages() + 1];
    Arrays.setAll(pages, page -> page == 0 ? null : page);
    Table edgeTable = model.getEdgeTable();
    writeColumn(
        model.getNodeTable(),
        ResultColumns.ORDER,
        Integer.class,
        nodes,
        node -> result.position(node) < 0 ? null : result.position(node) + 1);
    writeColumn(
        edgeTable, ResultColumns.PAGE, Integer.class, edges, edge -> pages[result.page(edge)]);
    writeColumn(
        edgeTable,
        ResultColumns.INVERSION,
        Boolean.class,
        edges,
        edge -> mark(edge, inversion::get));
    if (result.snapshot().settings().maxPages() > 0 || result.layout().leftOutCount() > 0) {
      writeColumn(
          edgeTable,
          ResultColumns.LEFT_OUT,
          Boolean.class,
          edges,
          edge -> mark(edge, result.layout()::isLeftOut));
    } else if (edgeTable.hasColumn(ResultColumns.LEFT_OUT)) {
      writeColumn(edgeTable, ResultColumns.LEFT_OUT, Boolean.class, edges, edge -> null);
    }
    return digest;
  }

  private Boolean mark(Edge edge, IntPredicate test) {
    int index = result.snapshot().indexOf(edge);
    if (index >= 0) {
      return test.test(index);
    }
    return result.snapshot().coverage().indexOf(edge) < 0 ? null : Boolean.FALSE;
  }

  private <E extends Element> void writeColumn(
      Table table, String id, Class<?> type, E[] elements, Function<E, Object> valueOf) {
    digest += fill(column(table, id, type, elements), elements, valueOf);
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
    // An index would be most of the time and memory that writing takes.
    return table.addColumn(id, id, type, Origin.DATA, null, false);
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
    long sum = 0;
    for (int i = 0; i < elements.length; i++) {
      Object value = valueOf.apply(elements[i]);
      old[i] = elements[i].getAttribute(column);
      if (!Objects.equals(value, old[i])) {
        changed.set(i);
        elements[i].setAttribute(column, value);
      }
      sum += Fingerprint.ofCell(elements[i], value);
    }
    return sum;
  }
}
