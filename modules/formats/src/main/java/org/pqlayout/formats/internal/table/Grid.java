package org.pqlayout.formats.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** The first rows of a table, seen as a matrix without its headings and totals. */
final class Grid {
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(inf(inity)?|∞)");

  /** A title, a filter or "Sum of trips, Column Labels" fills at most so many cells. */
  private static final int HEADING_WIDTH = 2;

  private final int start;
  private final int firstLine;
  private final List<String> totalNames = new ArrayList<>();
  private final BitSet totalColumns = new BitSet();
  private final Set<String> nodesNamedLikeTotals = new HashSet<>();
  private Row header;
  private List<Row> rows;
  private int lineOfSums;

  private Grid(Row header, List<Row> rows, int start) {
    this.header = header;
    this.rows = rows;
    this.start = start;
    firstLine = rows.get(0).line();
    if (header != null && start > 0) {
      removeTotals();
    }
  }

  /** Finds the names along the sides. The user may have said whether there is a header. */
  static Grid of(List<Row> sample, Boolean hasHeader) {
    List<Row> all = Boolean.FALSE.equals(hasHeader) ? sample : withoutHeadings(sample);
    Row first = all.get(0);
    List<Row> rest = all.subList(1, all.size());
    boolean isNamed =
        hasHeader != null
            ? hasHeader
            : first.cell(0).isEmpty()
                || all.size() < sample.size()
                || first.width() == Headers.usualWidth(rest) - 1
                || first.cells().stream().skip(1).anyMatch(cell -> !isNumber(cell))
                || !isNumber(first.cell(0))
                    && rest.stream()
                        .allMatch(
                            row -> isNumber(row.cell(0)) || first.cells().contains(row.cell(0)));
    List<Row> rows = isNamed ? rest : all;
    if (isNamed
        && rows.size() > 1
        && rows.get(0).width() == 1
        && !first.cell(0).isEmpty()
        && !first.cells().contains(rows.get(0).cell(0))) {
      // pandas gives the name of the rows a line of its own.
      rows = rows.subList(1, rows.size());
    }
    boolean hasRowNames =
        rows.stream().anyMatch(row -> !isNumber(row.cell(0)))
            || isNamed
                && (first.cell(0).isEmpty()
                    || first.width() < Headers.usualWidth(rows)
                    || !isNumber(first.cell(0))
                        && first.cells().stream()
                            .skip(1)
                            .allMatch(cell -> isNumber(cell) || Totals.isName(cell))
                    || rows.stream().allMatch(row -> first.cells().lastIndexOf(row.cell(0)) > 0));
    return new Grid(isNamed ? first : null, rows, hasRowNames ? 1 : 0);
  }

  private static List<Row> withoutHeadings(List<Row> sample) {
    int count = (int) sample.stream().takeWhile(Grid::isHeading).count();
    if (count == 0 || count > sample.size() - 2) {
      return sample;
    }
    Row above = sample.get(count - 1);
    Row header = sample.get(count);
    // The first rows of a lower triangle are as short, but the later ones are wider still.
    boolean areHeadings =
        sample.stream().allMatch(row -> row.width() <= header.width() + 1)
            && above.cells().stream().noneMatch(ParsedColumn::looksLikeValue)
            && header.cells().stream().skip(1).noneMatch(String::isEmpty);
    return areHeadings ? sample.subList(count, sample.size()) : sample;
  }

  /** pandas repeats the name of the values above each column. */
  private static boolean isHeading(Row row) {
    return row.width() <= HEADING_WIDTH
        || row.cell(0).isEmpty() && row.cells().stream().distinct().count() == 2;
  }

