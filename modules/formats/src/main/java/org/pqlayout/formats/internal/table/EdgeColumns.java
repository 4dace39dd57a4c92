package org.pqlayout.formats.internal.table;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.internal.source.Row;
import org.pqlayout.formats.internal.source.Source;
import org.pqlayout.formats.shared.ReadOptions;
import org.pqlayout.weights.shared.values.WeightNames;

/**
 * Where an edge table's data starts, and what its columns are.
 *
 * @param names one for each column; "" for a column that is not to be kept
 */
record EdgeColumns(int firstLine, boolean hasHeader, List<String> names, int source, int target) {
  private static final Set<String> ROW_NUMBERS = Set.of("", "id", "index", "edge", "edgeid", "no");

  /** Works it out from the first rows, and says what it assumed. */
  static EdgeColumns find(Source file, List<Row> sample, ReadOptions options) {
    Row named = options.header() == ReadOptions.Answer.NO ? null : namedHeader(sample, options);
    if (named != null) {
      noteTitle(file, sample, named);
      return withHeader(file, named, options);
    }
    List<Row> rows = withoutTitle(sample);
    if (rows.isEmpty()) {
      throw file.error(
          sample.isEmpty()
              ? "the file is empty"
              : "no row has two cells, a source and a target; check --separator or --format");
    }
    Row first = rows.get(0);
    noteTitle(file, sample, first);
    boolean hasHeader =
        options.header() == null
            ? isHeader(file, rows)
            : options.header() == ReadOptions.Answer.YES;
    return hasHeader ? withHeader(file, first, options) : withoutHeader(file, rows, options);
  }

  private static Row namedHeader(List<Row> sample, ReadOptions options) {
    return Headers.find(
        sample,
        row ->
            names(row, options.sourceColumn(), Headers.source(row))
                && names(row, options.targetColumn(), Headers.target(row)));
  }

  private static boolean names(Row row, String given, int usual) {
    return given == null ? usual >= 0 : row.cells().stream().anyMatch(given::equalsIgnoreCase);
  }

  private static List<Row> withoutTitle(List<Row> sample) {
    int width = Headers.usualWidth(sample);
    return sample.stream()
        .filter(row -> !row.isComment())
        .dropWhile(
            row ->
                row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2
                    || row.width() != width && row.cell(0).matches("[#%].*"))
        .toList();
  }

  private static void noteTitle(Source file, List<Row> sample, Row first) {
    long skipped = sample.stream().filter(r -> r.line() < first.line() && !r.isComment()).count();
    if (skipped > 0) {
      file.note("skipped " + Words.count(skipped, "line") + " above the table");
    }
  }

  /** A header holds words where the rows hold values, and its words are not node ids. */
  private static boolean isHeader(Source file, List<Row> rows) {
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    int start = firstFilled(first);
    List<String> ends = List.of(first.cell(start), first.cell(start + 1));
    if (Headers.holdsValue(first)
        || rest.stream()
            .anyMatch(
                row -> ends.contains(row.cell(start)) || ends.contains(row.cell(start + 1)))) {
      return false;
    }
    if (!rest.isEmpty()
        && Headers.holdsValue(rest.get(0))
        && first.width() >= rest.get(0).width()) {
      return true;
    }
    throw file.error(
        first.line(), "this could be a header or an edge; say --header yes or --header no");
  }

  private static EdgeColumns withHeader(Source file, Row header, ReadOptions options) {
    List<String> names = header.cells();
    int source = given(file, names, options.sourceColumn(), Headers.source(header));
    int target = given(file, names, options.targetColumn(), Headers.target(header));
    if (source < 0 || target < 0) {
      boolean isNodeTable =
          Headers.id(header) == 0 && Headers.plain(header.cell(1)).equals("label");
      int[] free = freeColumns(names, source, target);
      if (isNodeTable || free.length < (source < 0 ? 1 : 0) + (target < 0 ? 1 : 0)) {
        throw file.error(
            "no source and target among the columns "
                + Words.list(names, Words::quote)
                + "; use --source-column and --target-column, or --nodes for a node table");
      }
      int next = 0;
      source = source < 0 ? free[next++] : source;
      target = target < 0 ? free[next] : target;
      file.note(
          "edges run from column "
              + Words.quote(names.get(source))
              + " to "
              + Words.quote(names.get(target))
              + "; --source-column and --target-column choose others");
    }
    return checked(file, new EdgeColumns(header.line() + 1, true, names, source, target));
  }

  private static int[] freeColumns(List<String> names, int source, int target) {
    return IntStream.range(0, names.size())
        .filter(column -> column != source && column != target)
        .filter(column -> !ROW_NUMBERS.contains(Headers.plain(names.get(column))))
        .filter(column -> !WeightNames.isObvious(names.get(column)))
        .toArray();
  }

  private static EdgeColumns withoutHeader(Source file, List<Row> rows, ReadOptions options) {
    int start = rows.stream().mapToInt(EdgeColumns::firstFilled).min().orElseThrow();
    int widest = rows.stream().mapToInt(Row::width).max().orElseThrow();
    int width = Math.max(Headers.usualWidth(rows), Math.min(widest, start + 3));
    List<String> names =
        IntStream.range(0, width).mapToObj(at -> at < start ? "" : "column " + (at + 1)).toList();
    int source = given(file, names, options.sourceColumn(), start);
    int target = given(file, names, options.targetColumn(), start + 1);
    file.note("no header; edges run from column " + (source + 1) + " to column " + (target + 1));
    return checked(file, new EdgeColumns(rows.get(0).line(), false, names, source, target));
  }

  private static EdgeColumns checked(Source file, EdgeColumns columns) {
    if (columns.source == columns.target) {
      throw file.error("source and target are one column; give both flags that name them");
    }
    return columns;
  }

  private static int firstFilled(Row row) {
    return (int) row.cells().stream().takeWhile(String::isEmpty).count();
  }

  private static int given(Source file, List<String> names, String wanted, int otherwise) {
    int column = wanted == null ? otherwise : Headers.column(names, wanted);
    if (wanted != null && column < 0) {
      throw file.error(
          "no column " + Words.quote(wanted) + "; it has " + Words.list(names, Words::quote));
    }
    return column;
  }
}
