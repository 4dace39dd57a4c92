package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Cells;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;

/** Reads adjacency matrices and lists of neighbours. */
final class Matrices {
  private Matrices() {}

  /** Makes an edge of each cell that is neither empty nor zero. */
  static void readMatrix(Source file, Sheet sheet, Grid grid, RawNetwork network)
      throws IOException {
    List<String> names = grid.columnNames();
    if (names.contains("")) {
      throw file.error(grid.header().line(), "a column of the matrix has no name; give it one");
    }
    List<String> rowNames = new ArrayList<>();
    int firstLine = grid.rows().get(0).line();
    forEachRow(
        sheet,
        firstLine,
        row -> rowNames.add(grid.hasRowNames() ? row.cell(0) : "" + (rowNames.size() + 1)));
    boolean isSquare = rowNames.size() == names.size();
    boolean sharesNodes =
        grid.hasRowNames() && grid.header() != null
            ? grid.hasNamesOfR()
                || Set.copyOf(names).containsAll(rowNames)
                || isSquare && !Collections.disjoint(Set.copyOf(names), rowNames)
            : isSquare;
    if (sharesNodes && !isSquare) {
      throw file.error(
          "the matrix has "
              + (rowNames.size() < names.size() ? "fewer" : "more")
              + " rows than columns; is the file cut short?");
    }
    boolean rowsNameBoth = sharesNodes && (grid.header() == null || grid.hasNamesOfR());
    List<String> sources = sharesNodes && !grid.hasRowNames() ? names : rowNames;
    // With two modes, row 1 and column 1 are different nodes.
    String prefix = sharesNodes || Collections.disjoint(Set.copyOf(names), sources) ? "" : "c";
    int[] targets =
        (rowsNameBoth ? rowNames : names)
            .stream().mapToInt(id -> Tables.node(network, prefix + id)).toArray();
    Iterator<String> source = sources.iterator();
    Column weights = network.edgeColumns().named(RawNetwork.WEIGHT);
    forEachRow(
        sheet,
        firstLine,
        row -> {
          row.requireWhole(file);
          if (row.width() > grid.start() + targets.length
              || grid.hasRowNames() && row.cell(0).isEmpty()) {
            throw file.error(row.line(), "a matrix row needs a name and one cell for each column");
          }
          int from = Tables.node(network, source.next());
          for (int at = grid.start(); at < row.width(); at++) {
            if (!Cells.isZeroOrEmpty(row.cell(at))) {
              weights.set(
                  network.addEdge(from, targets[at - grid.start()], true, row.line()),
                  row.value(at));
            }
          }
        });
    file.note(
        "read as a matrix"
            + (sharesNodes ? "" : " of two modes")
            + ": each cell that is not empty or zero is an edge");
  }

  private static void forEachRow(Sheet sheet, int firstLine, Consumer<Row> action)
      throws IOException {
    sheet.forEachFrom(
        firstLine,
        row -> {
          if (!row.isComment()) {
            action.accept(row);
          }
        });
  }

  /** Joins the first cell of each row to each of the others. */
  static void readNeighbours(Sheet sheet, List<Row> sample, RawNetwork network) throws IOException {
    // networkx starts with "#script.py", which is a comment like the lines after it.
    int lastComment =
        sample.stream()
            .takeWhile(Row::isMarked)
            .filter(Row::isComment)
            .mapToInt(Row::line)
            .max()
            .orElse(0);
    forEachRow(
        sheet,
        lastComment + 1,
        row -> {
          int[] nodes =
              row.cells().stream()
                  .filter(id -> !id.isEmpty())
                  .mapToInt(id -> Tables.node(network, id))
                  .toArray();
          for (int at = 1; at < nodes.length; at++) {
            network.addEdge(nodes[0], nodes[at], true, row.line());
          }
        });
  }
}
