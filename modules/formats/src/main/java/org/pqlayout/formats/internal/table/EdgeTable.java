package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads a table with one edge in each row. */
final class EdgeTable {
  private static final Set<String> DIRECTIONS = Set.of("directed", "undirected");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(total|sum)s?:?");

  private final Source file;
  private final EdgeColumns layout;
  private final RawNetwork network;
  private final Column[] columns;
  private final List<Integer> skippedLines = new ArrayList<>();
  private int directionColumn = -1;

  private EdgeTable(Source file, EdgeColumns layout, List<Row> sample, RawNetwork network) {
    this.file = file;
    this.layout = layout;
    this.network = network;
    columns = new Column[layout.names().size()];
    for (int at = 0; at < columns.length; at++) {
      String name = FormulaGuard.unguard(layout.names().get(at));
      if (name.equalsIgnoreCase("type") && holdsDirections(sample, at)) {
        directionColumn = at;
      } else if (at != layout.source() && at != layout.target() && !name.isEmpty()) {
        addColumn(at, name);
      }
    }
  }

  static void read(
      Source file, Sheet sheet, List<Row> sample, ReadOptions options, RawNetwork network)
      throws IOException {
    EdgeColumns layout = EdgeColumns.find(file, sample, options);
    EdgeTable table = new EdgeTable(file, layout, sample, network);
    sheet.forEachFrom(layout.firstLine(), table::addRow);
    List<Column> others = network.edgeColumns().all();
    if (others.size() == 1 && !layout.hasHeader()) {
      network.implyWeights(others.get(0));
    }
    if (!table.skippedLines.isEmpty()) {
      file.note(
          "skipped comments, totals or repeated headers on "
              + Words.list(table.skippedLines, line -> "line " + line));
    }
  }

  private void addColumn(int at, String name) {
    if (name.equalsIgnoreCase(RawNetwork.WEIGHT) && network.edgeColumns().find(name) != null) {
      throw file.error("two columns are named " + Words.quote(name) + "; rename one");
    }
    columns[at] = network.edgeColumns().add(name);
  }

  private boolean holdsDirections(List<Row> sample, int column) {
    return sample.stream()
        .filter(row -> row.line() >= layout.firstLine() && !row.cell(column).isEmpty())
        .allMatch(row -> DIRECTIONS.contains(row.cell(column).toLowerCase(Locale.ROOT)));
  }

  private void addRow(Row row) {
    String source = row.cell(layout.source());
    String target = row.cell(layout.target());
    boolean lacksEnd = source.isEmpty() || target.isEmpty();
    if (row.isComment() || lacksEnd && isRemark(row) || isRepeatedHeader(row)) {
      skippedLines.add(row.line());
      return;
    }
    row.requireWhole(file);
    if (lacksEnd) {
      throw file.error(
          row.line(),
          "the edge has no "
              + (source.isEmpty() ? "source" : "target")
              + "; fill it in or remove the row"
              + (layout.hasHeader()
                  ? " (lone nodes go in a table for --nodes)"
                  : ", or say --table adjacency"));
    }
    if (row.width() > columns.length) {
      throw file.error(
          row.line(),
          String.format(
              Locale.ROOT,
              "%d cells in a table of %d columns; quote cells that hold the separator,"
                  + " or say --table adjacency for lists of neighbours",
              row.width(),
              columns.length));
    }
    boolean isDirected =
        directionColumn >= 0 && row.cell(directionColumn).equalsIgnoreCase("directed");
    int from = Tables.node(network, source);
    int edge = network.addEdge(from, Tables.node(network, target), isDirected, row.line());
    for (int at = 0; at < columns.length; at++) {
      if (columns[at] != null) {
        columns[at].set(edge, FormulaGuard.unguard(row.value(at)));
      }
    }
  }

  private static boolean isRemark(Row row) {
    return row.cell(0).matches("[#%].*") || row.cells().stream().anyMatch(TOTAL.asMatchPredicate());
  }

  private boolean isRepeatedHeader(Row row) {
    return layout.hasHeader() && row.cells().equals(layout.names());
  }
}