  /** A total goes by its name or by its sums. A node called Total has no edge to itself. */
  private void removeTotals() {
    List<String> names = columnNames();
    List<String> rowNames = rows.stream().map(row -> row.cell(0)).collect(Collectors.toList());
    int corner = header.width() - names.size();
    for (int at = 0; at < names.size(); at++) {
      String name = names.get(at);
      int ownRow = rowNames.indexOf(name);
      if (ownRow >= 0 && isNoEdge(cell(ownRow, at))) {
        nodesNamedLikeTotals.add(name);
      } else if (Totals.isName(name) || at == names.size() - 1 && endsInSums()) {
        totalColumns.set(start + at);
        totalNames.add(name);
      }
    }
    Row last = rows.get(rows.size() - 1);
    boolean lastAddsUp =
        rows.size() > 3
            && (!names.contains(last.cell(0)) || totalNames.contains(last.cell(0)))
            && IntStream.range(start, start + names.size())
                .allMatch(
                    at ->
                        Totals.addUp(
                            rows.stream().map(row -> row.cell(at)).collect(Collectors.toList())));
    lineOfSums = lastAddsUp ? last.line() : 0;
    List<Row> inner =
        rows.stream()
            .filter(row -> !isTotal(row))
            .map(this::withoutTotals)
            .collect(Collectors.toList());
    rows = inner.isEmpty() ? rows : inner;
    Row named = header;
    header =
        named.with(
            IntStream.range(0, named.width())
                .filter(at -> at < corner || !totalColumns.get(at - corner + start))
                .mapToObj(named::cell)
                .collect(Collectors.toList()));
  }

  private boolean endsInSums() {
    int end = start + width();
    return width() > 3
        && rows.size() > 2
        && rows.stream()
            .allMatch(
                row ->
                    Totals.addUp(
                        IntStream.range(start, end)
                            .mapToObj(row::cell)
                            .collect(Collectors.toList())));
  }

  boolean isTotal(Row row) {
    return header != null
        && hasRowNames()
        && (row.line() == lineOfSums
            || Totals.isName(row.cell(0)) && !nodesNamedLikeTotals.contains(row.cell(0)));
  }

  Row withoutTotals(Row row) {
    return totalColumns.isEmpty()
        ? row
        : row.with(
            IntStream.range(0, row.width())
                .filter(at -> !totalColumns.get(at))
                .mapToObj(at -> at < start ? row.cell(at) : row.value(at))
                .collect(Collectors.toList()));
  }

  /** Returns the names of the columns of totals. */
  List<String> totalNames() {
    return totalNames;
  }

  /** Returns the row of column names, or null. */
  Row header() {
    return header;
  }

  /** Returns the line of the first row of cells. */
  int firstLine() {
    return firstLine;
  }

  /** Returns the column of the first cell: 1 if the rows have names, else 0. */
  int start() {
    return start;
  }

  static boolean isNoEdge(String cell) {
    return Cells.isZeroOrEmpty(cell) || INFINITE.matcher(cell).matches();
  }

  static boolean isMissing(String cell) {
    return CellText.isEmpty(cell) || cell.equalsIgnoreCase("nan");
  }

  private static boolean isNumber(String cell) {
    return CellText.isEmpty(cell)
        || isNoEdge(cell)
        || ParsedColumn.looksLikeValue(cell) && !ParsedColumn.looksLikeMoment(cell);
  }

  /** Returns the names of the columns, or numbers from 1. The corner may have any width. */
  List<String> columnNames() {
    int widest = rows.stream().mapToInt(Row::width).max().orElse(start) - start;
    if (header == null) {
      return IntStream.rangeClosed(1, widest)
          .mapToObj(String::valueOf)
          .collect(Collectors.toList());
    }
    int blank = (int) header.cells().stream().takeWhile(String::isEmpty).count();
    int corner = blank > 0 ? blank : header.width() == widest ? 0 : start;
    return header.cells().subList(Math.min(corner, header.width()), header.width());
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

  /** Tells whether most rows are named after columns, as in a pivot table that lacks some. */
  boolean sharesMostNames() {
    Set<String> names = Set.copyOf(columnNames());
    long shared =
        rows.stream()
            .map(row -> row.cell(0))
            .filter(name -> !isNumber(name) && names.contains(name))
            .count();
    return header != null
        && hasDistinctRowNames()
        && shared > 1
        && 2 * shared >= Math.min(rows.size(), names.size());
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
    return others == 0 || namesColumnsLikeRows() && !isIndexed() && others < cells().count();
  }

  boolean isSparse() {
    return 4 * cells().filter(Grid::isNoEdge).count() > cells().count();
  }

  boolean hasEmptyDiagonal() {
    return IntStream.range(0, rows.size())
        .allMatch(at -> isNoEdge(cell(at, at)) || isMissing(cell(at, at)));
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
