package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.FileOptions;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads a table with one node in each row. */
final class NodeTable {
  private NodeTable() {}

  static void read(Source file, Sheet sheet, FileOptions options, RawNetwork network)
      throws IOException {
    List<Row> sample = sheet.sample();
    String wanted = options.idColumn();
    Row header =
        Headers.find(
            sample, row -> idColumn(row, wanted) >= 0 && Headers.findEnds(List.of(row)) == null);
    if (header == null) {
      throw file.error(
          wanted == null
              ? "the node table has no header with an Id column; add one, or use --id-column"
              : "the node table has no column " + Words.quote(wanted) + "; check --id-column");
    }
    int idColumn = idColumn(header, wanted);
    boolean hasFloatIds = Sample.from(sample, header.line() + 1).holdsFloatIds(idColumn);
    Columns known = network.nodeColumns();
    List<Column> columns = new ArrayList<>();
    for (int at = 0; at < header.width(); at++) {
      boolean isKept = at != idColumn && !header.cell(at).isEmpty();
      columns.add(isKept ? known.add(FormulaGuard.unguard(header.cell(at))) : null);
    }
    Map<Integer, Row> rowByNode = new HashMap<>();
    sheet.forEachFrom(
        header.line() + 1,
        row -> {
          if (row.isComment() || row.cells().equals(header.cells())) {
            return;
          }
          row.requireWhole(file);
          if (row.cell(idColumn).isEmpty() || row.width() > header.width()) {
            throw file.error(
                row.line(), "a node needs an id, and no more cells than the header; mend the row");
          }
          String id = row.cell(idColumn);
          int node = hasFloatIds ? Tables.nodeOfFloat(network, id, true) : Tables.node(network, id);
          Row earlier = rowByNode.putIfAbsent(node, row);
          if (earlier != null && !earlier.cells().equals(row.cells())) {
            throw file.error(
                row.line(), "this id stands on line " + earlier.line() + " too; remove one");
          }
          for (int at = 0; at < columns.size(); at++) {
            if (columns.get(at) != null) {
              columns.get(at).set(node, FormulaGuard.unguard(row.value(at)));
            }
          }
        });
  }

  private static int idColumn(Row header, String wanted) {
    return wanted == null ? Headers.id(header) : Headers.column(header.cells(), wanted);
  }
}
