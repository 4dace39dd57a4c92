package org.pqlayout.formats.internal.table;

import java.util.List;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.ColumnNames;

/**
 * Decides whether a table lists edges or is a matrix. The user's word counts first, then rows that
 * are named after the columns, then a header that names both ends, and then a grid of numbers. A
 * grid that could be either is refused.
 */
final class TableShape {
  /** A list of edges has three columns of numbers often, and more seldom. */
  private static final int EDGE_LIST_WIDTH = 3;

  private TableShape() {}

  static ReadOptions.Table of(Source file, List<Row> sample, ReadOptions options) {
    if (options.table().isPresent()) {
      return options.table().get();
    }
    List<Row> rows = Sample.from(sample, 0).rows();
    if (rows.size() < 3
        || options.sourceColumn().isPresent()
        || options.targetColumn().isPresent()
        || EdgeTable.isKonect(sample)) {
      return ReadOptions.Table.EDGES;
    }
    Grid grid = Grid.of(rows, options.header().orElse(null));
    boolean namesRows = grid.namesColumnsLikeRows() && !grid.isIndexed() || grid.sharesMostNames();
    if (!grid.holdsNumbers() || !namesRows && Headers.findEnds(sample) != null) {
      return ReadOptions.Table.EDGES;
    }
    boolean looksLikeOne = grid.isSquare() && (grid.hasEmptyDiagonal() || grid.isSymmetric());
    boolean couldBeOne;
    if (namesRows || grid.namesColumnsLikeRows() || grid.hasNamesOfR()) {
      // A frame without column names has 0, 1, 2 along both sides too.
      boolean isFrame = grid.isIndexed() && grid.width() <= EDGE_LIST_WIDTH && !looksLikeOne;
      if (!isFrame) {
        return ReadOptions.Table.MATRIX;
      }
      couldBeOne = true;
    } else if (!looksLikeOne && hasHeaderOfEdges(grid)) {
      couldBeOne = false;
    } else if (grid.hasRowNames() && !grid.isIndexed()) {
      couldBeOne =
          grid.hasDistinctRowNames()
              && (grid.hasEmptyCorner()
                  || grid.width() >= EDGE_LIST_WIDTH
                      && (grid.isSparse() || !grid.totalNames().isEmpty()));
    } else {
      couldBeOne =
          looksLikeOne || grid.width() > EDGE_LIST_WIDTH && (grid.isSquare() || grid.isSparse());
      couldBeOne &= grid.width() >= EDGE_LIST_WIDTH;
    }
    if (couldBeOne) {
      throw file.error(
          "this could be a matrix or a list of edges; say --table matrix or --table edges");
    }
    return ReadOptions.Table.EDGES;
  }

  private static boolean hasHeaderOfEdges(Grid grid) {
    List<String> names = grid.header() == null ? List.of() : grid.header().cells();
    return EndNames.in(names).stream().anyMatch(pair -> !pair.isBySymbol() || !grid.hasRowNames())
        || !grid.hasRowNames()
            && names.stream().anyMatch(name -> name.length() > 1 && ColumnNames.isAmount(name));
  }
}
