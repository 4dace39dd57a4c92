package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** Reads adjacency matrices. */
final class Matrices {
  private Matrices() {}

  /** Makes an edge of each cell that is not empty, zero or infinite. */
  static void read(Source file, Sheet sheet, Grid grid, ReadOptions options, RawNetwork network)
      throws IOException {
    List<String> names = grid.columnNames();
    if (names.contains("")) {
      throw file.error(grid.header().line(), "a column of the matrix has no name; give it one");
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw file.error(
          grid.header().line(), "two columns of the matrix have the same name; rename one");
    }
    List<String> rowNames = new ArrayList<>();
    Set<String> totals = new LinkedHashSet<>(grid.totalNames());
    forEachRow(
        sheet,
        grid,
        row -> rowNames.add(grid.hasRowNames() ? row.cell(0) : "" + (rowNames.size() + 1)),
        totals::add);
    if (!totals.isEmpty()
        && rowNames.size() == names.size() + 1
        && Set.copyOf(rowNames.subList(0, names.size())).equals(Set.copyOf(names))) {
      totals.add(rowNames.remove(names.size()));
    }
    boolean sharesNodes =
        sharesNodes(file, grid, rowNames, options.table().isPresent() || !totals.isEmpty());
    boolean rowsNameBoth = sharesNodes && (grid.header() == null || grid.hasNamesOfR());
    List<String> sources = sharesNodes && !grid.hasRowNames() ? names : rowNames;
    // With two modes, row 1 and column 1 are different nodes.
    String prefix = sharesNodes || Collections.disjoint(Set.copyOf(names), sources) ? "" : "c";
    int[] targets =
        (rowsNameBoth ? rowNames : names)
            .stream().mapToInt(id -> Tables.node(network, prefix + id)).toArray();
    Iterator<String> source = sources.iterator();
    Column weights = network.edgeColumns().named(RawNetwork.WEIGHT);
    Set<String> gaps = new HashSet<>();
    forEachRow(
        sheet,
        grid,
        row -> {
          if (!source.hasNext()) {
            return;
          }
          row.requireWhole(file);
          if (row.width() > grid.start() + targets.length
              || grid.hasRowNames() && row.cell(0).isEmpty()) {
            throw file.error(row.line(), "a matrix row needs a name and one cell for each column");
          }
          int from = Tables.node(network, source.next());
          for (int at = grid.start(); at < row.width(); at++) {
            String cell = row.cell(at);
            int to = targets[at - grid.start()];
            if (!Grid.isNoEdge(cell) && !(from == to && Grid.isMissing(cell))) {
              weights.set(network.addEdge(from, to, true, row.line()), row.value(at));
            } else if (from != to && !cell.isEmpty()) {
              gaps.add(Cells.isZeroOrEmpty(cell) ? "zero" : "infinite");
            }
          }
        },
        total -> {});
    file.note(
        "read as a matrix"
            + (sharesNodes ? "" : " of two modes")
            + ": each cell that is not empty, zero or infinite is an edge");
    if (gaps.size() > 1) {
      file.warn(
          "both Inf and 0 were read as no edge; to keep edges that weigh 0, save one edge in each row");
    }
    if (!totals.isEmpty()) {
      file.note("skipped the totals under " + Words.list(List.copyOf(totals), Words::quote));
    }
  }

  /** A pivot table has no row for a node that sends nothing, and no column for the opposite. */
  private static boolean sharesNodes(
      Source file, Grid grid, List<String> rowNames, boolean isWhole) {
    List<String> names = grid.columnNames();
    boolean isSquare = rowNames.size() == names.size();
    if (!grid.hasRowNames() || grid.header() == null) {
      return isSquare;
    }
    boolean startsAlike =
        rowNames.size() < names.size()
            && (grid.hasNamesOfR() || names.subList(0, rowNames.size()).equals(rowNames));
    if (startsAlike && (!isWhole || grid.hasNamesOfR())) {
      throw file.error(
          "the matrix has fewer rows than columns; is the file cut short?"
              + (isWhole ? "" : " If it is whole, say --table matrix"));
    }
    if (grid.hasNamesOfR() && !isSquare) {
      throw file.error("the matrix has more rows than columns; remove the others");
    }
    if (!grid.hasNamesOfR() && Collections.disjoint(Set.copyOf(names), rowNames)) {
      return false;
    }
    if (!isSquare && rowNames.stream().allMatch(ParsedColumn::looksLikeValue)) {
      boolean areCounted =
          Cells.countUp(rowNames.stream())
              && Cells.countUp(names.stream())
              && rowNames.get(0).equals(names.get(0));
      file.warn(
          "the matrix is not square, and a row and a column of the same number were taken for "
              + (areCounted ? "two nodes" : "one node")
              + "; if that is wrong, save one edge in each row");
      return !areCounted;
    }
    return true;
  }

  private static void forEachRow(
      Sheet sheet, Grid grid, Consumer<Row> action, Consumer<String> total) throws IOException {
    sheet.forEachFrom(
        grid.firstLine(),
        row -> {
          if (grid.isTotal(row)) {
            total.accept(row.cell(0));
          } else if (!row.isComment()) {
            action.accept(grid.withoutTotals(row));
          }
        });
  }
}
