package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Cells;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads adjacency matrices and lists of neighbours. */
final class Matrices {
  private Matrices() {}

  /** Tells whether the rows are named after the columns of the first one. */
  static boolean isMatrix(List<Row> sample) {
    if (sample.size() < 3 || sample.get(0).width() < 3 || Headers.findEnds(sample) != null) {
      return false;
    }
    Row header = sample.get(0);
    Set<String> names = new HashSet<>(header.cells().subList(1, header.width()));
    List<String> rowNames = sample.stream().skip(1).map(row -> row.cell(0)).toList();
    boolean isSquare = sample.size() == Math.min(header.width(), Sheet.SAMPLE_ROWS);
    return names.containsAll(rowNames)
        && Set.copyOf(rowNames).size() == rowNames.size()
        && (header.cell(0).isEmpty() || isSquare && !Headers.holdsValue(header));
  }

  /** Makes an edge of each cell that is neither empty nor zero. */
  static void readMatrix(Source file, Sheet sheet, Row header, RawNetwork network)
      throws IOException {
    if (header.cells().lastIndexOf("") > 0) {
      throw file.error(header.line(), "a column of the matrix has no name; give it one");
    }
    header.cells().stream().skip(1).forEach(id -> Tables.node(network, id));
    int columnCount = network.ids().size();
    Column weights = network.edgeColumns().named(RawNetwork.WEIGHT);
    BitSet rowsSeen = new BitSet();
    sheet.forEachFrom(
        header.line() + 1,
        row -> {
          row.requireWhole(file);
          if (row.width() > header.width() || row.cell(0).isEmpty()) {
            throw file.error(row.line(), "a matrix row needs a name and one cell for each column");
          }
          int source = Tables.node(network, row.cell(0));
          rowsSeen.set(source);
          for (int at = 1; at < row.width(); at++) {
            if (!Cells.isZeroOrEmpty(row.cell(at))) {
              int target = Tables.node(network, header.cell(at));
              weights.set(network.addEdge(source, target, true, row.line()), row.value(at));
            }
          }
        });
    if (network.ids().size() == columnCount && rowsSeen.cardinality() < columnCount) {
      throw file.error("the matrix has fewer rows than columns; is the file cut short?");
    }
    file.note("read as a matrix: each cell that is not empty or zero is an edge");
  }

  /** Joins the first cell of each row to each of the others. */
  static void readNeighbours(Sheet sheet, RawNetwork network) throws IOException {
    sheet.forEachFrom(
        0,
        row -> {
          if (!row.isComment()) {
            int[] nodes =
                row.cells().stream()
                    .filter(id -> !id.isEmpty())
                    .mapToInt(id -> Tables.node(network, id))
                    .toArray();
            for (int at = 1; at < nodes.length; at++) {
              network.addEdge(nodes[0], nodes[at], true, row.line());
            }
          }
        });
  }
}
