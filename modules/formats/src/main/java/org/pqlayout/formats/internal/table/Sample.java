package org.pqlayout.formats.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** The first rows of a table, and the evidence that they give about its columns. */
final class Sample {
  private static final Pattern FLOAT_ID = Pattern.compile("-?\\d+\\.0");

  private final List<Row> rows;

  Sample(List<Row> rows) {
    this.rows = rows;
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the rows from a line on, without comments. */
  static Sample from(List<Row> all, int line) {
    return new Sample(
        all.stream()
            .filter(row -> row.line() >= line && !row.isComment())
            .collect(Collectors.toList()));
  }

  /** Returns the cells of a column that are not empty. */
  List<String> column(int at) {
    return rows.stream()
        .map(row -> row.cell(at))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toList());
  }

  Sample where(Predicate<Row> test) {
    return new Sample(rows.stream().filter(test).collect(Collectors.toList()));
  }

  /** Tells whether the column counts the rows, from 0 or from 1. */
  boolean counts(int at) {
    List<String> cells = column(at);
    return rows.size() > 1
        && cells.size() == rows.size()
        && cells.get(0).matches("[01]")
        && Cells.countUp(cells.stream());
  }

  boolean isDistinct(int at) {
    return Set.copyOf(column(at)).size() == rows.size();
  }

  boolean holdsValues(int at) {
    return all(at, ParsedColumn::looksLikeValue);
  }

  /** pandas writes whole numbers as 2.0 once a column has had a gap. */
  boolean holdsFloatIds(int at) {
    return all(at, FLOAT_ID.asMatchPredicate());
  }

  boolean holdsAny(int at, List<String> cells) {
    return !Collections.disjoint(cells, column(at));
  }

  boolean all(int at, Predicate<String> test) {
    return !column(at).isEmpty() && column(at).stream().allMatch(test);
  }
}
