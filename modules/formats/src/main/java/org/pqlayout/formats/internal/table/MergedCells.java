package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.pqlayout.formats.internal.source.Row;

/** Repeats a cell down the rows that it is merged with, as pandas writes grouped tables. */
final class MergedCells {
  private final Map<Integer, NavigableMap<Integer, Integer>> lastLineByColumnAndFirst =
      new HashMap<>();

  /** Adds a range. Columns count from 0 and lines from 1. */
  void add(int column, int firstLine, int lastLine) {
    lastLineByColumnAndFirst
        .computeIfAbsent(column, unused -> new TreeMap<>())
        .put(firstLine, lastLine);
  }

  /** Returns a row with its merged cells filled from the row above, which has been filled too. */
  Row fill(Row row, Row above) {
    if (above == null || lastLineByColumnAndFirst.isEmpty()) {
      return row;
    }
    List<String> cells = new ArrayList<>();
    BitSet numberCells = (BitSet) row.numberCells().clone();
    for (int column = 0; column < Math.max(row.width(), above.width()); column++) {
      Map.Entry<Integer, Integer> range =
          lastLineByColumnAndFirst
              .getOrDefault(column, Collections.emptyNavigableMap())
              .floorEntry(above.line());
      Row owner = range != null && range.getValue() >= row.line() ? above : row;
      cells.add(owner.cell(column));
      numberCells.set(column, owner.numberCells().get(column));
    }
    return Objects.requireNonNullElse(Row.of(row.line(), cells, numberCells), row);
  }
}
