package org.pqlayout.bridge.internal.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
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

/** Writes a result's columns for every element, hidden ones too. */
final class ColumnWriter {
  private final Result result;
  private final Node[] nodes;
  private final Edge[] edges;
  private final List<ToLongFunction<UndoLog>> waiting = new ArrayList<>();
  private UndoLog unlocked;
  private List<String> messages;
  private long digest;

  /** The caller holds a lock. */
  ColumnWriter(Result result) {
    this.result = result;
    nodes = result.snapshot().graphModel().getGraph().getNodes().toArray();
    edges = result.snapshot().graphModel().getGraph().getEdges().toArray();
  }

  /** Does all that takes the lock of a table or an index. The caller holds no lock. */
  void prepare(UndoLog undo, List<String> told) {
    unlocked = undo;
    messages = told;
    GraphModel model = result.snapshot().graphModel();
    BitSet inversion = new BitSet();
    Arrays.stream(result.layoutResult().inversion()).forEach(inversion::set);
    Integer[] pages = new Integer[result.pages() + 1];
    Arrays.setAll(pages, page -> page == 0 ? null : page);
    Table edgeTable = model.getEdgeTable();
    plan(
        model.getNodeTable(),
        ResultColumns.ORDER,
        Integer.class,
        nodes,
        node -> result.position(node) < 0 ? null : result.position(node) + 1);
    plan(edgeTable, ResultColumns.PAGE, Integer.class, edges, edge -> pages[result.page(edge)]);
    plan(
        edgeTable,
        ResultColumns.INVERSION,
        Boolean.class,
        edges,
        edge -> mark(edge, inversion::get));
    if (result.snapshot().settings().maxPages() > 0 || result.layout().leftOutCount() > 0) {
      plan(
          edgeTable,
          ResultColumns.LEFT_OUT,
          Boolean.class,
          edges,
          edge -> mark(edge, result.layout()::isLeftOut));
    } else if (edgeTable.hasColumn(ResultColumns.LEFT_OUT)) {
      plan(edgeTable, ResultColumns.LEFT_OUT, Boolean.class, edges, edge -> null);
    }
  }

  /** Under the write lock. Returns the sum of {@link Fingerprint#ofCell} over all the cells. */
  long finish(UndoLog undo) {
    return digest + waiting.stream().mapToLong(fill -> fill.applyAsLong(undo)).sum();
  }

  private Boolean mark(Edge edge, IntPredicate test) {
    int index = result.snapshot().indexOf(edge);
    if (index >= 0) {
      return test.test(index);
    }
    return result.snapshot().coverage().indexOf(edge) < 0 ? null : Boolean.FALSE;
  }

  private <E extends Element> void plan(
      Table table, String id, Class<?> type, E[] elements, Function<E, Object> valueOf) {
    Column column = column(table, id, type, elements);
    if (column.isIndexed()) {
      digest += fill(column, elements, valueOf, unlocked);
    } else {
      waiting.add(undo -> fill(column, elements, valueOf, undo));
    }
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
    fill(copy, elements, element -> element.getAttribute(column), unlocked);
    unlocked.add(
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
    unlocked.add(
        () -> {
          if (table.hasColumn(id)) {
            table.removeColumn(id);
          }
        });
    // An index would be most of the time and memory that writing takes, and has a lock of its own.
    return table.addColumn(id, id, type, Origin.DATA, null, false);
  }

  private static <E extends Element> long fill(
      Column column, E[] elements, Function<E, Object> valueOf, UndoLog undo) {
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
