package org.pqlayout.formats.internal.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.weights.shared.columns.Cells;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.ParsedColumn;

/**
 * The first rows of a table, seen as a matrix.
 *
 * @param header the row of column names, or null
 * @param rows the rows below it
 * @param start the column of the first cell: 1 if the rows have names, else 0
 */
record Grid(Row header, List<Row> rows, int start) {
  /** Finds the names along the sides. The user may have said whether there is a header. */
  static Grid of(List<Row> all, Boolean hasHeader) {
    Row first = all.get(0);
    List<Row> rest = all.subList(1, all.size());
    boolean isNamed =
        hasHeader != null
            ? hasHeader
            : first.cell(0).isEmpty()
                || first.width() == Headers.usualWidth(rest) - 1
                || first.cells().stream().skip(1).anyMatch(cell -> !isNumber(cell))
                || !isNumber(first.cell(0))
                    && rest.stream()
                        .allMatch(
                            row -> isNumber(row.cell(0)) || first.cells().contains(row.cell(0)));
    List<Row> rows = isNamed ? rest : all;
    boolean hasRowNames =
        rows.stream().anyMatch(row -> !isNumber(row.cell(0)))
            || isNamed
                && (first.cell(0).isEmpty()
                    || first.width() < Headers.usualWidth(rows)
                    || rows.stream().allMatch(row -> first.cells().lastIndexOf(row.cell(0)) > 0));
    return new Grid(isNamed ? first : null, rows, hasRowNames ? 1 : 0);
  }

  private static boolean isNumber(String cell) {
    return CellText.isEmpty(cell)
        || ParsedColumn.looksLikeValue(cell) && !ParsedColumn.looksLikeMoment(cell);
  }

  /** Returns the names of the columns, or numbers from 1. The corner may have any width. */
  List<String> columnNames() {
    int widest = rows.stream().mapToInt(Row::width).max().orElse(start) - start;
    if (header == null) {
      return IntStream.rangeClosed(1, widest).mapToObj(String::valueOf).toList();
    }
    int blank = (int) header.cells().stream().takeWhile(String::isEmpty).count();
    int corner = blank > 0 ? blank : header.width() == widest ? 0 : start;
    return header.cells().subList(corner, header.width());
  }

  int width() {
    return columnNames().size();
  }

  boolean hasRowNames() {
    return start > 0;
  }

  boolean hasDistinctRowNames() {
    return new Sample(rows).isDistinct(0);
  }

  boolean isIndexed() {
    return hasRowNames() && new Sample(rows).counts(0);
  }

  boolean hasEmptyCorner() {
    return header != null && (header.cell(0).isEmpty() || header.width() == width());
  }

  /** Only the first rows are at hand, so a grid that is wider than those are many may be square. */
  boolean isSquare() {
    return rows.size() == width() || rows.size() >= Sheet.SAMPLE_ROWS - 1 && width() > rows.size();
  }

  boolean namesColumnsLikeRows() {
    Set<String> names = Set.copyOf(columnNames());
    return header != null
        && hasRowNames()
        && hasDistinctRowNames()
        && (hasEmptyCorner() || isSquare())
        && rows.stream().allMatch(row -> names.contains(row.cell(0)));
  }

  /** Tells whether R has made the row names into the column names: "1" to X1, "a b" to a.b. */
  boolean hasNamesOfR() {
    List<String> names = columnNames();
    return header != null
        && hasRowNames()
        && isSquare()
        && IntStream.range(0, rows.size())
            .allMatch(
                at ->
                    names
                        .get(at)
                        .matches(
                            "[XV]?"
                                + Pattern.quote(
                                    rows.get(at).cell(0).replaceAll("[^\\p{L}\\p{N}_]", "."))));
  }

  /** A typing error is for the reader to refuse, so names that agree are enough. */
  boolean holdsNumbers() {
    long others = cells().filter(cell -> !isNumber(cell)).count();
    return others == 0 || namesColumnsLikeRows() && !isIndexed();
  }

  boolean isSparse() {
    return 4 * cells().filter(Cells::isZeroOrEmpty).count() > cells().count();
  }

  boolean hasEmptyDiagonal() {
    return IntStream.range(0, rows.size()).allMatch(at -> Cells.isZeroOrEmpty(cell(at, at)));
  }

  boolean isSymmetric() {
    return IntStream.range(0, rows.size())
        .allMatch(
            row -> IntStream.range(0, row).allMatch(at -> cell(row, at).equals(cell(at, row))));
  }

  private String cell(int row, int column) {
    return rows.get(row).cell(start + column);
  }

  private Stream<String> cells() {
    return rows.stream().flatMap(row -> row.cells().stream().skip(start));
  }
}
