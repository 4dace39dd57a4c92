package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.List;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.RowReader;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.internal.source.TextCursor;
import org.pqlayout.weights.shared.columns.Columns;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads the Trivial Graph Format, in which only an edge's label can hold a weight. */
final class TgfReader {
  private TgfReader() {}

  static void read(Source file, RawNetwork network) throws IOException {
    Declarations nodes = new Declarations(network);
    boolean inEdges = false;
    try (RowReader rows = new RowReader(new TextCursor(file), RowReader.BLANKS, "")) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.cells().equals(List.of("#"))) {
          inEdges = true;
        } else if (!inEdges) {
          label(network.nodeColumns(), nodes.declare(row.cell(0)), row, 1);
        } else if (row.width() < 2) {
          throw file.error(row.line(), "the edge has no target; is the file cut short?");
        } else {
          int edge = nodes.addEdge(row.cell(0), row.cell(1), true, row.line());
          label(network.edgeColumns(), edge, row, 2);
        }
      }
    }
    if (!inEdges) {
      throw file.error("it has no line # before the edges; is the file cut short?");
    }
    nodes.report(file);
    // People type these labels, so they are read as a table's cells are.
    network.setNumbers(RawNetwork.Numbers.BY_HAND);
  }

  private static void label(Columns columns, int element, Row row, int firstWord) {
    if (row.width() > firstWord) {
      String label = String.join(" ", row.cells().subList(firstWord, row.width()));
      columns.named(RawNetwork.LABEL).set(element, label);
    }
  }
}
