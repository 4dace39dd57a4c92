package org.pqlayout.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pqlayout.formats.internal.source.Row;

/** A grid of cells that can be read from its top any number of times. */
interface Sheet {
  /** The number of rows from which the layout of a table is told. */
  int SAMPLE_ROWS = 200;

  /** Returns the name of a workbook's sheet, or "" for text. */
  String name();

  /** Tells whether a row that starts with # or % may be an edge that was commented out. */
  default boolean hasComments() {
    return false;
  }

  /** Offers each row that is not empty, until the sink answers false. */
  void read(Predicate<Row> sink) throws IOException;

  /** Returns the first rows. */
  default List<Row> sample() throws IOException {
    List<Row> rows = new ArrayList<>();
    read(row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
    return rows;
  }

  /** Hands over each row from a line on. */
  default void forEachFrom(int firstLine, Consumer<Row> action) throws IOException {
    read(
        row -> {
          if (row.line() >= firstLine) {
            action.accept(row);
          }
          return true;
        });
  }
}
