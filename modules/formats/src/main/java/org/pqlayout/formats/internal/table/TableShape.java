package org.pqlayout.formats.internal.table;

import java.util.List;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.FileOptions;

/**
 * Decides whether a table lists edges or is a matrix. The user's word counts first, then a header
 * that names both ends, and then a grid of numbers. A grid that could be either is refused.
 */
final class TableShape {
  /** A list of edges has three columns of numbers often, and more seldom. */
  private static final int EDGE_LIST_WIDTH = 3;

  private TableShape() {}

  static FileOptions.Shape of(Source file, List<Row> sample, FileOptions options) {
    if (options.shape() != null) {
      return options.shape();
    }
    List<Row> rows = Sample.from(sample, 0).rows();
    if (rows.size() < 3
        || options.sourceColumn() != null
        || options.targetColumn() != null
        || Headers.findEnds(sample) != null
        || EdgeTable.isKonect(sample)) {
      return FileOptions.Shape.EDGES;
    }
    Grid grid = Grid.of(rows, options.hasHeader());
    if (!grid.holdsNumbers()) {
      return FileOptions.Shape.EDGES;
    }
    boolean looksLikeOne = grid.isSquare() && (grid.hasEmptyDiagonal() || grid.isSymmetric());
    boolean couldBeOne;
    if (grid.namesColumnsLikeRows() || grid.hasNamesOfR()) {
      // A frame without column names has 0, 1, 2 along both sides too.
      boolean isFrame = grid.isIndexed() && grid.width() <= EDGE_LIST_WIDTH && !looksLikeOne;
      if (!isFrame) {
        return FileOptions.Shape.MATRIX;
      }
      couldBeOne = true;
    } else if (grid.hasRowNames() && !grid.isIndexed()) {
      couldBeOne =
          grid.hasDistinctRowNames()
              && (grid.hasEmptyCorner() || grid.width() >= EDGE_LIST_WIDTH && grid.isSparse());
    } else {
      couldBeOne =
          looksLikeOne || grid.width() > EDGE_LIST_WIDTH && (grid.isSquare() || grid.isSparse());
      couldBeOne &= grid.width() >= EDGE_LIST_WIDTH;
    }
    if (couldBeOne) {
      throw file.error(
          "this could be a matrix or a list of edges; say --table matrix or --table edges");
    }
    return FileOptions.Shape.EDGES;
  }
}
