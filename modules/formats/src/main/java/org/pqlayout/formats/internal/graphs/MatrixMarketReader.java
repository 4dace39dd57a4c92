package org.pqlayout.formats.internal.graphs;

import java.io.IOException;
import java.util.Locale;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.RowReader;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.Cells;

/** Reads Matrix Market files. The columns of a matrix that is not square are nodes of their own. */
final class MatrixMarketReader {
  private final Source file;
  private final RowReader rows;
  private final RawNetwork network;
  private final String banner;
  private final boolean isGeneral;
  private final NumberedNodes sources;
  private final NumberedNodes targets;
  private final Row sizes;

  private MatrixMarketReader(Source file, RowReader rows, RawNetwork network) throws IOException {
    this.file = file;
    this.rows = rows;
    this.network = network;
    Row first = rows.next();
    banner = first == null ? "" : String.join(" ", first.cells()).toLowerCase(Locale.ROOT);
    sizes = next();
    if (!banner.matches(
            "%+matrixmarket matrix (coordinate|array) (real|double|(unsigned-)?integer|pattern) .*")
        || sizes == null) {
      throw file.error(
          1, "expected %%MatrixMarket, a real, integer or pattern matrix, and its size");
    }
    isGeneral = banner.contains("general");
    sources = new NumberedNodes(file, sizes.line(), sizes.cell(0), "", network);
    targets =
        sizes.cell(1).equals(sizes.cell(0))
            ? sources
            : new NumberedNodes(file, sizes.line(), sizes.cell(1), "c", network);
  }

  static void read(Source file, RawNetwork network) throws IOException {
    try (RowReader rows = RowReader.ofWords(file)) {
      MatrixMarketReader reader = new MatrixMarketReader(file, rows, network);
      if (reader.banner.contains("coordinate")) {
        reader.readEntries();
      } else {
        reader.readColumns();
      }
    }
  }

  private void readEntries() throws IOException {
    for (Row row = next(); row != null; row = next()) {
      add(sources.parse(row.cell(0), row.line()), targets.parse(row.cell(1), row.line()), row, 2);
    }
    if (!sizes.cell(2).equals(String.valueOf(network.edgeCount()))) {
      throw file.error(
          sizes.line(),
          "it promises "
              + Words.quote(sizes.cell(2))
              + " entries, but "
              + network.edgeCount()
              + " follow; is the file cut short?");
    }
  }

  /** A symmetric array holds its lower half, and a skew one lacks the diagonal too. */
  private void readColumns() throws IOException {
    int belowDiagonal = banner.contains("skew") ? 1 : 0;
    for (int column = 0; column < targets.count(); column++) {
      for (int at = isGeneral ? 0 : column + belowDiagonal; at < sources.count(); at++) {
        Row row = next();
        if (row == null || row.width() > 1) {
          throw file.error("the array needs one line for each cell; is the file cut short?");
        }
        if (!Cells.isZeroOrEmpty(row.cell(0))) {
          add(sources.at(at), targets.at(column), row, 0);
        }
      }
    }
    if (next() != null) {
      throw file.error(sizes.line(), "more cells follow than this size allows; correct it");
    }
  }

  private void add(int source, int target, Row row, int valueColumn) {
    int edge = network.addEdge(source, target, isGeneral, row.line());
    if (!banner.contains("pattern")) {
      network.edgeColumns().named(RawNetwork.WEIGHT).set(edge, row.cell(valueColumn));
    }
  }

  private Row next() throws IOException {
    Row row = rows.next();
    while (row != null && row.cell(0).startsWith("%")) {
      row = rows.next();
    }
    return row;
  }
}
