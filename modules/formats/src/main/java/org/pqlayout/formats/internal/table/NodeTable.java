package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** Reads a table with one node in each row. */
final class NodeTable {
  private NodeTable() {}

  static void read(Source file, Sheet sheet, ReadOptions options, RawNetwork network)
      throws IOException {
    List<Row> sample = sheet.sample();
    String wanted = options.idColumn().orElse(null);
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
    Row total = totalRow(sheet, header, idColumn);
    if (total != null) {
      file.note("skipped the total on line " + total.line());
    }
    Map<Integer, Integer> lineByNode = new HashMap<>();
    sheet.forEachFrom(
        header.line() + 1,
        row -> {
          if (row.isComment()
              || row.cells().equals(header.cells())
              || total != null && row.line() == total.line()) {
            return;
          }
          row.requireWhole(file);
          if (row.cell(idColumn).isEmpty() || row.width() > header.width()) {
            throw file.error(
                row.line(), "a node needs an id, and no more cells than the header; mend the row");
          }
          String id = row.cell(idColumn);
          int node = hasFloatIds ? Tables.nodeOfFloat(network, id, true) : Tables.node(network, id);
          Integer earlier = lineByNode.putIfAbsent(node, row.line());
          for (int at = 0; at < columns.size(); at++) {
            Column column = columns.get(at);
            String value = FormulaGuard.unguard(row.value(at));
            if (column != null && earlier != null && !column.get(node).equals(value)) {
              throw file.error(
                  row.line(), "this id stands on line " + earlier + " too; remove one");
            }
            if (column != null) {
              column.setUnlessEmpty(node, value);
            }
          }
        });
  }

  /** Returns the last row if it is called a total and holds nothing else but numbers, or null. */
  private static Row totalRow(Sheet sheet, Row header, int idColumn) throws IOException {
    Row[] last = {header};
    sheet.forEachFrom(header.line() + 1, row -> last[0] = row.isComment() ? last[0] : row);
    List<String> words =
        last[0].cells().stream()
            .filter(cell -> !CellText.isEmpty(cell) && !ParsedColumn.looksLikeValue(cell))
            .collect(Collectors.toList());
    String id = last[0].cell(idColumn);
    boolean isTotal =
        last[0] != header
            && last[0].width() > 1
            && words.size() == 1
            && Totals.isName(words.get(0))
            && (id.isEmpty() || id.equals(words.get(0)));
    return isTotal ? last[0] : null;
  }

  private static int idColumn(Row header, String wanted) {
    return wanted == null ? Headers.id(header.cells()) : Headers.column(header.cells(), wanted);
  }
}
