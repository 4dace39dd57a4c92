package org.pqlayout.formats.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.ReadOptions;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.weights.shared.ColumnNames;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.Cells;
import org.pqlayout.weights.shared.values.ParsedColumn;

/** The first row of an edge table below any title, and whether it is a header. */
final class TableStart {
  final Row row;
  final boolean isHeader;

  private TableStart(Row row, boolean isHeader) {
    this.row = row;
    this.isHeader = isHeader;
  }

  static TableStart find(Source file, List<Row> sample, ReadOptions options) {
    List<String> given =
        Stream.concat(options.sourceColumn().stream(), options.targetColumn().stream())
            .collect(Collectors.toList());
    Row named = options.header().orElse(true) ? namedHeader(sample, given) : null;
    List<Row> rows = named != null ? List.of(named) : withoutTitle(sample);
    if (rows.isEmpty()) {
      throw file.error(
          sample.isEmpty()
              ? "the file is empty"
              : "no row has two cells, a source and a target; check --separator or --format");
    }
    Row first = rows.get(0);
    long skipped =
        sample.stream().filter(row -> row.line() < first.line() && !row.isComment()).count();
    if (skipped > 0) {
      file.note("skipped " + Words.count(skipped, "line") + " above the table");
    }
    boolean isNamed =
        named != null
            || given.stream().anyMatch(name -> !name.matches("\\d+") && holds(first, name));
    return new TableStart(
        first,
        options
            .header()
            .orElseGet(() -> isNamed || !EdgeTable.isKonect(sample) && isHeader(file, rows)));
  }

  private static Row namedHeader(List<Row> sample, List<String> given) {
    Row named =
        given.isEmpty()
            ? null
            : Headers.find(sample, row -> given.stream().allMatch(name -> holds(row, name)));
    return named != null ? named : Headers.findEnds(sample);
  }

  private static boolean holds(Row row, String name) {
    return row.cells().stream().anyMatch(name::equalsIgnoreCase);
  }

  private static List<Row> withoutTitle(List<Row> sample) {
    int width = Headers.usualWidth(sample);
    return sample.stream()
        .filter(row -> !row.isComment())
        .dropWhile(
            row ->
                row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2
                    || row.width() != width && row.cell(0).matches("[#%].*"))
        .collect(Collectors.toList());
  }

  /** A header holds words where the rows hold values, and its words are not node ids. */
  private static boolean isHeader(Source file, List<Row> rows) {
    Row first = rows.get(0);
    Sample rest =
        new Sample(rows.subList(1, rows.size()))
            .where(row -> !row.cells().equals(first.cells()) || Headers.holdsValue(row));
    int start = first.firstFilled();
    if (start > 0 && !rest.rows().isEmpty() && rest.column(0).size() == rest.rows().size()) {
      // The corner above a column of row names.
      return true;
    }
    List<String> ends = List.of(first.cell(start), first.cell(start + 1));
    boolean recurs = rest.holdsAny(start, ends) || rest.holdsAny(start + 1, ends);
    if (first.cell(0).equals("0")
        && Cells.countUp(first.cells().stream())
        && !rest.rows().isEmpty()) {
      return numbersColumns(file, first, rest, recurs);
    }
    if (IntStream.range(0, first.width()).anyMatch(at -> isDatum(first, at, rest))) {
      return false;
    }
    int shift = lacksCorner(first, rest) ? 1 : 0;
    List<String> overValues =
        IntStream.range(0, first.width())
            .filter(
                at ->
                    isWord(first.cell(at))
                        && new Evidence(rest, at + shift, "").kind != Evidence.Kind.TEXT)
            .mapToObj(first::cell)
            .collect(Collectors.toList());
    if (recurs) {
      return overValues.stream().anyMatch(ColumnNames::isAmount);
    }
    boolean isWideEnough = first.width() + shift >= Headers.usualWidth(rest.rows());
    if (!overValues.isEmpty() && isWideEnough || pairsUnlikeIds(first, rest)) {
      return true;
    }
    throw file.error(
        first.line(), "this could be a header or an edge; say --header yes or --header no");
  }

  /** pandas numbers the columns that have no names. */
  private static boolean numbersColumns(Source file, Row first, Sample rest, boolean recurs) {
    if (!recurs && !(rest.holdsValues(0) && rest.holdsValues(1))) {
      return true;
    }
    if (!recurs || first.width() > 2) {
      file.warn(
          "line "
              + first.line()
              + " was read as an edge; say --header yes if it numbers the columns");
    }
    return false;
  }

  /** A value in the first row is data, but for pandas's 0 and a year over other things. */
  private static boolean isDatum(Row first, int at, Sample rest) {
    String cell = first.cell(at);
    boolean mayBeName =
        at > 1
            && !rest.rows().isEmpty()
            && (cell.equals("0") || Headers.isYear(cell) && !rest.all(at, Headers::isYear));
    return ParsedColumn.looksLikeValue(cell) && !mayBeName;
  }

  private static boolean isWord(String cell) {
    return !CellText.isEmpty(cell) && !ParsedColumn.looksLikeValue(cell);
  }

  /** gene1 and gene2 are names over BRCA and TP53, but ids over gene3 and gene4. */
  private static boolean pairsUnlikeIds(Row first, Sample rest) {
    return !rest.rows().isEmpty()
        && EndNames.in(first.cells()).stream()
            .anyMatch(
                pair ->
                    first.cell(pair.source).length() > 1
                        && Collections.disjoint(
                            ColumnNames.words(first.cell(pair.source)).subList(0, 1),
                            ColumnNames.words(rest.rows().get(0).cell(pair.source))));
  }

  /** R's write.table puts a name before each row, and none above those. */
  static boolean lacksCorner(Row header, Sample body) {
    boolean isOneShort = body.rows().stream().allMatch(row -> row.width() == header.width() + 1);
    // Under "source,target", three numbers are more likely an edge with an unnamed weight.
    return isOneShort
        && body.isDistinct(0)
        && (body.holdsValues(2) ? header.width() > 2 && body.counts(0) : body.holdsValues(0));
  }
}
