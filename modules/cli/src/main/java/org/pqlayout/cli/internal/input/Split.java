package org.pqlayout.cli.internal.input;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pqlayout.bridge.DateOrder;
import org.pqlayout.bridge.DecimalMark;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.Remarks;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;

/**
 * A file's edges, divided by their values in one column. The weight column and its form are decided
 * on the whole file, since a small part may not show them, and the parts are to be compared.
 */
final class Split {
  private final RawNetwork whole;
  private final Column column;
  private final Column weights;
  private final LayoutSettings settings;
  private final Map<String, int[]> edgesByValue = new LinkedHashMap<>();

  Split(
      RawNetwork whole,
      String name,
      LayoutSettings given,
      Supplier<Column> weightChoice,
      Remarks remarks) {
    this.whole = whole;
    column = find(name);
    column.markAsKey();
    weights = weightChoice.get();
    settings = weights == null ? given : settled(given);
    Map<String, IntStream.Builder> edges = new LinkedHashMap<>();
    for (int edge = 0; edge < whole.edgeCount(); edge++) {
      String value = Normalizer.normalize(column.get(edge).strip(), Normalizer.Form.NFC);
      edges.computeIfAbsent(value, unused -> IntStream.builder()).add(edge);
    }
    edges.forEach((value, members) -> edgesByValue.put(value, members.build().toArray()));
    tell(remarks);
  }

  private Column find(String name) {
    if (whole.edgeCount() == 0) {
      throw new UserException(
          whole.name() + " has no edges to split; check that it is the right file");
    }
    Columns columns = whole.edgeColumns();
    Column found = columns.find(name) != null ? columns.find(name) : columns.find("column " + name);
    if (found != null) {
      return found;
    }
    List<Column> others = columns.all().stream().filter(other -> !other.isUnused()).toList();
    throw new UserException(
        whole.name()
            + ": the edges have no column "
            + Words.quote(name)
            + " beside their two ends; "
            + (others.isEmpty()
                ? "drop --split-by"
                : "give --split-by one of " + Columns.names(others)));
  }

  /** Fixes the decimal mark and the date order where the whole column allows only one. */
  private LayoutSettings settled(LayoutSettings given) {
    List<String> cells = weights.cells(whole.edgeCount()).stream().distinct().toList();
    DecimalMark mark = given.decimalMark();
    DateOrder order = given.dateOrder();
    if (mark == DecimalMark.AUTO) {
      boolean point = fit(cells, DecimalMark.POINT, order);
      if (point != fit(cells, DecimalMark.COMMA, order)) {
        mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
      }
    }
    if (order == DateOrder.AUTO) {
      boolean dayFirst = fit(cells, mark, DateOrder.DAY_FIRST);
      if (dayFirst != fit(cells, mark, DateOrder.MONTH_FIRST)) {
        order = dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
      }
    }
    return given.withDecimalMark(mark).withDateOrder(order);
  }

  private static boolean fit(List<String> cells, DecimalMark mark, DateOrder order) {
    try {
      ParsedColumn.parse(cells, mark, order);
      return true;
    } catch (UnreadableValueException misfit) {
      return false;
    }
  }

  private void tell(Remarks remarks) {
    if (edgesByValue.containsKey("")) {
      remarks.warn(
          whole.name()
              + ": "
              + Words.count(edgeCount(""), "edge has", "edges have")
              + " no value in "
              + Words.quote(column.name())
              + ": "
              + Words.list(IntStream.of(edgesByValue.get("")).boxed().toList(), whole::describe)
              + ". Such edges form a graph of their own.");
    }
    int lone = whole.loneNodes().size();
    if (lone > 0) {
      remarks.note(
          whole.name()
              + ": "
              + Words.count(lone, "node without edges is", "nodes without edges are")
              + " in none of the graphs");
    }
  }

  /** Returns the values in the order in which the file first has them. */
  Set<String> values() {
    return edgesByValue.keySet();
  }

  int edgeCount(String value) {
    return edgesByValue.get(value).length;
  }

  /** Returns what a table calls the graph of a value. */
  static String label(String value) {
    return value.isEmpty() ? "(empty)" : value;
  }

  /** Returns "games.csv, season 2019", for a message. */
  String place(String value) {
    return whole.name() + ", " + column.name() + " " + label(value);
  }

  LayoutSettings settings() {
    return settings;
  }

  RawNetwork part(String value) {
    return whole.part(place(value), edgesByValue.get(value));
  }

  /** Returns a part's weight column, or null. */
  Column weightsIn(RawNetwork part) {
    return weights == null
        ? null
        : part.edgeColumns().all().get(whole.edgeColumns().all().indexOf(weights));
  }
}
