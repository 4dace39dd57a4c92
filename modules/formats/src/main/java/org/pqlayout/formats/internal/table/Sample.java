package org.pqlayout.formats.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** The first rows of a table, and the evidence that they give about its columns. */
record Sample(List<Row> rows) {
  private static final Pattern FLOAT_ID = Pattern.compile("-?\\d+\\.0");

  /** Returns the rows from a line on, without comments. */
  static Sample from(List<Row> all, int line) {
    return new Sample(all.stream().filter(row -> row.line() >= line && !row.isComment()).toList());
  }

  /** Returns the cells of a column that are not empty. */
  List<String> column(int at) {
    return rows.stream().map(row -> row.cell(at)).filter(cell -> !cell.isEmpty()).toList();
  }

  /** Tells whether the column counts the rows, from 0 or from 1. */
  boolean counts(int at) {
    return rows.size() > 1
        && (counts(column(at), 0) || counts(column(at), 1))
        && column(at).size() == rows.size();
  }

  static boolean counts(List<String> cells, int start) {
    return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals("" + (start + i)));
  }

  boolean isDistinct(int at) {
    return Set.copyOf(column(at)).size() == rows.size();
  }

  boolean holdsValues(int at) {
    return all(at, ParsedColumn::looksLikeValue);
  }

  boolean holdsMoments(int at) {
    return all(at, ParsedColumn::looksLikeMoment);
  }

  /** pandas writes whole numbers as 2.0 once a column has had a gap. */
  boolean holdsFloatIds(int at) {
    return all(at, FLOAT_ID.asMatchPredicate());
  }

  /** The two ends of edges mostly draw on the same ids. */
  boolean shareIds(int one, int other) {
    return !Collections.disjoint(Set.copyOf(column(one)), column(other));
  }

  boolean all(int at, Predicate<String> test) {
    return !column(at).isEmpty() && column(at).stream().allMatch(test);
  }
}
